// The crate's four functions, on the platform's sources.
import { checkRandomSize, DEFAULT_BYTES, type ShortIdText } from '../format/text.js';
import { createDrawOf10Bytes, createPooledDraw } from './random.js';
import { generateAnySize, generateFor } from './recipe.js';

// The random functions name what `generateFor` would choose, so that their bundles hold nothing else.
const random = /* @__PURE__ */ generateAnySize((bytes) => createPooledDraw(checkRandomSize(bytes)));
const ordered = /* @__PURE__ */ generateAnySize((bytes) => generateFor({ ordered: true }, bytes));

/**
 * A random ID of 10 bytes: 14 URL-safe characters, the first a letter or a digit.
 *
 * @example
 * shortId(); // 'qVEZuI1ruPLuRQ'
 */
export const shortId: () => ShortIdText = /* @__PURE__ */ createDrawOf10Bytes();

/**
 * A random ID of 1 to 32 bytes, which take `ceil(8 * bytes / 6)` characters.
 *
 * @example
 * shortIdWithBytes(16); // 'Zk3vQ9_xT0aLm2Rw8YcHpg'
 */
export function shortIdWithBytes(bytes: number): ShortIdText {
  return random(bytes);
}

/**
 * A time-ordered ID of 14 characters, above every one this thread has had from it. Not a secret.
 *
 * @example
 * shortIdOrdered(); // 'HNla8xD8-PMOla'
 */
export function shortIdOrdered(): ShortIdText {
  return ordered(DEFAULT_BYTES);
}

/** A time-ordered ID of 8 to 32 bytes. Use 16 where several processes write to one table. */
export function shortIdOrderedWithBytes(bytes: number): ShortIdText {
  return ordered(bytes);
}
