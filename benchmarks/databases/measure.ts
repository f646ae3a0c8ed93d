// Fills a table for each key, and takes its three figures. A shared machine changes speed many times a
// second, so the tables take short turns, and all meet the same noise.
import { median } from '../src/statistics.ts';
import type { Database } from './drivers/database.ts';
import type { Column, Key } from './keys.ts';
import type { Figures } from './results.ts';
import { HOUR_MS, ROWS_PER_HOUR, type Row, START } from './workload.ts';

export interface Table {
  readonly name: string;
  readonly key: Key;
  readonly column: Column;
  readonly schedule: readonly Row[];
  /** One for each row of the schedule. */
  readonly ids: readonly string[];
}

const ROWS_PER_INSERT = 1000;
const ROWS_PER_TURN = 5000;
const QUERY_TURNS = 9;
const NOTE = 'n'.repeat(40);

const microsecondsOf = (msecs: number): number => Math.round(msecs * 1000);

function literalOf(database: Database, column: Column, id: string): string {
  if (column.storage === 'sequence') return database.nextInSequence;
  if (column.storage === 'text') return `'${id}'`;
  return database.bytesLiteral(Buffer.from(column.toBytes(id)).toString('hex'), column.isUuid);
}

/** The statements of the turn that begins at the row `first`. */
function insertsFor(
  database: Database,
  { name, column, schedule, ids }: Table,
  first: number,
): string[] {
  const values = schedule
    .slice(first, first + ROWS_PER_TURN)
    .map(
      ({ insertedAt }, at) =>
        `(${literalOf(database, column, ids[first + at])}, ${microsecondsOf(insertedAt)}, '${NOTE}')`,
    );
  const statements: string[] = [];
  for (let at = 0; at < values.length; at += ROWS_PER_INSERT) {
    statements.push(`INSERT INTO ${name} VALUES ${values.slice(at, at + ROWS_PER_INSERT)}`);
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

async function timeInserts(database: Database, table: Table, turn: number): Promise<number> {
  const statements = insertsFor(database, table, turn * ROWS_PER_TURN);
  const start = performance.now();
  for (const statement of statements) await database.run(statement);
  return performance.now() - start;
}

/** Counting `note` makes the database read the rows, and not only an index. */
async function timeHourQuery(database: Database, table: Table): Promise<number> {
  const query = `SELECT count(note) FROM ${table.name} WHERE ${hourCondition(database, table)}`;
  const start = performance.now();
  const found = await database.selectNumber(query);
  if (found === ROWS_PER_HOUR) return performance.now() - start;
  throw new Error(`${database.name} found ${found} rows, not ${ROWS_PER_HOUR}: ${query}`);
}

/** The times of each table's turns, which go forwards and backwards. */
async function inTurns(
  tables: readonly Table[],
  turns: number,
  time: (table: Table, turn: number) => Promise<number>,
): Promise<number[][]> {
  const times = tables.map((): number[] => []);
  for (let turn = 0; turn < turns; turn++) {
    const order = [...tables.keys()];
    for (const at of turn % 2 ? order.reverse() : order)
      times[at].push(await time(tables[at], turn));
  }
  return times;
}

/** The figures of each table. All have the same schedule. */
export async function measure(
  database: Database,
  tables: readonly Table[],
  signal: AbortSignal,
): Promise<Figures[]> {
  const rows = tables[0].schedule.length;
  for (const { name, column } of tables) {
    await database.run(database.createTable(name, column));
    await database.run(`CREATE INDEX ${name}_by_time ON ${name} (created_at)`);
  }
  const insertTimes = await inTurns(tables, rows / ROWS_PER_TURN, (table, turn) => {
    signal.throwIfAborted();
    return timeInserts(database, table, turn);
  });
  for (const { name } of tables) await database.run(database.analyse(name));
  const queryTimes = await inTurns(tables, QUERY_TURNS, (table) => timeHourQuery(database, table));
  const figures: Figures[] = [];
  for (const [at, { name }] of tables.entries()) {
    figures.push({
      bytesPerRow: (await database.selectNumber(database.selectSize(name))) / rows,
      rowsPerSecond: (ROWS_PER_TURN / median(insertTimes[at])) * 1000,
      hourQueryMs: median(queryTimes[at]),
    });
    await database.run(`DROP TABLE ${name}`);
  }
  return figures;
}
