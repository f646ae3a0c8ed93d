// Ordered IDs: a clock reading, a cursor and randomness put together.
import {
  type Clock,
  fillRandom,
  type RandomSource,
  randomWords,
  readClock,
  readWord,
  takeRandomWords,
  threadOrder,
  wallClock,
  writeWord,
} from '@ids/core/internal';
import {
  checkOrderedSize,
  formatLongSortable,
  formatOrdered,
  formatSortable,
  type Layout,
  MAX_MICROSECONDS,
  SORTABLE_CODES,
  TIME_DIGITS,
  tailBits,
  writeTime,
} from '../format/ordered.js';
import {
  codesFor,
  DEFAULT_BYTES,
  DIGIT_BITS,
  isBadEnding,
  LONG_BYTES,
  type ShortIdText,
} from '../format/text.js';
import { advance, COUNTER_BITS, createCursor, type Order } from '../order.js';

/** Reads `clock` in whole microseconds. */
export function readMicroseconds(clock: Clock): number {
  // Rounded, as a double holds today's time only to a quarter of a microsecond.
  return Math.round(readClock(clock, MAX_MICROSECONDS / 1000) * 1000);
}

/** Whether the low six bits of `word` make a digit that an ID should not end in. */
function endsBadly(word: number): boolean {
  return isBadEnding(SORTABLE_CODES[word & 63]);
}

/** A sortable ID of 10 bytes, from the pool. Its whole tail is the counter. */
export function drawSortable(order: Order, now: number): ShortIdText {
  let freshCounter = randomWords[takeRandomWords(1)] >>> 2;
  while (endsBadly(freshCounter)) freshCounter = randomWords[takeRandomWords(1)] >>> 2;
  const cursor = advance(order, now, 1, freshCounter);
  // No two bad endings are neighbours, so one more step is enough.
  if (endsBadly(cursor.counter)) advance(order, now, 1, freshCounter);
  return formatSortable(cursor.microseconds, cursor.counter);
}

/** A sortable ID of 16 bytes, from the pool. */
export function drawLongSortable(order: Order, now: number): ShortIdText {
  let at = takeRandomWords(3);
  while (endsBadly(randomWords[at + 2])) at = takeRandomWords(3);
  const { microseconds, counter } = advance(order, now, 1, randomWords[at] >>> 2);
  return formatLongSortable(microseconds, counter, randomWords[at + 1], randomWords[at + 2]);
}

/** A sortable ID of 11 bytes or more, from the pool: the time, the counter, then random digits. */
function drawSortableOfSize(order: Order, now: number, size: number): ShortIdText {
  const codes = codesFor(size);
  const counterEnd = TIME_DIGITS + COUNTER_BITS / DIGIT_BITS;
  do {
    for (let at = counterEnd, word = 0; at < codes.length; at++, word >>= DIGIT_BITS) {
      if ((at - counterEnd) % 5 === 0) word = randomWords[takeRandomWords(1)];
      codes[at] = SORTABLE_CODES[word & 63];
    }
  } while (isBadEnding(codes[codes.length - 1]));
  const { microseconds, counter } = advance(order, now, 1, randomWords[takeRandomWords(1)] >>> 2);
  writeTime(codes, microseconds);
  for (let at = counterEnd - 1, rest = counter; at >= TIME_DIGITS; at--, rest >>= DIGIT_BITS) {
    codes[at] = SORTABLE_CODES[rest & 63];
  }
  return String.fromCharCode(...codes) as ShortIdText;
}

/** An ID of any layout and size, from any source: the plain version of the functions above. */
function drawPlainly(
  order: Order,
  now: number,
  size: number,
  layout: Layout,
  random: RandomSource,
): ShortIdText {
  const bits = tailBits(layout, size);
  const tailLength = Math.ceil(bits / 8);
  // The counter takes four bytes even for a shorter tail, as a longer ID may count on from it.
  const tail = new Uint8Array(Math.max(tailLength, 4));
  random(tail.subarray(0, tailLength));

  const head = readWord(tail, 0);
  const step = 1 << Math.max(COUNTER_BITS - bits, 0);
  const { microseconds, counter } = advance(order, now, step, head >>> 2);
  writeWord(tail, 0, (counter << 2) | (head & 3));
  return formatOrdered(layout, size, microseconds, tail);
}

/** The next ID of `order`, by the quickest way that fits. The caller has checked the size. */
export function drawOrdered(
  order: Order,
  now: number,
  size: number,
  layout: Layout = 'sortable',
  random?: RandomSource,
): ShortIdText {
  if (random) return drawPlainly(order, now, size, layout, random);
  if (layout === 'sortable') {
    if (size === LONG_BYTES) return drawLongSortable(order, now);
    if (size === DEFAULT_BYTES) return drawSortable(order, now);
    if (size > DEFAULT_BYTES) return drawSortableOfSize(order, now, size);
  }
  for (;;) {
    const id = drawPlainly(order, now, size, layout, fillRandom);
    if (!isBadEnding(id.charCodeAt(id.length - 1))) return id;
  }
}

let ownThreadOrder: Order | undefined;

/** The order that this thread's default generators share. */
export function defaultOrder(): Order {
  ownThreadOrder ??= threadOrder('short-id', createCursor);
  return ownThreadOrder;
}

/**
 * A time-ordered ID of 14 characters, above every one this thread has had from it. Not a secret.
 *
 * @example
 * shortIdOrdered(); // 'HNla8xD8-PMOla'
 */
export function shortIdOrdered(): ShortIdText {
  return drawSortable(defaultOrder(), readMicroseconds(wallClock));
}

/** A time-ordered ID of 8 to 32 bytes. Use 16 where several processes write to one table. */
export function shortIdOrderedWithBytes(bytes: number): ShortIdText {
  if (bytes === LONG_BYTES) return drawLongSortable(defaultOrder(), readMicroseconds(wallClock));
  const size = checkOrderedSize(bytes);
  return drawOrdered(defaultOrder(), readMicroseconds(wallClock), size);
}
