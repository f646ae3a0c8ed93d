import type { Limit } from '../limits.js';
import { problemRow, type Row } from '../rows.js';

/** An input's text, in the pieces that it arrives in. */
export type Texts = AsyncIterable<string> | Iterable<string>;

export const LINE_END: RegExp = /\r\n|\r|\n/;

/** Yields what `read` makes of the lines, a batch at a time. One that is too long is a problem. */
export async function* mapLines<Result>(
  texts: Texts,
  limit: Limit,
  read: (line: string, number: number) => Result,
): AsyncGenerator<(Result | Row)[]> {
  let count = 0;
  const readLine = (line: string): Result | Row =>
    line.length > limit.length
      ? problemRow(++count, `is longer than ${limit.name}`)
      : read(line, ++count);
  let partial = '';
  let afterReturn = false;
  for await (const text of texts) {
    if (text === '') continue;
    // A CRLF can be split between two chunks.
    const lines = (afterReturn && text[0] === '\n' ? text.slice(1) : text).split(LINE_END);
    afterReturn = text.endsWith('\r');
    // A line that is already too long need not grow.
    lines[0] = partial.length > limit.length ? partial : partial + lines[0];
    partial = lines.pop() ?? '';
    yield lines.map(readLine);
  }
  if (partial !== '') yield [readLine(partial)];
}
