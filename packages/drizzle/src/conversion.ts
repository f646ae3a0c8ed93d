// Both ways between an ID and what a driver takes or gives.
import { type Holding, IdError, refuseSpelling } from '@ids/core/internal';
import { type Column, getTableName } from 'drizzle-orm';
import type { Dialect, SqlType } from './dialect.js';

/** IDs, or for a PostgreSQL array, lists of them to any depth. */
export type Ids = string | null | readonly Ids[];

export interface Conversion
  extends Pick<Holding<unknown>, 'isAsShown' | 'isPrefixed' | 'isHidden'> {
  readonly toDriver: (id: string | null) => unknown;
  /** The column is there to be named in an error. */
  readonly fromDriver: (value: unknown, column: Column) => string | null;
  /** The SQL for what the column holds of these IDs. */
  readonly literalOf: (ids: Ids) => string;
  /** What the column holds of these IDs, as the text of a PostgreSQL array. */
  readonly arrayOf: (ids: Ids) => string;
}

const unchanged = (value: unknown): unknown => value;
const quoted = (stored: unknown): string => `'${String(stored).replaceAll("'", "''")}'`;

export function convert<Stored>(
  holding: Holding<Stored>,
  type: SqlType<Stored>,
  dialect: Dialect,
): Conversion {
  const { write, isAsShown, isPrefixed, isHidden } = holding;
  const { send = unchanged, receive = unchanged, literal = quoted } = type;
  const respell = type.hasOneSpelling ? undefined : holding.respell;

  /** A row that cannot be read often means that the table's column is of another type. */
  function read(stored: Stored, column: Column): string {
    try {
      return holding.read(stored);
    } catch (error) {
      const { code, message } = error as IdError;
      if (code !== 'INVALID_ID') throw error;
      const advice =
        typeof stored === 'number' && stored > Number.MAX_SAFE_INTEGER
          ? 'Set the driver to give large integers exactly, and with Drizzle 0.45 use a join in place of nested rows'
          : `idColumn takes the column for ${column.getSQLType()}. If it is not, check the scheme and the storage option`;
      throw new IdError(code, `${message}. ${advice}`);
    }
  }

  function fromDriver(value: unknown, column: Column): string | null {
    if (value === null) return null;
    const stored = receive(value) as Stored;
    const id = read(stored, column);
    const expected = respell ? respell(stored, id) : stored;
    if (expected === stored) return id;
    const place = { table: getTableName(column.table), name: column.name };
    return refuseSpelling(`${stored}`, `${expected}`, place, dialect.syntax);
  }

  function arrayOf(ids: Ids): string {
    if (Array.isArray(ids)) return `{${ids.map(arrayOf).join()}}`;
    if (ids === null) return 'NULL';
    // An element has double quotes where its literal has single ones.
    return literal(write(ids as string)).replace(/^'(.*)'$/, (_, text) => JSON.stringify(text));
  }

  return {
    isAsShown,
    isPrefixed,
    isHidden,
    // Drizzle keeps `null` from these, except in a placeholder or an array.
    toDriver: (id) => (id === null ? null : send(write(id))),
    fromDriver,
    literalOf: (ids) => (typeof ids === 'string' ? literal(write(ids)) : quoted(arrayOf(ids))),
    arrayOf,
  };
}
