// 128 bits as a TypeID writes them (specification 0.3.0): two zero bits first, and five bits a digit.
// They are handled as four 32-bit words, so digits 6, 13 and 19 each take bits from two.
import { digitCodes, digitValues } from './alphabet.js';

/** Crockford's base-32 digits, in lower case and in ASCII order. */
export const TYPEID_DIGITS = '0123456789abcdefghjkmnpqrstvwxyz';

type Writer = (a: number, b: number, c: number, d: number) => string;

/** In a closure, V8 treats the table as a constant. */
function createWriter(): Writer {
  const digits = digitCodes(TYPEID_DIGITS);
  // biome-ignore format: a row for each word
  return (a, b, c, d) => String.fromCharCode(
    digits[a >>> 29], digits[(a >> 24) & 31], digits[(a >> 19) & 31], digits[(a >> 14) & 31], digits[(a >> 9) & 31], digits[(a >> 4) & 31],
    digits[((a & 15) << 1) | (b >>> 31)], digits[(b >> 26) & 31], digits[(b >> 21) & 31], digits[(b >> 16) & 31], digits[(b >> 11) & 31], digits[(b >> 6) & 31], digits[(b >> 1) & 31],
    digits[((b & 1) << 4) | (c >>> 28)], digits[(c >> 23) & 31], digits[(c >> 18) & 31], digits[(c >> 13) & 31], digits[(c >> 8) & 31], digits[(c >> 3) & 31],
    digits[((c & 7) << 2) | (d >>> 30)], digits[(d >> 25) & 31], digits[(d >> 20) & 31], digits[(d >> 15) & 31], digits[(d >> 10) & 31], digits[(d >> 5) & 31], digits[d & 31],
  );
}

/** The 26 digits of four 32-bit words, the highest first. */
export const writeTypeIdDigits: Writer = /* @__PURE__ */ createWriter();

function createBitReader(): (text: string, start: number, end: number) => number {
  const values = digitValues(TYPEID_DIGITS);
  return (text, start, end) => {
    let bits = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      bits = (bits << 5) | (code < 128 ? values[code] : -1);
    }
    return bits;
  };
}

/** Up to six digits as a number, which is negative if any of them is not a digit. */
const readBits = /* @__PURE__ */ createBitReader();

/** The four signed words of the 26 digits at `start`, or `undefined` if those are not a TypeID's. */
export function readTypeIdDigits(
  text: string,
  start: number,
): [number, number, number, number] | undefined {
  const top = readBits(text, start, start + 2);
  const e = readBits(text, start + 2, start + 8);
  const f = readBits(text, start + 8, start + 14);
  const g = readBits(text, start + 14, start + 20);
  const h = readBits(text, start + 20, start + 26);
  // The two top digits have 8 bits to hold, and each of the other runs 30.
  if (top > 255 || (top | e | f | g | h) < 0) return undefined;
  return [(top << 24) | (e >> 6), (e << 26) | (f >> 4), (f << 28) | (g >> 2), (g << 30) | h];
}
