import { base64url, type RandomSource } from '@ids/core';
import {
  BASE64URL,
  checkInteger,
  digitCodes,
  randomWords,
  takeRandomWords,
} from '@ids/core/internal';
import { codesFor, MAX_BYTES, type ShortIdText } from './format.js';

// A leading "-" is a flag to a shell command and a formula to a spreadsheet.
const DASH = 62;
// A fair source gives this many dashes in a row once in 2^96 IDs. A constant one must not hang us.
const MAX_DRAWS = 16;

const DIGITS = /* @__PURE__ */ digitCodes(BASE64URL);
const DIGITS_PER_WORD = 5;

// In a closure, V8 treats the tables as constants. Bundlers turn a module's own into variables.
function createPooledGenerator(): () => ShortIdText {
  const words = randomWords;
  const digits = DIGITS;
  return function shortId() {
    let at = takeRandomWords(3);
    while ((words[at] & 63) === DASH) at = takeRandomWords(3);
    const a = words[at];
    const b = words[at + 1];
    const c = words[at + 2];
    // One call makes one flat string. The last digit holds the last 2 of the 80 bits.
    // biome-ignore format: a row for each word
    return String.fromCharCode(
      digits[a & 63], digits[(a >> 6) & 63], digits[(a >> 12) & 63], digits[(a >> 18) & 63], digits[a >>> 26],
      digits[b & 63], digits[(b >> 6) & 63], digits[(b >> 12) & 63], digits[(b >> 18) & 63], digits[b >>> 26],
      digits[c & 63], digits[(c >> 6) & 63], digits[(c >> 12) & 63], digits[(c >> 18) & 48],
    ) as ShortIdText;
  };
}

/** A random ID of 10 bytes: 14 URL-safe characters, never starting with `-`. */
export const shortId: () => ShortIdText = /* @__PURE__ */ createPooledGenerator();

/** A random ID of any size from a user's source. */
export function drawRandomId(size: number, random: RandomSource): ShortIdText {
  const bytes = new Uint8Array(checkInteger('bytes', size, 1, MAX_BYTES));
  let draws = 0;
  do random(bytes);
  while (bytes[0] >> 2 === DASH && ++draws < MAX_DRAWS);
  if (draws === MAX_DRAWS) bytes[0] ^= 0x80;
  return base64url.encode(bytes, { padding: false }) as ShortIdText;
}

/** A random ID of 1 to 32 bytes, which take `ceil(8 * bytes / 6)` characters. */
export function shortIdWithBytes(bytes: number): ShortIdText {
  const codes = codesFor(checkInteger('bytes', bytes, 1, MAX_BYTES));
  const wordCount = Math.ceil(codes.length / DIGITS_PER_WORD);
  let from = takeRandomWords(wordCount);
  while ((randomWords[from] & 63) === DASH) from = takeRandomWords(wordCount);
  let digit = 0;
  for (let at = 0, word = 0; at < codes.length; at++, word >>= 6) {
    if (at % DIGITS_PER_WORD === 0) word = randomWords[from++];
    digit = word & 63;
    codes[at] = DIGITS[digit];
  }
  // The bits past the last byte are zero.
  codes[codes.length - 1] = DIGITS[digit & (-1 << (codes.length * 6 - bytes * 8))];
  return String.fromCharCode(...codes) as ShortIdText;
}
