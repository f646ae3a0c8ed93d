// Takes the place of writer.ts in the build for Bun, whose `fromCharCode` pays for each argument.
// Through a buffer, a UUIDv7 takes a fifth less time there. On V8 it would take longer.
import { digitCodes, HEX } from '@ids/core/internal';
import { TEXT_LENGTH } from './text.js';
import { type Writer, writeUuidWords as writePlainly } from './writer.js';

/** `toString('latin1')` does the same, but reading its arguments costs half of the gain. */
type SliceableBuffer = Buffer & { latin1Slice(start: number, end: number): string };

function createBufferWriter(): Writer {
  const digits = digitCodes(HEX);
  const pairs = new Uint16Array(256).map((_, byte) => (digits[byte >> 4] << 8) | digits[byte & 15]);
  const text = Buffer.alloc(TEXT_LENGTH, '-') as SliceableBuffer;
  const view = new DataView(text.buffer, text.byteOffset);

  /** Writes the four digits of a word's low half. */
  function writeGroup(at: number, word: number): void {
    view.setInt32(at, (pairs[(word >> 8) & 255] << 16) | pairs[word & 255]);
  }

  return (a, b, c, d) => {
    writeGroup(0, a >> 16);
    writeGroup(4, a);
    writeGroup(9, b >> 16);
    writeGroup(14, b);
    writeGroup(19, c >> 16);
    writeGroup(24, c);
    writeGroup(28, d >> 16);
    writeGroup(32, d);
    return text.latin1Slice(0, TEXT_LENGTH);
  };
}

/** Setting up the buffer takes half a millisecond, which a program that makes a few IDs need not pay. */
const PLAIN_WRITES = 32;

let written = 0;
let writeThroughBuffer: Writer | undefined;

export const writeUuidWords: Writer = (a, b, c, d) => {
  if (writeThroughBuffer) return writeThroughBuffer(a, b, c, d);
  if (++written === PLAIN_WRITES) writeThroughBuffer = createBufferWriter();
  return writePlainly(a, b, c, d);
};
