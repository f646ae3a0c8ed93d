import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import type { Column } from '../keys.ts';
import { folderWith } from '../support.js';
import { type Database, OTHER_COLUMNS } from './database.ts';

// A negative cache size is in kilobytes.
const SETTINGS = 'PRAGMA cache_size = -1024; PRAGMA journal_mode = WAL; PRAGMA synchronous = OFF';

function createTable({ storage }: Column): string {
  if (storage === 'sequence') {
    return `CREATE TABLE events (id INTEGER PRIMARY KEY, ${OTHER_COLUMNS})`;
  }
  const type = storage === 'text' ? 'TEXT' : 'BLOB';
  return `CREATE TABLE events (id ${type} PRIMARY KEY, ${OTHER_COLUMNS}) WITHOUT ROWID`;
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
    analyse: 'ANALYZE events',
    selectSize: "SELECT sum(pgsize) FROM dbstat WHERE name IN ('events', 'by_time')",
    run: async (sql) => client.exec(sql),
    selectNumber: async (sql) => Number(select(sql)),
    close: async () => client.close(),
  };
}
