// A `random` option that leaves its argument alone would make every ID the same. So the bytes are
// marked before each call, and the marks show whether it wrote.
import { IdError } from '../checks/error.js';
import type { RandomSource } from '../types.js';

/** A run of this many marks is no accident. */
const UNWRITTEN_RUN = 4;
/** A fair source can write all the marks of a draw that short by chance, but not this often in a row. */
const SHORT_DRAW_ATTEMPTS = 8;

/** Differs from byte to byte and from attempt to attempt, so no constant source can match it. */
function markOf(at: number, attempt: number): number {
  return (167 + at * 59 + attempt * 101) & 255;
}

/** A source may write only some of the bytes, and expect the others to be zero. */
function zeroUnwritten(bytes: Uint8Array, attempt: number): void {
  for (let at = 0, run = 0; at < bytes.length; at++) {
    run = bytes[at] === markOf(at, attempt) ? run + 1 : 0;
    if (run >= UNWRITTEN_RUN) bytes.fill(0, at + 1 - run, at + 1);
  }
}

/** Wraps a user's source so that it throws, where it would otherwise give no randomness. */
export function guardRandom(random: RandomSource | undefined): RandomSource | undefined {
  if (!random) return undefined;
  return (bytes) => {
    const attempts = bytes.length <= UNWRITTEN_RUN ? SHORT_DRAW_ATTEMPTS : 1;
    for (let attempt = 0; attempt < attempts; attempt++) {
      for (let at = 0; at < bytes.length; at++) bytes[at] = markOf(at, attempt);
      random(bytes);
      if (bytes.length === 0 || bytes.some((byte, at) => byte !== markOf(at, attempt))) {
        return zeroUnwritten(bytes, attempt);
      }
    }
    throw new IdError(
      'INVALID_ARGUMENT',
      'random must fill its argument before it returns, as (bytes) => crypto.getRandomValues(bytes) does',
    );
  };
}
