// What the benchmark needs of a database.
//
// Each has a buffer pool smaller than any table measured, as a large table's is, and none waits for
// the disk to sync, which would drown the differences between keys.
import type { Column } from '../keys.ts';

export const DATABASE_NAMES = ['PostgreSQL', 'MySQL', 'SQLite'] as const;
export type DatabaseName = (typeof DATABASE_NAMES)[number];

export interface Database {
  readonly name: DatabaseName;
  readonly version: string;
  /** SQL that creates a table with the columns `id` and {@link OTHER_COLUMNS}. */
  createTable(table: string, id: Column): string;
  bytesLiteral(hex: string, isUuid: boolean): string;
  /** What to insert into a sequence's column. */
  readonly nextInSequence: string;
  /** SQL that updates the table's statistics. */
  analyse(table: string): string;
  /** SQL for the bytes of every structure that holds the key in order, or points to rows by it. */
  selectSize(table: string): string;
  run(sql: string): Promise<unknown>;
  selectNumber(sql: string): Promise<number>;
  close(): Promise<void>;
}

export const OTHER_COLUMNS = 'created_at bigint NOT NULL, note varchar(40)';
