// Short IDs behind the interface that every scheme has.
import {
  BASE64URL,
  checkOptions,
  defineScheme,
  defineTimedScheme,
  guardRandom,
  invalid,
  refuseUnknownOptions,
  type Scheme,
  type SourceOptions,
  type TimedScheme,
} from '@ids/core/internal';
import { checkOrderedSize, parseOrdered, range } from './format/ordered.js';
import {
  checkRandomSize,
  DEFAULT_BYTES,
  LONG_BYTES,
  type ShortIdText,
  spareBits,
  textLength,
} from './format/text.js';
import { createBackfill } from './generator/backfill.js';
import { createGenerator } from './generator/create-generator.js';
import { shortIdOrderedWithBytes } from './generator/ordered.js';
import { shortId, shortIdWithBytes, speltOutFor } from './generator/random.js';

/** Options for {@link createScheme}. */
export interface SchemeOptions extends SourceOptions {
  /** Whether IDs sort by time. Defaults to `false`. */
  ordered?: boolean | undefined;
  /** The size: 1 to 32 and by default 10, or for ordered IDs 8 to 32 and by default 16. */
  bytes?: number | undefined;
}

const ANY_DIGIT = '[A-Za-z0-9_-]';
/** The digits that a time below 2^53 microseconds can start with. */
const FIRST_TIME_DIGIT = '[B-Z_a-f]';

/** The digits that can end the base64url of this many bytes. */
function lastDigitPattern(size: number): string {
  const step = 2 ** spareBits(size);
  return step === 1 ? ANY_DIGIT : `[${[...BASE64URL].filter((_, at) => at % step === 0).join('')}]`;
}

function randomScheme(size: number, { random }: SourceOptions): Scheme<ShortIdText> {
  const length = textLength(size);
  const draw = random ? createGenerator({ random }).shortIdWithBytes : shortIdWithBytes;
  return defineScheme({
    generate: size === DEFAULT_BYTES && !random ? shortId : () => draw(size),
    generateWith: random ? undefined : speltOutFor(size),
    length,
    pattern: new RegExp(`^${ANY_DIGIT}{${length - 1}}${lastDigitPattern(size)}$`),
    expected: `a random short ID: ${size} bytes as ${length} characters of base64url`,
  });
}

function orderedScheme(size: number, { clock, random }: SourceOptions): TimedScheme<ShortIdText> {
  const length = textLength(size);
  // With the default sources, all schemes of a thread share one order, and so cannot collide.
  const draw =
    clock || random
      ? createGenerator({ clock, random }).shortIdOrderedWithBytes
      : shortIdOrderedWithBytes;
  return {
    ...defineTimedScheme({
      generate: () => draw(size),
      length,
      pattern: new RegExp(`^${FIRST_TIME_DIGIT}${ANY_DIGIT}{${length - 1}}$`),
      expected: `an ordered short ID of ${length} characters`,
      timestampOf: (id) => parseOrdered(id).timestamp,
      range: (from, to) => range(from, to, size),
    }),
    generateAt: createBackfill(size, guardRandom(random)),
  };
}

/**
 * Short IDs of one size, random or ordered by time.
 *
 * @example
 * const requestId = createScheme();
 * requestId.generate(); // 'qVEZuI1ruPLuRQ'
 *
 * const eventId = createScheme({ ordered: true });
 * eventId.timestampOf(eventId.generate()); // now
 */
export function createScheme(options: SchemeOptions & { ordered: true }): TimedScheme<ShortIdText>;
export function createScheme(options?: SchemeOptions): Scheme<ShortIdText>;
export function createScheme(options: SchemeOptions = {}): Scheme<ShortIdText> {
  refuseUnknownOptions(options, 'ordered', 'bytes', 'clock', 'random');
  const { ordered = false } = checkOptions(options, 'clock', 'random');
  if (typeof ordered !== 'boolean') throw invalid('ordered', 'a boolean', ordered);
  const { bytes = ordered ? LONG_BYTES : DEFAULT_BYTES } = options;
  return ordered
    ? orderedScheme(checkOrderedSize(bytes), options)
    : randomScheme(checkRandomSize(bytes), options);
}
