// Finds an ID's kind by walking its prefix, so that the cost does not grow with the number of kinds.
import type { Spelling } from './spellings.js';

/** A spelling, and the name of its kind. */
export interface Entry extends Spelling {
  readonly kind: string;
}

export interface Match {
  kind: string;
  id: string;
  key: unknown;
}

/** A branch for each character of a prefix, and one for its underscore. */
export interface Branch {
  /** By the next character's code. */
  readonly next: (Branch | undefined)[];
  /** The spellings whose prefix and underscore end here. */
  readonly entries: Entry[];
}

export function growTree(entries: readonly Entry[]): Branch {
  const root: Branch = { next: [], entries: [] };
  for (const entry of entries) {
    let branch = root;
    for (const character of `${entry.prefix}_`) {
      const code = character.charCodeAt(0);
      branch.next[code] ??= { next: [], entries: [] };
      branch = branch.next[code];
    }
    branch.entries.push(entry);
  }
  return root;
}

function readAs(entries: readonly Entry[], text: string): Match | undefined {
  for (const { kind, length = text.length, keyOf, textOf } of entries) {
    // Text of another length is not this kind's, so it must not make the kind ask for its secret.
    const key = text.length === length ? keyOf(text) : undefined;
    if (key !== undefined) return { kind, id: textOf(text, key), key };
  }
  return undefined;
}

/** Reads `text` under the longest prefix that gives a valid ID. `branch` stands for `at` characters. */
export function findIn(branch: Branch, text: string, at: number = 0): Match | undefined {
  const next = branch.next[text.charCodeAt(at)];
  return (next && findIn(next, text, at + 1)) ?? readAs(branch.entries, text);
}
