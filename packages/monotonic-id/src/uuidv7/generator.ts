// New UUIDv7s: a clock reading, a cursor and randomness put together.
import {
  type Clock,
  checkDate,
  type RandomSource,
  randomWords,
  readClock,
  readWord,
  takeRandomWords,
  wallClock,
} from '@ids/core/internal';
import { type Formatter, MAX_COUNTER, MAX_MSECS, STEPS_PER_MS, type UuidV7 } from './format.js';
import { advance, type Cursor, createCursor } from './order.js';

/** How many IDs of one millisecond are given its fraction too. */
const FINE_READINGS = 32;

/**
 * The system's clock. The fraction of a millisecond puts the IDs of several processes in order, which
 * fills an index's pages. It costs a second reading, so a burst goes without it and counts on.
 */
export function createSystemClock(): Clock {
  const current = { msecs: -1, readings: 0 };
  return () => {
    const msecs = Date.now();
    if (msecs === current.msecs && current.readings >= FINE_READINGS) return msecs;
    current.readings = msecs === current.msecs ? current.readings + 1 : 1;
    current.msecs = msecs;
    return wallClock();
  };
}

/** Makes the ID that follows a cursor's, at the time `now`. */
export type Draw = (cursor: Cursor, now: number) => UuidV7;

/** Each ID takes 8 random bytes: 22 bits in case its counter starts afresh, and its last 40. */
export function createDraw(format: Formatter, random?: RandomSource): Draw {
  function drawFrom(cursor: Cursor, now: number, head: number, tail: number): UuidV7 {
    advance(cursor, now, head >>> 10);
    return format(cursor, head, tail);
  }
  if (random) {
    return (cursor, now) => {
      const bytes = new Uint8Array(8);
      random(bytes);
      return drawFrom(cursor, now, readWord(bytes, 0), readWord(bytes, 4));
    };
  }
  return (cursor, now) => {
    const at = takeRandomWords(2);
    return drawFrom(cursor, now, randomWords[at], randomWords[at + 1]);
  };
}

export function createGenerate(
  order: { readonly cursor: Cursor },
  clock: Clock,
  draw: Draw,
): () => UuidV7 {
  return () => draw(order.cursor, readClock(clock, MAX_MSECS));
}

/**
 * Makes a scheme's `generateAt`. Neighbouring rows of one date are a run, which keeps its order. Runs
 * start in the first half of the steps in turn, so two of one date seldom rest on their random bits alone.
 */
export function createBackfill(draw: Draw): (date: Date) => UuidV7 {
  const cursor = createCursor();
  let runs = 0;
  return (date) => {
    const msecs = checkDate('date', date, 0, MAX_MSECS);
    // From the last step, a carry would change the date.
    if (msecs !== cursor.msecs || cursor.step === STEPS_PER_MS - 1) {
      // The end of the step before, from which `draw` moves on with a fresh counter.
      const step = (runs++ % (STEPS_PER_MS / 2)) - 1;
      Object.assign(cursor, { msecs, step, counter: MAX_COUNTER });
    }
    return draw(cursor, msecs);
  };
}
