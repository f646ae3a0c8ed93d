// Any 128 bits as a UUID's text.
import { digitCodes, HEX } from '@ids/core/internal';
import { DASH } from './text.js';

/** Writes 128 bits, which come as four 32-bit words, the highest first. */
export type Writer = (a: number, b: number, c: number, d: number) => string;

/** In a closure, V8 treats the table as a constant. */
function createWriter(): Writer {
  const digits = digitCodes(HEX);
  // biome-ignore format: a row for each word
  return (a, b, c, d) => String.fromCharCode(
    digits[a >>> 28], digits[(a >> 24) & 15], digits[(a >> 20) & 15], digits[(a >> 16) & 15], digits[(a >> 12) & 15], digits[(a >> 8) & 15], digits[(a >> 4) & 15], digits[a & 15],
    DASH, digits[b >>> 28], digits[(b >> 24) & 15], digits[(b >> 20) & 15], digits[(b >> 16) & 15], DASH, digits[(b >> 12) & 15], digits[(b >> 8) & 15], digits[(b >> 4) & 15], digits[b & 15],
    DASH, digits[c >>> 28], digits[(c >> 24) & 15], digits[(c >> 20) & 15], digits[(c >> 16) & 15], DASH, digits[(c >> 12) & 15], digits[(c >> 8) & 15], digits[(c >> 4) & 15], digits[c & 15],
    digits[d >>> 28], digits[(d >> 24) & 15], digits[(d >> 20) & 15], digits[(d >> 16) & 15], digits[(d >> 12) & 15], digits[(d >> 8) & 15], digits[(d >> 4) & 15], digits[d & 15],
  );
}

export const writeUuidWords: Writer = /* @__PURE__ */ createWriter();
