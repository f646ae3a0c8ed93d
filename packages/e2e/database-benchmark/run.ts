// pnpm bench:databases [--write | --quick]
import { parseArgs } from 'node:util';
import type { Database } from './databases/database.ts';
import { openMySql } from './databases/mysql.ts';
import { openPostgres } from './databases/postgres.ts';
import { openSqlite } from './databases/sqlite.ts';
import { measure } from './measure.ts';
import { FULL_PLAN, QUICK_PLAN, type Trial } from './plan.ts';
import { writeDocs, writeReport } from './report/files.ts';
import type { Result } from './results.ts';
import { judge } from './targets.ts';
import { scheduleOf } from './workload.ts';
import { makeIds } from './writers.ts';

const { write, quick } = parseArgs({
  options: { write: { type: 'boolean' }, quick: { type: 'boolean' } },
}).values;
if (write && quick) throw new Error('--write needs the full run: leave out --quick');

const interruption = new AbortController();
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => interruption.abort());

async function runTrial({ workload, keys }: Trial, databases: Database[]): Promise<Result[]> {
  const schedule = scheduleOf(workload);
  const idsByKey = await makeIds(keys, schedule);
  const results: Result[] = [];
  for (const [at, key] of keys.entries()) {
    console.error(`${workload.name}: ${key.name}`);
    for (const column of key.columns) {
      for (const database of databases) {
        interruption.signal.throwIfAborted();
        const figures = await measure(database, { key, column, ids: idsByKey[at], schedule });
        results.push({
          workload: workload.name,
          key: key.name,
          storage: column.storage,
          database: database.name,
          ...figures,
        });
      }
    }
  }
  return results;
}

const databases: Database[] = [];
const results: Result[] = [];
try {
  for (const open of [openPostgres, openMySql, openSqlite]) databases.push(await open());
  for (const trial of quick ? QUICK_PLAN : FULL_PLAN) {
    results.push(...(await runTrial(trial, databases)));
  }
} finally {
  await Promise.all(databases.map((database) => database.close()));
}

const versions = databases.map(({ name, version }) => `${name} ${version}`);
if (!quick) console.log(`Every figure is in ${writeReport(results, versions)}`);
if (write) writeDocs(results, versions);
for (const { isMet, text } of judge(results)) {
  console.log(`${isMet ? 'met' : 'MISSED'}: ${text}`);
  if (!isMet) process.exitCode = 1;
}
