import { invalid } from '../checks/messages.js';
import { digitCodes } from '../codecs/alphabet.js';
import { createSchema, createSchemeSchema, type IdSchema } from './schema.js';
import { quickGenerators, type Scheme, type TimedScheme } from './scheme.js';

/** An ID of type `Id` behind `Prefix` and an underscore. */
export type Prefixed<Prefix extends string, Id extends string> = `${Prefix}_${string}` & {
  readonly '~bare': Id;
};

/** One kind of prefixed ID, as {@link withPrefix} makes it. */
export interface PrefixedScheme<Prefix extends string, Id extends string> {
  /** Makes a new ID with the prefix. */
  readonly generate: () => Prefixed<Prefix, Id>;
  /** Checks both parts and returns the ID without its prefix, or throws `INVALID_ID`. */
  readonly parse: (id: string) => Id;
  /** Accepts exactly what `parse` does, and leaves the prefix on. */
  readonly schema: IdSchema<Prefixed<Prefix, Id>>;
}

/** The least that can be given a prefix. */
interface BareScheme<Id extends string> {
  readonly generate: () => string;
  readonly schema: IdSchema<Id>;
}

/** Any member but those of a bare scheme may be missing. */
type AnyScheme = BareScheme<string> & Partial<Omit<TimedScheme<string>, 'generate' | 'schema'>>;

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
 * has, for prefixed text, and `parse`, which takes the prefix off.
 *
 * @example
 * const userId = withPrefix('usr', createScheme());
 * userId.generate(); // 'usr_0tq8ypc3k1m9x0c7a2v5hd64fe'
 */
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: TimedScheme<Id>,
): TimedScheme<Prefixed<Prefix, Id>> & Pick<PrefixedScheme<Prefix, Id>, 'parse'>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: Omit<TimedScheme<Id>, 'generateAt'>,
): Omit<TimedScheme<Prefixed<Prefix, Id>>, 'generateAt'> &
  Pick<PrefixedScheme<Prefix, Id>, 'parse'>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: Scheme<Id>,
): Scheme<Prefixed<Prefix, Id>> & Pick<PrefixedScheme<Prefix, Id>, 'parse'>;
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: { readonly generate: () => string; readonly schema: IdSchema<Id> },
): PrefixedScheme<Prefix, Id>;
export function withPrefix(prefix: string, scheme: AnyScheme): object {
  checkArguments(prefix, scheme);
  const head = `${prefix}_`;
  const expected = `"${head}" and then a valid ID`;
  const bare = scheme.schema['~standard'];

  // `+` alone would keep both halves alive. `trimStart` has nothing to trim, but is the cheapest way to
  // make an engine copy them into one flat string: it takes half the time of `join`.
  const addPrefix = (id: string): string => (head + id).trimStart();

  function isValid(id: unknown): boolean {
    if (typeof id !== 'string' || !id.startsWith(head)) return false;
    const result = bare.validate(id.slice(head.length));
    // A promise has no `issues`, and would pass everything.
    if ('then' in result) throw invalid('schema', 'synchronous', scheme.schema);
    return !result.issues;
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
    schema: createSchema(isValid, expected),
  };
  const { length, pattern, timestampOf, range, generateAt } = scheme;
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
  return prefixed;
}
