import { hex } from '@ids/core/internal';
import {
  type ConvertCustomConfig,
  customType,
  type PgCustomColumnBuilder,
} from 'drizzle-orm/pg-core';
import { conversionFor, type Dialect } from './column.js';
import type { ColumnKinds, ColumnScheme, IdColumnOptions } from './options.js';

export type { ColumnKinds, ColumnScheme, IdColumnOptions } from './options.js';

/** Nested rows come as JSON, where bytes are `\x` and hex. */
function receiveBytes(value: unknown): unknown {
  return typeof value === 'string' && value.startsWith('\\x') ? hex.decode(value.slice(2)) : value;
}

/** Drizzle writes an array column by putting each element in a string. */
function sendBytes(bytes: Uint8Array): Uint8Array {
  const asArrayElement = (): string => `"\\\\x${hex.encode(bytes)}"`;
  return Object.defineProperty(bytes, Symbol.toPrimitive, { value: asArrayElement });
}

const POSTGRES: Dialect = {
  preferred: ['uuid', 'bytes', 'text'],
  uuid: { name: () => 'uuid' },
  bytes: { name: () => 'bytea', receive: receiveBytes, send: sendBytes },
  text: { name: () => 'text' },
};

/** A text column for an ID of any of the kinds in a `oneOf`, such as the subject of an audit log. */
export function idColumn<Id extends string, Name extends string = ''>(
  kinds: ColumnKinds<Id>,
  options?: IdColumnOptions<Name>,
): PgCustomColumnBuilder<ConvertCustomConfig<Name, { data: Id }>>;
/**
 * A PostgreSQL column that takes and returns a scheme's IDs. By default it is a `uuid` if the key is a
 * UUID, and otherwise a `bytea`.
 *
 * @example
 * id: idColumn(userId).primaryKey().$defaultFn(userId.generate),
 * ownerId: idColumn(userId, { name: 'owner_id' }).references(() => users.id),
 */
export function idColumn<Id extends string, Name extends string = ''>(
  scheme: ColumnScheme<Id>,
  options?: IdColumnOptions<Name>,
): PgCustomColumnBuilder<ConvertCustomConfig<Name, { data: Id }>>;
export function idColumn<Id extends string, Name extends string = ''>(
  scheme: ColumnKinds<Id> | ColumnScheme<Id>,
  options: IdColumnOptions<Name> = {},
): PgCustomColumnBuilder<ConvertCustomConfig<Name, { data: Id }>> {
  const column = customType<{ data: Id }>(conversionFor(POSTGRES, scheme, options));
  return column<Name>((options.name ?? '') as Name, undefined);
}
