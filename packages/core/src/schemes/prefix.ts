import { invalid } from '../checks/messages.js';
import { digitCodes } from '../codecs/alphabet.js';
import { quickGenerators } from './define.js';
import type {
  Prefixed,
  PrefixedKeyScheme,
  PrefixedScheme,
  PrefixedSortedKeyScheme,
  PrefixedTimedKeyScheme,
  Prefixing,
} from './prefixed.js';
import { createSchema, createSchemeSchema, type IdSchema } from './schema.js';
import type {
  KeyScheme,
  Scheme,
  SortedKeyScheme,
  Storable,
  TimedKeyScheme,
  TimedScheme,
} from './scheme.js';

/** The least that can be given a prefix. */
interface BareScheme<Id extends string> {
  readonly generate: () => string;
  readonly schema: IdSchema<Id>;
}

/** Any member but those of a bare scheme may be missing. */
type AnyScheme = BareScheme<string> &
  Partial<Omit<TimedScheme<string>, 'generate' | 'schema'> & Storable<string>>;

function checkArguments(prefix: string, scheme: AnyScheme): void {
  if (typeof prefix !== 'string' || !/^[A-Za-z]\w{0,62}$/.test(prefix)) {
    throw invalid('prefix', 'a letter and then up to 62 letters, digits or underscores', prefix);
  }
  if (typeof scheme?.generate !== 'function') {
    throw invalid('generate', 'a function', scheme?.generate);
  }
  if (typeof scheme.schema?.['~standard']?.validate !== 'function') {
    throw invalid('schema', 'a Standard Schema', scheme.schema);
  }
}

/**
 * Gives a scheme's IDs a prefix and a type of their own. The result has every member that `scheme`
 * has, for prefixed text, and also `parse`, which takes the prefix off, and `format`, which puts it on.
 *
 * @example
 * const userId = withPrefix('usr', createScheme());
 * userId.generate(); // 'usr_0tq8ypc3k1m9x0c7a2v5hd64fe'
 */
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: TimedKeyScheme<Id>,
): PrefixedTimedKeyScheme<Prefix, Id>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: SortedKeyScheme<Id>,
): PrefixedSortedKeyScheme<Prefix, Id>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: KeyScheme<Id>,
): PrefixedKeyScheme<Prefix, Id>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: TimedScheme<Id>,
): TimedScheme<Prefixed<Prefix, Id>> & Prefixing<Prefix, Id>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: Omit<TimedScheme<Id>, 'generateAt'>,
): Omit<TimedScheme<Prefixed<Prefix, Id>>, 'generateAt'> & Prefixing<Prefix, Id>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: Scheme<Id>,
): Scheme<Prefixed<Prefix, Id>> & Prefixing<Prefix, Id>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: { readonly generate: () => string; readonly schema: IdSchema<Id> },
): PrefixedScheme<Prefix, Id> & Prefixing<Prefix, Id>;
export function withPrefix(prefix: string, scheme: AnyScheme): object {
  checkArguments(prefix, scheme);
  const head = `${prefix}_`;
  const expected = `"${head}" and then a valid ID`;
  const bare = scheme.schema['~standard'];

  // `+` alone would keep both halves alive. `trimStart` has nothing to trim, but is the cheapest way to
  // make an engine copy them into one flat string: it takes half the time of `join`.
  const addPrefix = (id: string): string => (head + id).trimStart();

  function isBare(id: unknown): id is string {
    const result = bare.validate(id);
    // A promise has no `issues`, and would pass everything.
    if ('then' in result) throw invalid('schema', 'synchronous', scheme.schema);
    return typeof id === 'string' && !result.issues;
  }

  const hasPrefix = (id: unknown): id is string => typeof id === 'string' && id.startsWith(head);
  const isValid = (id: unknown): boolean => hasPrefix(id) && isBare(id.slice(head.length));

  function format(id: string): string {
    if (typeof scheme.from === 'function') return addPrefix(scheme.from(id));
    if (isBare(id)) return addPrefix(id);
    throw invalid('id', 'a valid ID with no prefix', id, 'INVALID_ID');
  }

  function parse(id: string): string {
    if (!isValid(id)) throw invalid('id', expected, id, 'INVALID_ID');
    return id.slice(head.length);
  }

  const toPrefixedText = String.fromCharCode.bind(null, ...digitCodes(head));
  const quickGenerate = quickGenerators.get(scheme.generate)?.(toPrefixedText);
  const prefixed: Record<string, unknown> = {
    generate: quickGenerate ?? (() => addPrefix(scheme.generate())),
    parse,
    format,
    schema: createSchema(isValid, expected),
  };
  const { length, pattern, timestampOf, range, generateAt, toBytes, fromBytes } = scheme;
  if (scheme.isValid) prefixed.isValid = isValid;
  if (length && pattern?.source) {
    const whole = new RegExp(pattern.source.replace('^', `^${head}`), pattern.flags);
    prefixed.length = head.length + length;
    prefixed.pattern = whole;
    prefixed.schema = createSchemeSchema(isValid, expected, whole, head.length + length);
  }
  if (timestampOf) prefixed.timestampOf = (id: string) => timestampOf.call(scheme, parse(id));
  if (generateAt) prefixed.generateAt = (date: Date) => addPrefix(generateAt.call(scheme, date));
  if (range) {
    prefixed.range = (from: Date, to: Date) => {
      const { min, max } = range.call(scheme, from, to);
      return { min: addPrefix(min), max: addPrefix(max) };
    };
  }
  if (toBytes && fromBytes) {
    prefixed.byteLength = scheme.byteLength;
    prefixed.toBytes = (id: string) => toBytes.call(scheme, parse(id));
    prefixed.fromBytes = (bytes: Uint8Array) => addPrefix(fromBytes.call(scheme, bytes));
    prefixed.from = (value: unknown) => {
      if (hasPrefix(value)) return format(value.slice(head.length));
      throw invalid('id', expected, value, 'INVALID_ID');
    };
  }
  return prefixed;
}
