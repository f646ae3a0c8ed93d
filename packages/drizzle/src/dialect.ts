// What each entry point says of its database.
import type { Syntax } from '@ids/core/internal';
import type { SQL } from 'drizzle-orm';
import type { Storage } from './options.js';

/** How a database and its drivers hold one kind of value. */
export interface SqlType<Stored> {
  /** Turns what a driver returns into the stored value. The scheme then checks it. */
  readonly receive?: (value: unknown) => unknown;
  /** Turns the stored value into what every driver takes. */
  readonly send?: (stored: Stored) => unknown;
  /** The stored value as SQL, if that is not the text in quotes. */
  readonly literal?: (stored: Stored) => string;
  /** Whether the database gives every value back in one spelling, as it does from a `uuid`. */
  readonly hasOneSpelling?: boolean;
}

/** One that is made with Drizzle's `customType`. */
export interface CustomSqlType<Stored> extends SqlType<Stored> {
  readonly name: (length: number) => string;
  /** For Drizzle 1.0: which of its own types this is, so that each driver casts it as it would that. */
  readonly codec?: string;
  /** For Drizzle 1.0: JSON cannot hold bytes, so nested rows carry hex that we ask for, or the database's own text. */
  readonly nested?: 'hex' | 'text';
}

export interface Dialect {
  /** The default is the first of these that the scheme allows. */
  readonly preferred: readonly Storage[];
  readonly uuid: CustomSqlType<string>;
  readonly bytes: CustomSqlType<Uint8Array>;
  readonly text: CustomSqlType<string>;
  /** Drizzle's own builders, by the names that `storage` takes. The first is the default. */
  readonly integers: Readonly<Record<string, (name: string) => unknown>>;
  /** For Drizzle 1.0: an integer as text, unless Drizzle's own column is exact in nested rows. */
  readonly integerAsText?: (column: SQL) => SQL;
  /** Unless it is standard SQL's. */
  readonly syntax?: Syntax;
  /** Its type differs between Drizzle 0.45 and 1.0. */
  readonly customType: (params: never) => (name: string) => unknown;
  /** Drizzle's class that writes this dialect's SQL. */
  readonly writer: { readonly prototype: object };
}
