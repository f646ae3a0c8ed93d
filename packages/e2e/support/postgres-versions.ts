// Each PostgreSQL that the SQL functions are tested on, behind one small client.
import { PGlite } from '@electric-sql/pglite';
import pg from 'pg';
import { INIT_FLAGS, startPostgresAfter } from '../../../tooling/servers/postgres.js';
import { startPostgres, startPostgres18 } from './servers.js';

/** `run` takes a script, and `select` one statement with its values. */
export async function connectTo(url) {
  const client = new pg.Client(url);
  await client.connect();
  return {
    url,
    run: (sql) => client.query(sql),
    select: async (sql, values) => (await client.query(sql, values)).rows,
    close: () => client.end(),
  };
}

async function onServer(server) {
  const db = await connectTo(server.url);
  return { ...db, close: () => db.close().then(server.stop) };
}

/** Each gives an empty database. */
export const SERVERS = {
  'PostgreSQL 13': async () =>
    onServer(await startPostgresAfter('initdb', INIT_FLAGS, { conda: 'postgresql-13' })),
  'PostgreSQL 15': async () =>
    onServer(await startPostgres('--locale-provider=icu', '--icu-locale=en-US')),
  'PostgreSQL 18': async () => onServer(await startPostgres18()),
};

export function openPglite() {
  const client = new PGlite();
  return {
    run: (sql) => client.exec(sql),
    select: async (sql, values) => (await client.query(sql, values)).rows,
    close: () => client.close(),
  };
}
