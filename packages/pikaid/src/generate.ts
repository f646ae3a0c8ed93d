import type { Clock } from '@ids/core';
import { checkDate, dateClock, randomWords, readClock, takeRandomWords } from '@ids/core/internal';
import { formatBinary } from './binary.js';
import { type Fields, MAX_MILLISECONDS } from './fields.js';
import { formatText, type Pikaid } from './text.js';

export function readSeconds(clock: Clock): number {
  return Math.floor(readClock(clock, MAX_MILLISECONDS) / 1000);
}

export function drawPooled(seconds: number): Fields {
  const at = takeRandomWords(3);
  return { seconds, high: randomWords[at], middle: randomWords[at + 1], low: randomWords[at + 2] };
}

/** A new ID: the current second and 96 fresh random bits. IDs of one second are in no order. */
export function generate(): Pikaid {
  return formatText(drawPooled(readSeconds(dateClock)));
}

/** A new ID as its 17 bytes. */
export function generateBinary(): Uint8Array<ArrayBuffer> {
  return formatBinary(drawPooled(readSeconds(dateClock)));
}

/** A new ID for the second of `date`, which must lie from 1970 to the year 4453. */
export function fromDateTime(date: Date): Pikaid {
  return formatText(drawPooled(Math.floor(checkDate('date', date, 0, MAX_MILLISECONDS) / 1000)));
}
