// The types of what `withPrefix` makes.
import type { IdSchema } from './schema.js';
import type { KeyScheme, SortedKeyScheme, TimedKeyScheme } from './scheme.js';

/** An ID of type `Id` behind `Prefix` and an underscore. */
export type Prefixed<Prefix extends string, Id extends string> = `${Prefix}_${string}` & {
  readonly '~bare': Id;
  readonly '~prefix'?: Prefix;
};

/** One kind of prefixed ID, as `withPrefix` makes it. */
export interface PrefixedScheme<Prefix extends string, Id extends string> {
  /** Makes a new ID with the prefix. */
  readonly generate: () => Prefixed<Prefix, Id>;
  /** Checks both parts and returns the ID without its prefix, or throws `INVALID_ID`. */
  readonly parse: (id: string) => Id;
  /** Accepts exactly what `parse` does, and leaves the prefix on. */
  readonly schema: IdSchema<Prefixed<Prefix, Id>>;
}

/** The two members that `withPrefix` adds. */
export interface Prefixing<Prefix extends string, Id extends string> {
  /** Checks both parts and returns the ID without its prefix, or throws `INVALID_ID`. */
  readonly parse: (id: string) => Id;
  /** Checks an ID that has no prefix, as from a `uuid` column, and puts the prefix on. */
  readonly format: (bare: string) => Prefixed<Prefix, Id>;
}

/** A {@link KeyScheme} with a prefix, which its bytes leave out. */
export interface PrefixedKeyScheme<Prefix extends string, Id extends string>
  extends KeyScheme<Prefixed<Prefix, Id>>,
    Prefixing<Prefix, Id> {}

/** A {@link SortedKeyScheme} with a prefix, which its bytes leave out. */
export interface PrefixedSortedKeyScheme<Prefix extends string, Id extends string>
  extends SortedKeyScheme<Prefixed<Prefix, Id>>,
    Prefixing<Prefix, Id> {}

/** A {@link TimedKeyScheme} with a prefix, which its bytes leave out. */
export interface PrefixedTimedKeyScheme<Prefix extends string, Id extends string>
  extends TimedKeyScheme<Prefixed<Prefix, Id>>,
    Prefixing<Prefix, Id> {}
