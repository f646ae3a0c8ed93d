// Finds the likely IDs in running text.
import type { Flags } from '../flags.js';
import { isLikelyId } from '../recognise/recognise.js';
import type { IdKind } from '../schemes/types.js';
import { isInBase64, isInWord, SURROUNDINGS } from './surroundings.js';

/** The default short ID. Shorter ones cannot be told from words. */
const SHORTEST = 14;
/** A 512-bit digest in hex, behind the longest prefix. */
const LONGEST = 128 + 64;
/** The most text that one find depends on, before or after its start. */
export const REACH: number = LONGEST + SURROUNDINGS + '== '.length;

/** What can run into the front of an ID, and is no part of it. The first that leaves an ID is taken. */
const LEAD_INS = [
  // psql's bytes, then nginx's `\x22`, JSON's `\u003d` and a URL's `%20` or `%22`
  /(?<=\\)x(?=[\da-f]+\b)/iy,
  /(?<=\\)(?:x[\da-f]{2}|u[\da-f]{4})|(?<=%)2\d(?=[\w-]{14})/iy,
  // Nothing, as an ID may itself start like `%2F`, `\n` or the end of a terminal's colour code.
  /(?:)/y,
  /(?<=%)[\dA-F]{2}|(?<=\\)[nrt]|(?<=\[[\d;]{0,20})\d*m/iy,
];
/** Words joined on by dashes, as in `order-` and then the ID. */
const LABEL = /^(?:[a-z]+-)+/;
/** The shapes that stand out even when joined to other things by `-` or `_`. */
const INNER_ID =
  /(?<![^\W_])(?:[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|(?:[\da-f]{4}-){2}[\da-f]{8}-[\da-f]{4}-[\da-f]{12}|[^\W_]{16,})(?![^\W_])/gi;

type OnFind = (id: string, at: number) => void;

/** Reports each ID in the words of `text` that start from `from` up to `to`. */
export type Finder = (text: string, from: number, to: number, onFind: OnFind) => void;

export function createFinder(wanted: readonly IdKind[], flags: Flags): Finder {
  // Almost any word is a short ID of some size. So that is tried last, and never on part of a word.
  const distinctKinds = wanted.filter(({ name }) => name !== 'short-id');
  const kinds = [...new Set([...distinctKinds, ...wanted])];

  /** Where the word starts once an escape is taken off its front. */
  function afterEscape(text: string, start: number, end: number): number {
    const starts = LEAD_INS.flatMap((leadIn) => {
      leadIn.lastIndex = start;
      return leadIn.test(text) ? leadIn.lastIndex : [];
    });
    return (
      starts.find((at) => isLikelyId(text.slice(at, end), kinds, flags)) ?? Math.max(...starts)
    );
  }

  function findInWord(text: string, wordStart: number, end: number, onFind: OnFind): void {
    const mayBeEscaped = wordStart > 0 && '%\\[;'.includes(text[wordStart - 1]);
    const start = mayBeEscaped ? afterEscape(text, wordStart, end) : wordStart;
    const word = text.slice(start, end);
    if (isLikelyId(word, kinds, flags)) {
      if (!isInBase64(text, start, end)) onFind(word, start);
      return;
    }
    if (!word.includes('-') && !word.includes('_')) return;
    const unlabelled = word.replace(LABEL, '');
    const mayBeId = unlabelled !== word && unlabelled.length >= SHORTEST;
    if (mayBeId && isLikelyId(unlabelled, kinds, flags)) {
      if (!isInBase64(text, start, end)) onFind(unlabelled, end - unlabelled.length);
      return;
    }
    for (const { 0: piece, index } of word.matchAll(INNER_ID)) {
      if (isLikelyId(piece, distinctKinds, flags)) onFind(piece, start + index);
    }
  }

  return (text, from, to, onFind) => {
    // Only a long word matters, so look at where one would end, and skip ahead if it is no letter.
    let start = from;
    while (start > 0 && start < to && isInWord(text, start - 1)) start++;
    while (start < to && start + SHORTEST <= text.length) {
      let at = start + SHORTEST - 1;
      while (at >= start && isInWord(text, at)) at--;
      if (at >= start) {
        start = at + 1;
        continue;
      }
      let end = start + SHORTEST;
      while (end < text.length && isInWord(text, end)) end++;
      if (end - start <= LONGEST) findInWord(text, start, end, onFind);
      start = end + 1;
    }
  };
}
