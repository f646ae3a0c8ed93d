// Finds an application's IDs in running text. Each is checked, so nothing is a guess.
import { startsPastEscapes } from '../scan/escapes.js';
import { type Finder, LONGEST } from '../scan/find.js';
import { isInWord } from '../scan/surroundings.js';
import { isUuid } from '../schemes/spellings.js';
import { asKey, type Found, type Kind } from './kind.js';

/** Reads what is found, with no doubt of its kind: a prefixed ID, or a UUID if `keysOf` is given. */
export function sureReader(
  kinds: readonly Kind[],
  keysOf?: Kind,
): (text: string) => Found | undefined {
  const heads = kinds
    .flatMap((kind) => kind.prefixes.map((prefix) => ({ kind, head: prefix && `${prefix}_` })))
    .sort((a, b) => b.head.length - a.head.length);
  return (text) => {
    for (const { kind, head } of heads) {
      // A bare alias would find every number in a log.
      const key = (head ? text.startsWith(head) : kind.hasShape(text) && kind.facts.isValid(text))
        ? kind.keyOf(text)
        : undefined;
      if (key !== undefined) return { kind, key };
    }
    const key = keysOf && isUuid(text) ? asKey(keysOf, text) : undefined;
    return keysOf && key !== undefined ? { kind: keysOf, key } : undefined;
  };
}

/** No prefix and key together are shorter. */
const WORD = /[\w-]{4,}/g;

/** An ID may be joined to other things by `-` or `_`, as in a file's name. */
export function finderOf(read: (text: string) => Found | undefined): Finder {
  function findInWord(
    text: string,
    start: number,
    end: number,
    onFind: Parameters<Finder>[3],
  ): void {
    const joints = Array.from(
      text.slice(start, end).matchAll(/[-_]/g),
      ({ index }) => start + index,
    );
    const ends = [...joints, end].reverse();
    let taken = start;
    for (const from of [...startsPastEscapes(text, start), ...joints.map((joint) => joint + 1)]) {
      const to =
        from < taken ? undefined : ends.find((at) => at > from && read(text.slice(from, at)));
      if (to === undefined) continue;
      onFind(text.slice(from, to), from);
      taken = to;
    }
  }

  return (text, from, to, onFind) => {
    WORD.lastIndex = from;
    for (let word = WORD.exec(text); word && word.index < to; word = WORD.exec(text)) {
      const {
        index,
        0: { length },
      } = word;
      if (length <= LONGEST && !isInWord(text, index - 1))
        findInWord(text, index, index + length, onFind);
    }
  };
}
