// Puts a scheme, the options and a dialect together, as a column.
import {
  checkOptions,
  type HeldScheme,
  type Holding,
  hex,
  holdingsOf,
  invalid,
} from '@ids/core/internal';
import { type SQL, sql } from 'drizzle-orm';
import { type Builder, converting } from './builder.js';
import { convert, type Ids } from './conversion.js';
import type { CustomSqlType, Dialect } from './dialect.js';
import type { IdColumnOptions } from './options.js';
import { watchQueries } from './queries/hooks.js';

type Read = (value: unknown) => string | null;

/** The members by which Drizzle 1.0 selects and reads a column of a nested row. */
const NESTED = {
  hex: (read: Read): object => ({
    jsonSelectIdentifier: (nested: SQL) => sql`hex(${nested})`,
    // SQLite's hex of NULL is empty.
    mapFromJsonValue: (digits: string | null) => read(digits ? hex.decode(digits) : null),
  }),
  text(read: Read): object {
    const readAll = (value: unknown): Ids =>
      Array.isArray(value) ? value.map(readAll) : read(value);
    return { mapFromJsonValue: readAll };
  },
};

function customColumn<Stored>(
  dialect: Dialect,
  holding: Holding<Stored>,
  type: CustomSqlType<Stored>,
  name: string,
): Builder {
  const conversion = convert(holding, type, dialect);
  const params = { dataType: () => type.name(holding.length), codec: type.codec };
  const builder = dialect.customType(params as never)(name) as Builder;
  return converting(builder, conversion, (column) =>
    type.nested ? NESTED[type.nested]((value) => conversion.fromDriver(value, column)) : {},
  );
}

/** Drizzle's own integer, so that it can be an identity, a serial, an auto-increment or a row ID. */
function integerColumn(
  dialect: Dialect,
  holding: Holding<number | bigint>,
  builder: unknown,
): Builder {
  const { integerAsText } = dialect;
  // Drizzle 1.0's codec would make a rounded number look exact.
  const members = integerAsText ? { codec: undefined, jsonSelectIdentifier: integerAsText } : {};
  const conversion = convert(holding, { literal: String }, dialect);
  return converting(builder as Builder, conversion, () => members);
}

function choose<Name extends string>(
  allowed: readonly Name[],
  storage: unknown = allowed[0],
): Name {
  if (allowed.includes(storage as Name)) return storage as Name;
  const choices = allowed.map((choice) => `"${choice}"`).join(' or ');
  throw invalid('storage', `${choices} for this scheme`, storage);
}

export function createColumn(
  dialect: Dialect,
  scheme: HeldScheme,
  options: Pick<IdColumnOptions, 'name'> & { storage?: string | undefined },
): unknown {
  const holdings = holdingsOf(scheme);
  const { name, storage } = checkOptions(options, { name: 'any', storage: 'any' });
  if (name !== undefined && (typeof name !== 'string' || name === '')) {
    throw invalid('name', 'a string that is not empty', name);
  }
  watchQueries(dialect);

  const { integers, preferred } = dialect;
  if (holdings.integer) {
    const builder = integers[choose(Object.keys(integers), storage)](name ?? '');
    return integerColumn(dialect, holdings.integer, builder);
  }
  const chosen = choose(
    preferred.filter((one) => holdings[one]),
    storage,
  );
  const [holding, type] = [holdings[chosen], dialect[chosen]];
  return customColumn(
    dialect,
    holding as Holding<unknown>,
    type as CustomSqlType<unknown>,
    name ?? '',
  );
}
