import type { Branded, IdSchema } from '@ids/core';
import {
  BASE36,
  codeBuffer,
  createSchema,
  digitCodes,
  digitValues,
  invalid,
  readDigits,
  writeDigits,
} from '@ids/core/internal';
import type { Fields } from './fields.js';

/** A Pikaid: 7 base-36 digits of Unix seconds, then 19 of randomness. */
export type Pikaid = Branded<'pikaid'>;

const LENGTH = 26;
const TIME_DIGITS = 7;
const EXPECTED = 'a Pikaid: 26 characters of 0-9 and a-z, the last 19 below 2^96';
const MAX_RANDOM_PART = '7oiylpimjg5u2ca1ypr';

// The random part is converted four digits at a time: 36^4 times a word still fits a double.
const LIMB = 1_679_616;
const WORD = 0x1_0000_0000;

const DIGITS = /* @__PURE__ */ digitCodes(BASE36);
const VALUES = /* @__PURE__ */ digitValues(BASE36);
const codes = /* @__PURE__ */ codeBuffer(LENGTH);
const written = { seconds: -1 };

/** Writes the lowest four digits of `value` at `at`, and returns what is left above them. */
function writeLimb(at: number, value: number): number {
  const carry = Math.floor(value / LIMB);
  const limb = (value - carry * LIMB) | 0;
  const high = (limb / 1296) | 0;
  writePair(at, high);
  writePair(at + 2, limb - high * 1296);
  return carry;
}

function writePair(at: number, pair: number): void {
  const high = (pair / 36) | 0;
  codes[at] = DIGITS[high];
  codes[at + 1] = DIGITS[pair - high * 36];
}

export function formatText(fields: Fields): Pikaid {
  if (fields.seconds !== written.seconds) {
    writeDigits(codes, 0, TIME_DIGITS, DIGITS, fields.seconds);
    written.seconds = fields.seconds;
  }
  const high = fields.high >>> 0;
  const middle = fields.middle >>> 0;
  // In limbs, 2^32 is (2557, 189184) and 2^64 is (3, 1499977, 49468, 1328128). No sum reaches 2^53.
  let carry = writeLimb(22, high * 1_328_128 + middle * 189_184 + (fields.low >>> 0));
  carry = writeLimb(18, high * 49_468 + middle * 2557 + carry);
  carry = writeLimb(14, high * 1_499_977 + carry);
  const top = writeLimb(10, high * 3 + carry) | 0;
  const first = (top / 1296) | 0;
  codes[TIME_DIGITS] = DIGITS[first];
  writePair(TIME_DIGITS + 1, top - first * 1296);
  return String.fromCharCode(...codes) as Pikaid;
}

/**
 * Whether `id` is 26 characters of `0-9a-z`, which is all that the Pikaid specification checks.
 * `schema` also refuses a random part too large to parse. Never throws.
 */
export function isValid(id: unknown): id is Pikaid {
  return typeof id === 'string' && id.length === LENGTH && !/[^0-9a-z]/.test(id);
}

function isParseable(id: unknown): boolean {
  // The first random digit settles all but one ID in eight.
  return (
    isValid(id) && (id.charCodeAt(TIME_DIGITS) < 55 || id.slice(TIME_DIGITS) <= MAX_RANDOM_PART)
  );
}

export function readText(id: string): Fields {
  if (!isParseable(id)) throw invalid('id', EXPECTED, id, 'INVALID_ID');
  let high = 0;
  let middle = 0;
  let low = readDigits(id, TIME_DIGITS, 10, VALUES, 36);
  for (let at = 10; at < LENGTH; at += 4) {
    const lowSum = low * LIMB + readDigits(id, at, at + 4, VALUES, 36);
    const middleSum = middle * LIMB + Math.floor(lowSum / WORD);
    high = high * LIMB + Math.floor(middleSum / WORD);
    middle = middleSum >>> 0;
    low = lowSum >>> 0;
  }
  const seconds = readDigits(id, 0, TIME_DIGITS, VALUES, 36);
  return { seconds, high: high | 0, middle: middle | 0, low: low | 0 };
}

/** A Standard Schema that accepts exactly what `parse` does. */
export const schema: IdSchema<Pikaid> = /* @__PURE__ */ createSchema(isParseable, EXPECTED);
