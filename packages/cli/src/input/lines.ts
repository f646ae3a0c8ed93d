import { type Chunks, decode } from './decode.js';
import { LINE_LIMIT } from './limits.js';

/** Yields the lines as they come, a batch at a time. A line that is too long is `undefined`. */
export async function* readLines(
  chunks: Chunks,
  maxLength: number = LINE_LIMIT.length,
): AsyncGenerator<(string | undefined)[]> {
  let partial: string | undefined = '';
  let afterReturn = false;
  for await (const text of decode(chunks)) {
    if (text === '') continue;
    // A CRLF can be split between two chunks.
    const pieces = (afterReturn && text[0] === '\n' ? text.slice(1) : text).split(/\r\n|\r|\n/);
    afterReturn = text.endsWith('\r');
    const lines = pieces.map((piece, index): string | undefined => {
      const start = index === 0 ? partial : '';
      return start === undefined || start.length + piece.length > maxLength
        ? undefined
        : start + piece;
    });
    partial = lines.pop();
    yield lines;
  }
  if (partial !== '') yield [partial];
}
