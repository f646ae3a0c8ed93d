// Monotonic IDs behind the interface that every scheme has.
import {
  type Branded,
  type ByteFormat,
  checkOptions,
  defineSortedKeyScheme,
  guardRandom,
  invalid,
  refuseUnknownOptions,
  type SourceOptions,
  type TimedKeyScheme,
} from '@ids/core/internal';
import { createStream } from './mid/create-generator.js';
import { type MonotonicId, rangeAs, readMid, readUuid } from './mid/format/parsing.js';
import { respellUuid, TEXT_LENGTH, writeId, writeUuid } from './mid/format/text.js';
import { msecsOf, toV6Order, type Words } from './mid/format/words.js';
import { createBackfill } from './mid/generator/backfill.js';
import { defaultStream } from './mid/generator/stream.js';
import { byteOrderHint, ID_BYTES, uuidBytes } from './uuid/bytes.js';
import type { Uuid, UuidV7 } from './uuidv7/format.js';
import { createAnyUuidScheme, createUuidV7Scheme } from './uuidv7/scheme.js';

/** Options for {@link createScheme}. */
export interface AnyFormOptions extends SourceOptions {
  /** `'id'`, the default, is the text of `toID()`. The other two suit a native `uuid` column. */
  form?: 'id' | 'uuidv6' | 'uuidv7' | undefined;
}

/** Options for a column of UUIDs in which new keys are of version 7, and old ones may be of any. */
export interface AnyUuidOptions extends SourceOptions {
  /** What the scheme makes. */
  form: 'uuidv7';
  /** Reads any 128 bits in a UUID's text. `timestampOf` still needs a UUIDv7. */
  accept: 'any-uuid';
}

/** Options for the two forms that a `MID` can take. */
export interface SchemeOptions extends AnyFormOptions {
  /** `'id'`, the default, is the text of `toID()`, and `'uuidv6'` that of `toUUIDv6()`. */
  form?: 'id' | 'uuidv6' | undefined;
}

/** One way to write an ID's words. Either case is valid, as databases and tools return both. */
interface Form {
  readonly pattern: RegExp;
  readonly expected: string;
  readonly bytes: ByteFormat;
  readonly respell?: (text: string) => string;
  readonly write: (words: Words) => string;
  readonly read: (id: string) => Words;
}

const ID_FORM: Form = {
  pattern: /^1[0-9A-Fa-f]{3}-[0-9A-Fa-f]{4}-[0-9A-Fa-f]{8}-[89ABab][0-9A-Fa-f]{3}-[0-9A-Fa-f]{12}$/,
  expected: 'a monotonic ID: hex digits in groups of 4-4-8-4-12',
  bytes: ID_BYTES,
  write: writeId,
  read: readMid,
};

const UUID_V6_FORM: Form = {
  pattern: /^[0-9A-Fa-f]{8}-[0-9A-Fa-f]{4}-6[0-9A-Fa-f]{3}-[89ABab][0-9A-Fa-f]{3}-[0-9A-Fa-f]{12}$/,
  expected: 'a UUID of version 6',
  bytes: /* @__PURE__ */ uuidBytes(6),
  respell: respellUuid,
  write: (words) => writeUuid(toV6Order(words)),
  read: readUuid,
};

function schemeOf({ write, read, ...form }: Form, options: SourceOptions): TimedKeyScheme<string> {
  const { clock, random } = options;
  // With the default sources, all schemes of a thread share the order of `new MID()`.
  const stream = clock || random ? createStream(options) : defaultStream();
  const backfill = createBackfill(guardRandom(random));
  return {
    ...defineSortedKeyScheme({
      ...form,
      generate: () => write(stream.next()),
      length: TEXT_LENGTH,
      ignoresCase: true,
      hint: (value) => byteOrderHint(form.bytes, value),
      timestampOf: (id) => new Date(msecsOf(read(id))),
      range: (from, to) => rangeAs(write, from, to),
    }),
    generateAt: (date) => write(backfill(date)),
  };
}

/**
 * UUIDv7s, UUIDv6s or monotonic IDs as text, strictly increasing.
 *
 * @example
 * const rowId = createScheme({ form: 'uuidv7' });
 * rowId.generate(); // '019b4e6a-7c31-7a5f-9c3e-41d07be29f64'
 */
export function createScheme(options: AnyUuidOptions): TimedKeyScheme<Uuid>;
export function createScheme(options: AnyFormOptions & { form: 'uuidv7' }): TimedKeyScheme<UuidV7>;
export function createScheme(
  options: SchemeOptions & { form: 'uuidv6' },
): TimedKeyScheme<Branded<'uuidv6'>>;
export function createScheme(
  options?: SchemeOptions & { form?: 'id' | undefined },
): TimedKeyScheme<MonotonicId>;
export function createScheme(
  options?: SchemeOptions,
): TimedKeyScheme<MonotonicId | Branded<'uuidv6'>>;
export function createScheme(
  options?: AnyFormOptions,
): TimedKeyScheme<MonotonicId | Branded<'uuidv6'> | UuidV7>;
export function createScheme(
  options: AnyFormOptions & { accept?: unknown } = {},
): TimedKeyScheme<string> {
  refuseUnknownOptions(options, 'form', 'accept', 'clock', 'random');
  const { form = 'id', accept } = checkOptions(options, 'clock', 'random');
  if (accept !== undefined && (accept !== 'any-uuid' || form !== 'uuidv7')) {
    throw invalid('accept', 'absent, or "any-uuid" with the form "uuidv7"', accept);
  }
  if (form === 'uuidv7') return accept ? createAnyUuidScheme(options) : createUuidV7Scheme(options);
  if (form === 'uuidv6') return schemeOf(UUID_V6_FORM, options);
  if (form === 'id') return schemeOf(ID_FORM, options);
  throw invalid('form', '"id", "uuidv6" or "uuidv7"', form);
}
