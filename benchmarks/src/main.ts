// pnpm bench [--quick] [--write]        the whole suite; --write records the manual's figures
// pnpm bench --last [--write]           the last run's results again
// pnpm bench --only REGEX [--on REGEX]  some cases, on some runtimes
// pnpm bench --counts [--write]         only the counts of instructions; --write records them for the gate
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { countInstructions } from './counts/count.js';
import { countRegressions, countsTable, recordCounts } from './counts/gate.js';
import { type Effort, FULL, QUICK } from './effort.js';
import { measureAll } from './measure.js';
import { regressions } from './regressions.js';
import { chart } from './report/chart.js';
import { detailSections } from './report/details.js';
import { fillIn, timesTable } from './report/markdown.js';
import { summarySections } from './report/summary.js';
import type { Results } from './results.js';
import { RUNTIMES } from './runtimes.js';
import { measureSpeeds } from './speeds.js';

const inRepository = (path: string): URL => new URL(`../../${path}`, import.meta.url);
const LAST_RUN = inRepository('benchmarks/.reports/results.json');
const REPORT = inRepository('benchmarks/.reports/results.md');

function writeDocs(results: Results): void {
  const path = inRepository('docs/performance.md');
  writeFileSync(path, fillIn(readFileSync(path, 'utf8'), 'summary', summarySections(results)));
  writeFileSync(inRepository('docs/performance.svg'), chart(results));
}

async function runSuite(effort: Effort): Promise<Results> {
  const results = await measureAll(effort);
  mkdirSync(new URL('.', LAST_RUN), { recursive: true });
  writeFileSync(LAST_RUN, JSON.stringify(results, null, 2));
  return results;
}

async function runSome(cases: RegExp, runtimes: RegExp, effort: Effort): Promise<void> {
  const columns = [];
  for (const name of RUNTIMES.filter((runtime) => runtimes.test(runtime))) {
    columns.push({ name, times: await measureSpeeds(name, (label) => cases.test(label), effort) });
  }
  console.log(timesTable('ns', columns));
}

function failOn(problems: readonly string[]): void {
  for (const problem of problems) {
    console.error(`Regression: ${problem}`);
    process.exitCode = 1;
  }
}

const { values } = parseArgs({
  options: {
    only: { type: 'string' },
    on: { type: 'string', default: 'Node 20' },
    counts: { type: 'boolean' },
    quick: { type: 'boolean' },
    last: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const effort = values.quick ? QUICK : FULL;

if (values.counts) {
  const counts = await countInstructions();
  if (values.write) recordCounts(counts);
  console.log(countsTable(counts));
  failOn(countRegressions(counts));
} else if (values.only !== undefined) {
  await runSome(new RegExp(values.only, 'i'), new RegExp(values.on, 'i'), effort);
} else {
  const last: Results | undefined = values.last && JSON.parse(readFileSync(LAST_RUN, 'utf8'));
  if (values.write && !isDeepStrictEqual(last?.effort ?? effort, FULL)) {
    console.error('error: --write needs a full run, since a quick one is too noisy to record');
    process.exit(2);
  }
  const results = last ?? (await runSuite(effort));
  if (values.write) writeDocs(results);
  const report = `${summarySections(results)}\n\n${detailSections(results)}\n`;
  writeFileSync(REPORT, report);
  console.log(report);
  failOn(regressions(results));
}
