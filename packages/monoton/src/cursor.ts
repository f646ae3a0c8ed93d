import { nextTick, type Time } from './time.js';

/** The last time and counter used. */
export interface Cursor {
  time: Time;
  counter: number;
}

export function createCursor(): Cursor {
  return { time: -1, counter: 0 };
}

/**
 * Moves to a reading if that is ahead, and otherwise one step on, so never to the same place twice.
 * A full counter carries into the next tick.
 */
export function advance(cursor: Cursor, time: Time, counter: number, max: number): void {
  if (time > cursor.time || (time >= cursor.time && counter > cursor.counter)) {
    cursor.time = time;
    cursor.counter = counter;
  } else if (cursor.counter < max) {
    cursor.counter++;
  } else {
    cursor.time = nextTick(cursor.time);
    cursor.counter = 0;
  }
}
