import { checkBytes, checkOptions } from '../checks.js';
import { invalid } from '../messages.js';
import { BASE64URL, digitCodes, digitValues, HEX } from './alphabet.js';
import { asciiBuffer, asciiText } from './ascii.js';
import { toHex } from './hex.js';

/** How a {@link ByteCodec} pads. */
export interface PaddingOptions {
  /** Whether the text is filled to a whole group with `=`. Defaults to `true`. */
  padding?: boolean | undefined;
}

/** Bytes to text and back, as RFC 4648 has it. */
export interface ByteCodec {
  /** Writes `bytes` as text. */
  encode(bytes: Uint8Array, options?: PaddingOptions): string;
  /** Reads text. Stray characters, wrong padding and non-zero spare bits throw `INVALID_ID`. */
  decode(text: string, options?: PaddingOptions): Uint8Array;
}

const PAD = 61;

function isPadded(options: PaddingOptions | undefined): boolean {
  const padding = options === undefined ? undefined : checkOptions(options).padding;
  if (padding === undefined || typeof padding === 'boolean') return padding ?? true;
  throw invalid('padding', 'a boolean', padding);
}

/** `group` is the fewest digits that hold whole bytes. `alternative` is read but never written. */
function byteCodec(name: string, group: number, alphabet: string, alternative = ''): ByteCodec {
  const bits = 31 - Math.clz32(alphabet.length);
  const mask = alphabet.length - 1;
  const digits = digitCodes(alphabet);
  const values = digitValues(alphabet, alternative);

  function textLength(byteLength: number, padded: boolean): number {
    const digitCount = Math.ceil((byteLength * 8) / bits);
    return padded ? Math.ceil(digitCount / group) * group : digitCount;
  }

  function read(text: string, padded: boolean): Uint8Array | undefined {
    let end = text.length;
    while (end > text.length - group && text.charCodeAt(end - 1) === PAD) end--;
    const length = Math.floor((end * bits) / 8);
    if (end !== textLength(length, false) || text.length !== textLength(length, padded)) {
      return undefined;
    }
    const bytes = new Uint8Array(length);
    let held = 0;
    let heldBits = 0;
    for (let from = 0, to = 0; from < end; from++) {
      const value = values[text.charCodeAt(from)];
      if (!(value >= 0)) return undefined;
      held = (held << bits) | value;
      heldBits += bits;
      if (heldBits >= 8) {
        heldBits -= 8;
        bytes[to++] = held >> heldBits;
      }
    }
    return held & ((1 << heldBits) - 1) ? undefined : bytes;
  }

  return {
    encode(bytes, options) {
      checkBytes('bytes', bytes);
      const codes = asciiBuffer(textLength(bytes.length, isPadded(options)));
      let to = 0;
      let held = 0;
      let heldBits = 0;
      for (let from = 0; from < bytes.length; from++) {
        held = (held << 8) | bytes[from];
        for (heldBits += 8; heldBits >= bits; heldBits -= bits) {
          codes[to++] = digits[(held >> (heldBits - bits)) & mask];
        }
      }
      if (heldBits > 0) codes[to++] = digits[(held << (bits - heldBits)) & mask];
      while (to < codes.length) codes[to++] = PAD;
      return asciiText(codes);
    },
    decode(text, options) {
      const padded = isPadded(options);
      const bytes = typeof text === 'string' && read(text, padded);
      if (bytes) return bytes;
      const form = group === 2 ? name : `${padded ? 'padded' : 'unpadded'} ${name}`;
      throw invalid('text', form, text, 'INVALID_ID');
    },
  };
}

function hexCodec(): ByteCodec {
  return {
    decode: byteCodec('pairs of hex digits', 2, HEX, HEX.toUpperCase()).decode,
    encode(bytes) {
      checkBytes('bytes', bytes);
      return toHex(bytes);
    },
  };
}

/** Base 16, written in lower case and read in either. */
export const hex: ByteCodec = /* @__PURE__ */ hexCodec();

/** Base 32 in `A-Z2-7`. */
export const base32: ByteCodec = /* @__PURE__ */ byteCodec(
  'base32',
  8,
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567',
);

/** Base 64 in `A-Za-z0-9+/`. */
export const base64: ByteCodec = /* @__PURE__ */ byteCodec(
  'base64',
  4,
  'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
);

/** Base 64 in `A-Za-z0-9-_`. */
export const base64url: ByteCodec = /* @__PURE__ */ byteCodec('base64url', 4, BASE64URL);
