import { holdsId } from './cells.js';
import type { Chunks } from './decode.js';
import { HEAD_LINES, LINE_LIMIT, RECORD_LIMIT } from './limits.js';
import { readLines } from './lines.js';

/** The first lines of an input, and all of its bytes again. */
export interface Peeked {
  readonly head: string[];
  readonly chunks: Chunks;
}

/** How many of these lines settle the format, if they do. A slow pipe should not wait for more. */
function settledAfter(lines: string[], hasColumns: boolean): number | undefined {
  if (/^\{".*\}$/.test(lines[0])) return 1;
  const first = lines.findIndex((line) => holdsId(line) || /[,;|\t]/.test(line));
  if (!hasColumns && first >= 0 && holdsId(lines[first])) return first + 1;
  return lines.length === HEAD_LINES ? HEAD_LINES : undefined;
}

/** Reads as far as it takes to tell the format. The answer does not depend on how bytes arrive. */
export async function peek(input: AsyncIterable<Uint8Array>, hasColumns: boolean): Promise<Peeked> {
  const iterator = input[Symbol.asyncIterator]();
  const taken: Uint8Array[] = [];

  async function* take(): AsyncGenerator<Uint8Array> {
    for (let size = 0; size < 2 * RECORD_LIMIT.length; ) {
      const { done, value } = await iterator.next();
      if (done) return;
      taken.push(value);
      size += value.length;
      yield value;
    }
  }

  async function* replay(): AsyncGenerator<Uint8Array> {
    yield* taken.splice(0);
    yield* { [Symbol.asyncIterator]: () => iterator };
  }

  let head: string[] = [];
  // `take` is the limit here. The start of a long line is enough to tell its format.
  for await (const lines of readLines(take(), Infinity)) {
    const starts = lines.slice(0, HEAD_LINES).map((line = '') => line.slice(0, LINE_LIMIT.length));
    head = head.concat(starts).slice(0, HEAD_LINES);
    const count = settledAfter(head, hasColumns);
    if (count !== undefined) return { head: head.slice(0, count), chunks: replay() };
  }
  return { head, chunks: replay() };
}
