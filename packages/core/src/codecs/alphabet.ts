/** The character code of each digit. A plain array is quicker to index than a typed one. */
export function digitCodes(alphabet: string): readonly number[] {
  const codes: number[] = [];
  for (let at = 0; at < alphabet.length; at++) codes.push(alphabet.charCodeAt(at));
  return codes;
}

/** The value of each ASCII code in any of these alphabets, and -1 for the other codes. */
export function digitValues(...alphabets: string[]): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const alphabet of alphabets) {
    for (let value = 0; value < alphabet.length; value++) {
      values[alphabet.charCodeAt(value)] = value;
    }
  }
  return values;
}

/** Reads `text` from `start` up to `end` as one number. The caller has checked the digits. */
export function readDigits(
  text: string,
  start: number,
  end: number,
  values: Int8Array,
  base: number,
): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * base + values[text.charCodeAt(at)];
  return value;
}

/** Writes a safe integer into `codes`, from `start` up to `end`, padded with zeros. */
export function writeDigits(
  codes: number[],
  start: number,
  end: number,
  digits: readonly number[],
  value: number,
): void {
  let rest = value;
  for (let at = end - 1; at >= start; at--) {
    const higher = Math.floor(rest / digits.length);
    codes[at] = digits[rest - higher * digits.length];
    rest = higher;
  }
}

/** Room for the character codes of one ID: the kind of array that spreads fastest into a call. */
export function codeBuffer(length: number): number[] {
  const codes: number[] = [];
  while (codes.length < length) codes.push(0);
  return codes;
}

/** The code of `=`, which pads base32 and base64. */
export const PAD = 61;

/** Lower-case hexadecimal digits. */
export const HEX = '0123456789abcdef';
/** Base-36 digits, in ASCII order. */
export const BASE36 = '0123456789abcdefghijklmnopqrstuvwxyz';
/** Base-62 digits, in ASCII order. */
export const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** The base-32 alphabet of RFC 4648, section 6. */
export const BASE32 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
/** The base-64 alphabet of RFC 4648, section 4. */
export const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** The URL-safe alphabet of RFC 4648, section 5. It is not in ASCII order. */
export const BASE64URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
