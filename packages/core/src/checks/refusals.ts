// The sentence with which a scheme refuses a value, in two kinds: one shows the value, and one does not.
import { describe } from './messages.js';

/** What a valid ID is like. */
export interface Expectation {
  /** Completes the words "id must be". */
  readonly expected: string;
  /** How many characters an ID has, if that is fixed. */
  readonly length?: number | undefined;
  /** What every ID begins with, which is no secret. */
  readonly head?: string | undefined;
  /** The likely cause of a refused value, where that is known. */
  readonly hint?: ((value: unknown) => string | undefined) | undefined;
}

export type Refusal = (expectation: Expectation, value: unknown) => string;

const SHOWN_OF_A_TOKEN = 4;

/** Adds the hint for `value` to a sentence, if there is one. */
export function withHint(sentence: string, { hint }: Expectation, value: unknown): string {
  const cause = hint?.(value);
  return cause ? `${sentence}: ${cause}` : sentence;
}

/** For IDs that hold their time, and so are no secret. */
export const openRefusal: Refusal = (expectation, value) =>
  withHint(`id must be ${expectation.expected}, got ${describe(value)}`, expectation, value);

function faultOf(text: string, length: number | undefined): string {
  const strayAt = text.search(/[^\w+/=-]/);
  if (strayAt >= 0) {
    const stray = text[strayAt].trim() ? 'a stray character' : 'white space';
    return `, with ${stray} at position ${strayAt + 1}`;
  }
  if (!length) return '';
  if (text.length === length) return ', with a wrong character';
  return text.length > length ? ', which is too long' : ', which is too short';
}

/** A value's length, start and fault: enough to mend the call, and of no use to a reader of logs. */
export function describeToken(value: unknown, length?: number, head: string = ''): string {
  if (typeof value !== 'string') return describe(value);
  const shown = (value.startsWith(head) ? head.length : 0) + SHOWN_OF_A_TOKEN;
  if (value.length <= shown) return describe(value);
  const start = describe(value.slice(0, shown));
  return `${value.length} characters starting ${start}${faultOf(value, length)}`;
}

/** For IDs with no time, which may be tokens. */
export const discreetRefusal: Refusal = (expectation, value) => {
  const { expected, length, head } = expectation;
  const sentence = `id must be ${expected}, got ${describeToken(value, length, head)}`;
  return withHint(sentence, expectation, value);
};
