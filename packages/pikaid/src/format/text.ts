// A Pikaid as 26 base-36 digits, without BigInt, which would take several times as long.
import {
  BASE36,
  type Branded,
  codeBuffer,
  createSchema,
  digitCodes,
  digitValues,
  type IdSchema,
  invalid,
  readDigits,
  writeDigits,
} from '@ids/core/internal';
import type { Fields } from './fields.js';

/** A Pikaid: 7 base-36 digits of Unix seconds, then 19 of randomness. */
export type Pikaid = Branded<'pikaid'>;

export const LENGTH = 26;
const TIME_DIGITS = 7;
export const EXPECTED = 'a Pikaid: 26 characters of 0-9 and a-z, the last 19 below 2^96';
const MAX_RANDOM_PART = '7oiylpimjg5u2ca1ypr';

// The random part is converted four digits at a time: 36^4 times a word still fits a double.
const LIMB = 1_679_616;
const WORD = 0x1_0000_0000;

const VALUES = /* @__PURE__ */ digitValues(BASE36);

// In a closure, V8 treats the tables as constants. Bundlers turn a module's own into variables.
function createFormatter(): (fields: Fields) => Pikaid {
  const digits = digitCodes(BASE36);
  const limbSize = LIMB;
  // The first and second digit of each number below 36^2.
  const first = codeBuffer(1296).map((_, pair) => digits[(pair / 36) | 0]);
  const second = first.map((_, pair) => digits[pair % 36]);
  const time = codeBuffer(TIME_DIGITS);
  const written = { seconds: -1 };

  return (fields) => {
    if (fields.seconds !== written.seconds) {
      writeDigits(time, 0, TIME_DIGITS, digits, fields.seconds);
      written.seconds = fields.seconds;
    }
    const high = fields.high >>> 0;
    const middle = fields.middle >>> 0;
    // In limbs, 2^32 is (2557, 189184) and 2^64 is (3, 1499977, 49468, 1328128). No sum reaches 2^53.
    const sum0 = high * 1_328_128 + middle * 189_184 + (fields.low >>> 0);
    const carry0 = Math.floor(sum0 / limbSize);
    const sum1 = high * 49_468 + middle * 2557 + carry0;
    const carry1 = Math.floor(sum1 / limbSize);
    const sum2 = high * 1_499_977 + carry1;
    const carry2 = Math.floor(sum2 / limbSize);
    const sum3 = high * 3 + carry2;
    const a = (sum3 / limbSize) >>> 0;
    const b = (sum3 - a * limbSize) >>> 0;
    const c = (sum2 - carry2 * limbSize) >>> 0;
    const d = (sum1 - carry1 * limbSize) >>> 0;
    const e = (sum0 - carry0 * limbSize) >>> 0;
    // biome-ignore format: a row for each limb
    return String.fromCharCode(
      time[0], time[1], time[2], time[3], time[4], time[5], time[6],
      second[(a / 1296) >>> 0], first[a % 1296], second[a % 1296],
      first[(b / 1296) >>> 0], second[(b / 1296) >>> 0], first[b % 1296], second[b % 1296],
      first[(c / 1296) >>> 0], second[(c / 1296) >>> 0], first[c % 1296], second[c % 1296],
      first[(d / 1296) >>> 0], second[(d / 1296) >>> 0], first[d % 1296], second[d % 1296],
      first[(e / 1296) >>> 0], second[(e / 1296) >>> 0], first[e % 1296], second[e % 1296],
    ) as Pikaid;
  };
}

export const formatText: (fields: Fields) => Pikaid = /* @__PURE__ */ createFormatter();

/**
 * Whether `id` is 26 characters of `0-9a-z`, which is all that the Pikaid specification checks.
 * `schema` also refuses a random part too large to parse. Never throws.
 */
export function isValid(id: unknown): id is Pikaid {
  return typeof id === 'string' && id.length === LENGTH && !/[^0-9a-z]/.test(id);
}

/** `isValid`, and a random part that fits 96 bits. */
export function isParseable(id: unknown): boolean {
  if (!isValid(id)) return false;
  // The first random digit settles nearly every ID, with no slice.
  return id[TIME_DIGITS] < MAX_RANDOM_PART[0] || id.slice(TIME_DIGITS) <= MAX_RANDOM_PART;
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
