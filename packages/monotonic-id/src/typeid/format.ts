// A UUID as a TypeID (specification 0.3.0, https://github.com/jetify-com/typeid).
//
//   user_01h455vb4pex5vsknk084sn02q
//   └─┬┘ └───────────┬────────────┘
//  prefix   the UUID's 128 bits, as 26 digits
import { type Branded, IdError, type Prefixed } from '@ids/core/internal';

/** A TypeID with this prefix or, if that is empty, its 26 digits alone. */
export type TypeId<Prefix extends string = ''> = Prefix extends ''
  ? Branded<'typeid'>
  : Prefixed<Prefix, Branded<'typeid'>>;

export const DIGIT_COUNT = 26;
/** The first digit has only three bits to hold. */
export const DIGITS_PATTERN = '[0-7][0-9a-hjkmnp-tv-z]{25}';

/** What comes before the digits. Throws on a prefix that the specification forbids. */
export function headOf(prefix: string): string {
  if (prefix === '') return '';
  const isText = typeof prefix === 'string';
  if (isText && /^[a-z](?:[a-z_]{0,61}[a-z])?$/.test(prefix)) return `${prefix}_`;
  // Not `invalid`, which would be a sixth of a bundle of `typeid`.
  const shown = isText ? JSON.stringify(prefix.slice(0, 64)) : typeof prefix;
  throw new IdError(
    'INVALID_ARGUMENT',
    `prefix must be up to 63 of a-z and _, with a letter at each end, got ${shown}`,
  );
}
