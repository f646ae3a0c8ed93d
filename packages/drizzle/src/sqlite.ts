import { type HeldScheme, hex } from '@ids/core/internal';
import { sql } from 'drizzle-orm';
import {
  customType,
  integer,
  type SQLiteCustomColumnBuilder,
  SQLiteDialect,
} from 'drizzle-orm/sqlite-core';
import { createColumn } from './column.js';
import type { Dialect } from './dialect.js';
import type {
  ColumnIntegers,
  ColumnKinds,
  ColumnScheme,
  IdColumnConfig,
  IdColumnOptions,
  IntegerColumnOptions,
} from './options.js';

export type {
  ColumnIntegers,
  ColumnKinds,
  ColumnScheme,
  IdColumnConfig,
  IdColumnOptions,
  IntegerColumnOptions,
} from './options.js';

const SQLITE: Dialect = {
  // Text comes first, since Drizzle 0.45 cannot put a blob in nested rows.
  preferred: ['text', 'bytes', 'uuid'],
  uuid: { name: () => 'text' },
  bytes: {
    name: () => 'blob',
    // The proxy to a local D1 refuses a `Buffer`.
    send: (bytes) => new Uint8Array(bytes),
    // In brackets, as drizzle-kit reads it back, or each push would rebuild the table.
    literal: (bytes) => `(X'${hex.encode(bytes)}')`,
    nested: 'hex',
  },
  text: { name: () => 'text' },
  integers: { integer },
  integerAsText: (column) => sql`cast(${column} as text)`,
  customType,
  writer: SQLiteDialect,
};

// Drizzle's type for this has another name in 0.45 than in 1.0.
declare const integerBuilder: Extract<ReturnType<typeof integer>, { _: { data: number } }>;

/**
 * A SQLite column that takes and returns a scheme's IDs. By default it is `text`.
 * Given a `oneOf`, it is a text column for an ID of any of those kinds.
 *
 * @example
 * id: idColumn(userId).primaryKey().$defaultFn(userId.generate),
 * ownerId: idColumn(userId, { name: 'owner_id' }).references(() => users.id),
 */
export function idColumn<Id extends string, Name extends string = ''>(
  scheme: ColumnScheme<Id> | ColumnKinds<Id>,
  options?: IdColumnOptions<Name>,
): SQLiteCustomColumnBuilder<IdColumnConfig<Name, Id, 'SQLiteCustomColumn'>>;
/**
 * An integer column that takes and returns the public IDs of its keys. As a primary key, it is the row ID.
 *
 * @example
 * id: idColumn(ticketId).primaryKey({ autoIncrement: true }),
 * ticketId: idColumn(ticketId, { name: 'ticket_id' }).references(() => tickets.id),
 */
export function idColumn<Id extends string>(
  form: ColumnIntegers<Id>,
  options?: IntegerColumnOptions<'integer'>,
): ReturnType<typeof integerBuilder.$type<Id>>;
export function idColumn(scheme: HeldScheme, options: IntegerColumnOptions<string> = {}): unknown {
  return createColumn(SQLITE, scheme, options);
}
