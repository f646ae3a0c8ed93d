import pg from 'pg';
import { startPostgres18 } from '../../../tooling/servers/postgres.ts';
import type { Column } from '../keys.ts';
import { type Database, OTHER_COLUMNS } from './database.ts';

const FLAGS = ['--shared_buffers=1MB', '--fsync=off', '--autovacuum=off'];

function typeOf(column: Column): string {
  if (column.storage === 'sequence') return 'bigint GENERATED ALWAYS AS IDENTITY';
  if (column.storage === 'text') return 'text COLLATE "C"';
  return column.isUuid ? 'uuid' : 'bytea';
}

export async function openPostgres(): Promise<Database> {
  const server = await startPostgres18(...FLAGS);
  const client = new pg.Client(server.url);
  // Ctrl-C reaches the server too. The next query then fails, and the run cleans up.
  client.on('error', () => {});
  await client.connect();
  const select = async (text: string): Promise<string> =>
    (await client.query({ text, rowMode: 'array' })).rows[0][0];
  return {
    name: 'PostgreSQL',
    version: await select('SHOW server_version'),
    createTable: (table, id) =>
      `CREATE TABLE ${table} (id ${typeOf(id)} PRIMARY KEY, ${OTHER_COLUMNS})`,
    bytesLiteral: (hex, isUuid) => (isUuid ? `'${hex}'` : `'\\x${hex}'`),
    nextInSequence: 'DEFAULT',
    analyse: (table) => `ANALYZE ${table}`,
    selectSize: (table) => `SELECT pg_relation_size('${table}_pkey')`,
    run: (sql) => client.query(sql),
    selectNumber: (sql) => select(sql).then(Number),
    close: () => client.end().finally(server.stop),
  };
}
