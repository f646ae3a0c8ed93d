import { type HeldScheme, hex, readBytea } from '@ids/core/internal';
import {
  bigint,
  bigserial,
  customType,
  integer,
  type PgCustomColumnBuilder,
  PgDialect,
  serial,
  smallint,
  smallserial,
} from 'drizzle-orm/pg-core';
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

/** Drizzle writes an array column by putting each element in a string. */
function sendBytes(bytes: Uint8Array): Uint8Array {
  const asArrayElement = (): string => `"\\\\x${hex.encode(bytes)}"`;
  return Object.defineProperty(bytes, Symbol.toPrimitive, { value: asArrayElement });
}

const POSTGRES: Dialect = {
  preferred: ['uuid', 'bytes', 'text'],
  uuid: { name: () => 'uuid', codec: 'uuid', hasOneSpelling: true },
  bytes: {
    name: () => 'bytea',
    receive: readBytea,
    send: sendBytes,
    literal: (bytes) => `'\\x${hex.encode(bytes)}'`,
    codec: 'bytea',
    // The codec takes all text for hex, whatever `bytea_output` is.
    nested: 'text',
  },
  text: { name: () => 'text', codec: 'text' },
  integers: {
    bigint: (name) => bigint(name, { mode: 'bigint' }),
    integer,
    smallint,
    bigserial: (name) => bigserial(name, { mode: 'bigint' }),
    serial,
    smallserial,
  },
  customType,
  writer: PgDialect,
};

// Drizzle's types for these have other names in 0.45 than in 1.0.
declare const integerBuilder: ReturnType<typeof integer>;
declare const serialBuilder: ReturnType<typeof serial>;

/**
 * A PostgreSQL column that takes and returns a scheme's IDs. By default it is a `uuid` if the key is a
 * UUID, and otherwise a `bytea`.
 * Given a `oneOf`, it is a text column for an ID of any of those kinds.
 *
 * @example
 * id: idColumn(userId).primaryKey().$defaultFn(userId.generate),
 * ownerId: idColumn(userId, { name: 'owner_id' }).references(() => users.id),
 */
export function idColumn<Id extends string, Name extends string = ''>(
  scheme: ColumnScheme<Id> | ColumnKinds<Id>,
  options?: IdColumnOptions<Name>,
): PgCustomColumnBuilder<IdColumnConfig<Name, Id, 'PgCustomColumn'>>;
/**
 * An integer column that takes and returns the public IDs of its keys.
 *
 * @example
 * id: idColumn(ticketId).primaryKey().generatedAlwaysAsIdentity(),
 * ticketId: idColumn(ticketId, { name: 'ticket_id' }).references(() => tickets.id),
 */
export function idColumn<Id extends string>(
  form: ColumnIntegers<Id>,
  options?: IntegerColumnOptions<'bigint' | 'integer' | 'smallint'>,
): ReturnType<typeof integerBuilder.$type<Id>>;
/** A serial column that takes and returns the public IDs of its keys. */
export function idColumn<Id extends string>(
  form: ColumnIntegers<Id>,
  options: IntegerColumnOptions<'bigserial' | 'serial' | 'smallserial'>,
): ReturnType<typeof serialBuilder.$type<Id>>;
export function idColumn(scheme: HeldScheme, options: IntegerColumnOptions<string> = {}): unknown {
  return createColumn(POSTGRES, scheme, options);
}
