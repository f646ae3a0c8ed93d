// A monoton's 16 base-62 digits as one big-endian number. 62^16 is just under 2^96.
import { type ByteFormat, codeBuffer } from '@ids/core/internal';
import { LENGTH } from './layout.js';
import { DIGITS, VALUES } from './text.js';

const BYTE_LENGTH = 12;

/** Multiplies a big-endian number by `factor`, adds `digit`, and returns what did not fit. */
function shiftIn(
  number: Uint8Array | number[],
  base: number,
  factor: number,
  digit: number,
): number {
  let carry = digit;
  for (let at = number.length - 1; at >= 0; at--) {
    const sum = number[at] * factor + carry;
    carry = (sum / base) | 0;
    number[at] = sum - carry * base;
  }
  return carry;
}

export const BYTE_FORMAT: ByteFormat = {
  length: BYTE_LENGTH,
  write(id, bytes) {
    for (let at = 0; at < LENGTH; at++) shiftIn(bytes, 256, 62, VALUES[id.charCodeAt(at)]);
  },
  read(bytes) {
    const values = codeBuffer(LENGTH);
    for (const byte of bytes) if (shiftIn(values, 62, 256, byte) > 0) return undefined;
    return String.fromCharCode(...values.map((value) => DIGITS[value]));
  },
};
