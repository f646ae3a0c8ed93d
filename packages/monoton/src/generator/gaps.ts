// A test that fakes the year 2040 takes its node's ledger there. Later generators on the true time
// must not follow, so the ledger remembers the time that it leapt over, and they use that.
import type { Limits } from '../format/layout.js';
import type { Time } from '../format/time.js';
import { advance, type Cursor } from '../order.js';

/** The places above this cursor are free, in ticks before `end`, for counters up to `max`. */
export interface Gap extends Cursor {
  readonly end: Time;
  readonly max: number;
}

const NANOSECONDS_PER_DAY = 86_400e9;

/** Only leaps of more than a day are remembered, so that gaps stay few. */
export function isLeap(from: Time, to: Time, { nanosecondsPerTick = 1 }: Limits): boolean {
  return (Number(to) - Number(from)) * nanosecondsPerTick > NANOSECONDS_PER_DAY;
}

/** Moves `cursor` to the first free place in a gap, from its own on. Returns whether there was one. */
export function takeFromGap(gaps: Gap[], cursor: Cursor, limits: Limits): boolean {
  const gap = gaps.find(({ time, end }) => cursor.time < end && time < end);
  if (!gap) return false;
  if (isLeap(gap.time, cursor.time, limits)) {
    gaps.splice(gaps.indexOf(gap), 0, { ...gap, end: cursor.time });
  }
  advance(gap, cursor.time, cursor.counter, gap.max);
  // A counter that is too high for the gap carries into the next tick.
  if (gap.counter > gap.max) advance(gap, gap.time, gap.counter, gap.max);
  if (gap.time >= gap.end) return takeFromGap(gaps, cursor, limits);
  cursor.time = gap.time;
  cursor.counter = gap.counter;
  return true;
}
