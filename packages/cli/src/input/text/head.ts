import { HEAD_LINES, LINE_LIMIT, RECORD_LIMIT } from '../limits.js';
import { LINE_END } from './lines.js';

/**
 * The first lines of an input, and all of its text again. They end at the one that makes `isEnough`
 * true, so that a slow pipe is not kept waiting, and do not depend on how the text arrives.
 */
export async function peek(
  input: AsyncGenerator<string>,
  isEnough: (head: string[]) => boolean,
  mostLines: number = HEAD_LINES,
): Promise<{ head: string[]; texts: AsyncGenerator<string> }> {
  const taken: string[] = [];
  async function* replay(): AsyncGenerator<string> {
    yield* taken.splice(0);
    yield* input;
  }

  const head: string[] = [];
  for (;;) {
    const { done, value = '' } = await input.next();
    taken.push(value);
    const start = taken.join('');
    const isLast = done || start.length > 2 * RECORD_LIMIT.length;
    const lines = start.split(LINE_END, mostLines + 1);
    for (const line of lines.slice(head.length, isLast ? undefined : -1)) {
      // The start of a long line is enough to tell its format.
      head.push(line.slice(0, LINE_LIMIT.length));
      if (head.length === mostLines || isEnough(head)) return { head, texts: replay() };
    }
    if (isLast) return { head, texts: replay() };
  }
}
