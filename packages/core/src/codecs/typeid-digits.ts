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

const VALUES = /* @__PURE__ */ digitValues(TYPEID_DIGITS);

/** The low 32 bits of the digits from `start` up to `end`. */
function readBits(text: string, start: number, end: number): number {
  let bits = 0;
  for (let at = start; at < end; at++) bits = (bits << 5) | VALUES[text.charCodeAt(at)];
  return bits;
}

/** The four signed words of the 26 digits at `start`, which the caller has checked. */
export function readTypeIdDigits(text: string, start: number): [number, number, number, number] {
  const betweenAB = VALUES[text.charCodeAt(start + 6)];
  const betweenBC = VALUES[text.charCodeAt(start + 13)];
  const betweenCD = VALUES[text.charCodeAt(start + 19)];
  return [
    (readBits(text, start, start + 6) << 4) | (betweenAB >> 1),
    (betweenAB << 31) | (readBits(text, start + 7, start + 13) << 1) | (betweenBC >> 4),
    (betweenBC << 28) | (readBits(text, start + 14, start + 19) << 3) | (betweenCD >> 2),
    (betweenCD << 30) | readBits(text, start + 20, start + 26),
  ];
}
