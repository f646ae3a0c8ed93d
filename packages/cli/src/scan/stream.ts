import type { Texts } from '../input/text/lines.js';
import { type Finder, REACH } from './find.js';

/** An ID as it stood in the text. */
export interface Find {
  readonly id: string;
  readonly line: number;
}

const LINE_END = /\r|(?<!\r)\n/g;

/**
 * Yields the IDs in a stream of text, a batch at a time. It holds one chunk and a little of the last,
 * however long a line is. Lines are counted only if `countsLines`, as that takes a second pass.
 */
export async function* scanText(
  texts: Texts,
  find: Finder,
  countsLines: boolean,
): AsyncGenerator<Find[]> {
  let window = '';
  /** Where the unsearched part of the window starts. */
  let from = 0;
  let line = 1;

  function nextLineEnd(start: number): number {
    LINE_END.lastIndex = start;
    return countsLines && LINE_END.test(window) ? LINE_END.lastIndex - 1 : Infinity;
  }

  function searchUpTo(to: number): Find[] {
    const finds: Find[] = [];
    let lineEnd = nextLineEnd(from);
    const countLinesUpTo = (at: number): void => {
      for (; lineEnd < at; lineEnd = nextLineEnd(lineEnd + 1)) line++;
    };
    find(window, from, to, (id, at) => {
      // An ID inside a word can start past `to`, but no line ends inside a word.
      countLinesUpTo(at);
      finds.push({ id, line });
    });
    countLinesUpTo(to);
    from = Math.min(to, REACH);
    window = window.slice(to - from);
    return finds;
  }

  for await (const text of texts) {
    // `join` makes one flat string, which is quicker to search than the pair that `+` makes.
    window = [window, text].join('');
    // What ends a line is complete. Otherwise the next chunk may change what the last words are.
    yield searchUpTo(Math.max(from, window.lastIndexOf('\n') + 1, window.length - REACH));
  }
  yield searchUpTo(window.length);
}
