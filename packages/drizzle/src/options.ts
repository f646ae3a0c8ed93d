import type { IdSchema } from '@ids/core/internal';

/** Any scheme or public form, of any release. Only text can be stored without `toBytes`. */
export interface ColumnScheme<Id extends string> {
  readonly generate: () => Id;
  readonly schema: IdSchema<string>;
}

/** What `oneOf` returns. A column for an ID of any kind holds text. */
export interface ColumnKinds<Id extends string> {
  readonly identify: (value: unknown) => unknown;
  readonly from: (value: unknown) => Id;
  readonly schema: IdSchema<string>;
}

/** How a column holds its IDs. */
export type Storage = 'uuid' | 'bytes' | 'text';

/** Options for `idColumn`. */
export interface IdColumnOptions<Name extends string = string> {
  /** The column's name in the database. By default, Drizzle takes it from the property. */
  name?: Name | undefined;
  /** How the column holds its IDs. Each dialect has its own default. */
  storage?: Storage | undefined;
}
