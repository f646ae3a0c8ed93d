import { LINE_LIMIT, RECORD_LIMIT } from '../limits.js';
import { LINE_END } from './lines.js';

/** An input whose first lines can be looked at before all of it is read. */
export interface Lookahead extends AsyncIterable<string> {
  /** Stops at the line that makes `isEnough` true, so that a slow pipe is not kept waiting. */
  peek(most: number, isEnough?: (head: string[]) => boolean, longest?: number): Promise<string[]>;
}

export function lookahead(input: AsyncGenerator<string>): Lookahead {
  const taken: string[] = [];
  return {
    async peek(most, isEnough, longest = LINE_LIMIT.length) {
      const head: string[] = [];
      for (let isAtEnd = false; ; ) {
        const start = taken.join('');
        const isLast = isAtEnd || start.length > 2 * RECORD_LIMIT.length;
        const lines = start.split(LINE_END, most + 1);
        for (const line of lines.slice(head.length, isLast ? undefined : -1)) {
          head.push(line.slice(0, longest));
          if (head.length === most || isEnough?.(head)) return head;
        }
        if (isLast) return head;
        const { done = false, value = '' } = await input.next();
        taken.push(value);
        isAtEnd = done;
      }
    },
    async *[Symbol.asyncIterator]() {
      yield* taken.splice(0);
      yield* input;
    },
  };
}
