import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { folderWith } from '../../../tooling/servers/programs.ts';
import type { Column } from '../keys.ts';
import { type Database, OTHER_COLUMNS } from './database.ts';

// A negative cache size is in kilobytes.
const SETTINGS = 'PRAGMA cache_size = -1024; PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF';

function createTable(table: string, { storage }: Column): string {
  if (storage === 'sequence') {
    return `CREATE TABLE ${table} (id INTEGER PRIMARY KEY, ${OTHER_COLUMNS})`;
  }
  const type = storage === 'text' ? 'TEXT' : 'BLOB';
  return `CREATE TABLE ${table} (id ${type} PRIMARY KEY, ${OTHER_COLUMNS}) WITHOUT ROWID`;
}

export async function openSqlite(): Promise<Database> {
  const client = new DatabaseSync(join(folderWith(), 'events.db'));
  client.exec(SETTINGS);
  const select = (sql: string): unknown => Object.values(client.prepare(sql).get())[0];
  return {
    name: 'SQLite',
    version: String(select('SELECT sqlite_version()')),
    createTable,
    bytesLiteral: (hex) => `x'${hex}'`,
    nextInSequence: 'NULL',
    analyse: (table) => `ANALYZE ${table}`,
    selectSize: (table) =>
      `SELECT sum(pgsize) FROM dbstat WHERE name IN ('${table}', '${table}_by_time')`,
    run: async (sql) => client.exec(sql),
    selectNumber: async (sql) => Number(select(sql)),
    close: async () => client.close(),
  };
}
