// Fills one table, and takes its three figures.
import type { Database } from './databases/database.ts';
import type { Column, Key } from './keys.ts';
import type { Figures } from './results.ts';
import { HOUR_MS, ROWS_PER_HOUR, type Row, START } from './workload.ts';

export interface Table {
  readonly key: Key;
  readonly column: Column;
  readonly schedule: readonly Row[];
  /** One for each row of the schedule. */
  readonly ids: readonly string[];
}

const ROWS_PER_INSERT = 1000;
const QUERY_REPEATS = 5;
const NOTE = 'n'.repeat(40);

const microsecondsOf = (msecs: number): number => Math.round(msecs * 1000);

function literalOf(database: Database, column: Column, id: string): string {
  if (column.storage === 'sequence') return database.nextInSequence;
  if (column.storage === 'text') return `'${id}'`;
  return database.bytesLiteral(Buffer.from(column.toBytes(id)).toString('hex'), column.isUuid);
}

function insertsFor(database: Database, { column, schedule, ids }: Table): string[] {
  const values = schedule.map(
    ({ insertedAt }, at) =>
      `(${literalOf(database, column, ids[at])}, ${microsecondsOf(insertedAt)}, '${NOTE}')`,
  );
  const statements: string[] = [];
  for (let at = 0; at < values.length; at += ROWS_PER_INSERT) {
    statements.push(`INSERT INTO events VALUES ${values.slice(at, at + ROWS_PER_INSERT)}`);
  }
  return statements;
}

/** Selects the second hour: by the key if that sorts by time, and otherwise by the other index. */
function hourCondition(database: Database, { key, column }: Table): string {
  const [from, to] = [START + HOUR_MS, START + 2 * HOUR_MS - 1];
  if (!key.range) return `created_at BETWEEN ${microsecondsOf(from)} AND ${microsecondsOf(to)}`;
  const { min, max } = key.range(from, to);
  return `id BETWEEN ${literalOf(database, column, min)} AND ${literalOf(database, column, max)}`;
}

async function timeInserts(database: Database, table: Table): Promise<number> {
  const statements = insertsFor(database, table);
  const start = performance.now();
  for (const statement of statements) await database.run(statement);
  return performance.now() - start;
}

/** The median time. Counting `note` makes the database read the rows, and not only an index. */
async function timeHourQuery(database: Database, table: Table): Promise<number> {
  const query = `SELECT count(note) FROM events WHERE ${hourCondition(database, table)}`;
  const times: number[] = [];
  while (times.length < QUERY_REPEATS) {
    const start = performance.now();
    const found = await database.selectNumber(query);
    times.push(performance.now() - start);
    if (found !== ROWS_PER_HOUR) {
      throw new Error(`${database.name} found ${found} rows, not ${ROWS_PER_HOUR}: ${query}`);
    }
  }
  return times.sort((a, b) => a - b)[Math.floor(QUERY_REPEATS / 2)];
}

export async function measure(database: Database, table: Table): Promise<Figures> {
  const rows = table.schedule.length;
  await database.run(database.createTable(table.column));
  await database.run('CREATE INDEX by_time ON events (created_at)');
  const insertMs = await timeInserts(database, table);
  await database.run(database.analyse);
  const bytes = await database.selectNumber(database.selectSize);
  const hourQueryMs = await timeHourQuery(database, table);
  await database.run('DROP TABLE events');
  return { bytesPerRow: bytes / rows, rowsPerSecond: (rows / insertMs) * 1000, hourQueryMs };
}
