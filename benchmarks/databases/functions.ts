// What our SQL functions cost, as a multiple of the time of PostgreSQL's own gen_random_uuid().
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { INIT_FLAGS, startPostgres18, startPostgresAfter } from '../../tooling/servers/postgres.ts';
import { ROOT } from '../../tooling/servers/programs.ts';
import type { Database } from '../../tooling/servers/server.ts';
import { table } from '../src/report/markdown.ts';
import { median, timed } from '../src/statistics.ts';

const REFERENCE = 'gen_random_uuid()';
const BUILT_IN = 'uuidv7()';

/** The most that each call may take on PostgreSQL 15. */
const TARGETS: Record<string, number> = {
  'uuid_v7()': 3,
  "typeid('user')": 6.5,
  "typeid_from_uuid('user', key)": 3.5,
  'typeid_to_uuid(id)': 7,
  'pikaid()': 8,
  'short_id()': 4.5,
  'short_id_ordered()': 8,
};

export interface Effort {
  readonly rows: number;
  readonly rounds: number;
}

type Ratios = Record<string, number>;

/** Each call is timed straight after the reference, so that both meet the same noise. */
async function ratiosOn(
  server: Database,
  calls: string[],
  { rows, rounds }: Effort,
): Promise<Ratios> {
  const client = new pg.Client(server.url);
  try {
    await client.connect();
    for (const name of ['monotonic-id', 'pikaid', 'short-id']) {
      await client.query(readFileSync(join(ROOT, 'packages', name, 'functions.sql'), 'utf8'));
    }
    await client.query(`SET max_parallel_workers_per_gather = 0;
      CREATE TABLE inputs AS SELECT uuid_v7() AS key, typeid('user') AS id FROM generate_series(1, ${rows})`);
    const timeOf = (call: string): Promise<number> =>
      timed(() => client.query(`SELECT count(${call}) FROM inputs`));
    const samples = calls.map((): number[] => []);
    for (let round = 0; round < rounds; round++) {
      for (const [at, call] of calls.entries()) {
        const reference = await timeOf(REFERENCE);
        samples[at].push((await timeOf(call)) / reference);
      }
    }
    return Object.fromEntries(calls.map((call, at) => [call, median(samples[at])]));
  } finally {
    await client.end().finally(server.stop);
  }
}

export interface FunctionCosts {
  readonly on15: Ratios;
  readonly on18: Ratios;
}

export async function measureFunctions(effort: Effort): Promise<FunctionCosts> {
  const calls = Object.keys(TARGETS);
  return {
    on15: await ratiosOn(await startPostgresAfter('initdb', INIT_FLAGS), calls, effort),
    on18: await ratiosOn(await startPostgres18(), [...calls, BUILT_IN], effort),
  };
}

export function functionsTable({ on15, on18 }: FunctionCosts): string {
  const row = (call: string): string[] => [
    call === BUILT_IN ? `PostgreSQL's own \`${call}\`` : `\`${call}\``,
    on15[call]?.toFixed(1) ?? '',
    on18[call].toFixed(1),
  ];
  return table(['call', 'PostgreSQL 15', 'PostgreSQL 18'], ...Object.keys(on18).map(row));
}

/** Times are noisy, so a missed target is reported, and fails nothing. */
export function targetsTable({ on15 }: FunctionCosts): string {
  const rows = Object.entries(TARGETS).map(([call, limit]) => [
    call,
    on15[call].toFixed(2),
    String(limit),
    on15[call] <= limit ? 'met' : 'missed',
  ]);
  return table(['call', 'PostgreSQL 15', 'target', ''], ...rows);
}
