import { HEX } from './alphabet.js';
import { asciiBuffer, asciiText } from './ascii.js';

const LONGEST_ID = 64;

function createHexWriter(): (bytes: Uint8Array, start?: number, length?: number) => string {
  // The two codes of each byte as one 16-bit value, in the machine's own byte order.
  const digitAt = (at: number): number => HEX.charCodeAt(at & 1 ? (at >> 1) & 15 : at >> 5);
  const pairs = new Uint16Array(new Uint8Array(512).map((_, at) => digitAt(at)).buffer);
  const written = new Uint16Array(LONGEST_ID);
  const views = Array.from(
    { length: LONGEST_ID + 1 },
    (_, length) => new Uint8Array(written.buffer, 0, length * 2),
  );

  function writeLong(bytes: Uint8Array): string {
    const codes = asciiBuffer(bytes.length * 2);
    const wide = new Uint16Array(codes.buffer);
    for (let at = 0; at < bytes.length; at++) wide[at] = pairs[bytes[at]];
    return asciiText(codes);
  }

  return (bytes, start = 0, length = bytes.length) => {
    if (length > LONGEST_ID) return writeLong(bytes.subarray(start, start + length));
    for (let at = 0; at < length; at++) written[at] = pairs[bytes[start + at]];
    return asciiText(views[length]);
  };
}

/** Lower-case hex of `length` bytes from `start`, unchecked. */
export const toHex: (bytes: Uint8Array, start?: number, length?: number) => string =
  /* @__PURE__ */ createHexWriter();
