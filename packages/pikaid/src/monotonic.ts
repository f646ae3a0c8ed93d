import { currentSeed, invalid } from '@ids/core/internal';
import { createFields, type Fields, MAX_SECONDS } from './fields.js';

const WORD = 0x1_0000_0000;

/**
 * `last` plus a random step of up to 2^32, or 2^80 for a leap. `undefined` if 96 bits cannot hold that.
 */
function stepFrom(last: Fields, random: Fields, leap: boolean): Fields | undefined {
  const low = (last.low >>> 0) + (random.low >>> 0) + 1;
  const middle = (last.middle >>> 0) + (leap ? random.middle >>> 0 : 0) + Math.floor(low / WORD);
  const high = (last.high >>> 0) + (leap ? random.high >>> 16 : 0) + Math.floor(middle / WORD);
  if (high >= WORD) return undefined;
  return { seconds: last.seconds, high: high | 0, middle: middle | 0, low: low | 0 };
}

/** Makes a function that turns each freshly drawn ID into one above all it has returned before. */
export function createOrder(): (fresh: Fields) => Fields {
  let last = createFields(-1);
  let seed = 0;
  return (fresh) => {
    // Two copies of a snapshot would step from one place, so after a reseed they leap apart.
    const leap = seed !== currentSeed();
    const next = (fresh.seconds <= last.seconds && stepFrom(last, fresh, leap)) || {
      seconds: Math.max(fresh.seconds, last.seconds + 1),
      high: fresh.high,
      middle: fresh.middle,
      low: fresh.low,
    };
    if (next.seconds > MAX_SECONDS) {
      throw invalid('seconds', `at most ${MAX_SECONDS}`, next.seconds, 'INVALID_TIME');
    }
    seed = currentSeed();
    last = next;
    return next;
  };
}
