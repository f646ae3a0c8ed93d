import { invalid } from './messages.js';
import { createSchema, type IdSchema } from './schema.js';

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

/**
 * Gives a scheme's IDs a prefix and a type of their own.
 *
 * @example
 * const userId = withPrefix('usr', { generate, schema });
 * userId.generate(); // 'usr_0tq8ypc3k1m9x0c7a2v5hd64fe'
 */
export function withPrefix<Prefix extends string, Id extends string>(
  prefix: Prefix,
  scheme: { readonly generate: () => string; readonly schema: IdSchema<Id> },
): PrefixedScheme<Prefix, Id> {
  if (typeof prefix !== 'string' || !/^[A-Za-z]\w{0,62}$/.test(prefix)) {
    throw invalid('prefix', 'a letter and then up to 62 letters, digits or underscores', prefix);
  }
  if (typeof scheme?.generate !== 'function') {
    throw invalid('generate', 'a function', scheme?.generate);
  }
  const bare = scheme.schema?.['~standard'];
  if (typeof bare?.validate !== 'function') {
    throw invalid('schema', 'a Standard Schema', scheme.schema);
  }

  const head = `${prefix}_`;
  const expected = `"${head}" and then a valid ID`;
  const accepts = (id: unknown): boolean => {
    if (typeof id !== 'string' || !id.startsWith(head)) return false;
    const result = bare.validate(id.slice(head.length));
    // A promise has no `issues`, and would pass everything.
    if ('then' in result) throw invalid('schema', 'synchronous', scheme.schema);
    return !result.issues;
  };

  return {
    // `join` makes one flat string, where `+` would keep both halves.
    generate: () => [head, scheme.generate()].join('') as Prefixed<Prefix, Id>,
    parse(id) {
      if (!accepts(id)) throw invalid('id', expected, id, 'INVALID_ID');
      return id.slice(head.length) as Id;
    },
    schema: createSchema(accepts, expected),
  };
}
