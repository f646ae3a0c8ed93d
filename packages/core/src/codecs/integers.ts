import { checkInteger } from '../checks/arguments.js';
import { invalid } from '../checks/messages.js';
import { BASE36, BASE62 } from './alphabet.js';

/** Non-negative integers to fixed-width text and back. Text order is numeric order. */
export interface IntegerCodec {
  /** Writes `value` as `width` digits (1 to 256), padded with zeros. Throws if it does not fit. */
  encode(value: number | bigint, width: number): string;
  /** Reads 1 to 256 digits. Anything else throws `INVALID_ID`. */
  decode(text: string): bigint;
}

// Conversion is quadratic, so a hostile megabyte must not reach it.
const MAX_WIDTH = 256;

function integerCodec(alphabet: string): IntegerCodec {
  const base = BigInt(alphabet.length);
  const pattern = new RegExp(`^[${alphabet}]{1,${MAX_WIDTH}}$`);
  return {
    encode(value, width) {
      checkInteger('width', width, 1, MAX_WIDTH);
      const isInteger = typeof value === 'bigint' || Number.isSafeInteger(value);
      if (!isInteger || value < 0 || value >= base ** BigInt(width)) {
        throw invalid('value', `a safe integer or bigint from 0 to ${base}^${width} - 1`, value);
      }
      const digits: string[] = [];
      for (let rest = BigInt(value); digits.length < width; rest /= base) {
        digits.push(alphabet[Number(rest % base)]);
      }
      return digits.reverse().join('');
    },
    decode(text) {
      if (typeof text !== 'string' || !pattern.test(text)) {
        throw invalid('text', `1 to ${MAX_WIDTH} base-${base} digits`, text, 'INVALID_ID');
      }
      let value = 0n;
      for (const digit of text) value = value * base + BigInt(alphabet.indexOf(digit));
      return value;
    },
  };
}

/** Base 36 in `0-9a-z`. */
export const base36: IntegerCodec = /* @__PURE__ */ integerCodec(BASE36);

/** Base 62 in `0-9A-Za-z`. */
export const base62: IntegerCodec = /* @__PURE__ */ integerCodec(BASE62);
