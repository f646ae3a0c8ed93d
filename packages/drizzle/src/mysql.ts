import { base64, bytesOf, type HeldScheme, hex, IdError, isBytes } from '@ids/core/internal';
import { sql } from 'drizzle-orm';
import {
  bigint,
  customType,
  int,
  type MySqlCustomColumnBuilder,
  MySqlDialect,
  mediumint,
  serial,
  smallint,
} from 'drizzle-orm/mysql-core';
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
import { watchReturningId } from './queries/returning-id.js';

export type {
  ColumnIntegers,
  ColumnKinds,
  ColumnScheme,
  IdColumnConfig,
  IdColumnOptions,
  IntegerColumnOptions,
} from './options.js';

/** Nested rows come as JSON, where MySQL writes bytes as this and base64, in lines. */
const BYTES_IN_JSON = /^base64:type\d+:/;

function unwrapJson(value: unknown): unknown {
  if (typeof value !== 'string') return bytesOf(value) ?? value;
  if (!BYTES_IN_JSON.test(value)) return value;
  return base64.decode(value.replace(BYTES_IN_JSON, '').replaceAll('\n', ''));
}

function receiveBytes(value: unknown): unknown {
  const received = unwrapJson(value);
  if (typeof received !== 'string') return received;
  throw new IdError(
    'INVALID_ID',
    'the column must give bytes, got text. MariaDB garbles bytes in nested rows: use a join, or storage "uuid" or "text"',
  );
}

function receiveText(value: unknown): unknown {
  const received = unwrapJson(value);
  return isBytes(received) ? String.fromCharCode(...received) : received;
}

const MYSQL: Dialect = {
  preferred: ['bytes', 'text', 'uuid'],
  uuid: { name: () => 'uuid', hasOneSpelling: true },
  bytes: {
    name: (length) => `binary(${length})`,
    receive: receiveBytes,
    literal: (bytes) => `0x${hex.encode(bytes).toUpperCase()}`,
    nested: 'hex',
  },
  // A `char` would ignore case, and take two IDs for one.
  text: { name: (length) => `varbinary(${length})`, receive: receiveText },
  integers: {
    bigint: (name) => bigint(name, { mode: 'bigint' }),
    'bigint unsigned': (name) => bigint(name, { mode: 'bigint', unsigned: true }),
    int,
    'int unsigned': (name) => int(name, { unsigned: true }),
    mediumint,
    'mediumint unsigned': (name) => mediumint(name, { unsigned: true }),
    smallint,
    'smallint unsigned': (name) => smallint(name, { unsigned: true }),
    serial,
  },
  integerAsText: (column) => sql`cast(${column} as char)`,
  syntax: { quote: (name) => `\`${name}\``, concat: (head, rest) => `concat(${head}, ${rest})` },
  customType,
  writer: MySqlDialect,
};

// Drizzle's types for these have other names in 0.45 than in 1.0.
declare const integerBuilder: ReturnType<typeof int>;
declare const serialBuilder: ReturnType<typeof serial>;

/**
 * A MySQL or MariaDB column that takes and returns a scheme's IDs. By default it is a `binary`. Only
 * MariaDB has the type for `storage: 'uuid'`.
 * Given a `oneOf`, it is a text column for an ID of any of those kinds.
 *
 * @example
 * id: idColumn(userId).primaryKey().$defaultFn(userId.generate),
 * ownerId: idColumn(userId, { name: 'owner_id' }).references(() => users.id),
 */
export function idColumn<Id extends string, Name extends string = ''>(
  scheme: ColumnScheme<Id> | ColumnKinds<Id>,
  options?: IdColumnOptions<Name>,
): MySqlCustomColumnBuilder<IdColumnConfig<Name, Id, 'MySqlCustomColumn'>>;
/**
 * An integer column that takes and returns the public IDs of its keys.
 *
 * @example
 * id: idColumn(ticketId).primaryKey().autoincrement(),
 * ticketId: idColumn(ticketId, { name: 'ticket_id' }).references(() => tickets.id),
 */
export function idColumn<Id extends string>(
  form: ColumnIntegers<Id>,
  options?: IntegerColumnOptions<`${'bigint' | 'int' | 'mediumint' | 'smallint'}${'' | ' unsigned'}`>,
): ReturnType<typeof integerBuilder.$type<Id>>;
/** A serial column that takes and returns the public IDs of its keys. */
export function idColumn<Id extends string>(
  form: ColumnIntegers<Id>,
  options: IntegerColumnOptions<'serial'>,
): ReturnType<typeof serialBuilder.$type<Id>>;
export function idColumn(scheme: HeldScheme, options: IntegerColumnOptions<string> = {}): unknown {
  watchReturningId();
  return createColumn(MYSQL, scheme, options);
}
