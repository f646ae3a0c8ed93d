import mysql, { type RowDataPacket } from 'mysql2/promise';
import { startMySql } from '../../../tooling/servers/mysql.ts';
import type { Column } from '../keys.ts';
import { type Database, OTHER_COLUMNS } from './database.ts';

const FLAGS = [
  // The least that InnoDB takes.
  '--innodb-buffer-pool-size=5M',
  '--innodb-flush-method=nosync',
  '--innodb-flush-log-at-trx-commit=0',
  '--innodb-doublewrite=OFF',
  '--skip-log-bin',
];

// Leaf pages, since the file itself grows by megabytes at a time. The other pages are under 1%.
const selectSize = (table: string): string => `
  SELECT sum(stat_value) * @@innodb_page_size FROM mysql.innodb_index_stats
  WHERE table_name = '${table}' AND stat_name = 'n_leaf_pages'`;

function typeOf(column: Column): string {
  if (column.storage === 'sequence') return 'BIGINT AUTO_INCREMENT';
  if (column.storage === 'bytes') return `BINARY(${column.length})`;
  return `CHAR(${column.length}) CHARACTER SET ascii COLLATE ascii_bin`;
}

export async function openMySql(): Promise<Database> {
  const server = await startMySql(...FLAGS);
  const client = await mysql.createConnection(server.url);
  async function select(sql: string): Promise<string> {
    const [rows] = await client.query<RowDataPacket[]>({ sql, rowsAsArray: true });
    return rows[0][0];
  }
  return {
    name: 'MySQL',
    version: await select('SELECT version()'),
    // With STATS_AUTO_RECALC, a background job could overwrite the sizes that ANALYZE has just found.
    createTable: (table, id) =>
      `CREATE TABLE ${table} (id ${typeOf(id)} PRIMARY KEY, ${OTHER_COLUMNS}) STATS_AUTO_RECALC = 0`,
    bytesLiteral: (hex) => `x'${hex}'`,
    nextInSequence: 'NULL',
    analyse: (table) => `ANALYZE TABLE ${table}`,
    selectSize,
    run: (sql) => client.query(sql),
    selectNumber: (sql) => select(sql).then(Number),
    close: () => client.end().finally(server.stop),
  };
}
