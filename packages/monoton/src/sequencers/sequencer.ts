import { checkInteger, invalid } from '@ids/core/internal';
import { checkTimeAtMost, isTime, type Time, timeError } from '../format/time.js';

/** A source of times and counters. Its limits decide how an ID's 16 digits are shared out. */
export interface Sequencer {
  /** The largest counter, which sets the counter's width. */
  readonly max: number;
  /** The largest time, which sets the time's width. The node gets the rest, at least 1 digit. */
  readonly maxTime: number | bigint;
  /** The length of a tick. Needed only for `Date`s and leases. */
  readonly nanosecondsPerTick?: number | undefined;
  /** The current time in ticks, and a counter from 0 to `max`. */
  next(): readonly [time: number | bigint, counter: number];
}

/** What a sequencer gives: a time and a counter. */
export type Reading = ReturnType<Sequencer['next']>;

export function checkSequencer(sequencer: Sequencer): void {
  if (typeof sequencer?.next !== 'function') {
    throw invalid('sequencer', 'an object with max, maxTime and next()', sequencer);
  }
  const { max, maxTime, nanosecondsPerTick = 1 } = sequencer;
  checkInteger('sequencer.max', max, 0, Number.MAX_SAFE_INTEGER);
  checkInteger('sequencer.nanosecondsPerTick', nanosecondsPerTick, 1, Number.MAX_SAFE_INTEGER);
  if (!isTime(maxTime)) {
    throw invalid('sequencer.maxTime', 'a safe integer or bigint from 0', maxTime);
  }
}

/** Throws unless a sequencer's reading is a time up to `maxTime` and a counter from 0 to `max`. */
export function checkReading(time: Time, counter: number, max: number, maxTime: Time): void {
  if (!isTime(time)) throw timeError('a safe integer or bigint from 0', time);
  checkTimeAtMost(time, maxTime);
  if (!Number.isInteger(counter) || counter < 0 || counter > max) {
    throw invalid('counter', `an integer from 0 to ${max}`, counter, 'INVALID_TIME');
  }
}

/** The next reading, once it has passed `checkReading`. */
export function takeReading(sequencer: Sequencer, max: number, maxTime: Time): Reading {
  const reading = sequencer.next();
  checkReading(reading?.[0], reading?.[1], max, maxTime);
  return reading;
}
