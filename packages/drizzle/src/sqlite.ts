import { bytesOf, hex } from '@ids/core/internal';
import { customType, type SQLiteCustomColumnBuilder } from 'drizzle-orm/sqlite-core';
import { createColumn, type Dialect } from './column.js';
import type { ColumnKinds, ColumnScheme, IdColumnConfig, IdColumnOptions } from './options.js';

export type { ColumnKinds, ColumnScheme, IdColumnConfig, IdColumnOptions } from './options.js';

/** libsql and Durable Objects return an `ArrayBuffer`, and D1 an array. Older schemes take neither. */
function receiveBytes(value: unknown): unknown {
  return bytesOf(value) ?? value;
}

const SQLITE: Dialect = {
  // Text comes first, since Drizzle 0.45 cannot put a blob in nested rows.
  preferred: ['text', 'bytes', 'uuid'],
  uuid: { name: () => 'text' },
  bytes: {
    name: () => 'blob',
    receive: receiveBytes,
    // The proxy to a local D1 refuses a `Buffer`.
    send: (bytes) => new Uint8Array(bytes),
    // In brackets, as drizzle-kit reads it back, or each push would rebuild the table.
    literal: (bytes) => `(X'${hex.encode(bytes)}')`,
    isNestedAsHex: true,
  },
  text: { name: () => 'text' },
};

/** A text column for an ID of any of the kinds in a `oneOf`, such as the subject of an audit log. */
export function idColumn<Id extends string, Name extends string = ''>(
  kinds: ColumnKinds<Id>,
  options?: IdColumnOptions<Name>,
): SQLiteCustomColumnBuilder<IdColumnConfig<Name, Id, 'SQLiteCustomColumn'>>;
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
): SQLiteCustomColumnBuilder<IdColumnConfig<Name, Id, 'SQLiteCustomColumn'>>;
export function idColumn(
  scheme: ColumnKinds<string> | ColumnScheme<string>,
  options: IdColumnOptions = {},
): unknown {
  return createColumn(customType, SQLITE, scheme, options);
}
