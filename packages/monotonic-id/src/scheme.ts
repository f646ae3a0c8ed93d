// Monotonic IDs behind the interface that every scheme has.
import {
  type Branded,
  checkOptions,
  defineTimedScheme,
  guardRandom,
  invalid,
  refuseUnknownOptions,
  type SourceOptions,
  type TimedScheme,
} from '@ids/core/internal';
import { boundsOf, type MonotonicId, readMid, readUuid } from './format/parsing.js';
import { writeId, writeUuid } from './format/text.js';
import { msecsOf, toV6Order, type Words } from './format/words.js';
import { createBackfill } from './generator/backfill.js';
import { createStream } from './generator/create-generator.js';
import { defaultStream } from './generator/stream.js';

/** Options for {@link createScheme}. */
export interface SchemeOptions extends SourceOptions {
  /** `'id'`, the default, is the text of `toID()`. `'uuidv6'` suits a native `uuid` column. */
  form?: 'id' | 'uuidv6' | undefined;
}

/** One way to write an ID's words. Either case is valid, as databases and tools return both. */
interface Form {
  readonly pattern: RegExp;
  readonly expected: string;
  readonly write: (words: Words) => string;
  readonly read: (id: string) => Words;
}

const ID_FORM: Form = {
  pattern: /^1[0-9A-Fa-f]{3}-[0-9A-Fa-f]{4}-[0-9A-Fa-f]{8}-[89ABab][0-9A-Fa-f]{3}-[0-9A-Fa-f]{12}$/,
  expected: 'a monotonic ID: hex digits in groups of 4-4-8-4-12',
  write: writeId,
  read: readMid,
};

const UUID_V6_FORM: Form = {
  pattern: /^[0-9A-Fa-f]{8}-[0-9A-Fa-f]{4}-6[0-9A-Fa-f]{3}-[89ABab][0-9A-Fa-f]{3}-[0-9A-Fa-f]{12}$/,
  expected: 'a UUID of version 6',
  write: (words) => writeUuid(toV6Order(words)),
  read: readUuid,
};

const TEXT_LENGTH = 36;

/**
 * Monotonic IDs as text, strictly increasing.
 *
 * @example
 * const rowId = createScheme({ form: 'uuidv6' });
 * rowId.generate(); // '1f1fd0fc-5590-6b80-93e2-3155908e295a'
 */
export function createScheme(
  options: SchemeOptions & { form: 'uuidv6' },
): TimedScheme<Branded<'uuidv6'>>;
export function createScheme(
  options?: SchemeOptions & { form?: 'id' | undefined },
): TimedScheme<MonotonicId>;
export function createScheme(options?: SchemeOptions): TimedScheme<MonotonicId | Branded<'uuidv6'>>;
export function createScheme(options: SchemeOptions = {}): TimedScheme<string> {
  refuseUnknownOptions(options, 'form', 'clock', 'random');
  const { form = 'id', clock, random } = checkOptions(options, 'clock', 'random');
  if (form !== 'id' && form !== 'uuidv6') throw invalid('form', '"id" or "uuidv6"', form);
  const { pattern, expected, write, read } = form === 'id' ? ID_FORM : UUID_V6_FORM;
  // With the default sources, all schemes of a thread share the order of `new MID()`.
  const stream = clock || random ? createStream(options) : defaultStream();
  const backfill = createBackfill(guardRandom(random));
  return {
    ...defineTimedScheme({
      generate: () => write(stream.next()),
      length: TEXT_LENGTH,
      pattern,
      expected,
      timestampOf: (id) => new Date(msecsOf(read(id))),
      range(from, to) {
        const { min, max } = boundsOf(from, to);
        return { min: write(min), max: write(max) };
      },
    }),
    generateAt: (date) => write(backfill(date)),
  };
}
