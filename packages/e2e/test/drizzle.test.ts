import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { eq, relations } from 'drizzle-orm';
import { drizzle as sqliteDrizzle } from 'drizzle-orm/better-sqlite3';
import { drizzle as mysqlDrizzle } from 'drizzle-orm/mysql2';
import { drizzle as pgDrizzle } from 'drizzle-orm/node-postgres';
import { blob, sqliteTable } from 'drizzle-orm/sqlite-core';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { draw } from '#testing';
import { expectIds, PREFIXED, recipeOf, typeCheck } from '../support/recipes.js';
import { startMariaDb, startMySql, startPostgres } from '../support/servers.js';
import { dependency, folderWith, node, run, tool } from '../support/shell.js';
import { projectWithTools } from '../support/with-tools.js';

const [onPostgres, onMySql, onSqlite] = recipeOf('Drizzle', 'ts');

// drizzle-kit does not see any primary key on MariaDB. It tries to add one, which the server refuses.
const ADDS_PRIMARY_KEY = /^ALTER TABLE `\w+` ADD PRIMARY KEY/;

async function connectWithMysql2({ url, stop }) {
  const client = await mysql.createConnection(url);
  return {
    url,
    open: (schema) => mysqlDrizzle(client, { schema, mode: 'default' }),
    close: () => client.end().then(stop),
  };
}

const DATABASES = {
  PostgreSQL: {
    dialect: 'postgresql',
    recipe: onPostgres,
    async connect() {
      const { url, stop } = await startPostgres('--locale-provider=icu', '--icu-locale=en-US');
      const client = new pg.Client(url);
      await client.connect();
      return {
        url,
        open: (schema) => pgDrizzle(client, { schema }),
        close: () => client.end().then(stop),
      };
    },
  },
  MySQL: {
    dialect: 'mysql',
    recipe: onMySql,
    connect: () => startMySql().then(connectWithMysql2),
  },
  MariaDB: {
    dialect: 'mysql',
    recipe: onMySql,
    connect: () => startMariaDb().then(connectWithMysql2),
  },
  SQLite: {
    dialect: 'sqlite',
    recipe: onSqlite,
    async connect() {
      const url = join(folderWith(), 'events.db');
      const client = new Sqlite(url);
      return {
        url,
        open: (schema) => sqliteDrizzle(client, { schema }),
        close: () => client.close(),
      };
    },
  },
};

// For each dialect: its table function, a type with a collation in it, and the plain column to use.
const COLLATED = {
  postgresql: ['pgTable', 'pg-core', 'text COLLATE "C"', 'text()'],
  mysql: [
    'mysqlTable',
    'mysql-core',
    'char(2) CHARACTER SET ascii COLLATE ascii_bin',
    'char({ length: 2 })',
  ],
};

describe.each(Object.keys(DATABASES))('on %s', (name) => {
  const { dialect, recipe, connect } = DATABASES[name];
  const fields = dialect === 'postgresql' ? ['id', 'trace'] : ['id'];
  const { cwd, remove } = projectWithTools({
    'events.ts': recipe + typeCheck('typeof events.$inferSelect', fields),
  });
  let database;
  beforeAll(async () => {
    database = await connect();
  });
  afterAll(() => Promise.all([database.close(), remove()]));

  /** Pushes a schema file, and returns the statements that drizzle-kit chose to run. */
  async function push(schema) {
    const target = [`--dialect=${dialect}`, `--schema=${schema}`, `--url=${database.url}`];
    const printed = await run(tool('drizzle-kit'), ['push', '--force', '--verbose', ...target], {
      cwd,
    });
    const statements = printed.match(/^(CREATE|ALTER|DROP|TRUNCATE|DELETE) .*/gim) ?? [];
    if (name === 'MariaDB' && printed.includes('ER_MULTIPLE_PRI_KEY')) {
      return statements.filter((statement) => !ADDS_PRIMARY_KEY.test(statement));
    }
    expect(printed).toMatch(/No changes detected|Changes applied/);
    return statements;
  }

  it('keeps its rows, in order, through a second push', async () => {
    const db = database.open();
    const { events } = await import(join(cwd, 'events.ts'));
    expect(await push('events.ts')).toEqual([expect.stringMatching(/^CREATE TABLE/)]);
    await db.insert(events).values(draw(() => ({}), 2000));

    expect(await push('events.ts')).toEqual([]);
    for (const field of fields) {
      const rows = await db.select().from(events).orderBy(events[field]);
      expectIds(rows, field, PREFIXED, 2000);
      const found = await db.select().from(events).where(eq(events[field], rows[7][field]));
      expect(found).toEqual([rows[7]]);
    }
  });

  /** Reads each row with a copy of itself nested in it. */
  async function findNested(table) {
    const toItself = relations(table, ({ one }) => ({
      itself: one(table, { fields: [table.id], references: [table.id] }),
    }));
    return database.open({ table, toItself }).query.table.findMany({ with: { itself: true } });
  }

  if (name === 'SQLite') {
    it('cannot read a blob in nested rows', async () => {
      database.open().run("CREATE TABLE blobs AS SELECT x'019b4e6a7c317a5f9c3e41d07be29f64' AS id");
      await expect(findNested(sqliteTable('blobs', { id: blob() }))).rejects.toThrow('BLOB');
    });
  }

  // MariaDB lacks the lateral joins that Drizzle writes for these.
  if (name !== 'MariaDB') {
    it('reads nested rows, which come by way of JSON', async () => {
      const { events } = await import(join(cwd, 'events.ts'));
      const rows = await findNested(events);
      expect(rows).toHaveLength(2000);
      for (const { itself, ...row } of rows) expect(itself).toEqual(row);
    });
  }

  it('keeps the brands', async () => {
    const flags = ['--strict', '--noEmit', '--skipLibCheck', '--module', 'nodenext'];
    expect(
      await node([dependency('typescript-7/bin/tsc'), ...flags, '--types', 'node', 'events.ts'], {
        cwd,
      }),
    ).toBe('');
  });

  if (dialect in COLLATED) {
    it('alters a collated customType on each push, until it is changed to the plain type', async () => {
      const [table, module, collatedType, plainColumn] = COLLATED[dialect];
      const pushColumn = (column) => {
        const source = `import * as core from 'drizzle-orm/${module}';
          export const keys = core.${table}('old_keys', { id: core.${column}.primaryKey() });`;
        writeFileSync(join(cwd, 'keys.ts'), source);
        return push('keys.ts');
      };
      const collatedColumn = `customType({ dataType: () => '${collatedType}' })()`;
      const db = database.open();
      await db.execute('DROP TABLE IF EXISTS events');
      await pushColumn(collatedColumn);
      expect(await pushColumn(collatedColumn)).toContainEqual(expect.stringMatching(/^ALTER/));

      await db.execute("INSERT INTO old_keys VALUES ('aa'), ('Ba'), ('ba')");
      expect(await pushColumn(plainColumn)).toEqual([]);
      const found = await db.execute('SELECT id FROM old_keys ORDER BY id');
      expect((found.rows ?? found[0]).map(({ id }) => id)).toEqual(['Ba', 'aa', 'ba']);
    });
  }
});
