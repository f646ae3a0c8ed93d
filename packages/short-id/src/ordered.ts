import { type Clock, fillRandom, type RandomSource, wallClock } from '@ids/core';
import { randomWords, readWord, sharedState, takeRandomWords, writeWord } from '@ids/core/internal';
import { advance, COUNTER_BITS, type Cursor, createCursor, readMicroseconds } from './cursor.js';
import type { ShortIdText } from './format.js';
import {
  checkOrderedSize,
  formatOrdered,
  formatSortable,
  type Layout,
  tailBits,
} from './ordered-format.js';

/** The next sortable ID of the default size, from the pool: the fast path of {@link drawOrderedId}. */
export function drawSortableId(cursor: Cursor, clock: Clock): ShortIdText {
  advance(cursor, readMicroseconds(clock), 1, randomWords[takeRandomWords(1)] >>> 2);
  return formatSortable(cursor.microseconds, cursor.counter);
}

/** The next ID of any layout and size. */
export function drawOrderedId(
  cursor: Cursor,
  layout: Layout,
  size: number,
  clock: Clock,
  random?: RandomSource,
): ShortIdText {
  const bits = tailBits(layout, checkOrderedSize(size));
  const now = readMicroseconds(clock);
  const tailLength = Math.ceil(bits / 8);
  // The counter takes four bytes even for a shorter tail, as a longer ID may count on from it.
  const tail = new Uint8Array(Math.max(tailLength, 4));
  if (random) random(tail.subarray(0, tailLength));
  else fillRandom(tail);

  const head = readWord(tail, 0);
  advance(cursor, now, 1 << Math.max(COUNTER_BITS - bits, 0), head >>> 2);
  writeWord(tail, 0, (cursor.counter << 2) | (head & 3));
  return formatOrdered(layout, size, cursor.microseconds, tail);
}

let threadCursor: Cursor | undefined;

function defaultCursor(): Cursor {
  threadCursor ??= sharedState('short-id/cursor', createCursor);
  return threadCursor;
}

/** A time-ordered ID of 14 characters, above every one this thread has had from it. Not a secret. */
export function shortIdOrdered(): ShortIdText {
  return drawSortableId(defaultCursor(), wallClock);
}

/** A time-ordered ID of 8 to 32 bytes. More bytes mean fewer collisions between generators. */
export function shortIdOrderedWithBytes(bytes: number): ShortIdText {
  return drawOrderedId(defaultCursor(), 'sortable', bytes, wallClock);
}
