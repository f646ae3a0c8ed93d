// The databases that @ids/drizzle is tested on. Each `connect` gives an empty one.
import { join } from 'node:path';
import { createClient } from '@libsql/client';
import Sqlite from 'better-sqlite3';
import { drizzle as onBetterSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as onD1 } from 'drizzle-orm/d1';
import { drizzle as onLibsql } from 'drizzle-orm/libsql';
import { drizzle as onMysql2 } from 'drizzle-orm/mysql2';
import { drizzle as onPg } from 'drizzle-orm/node-postgres';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { startD1 } from './d1.js';
import { startMariaDb, startMySql, startPostgres } from './servers.js';
import { folderWith } from './shell.js';

async function connectWithMysql2({ url, stop }, mode) {
  const client = await mysql.createConnection(url);
  return {
    url,
    open: (schema) => onMysql2(client, { schema, mode }),
    close: () => client.end().then(stop),
  };
}

/** `dialect` is our entry point, and `kit` is drizzle-kit's name for the database. */
export const DATABASES = {
  PostgreSQL: {
    dialect: 'pg',
    kit: 'postgresql',
    async connect() {
      const { url, stop } = await startPostgres('--locale-provider=icu', '--icu-locale=en-US');
      const client = new pg.Client(url);
      await client.connect();
      return {
        url,
        open: (schema) => onPg(client, { schema }),
        close: () => client.end().then(stop),
      };
    },
  },
  MySQL: {
    dialect: 'mysql',
    kit: 'mysql',
    connect: async () => connectWithMysql2(await startMySql(), 'default'),
  },
  MariaDB: {
    dialect: 'mysql',
    kit: 'mysql',
    connect: async () => connectWithMysql2(await startMariaDb(), 'planetscale'),
  },
  SQLite: {
    dialect: 'sqlite',
    kit: 'sqlite',
    connect() {
      const url = join(folderWith(), 'test.db');
      const client = new Sqlite(url);
      return {
        url,
        open: (schema) => onBetterSqlite(client, { schema }),
        close: () => client.close(),
      };
    },
  },
  libsql: {
    dialect: 'sqlite',
    kit: 'turso',
    connect() {
      const url = `file:${join(folderWith(), 'test.db')}`;
      const client = createClient({ url });
      return { url, open: (schema) => onLibsql(client, { schema }), close: () => client.close() };
    },
  },
  // It has no URL to push to, and runs generated migrations.
  D1: {
    dialect: 'sqlite',
    kit: 'sqlite',
    async connect() {
      const { d1, stop } = await startD1();
      return { open: (schema) => onD1(d1, { schema }), close: stop };
    },
  },
};
