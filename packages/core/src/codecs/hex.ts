import { HEX } from './alphabet.js';
import { asciiText } from './ascii.js';

/** The most bytes that {@link toHex} takes: the longest ID. */
export const MAX_HEX_BYTES = 64;

type HexWriter = (bytes: Uint8Array, start: number, length: number) => string;

function createHexWriter(): HexWriter {
  // The two codes of each byte as one 16-bit value, in the machine's own byte order.
  const digitAt = (at: number): number => HEX.charCodeAt(at & 1 ? (at >> 1) & 15 : at >> 5);
  const pairs = new Uint16Array(new Uint8Array(512).map((_, at) => digitAt(at)).buffer);
  const written = new Uint16Array(MAX_HEX_BYTES);
  const views: Uint8Array[] = [];
  return (bytes, start, length) => {
    for (let at = 0; at < length; at++) written[at] = pairs[bytes[start + at]];
    views[length] ??= new Uint8Array(written.buffer, 0, length * 2);
    return asciiText(views[length]);
  };
}

/** Made on first use, so that programs that write no hex start sooner. */
let writeHex: HexWriter | undefined;

/** Lower-case hex of `length` bytes from `start`, up to 64 and unchecked. */
export function toHex(bytes: Uint8Array, start: number = 0, length: number = bytes.length): string {
  // Newer runtimes do it in half the time.
  const { toHex: native } = bytes as { toHex?: () => string };
  if (native && length === bytes.length) return native.call(bytes);
  writeHex ??= createHexWriter();
  return writeHex(bytes, start, length);
}
