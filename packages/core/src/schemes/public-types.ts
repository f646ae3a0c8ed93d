// The types of public forms.
import type { IdSchema } from './schema.js';
import type { KeyScheme, Scheme, SortedKeyScheme, TimedKeyScheme, TimedScheme } from './scheme.js';

/** The least that can have a public form. The schema may be any library's, if it is synchronous. */
export interface BareScheme<Key extends string> {
  readonly generate: () => string;
  readonly schema: {
    readonly '~standard': {
      readonly validate: (
        value: unknown,
      ) => { readonly value: Key } | { readonly issues: unknown } | Promise<unknown>;
      readonly types?: { readonly output: Key } | undefined;
    };
  };
}

/** Whether `Keys` has all of these members. */
type Has<Keys, Members> = [Members] extends [keyof Keys] ? true : false;

/** The kind of scheme that `Keys` is, for IDs of another type. */
// biome-ignore format: a row for each kind, the fullest first
type SameKind<Keys, Id extends string> =
  Has<Keys, keyof TimedKeyScheme<Id>> extends true ? TimedKeyScheme<Id> :
  Has<Keys, keyof SortedKeyScheme<Id>> extends true ? SortedKeyScheme<Id> :
  Has<Keys, keyof KeyScheme<Id>> extends true ? KeyScheme<Id> :
  Has<Keys, keyof TimedScheme<Id>> extends true ? TimedScheme<Id> :
  Has<Keys, keyof Scheme<Id> | 'timestampOf' | 'range'> extends true ? Omit<TimedScheme<Id>, 'generateAt'> :
  Has<Keys, keyof Scheme<Id>> extends true ? Scheme<Id> :
  Pick<Scheme<Id>, 'generate'> & { readonly schema: IdSchema<Id> };

/**
 * How the keys of the scheme `Keys` look outside the database. It has that scheme's members for IDs of
 * type `Id`, but its bytes are those of the key.
 */
export type PublicForm<
  Prefix extends string,
  Id extends string,
  Key extends string,
  Keys = TimedKeyScheme<Key>,
> = Keys extends unknown
  ? SameKind<Keys, Id> & {
      /** What comes before the underscore. */
      readonly prefix: Prefix;
      /** The key that a public ID stands for, or `INVALID_ID`. */
      readonly parse: (id: string) => Key;
      /** The public ID of a key, as from a column, or `INVALID_ID`. */
      readonly format: (key: string) => Id;
    }
  : never;

/** An ID of type `Id` behind `Prefix` and an underscore. */
export type Prefixed<Prefix extends string, Id extends string> = `${Prefix}_${string}` & {
  readonly '~bare': Id;
  readonly '~prefix'?: Prefix;
};

// Earlier names for what `withPrefix` makes. Users write these by hand too, so they can gain no member,
// and cannot be aliases of `PublicForm`, which has `prefix`.

/**
 * One kind of prefixed ID, as `withPrefix` makes it.
 *
 * @deprecated Use {@link PublicForm}, which `withPrefix` returns, or `typeof` your own form.
 */
export interface PrefixedScheme<Prefix extends string, Id extends string> {
  /** Makes a new ID with the prefix. */
  readonly generate: () => Prefixed<Prefix, Id>;
  /** Checks both parts and returns the ID without its prefix, or throws `INVALID_ID`. */
  readonly parse: (id: string) => Id;
  /** Accepts exactly what `parse` does, and leaves the prefix on. */
  readonly schema: IdSchema<Prefixed<Prefix, Id>>;
}

/**
 * The two members that `withPrefix` adds.
 *
 * @deprecated Use {@link PublicForm}, which `withPrefix` returns, or `typeof` your own form.
 */
export interface Prefixing<Prefix extends string, Id extends string> {
  /** Checks both parts and returns the ID without its prefix, or throws `INVALID_ID`. */
  readonly parse: (id: string) => Id;
  /** Checks an ID that has no prefix, as from a `uuid` column, and puts the prefix on. */
  readonly format: (bare: string) => Prefixed<Prefix, Id>;
}

/**
 * A {@link KeyScheme} with a prefix, which its bytes leave out.
 *
 * @deprecated Use {@link PublicForm}, which `withPrefix` returns, or `typeof` your own form.
 */
export interface PrefixedKeyScheme<Prefix extends string, Id extends string>
  extends KeyScheme<Prefixed<Prefix, Id>>,
    Prefixing<Prefix, Id> {}

/**
 * A {@link SortedKeyScheme} with a prefix, which its bytes leave out.
 *
 * @deprecated Use {@link PublicForm}, which `withPrefix` returns, or `typeof` your own form.
 */
export interface PrefixedSortedKeyScheme<Prefix extends string, Id extends string>
  extends SortedKeyScheme<Prefixed<Prefix, Id>>,
    Prefixing<Prefix, Id> {}

/**
 * A {@link TimedKeyScheme} with a prefix, which its bytes leave out.
 *
 * @deprecated Use {@link PublicForm}, which `withPrefix` returns, or `typeof` your own form.
 */
export interface PrefixedTimedKeyScheme<Prefix extends string, Id extends string>
  extends TimedKeyScheme<Prefixed<Prefix, Id>>,
    Prefixing<Prefix, Id> {}
