import type { Clock } from '@ids/core';
import { currentSeed, invalid, readClock } from '@ids/core/internal';
import { MAX_MICROSECONDS } from './ordered-format.js';

/** The last ordered ID's time and the head of its tail. Releases share this shape at run time. */
export interface Cursor {
  microseconds: number;
  counter: number;
  seed: number;
}

/** How many of a tail's leading bits count up. Any further ones are random in every ID. */
export const COUNTER_BITS = 30;

export function createCursor(): Cursor {
  return { microseconds: -1, counter: 0, seed: 0 };
}

/** Reads `clock` in whole microseconds. */
export function readMicroseconds(clock: Clock): number {
  // Rounded, as a double holds today's time only to a quarter of a microsecond.
  return Math.round(readClock(clock, MAX_MICROSECONDS / 1000) * 1000);
}

/** Moves past the last ID: by `step` within its microsecond, or to `fresh` in a later one. */
export function advance(cursor: Cursor, now: number, step: number, fresh: number): void {
  const counter = cursor.counter + step;
  const seed = currentSeed();
  // Two copies of a snapshot would count alike, so a reseed ends the microsecond.
  if (now <= cursor.microseconds && counter < 1 << COUNTER_BITS && cursor.seed === seed) {
    cursor.counter = counter;
    return;
  }
  const next = Math.max(now, cursor.microseconds + 1);
  if (next > MAX_MICROSECONDS) throw invalid('microseconds', 'below 2^53', next, 'INVALID_TIME');
  cursor.microseconds = next;
  cursor.counter = fresh;
  cursor.seed = seed;
}
