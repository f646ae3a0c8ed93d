import { createScheme, withPrefix } from '@ids/monotonic-id';
import * as shortId from '@ids/short-id';
import { mysqlTable } from 'drizzle-orm/mysql-core';
import { pgTable } from 'drizzle-orm/pg-core';
import { sqliteTable } from 'drizzle-orm/sqlite-core';
import { expect, it } from 'vitest';
import * as mysql from '../src/mysql.js';
import * as pg from '../src/pg.js';
import * as sqlite from '../src/sqlite.js';

const DIALECTS = {
  pg: (...args) => pgTable('t', { id: pg.idColumn(...args) }).id,
  mysql: (...args) => mysqlTable('t', { id: mysql.idColumn(...args) }).id,
  sqlite: (...args) => sqliteTable('t', { id: sqlite.idColumn(...args) }).id,
};
const userId = withPrefix('usr', createScheme({ form: 'uuidv7' }));

it.each([
  ['a prefixed UUIDv7', userId, ['uuid', 'binary(16)', 'text']],
  ['a short ID', shortId.createScheme(), ['bytea', 'binary(10)', 'text']],
])('%s has its default types, and comes back', (_, scheme, types) => {
  const columns = Object.values(DIALECTS).map((columnOf) => columnOf(scheme));
  expect(columns.map((column) => column.getSQLType())).toEqual(types);
  const id = scheme.generate();
  for (const column of columns) {
    expect(column.mapFromDriverValue(column.mapToDriverValue(id))).toBe(id);
  }
});
