import { HEX } from './alphabet.js';
import { asciiText } from './ascii.js';

/** The most bytes that {@link toHex} takes: the longest ID. */
export const MAX_HEX_BYTES = 64;

type HexWriter = (bytes: Uint8Array, start?: number, length?: number) => string;

function createHexWriter(): HexWriter {
  // The two codes of each byte as one 16-bit value, in the machine's own byte order.
  const digitAt = (at: number): number => HEX.charCodeAt(at & 1 ? (at >> 1) & 15 : at >> 5);
  const pairs = new Uint16Array(new Uint8Array(512).map((_, at) => digitAt(at)).buffer);
  const written = new Uint16Array(MAX_HEX_BYTES);
  const views = Array.from(
    { length: MAX_HEX_BYTES + 1 },
    (_, length) => new Uint8Array(written.buffer, 0, length * 2),
  );
  return (bytes, start = 0, length = bytes.length) => {
    for (let at = 0; at < length; at++) written[at] = pairs[bytes[start + at]];
    return asciiText(views[length]);
  };
}

/** Lower-case hex of `length` bytes from `start`, up to 64 and unchecked. */
export const toHex: HexWriter = /* @__PURE__ */ createHexWriter();
