import { bytesOf } from '@ids/core/internal';
import {
  type ConvertCustomConfig,
  customType,
  type SQLiteCustomColumnBuilder,
} from 'drizzle-orm/sqlite-core';
import { conversionFor, type Dialect } from './column.js';
import type { ColumnKinds, ColumnScheme, IdColumnOptions } from './options.js';

export type { ColumnKinds, ColumnScheme, IdColumnOptions } from './options.js';

/** libsql and Durable Objects return an `ArrayBuffer`, and D1 an array. Older schemes take neither. */
function receiveBytes(value: unknown): unknown {
  return bytesOf(value) ?? value;
}

const SQLITE: Dialect = {
  // Text comes first, since SQLite cannot put a blob in nested rows.
  preferred: ['text', 'bytes', 'uuid'],
  uuid: { name: () => 'text' },
  // The proxy to a local D1 refuses a `Buffer`.
  bytes: { name: () => 'blob', receive: receiveBytes, send: (bytes) => new Uint8Array(bytes) },
  text: { name: () => 'text' },
};

/** A text column for an ID of any of the kinds in a `oneOf`, such as the subject of an audit log. */
export function idColumn<Id extends string, Name extends string = ''>(
  kinds: ColumnKinds<Id>,
  options?: IdColumnOptions<Name>,
): SQLiteCustomColumnBuilder<ConvertCustomConfig<Name, { data: Id }>>;
/**
 * A SQLite column that takes and returns a scheme's IDs. By default it is `text`.
 *
 * @example
 * id: idColumn(userId).primaryKey().$defaultFn(userId.generate),
 * ownerId: idColumn(userId, { name: 'owner_id' }).references(() => users.id),
 */
export function idColumn<Id extends string, Name extends string = ''>(
  scheme: ColumnScheme<Id>,
  options?: IdColumnOptions<Name>,
): SQLiteCustomColumnBuilder<ConvertCustomConfig<Name, { data: Id }>>;
export function idColumn<Id extends string, Name extends string = ''>(
  scheme: ColumnKinds<Id> | ColumnScheme<Id>,
  options: IdColumnOptions<Name> = {},
): SQLiteCustomColumnBuilder<ConvertCustomConfig<Name, { data: Id }>> {
  const column = customType<{ data: Id }>(conversionFor(SQLITE, scheme, options));
  return column<Name>((options.name ?? '') as Name, undefined);
}
