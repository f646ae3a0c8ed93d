import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { type Effort, FULL, QUICK } from './effort.js';
import { measureAll } from './measure.js';
import { chart } from './report/chart.js';
import { speedTable, tables } from './report/tables.js';
import { measureSpeeds } from './speeds.js';
import { regressions } from './targets.js';

const MARKER = '<!-- pnpm bench --write makes everything below. -->';
const inRepository = (path: string): URL => new URL(`../../${path}`, import.meta.url);

async function runSuite(effort: Effort, writeDocs: boolean): Promise<void> {
  const results = await measureAll(effort);
  mkdirSync(inRepository('benchmarks/.reports'), { recursive: true });
  writeFileSync(inRepository('benchmarks/.reports/results.json'), JSON.stringify(results, null, 2));
  console.log(tables(results));
  if (writeDocs) {
    const [method] = readFileSync(inRepository('docs/performance.md'), 'utf8').split(MARKER);
    writeFileSync(
      inRepository('docs/performance.md'),
      `${method}${MARKER}\n\n${tables(results)}\n`,
    );
    writeFileSync(inRepository('docs/performance.svg'), chart(results));
  }
  for (const regression of regressions(results)) {
    console.error(`Regression: ${regression}`);
    process.exitCode = 1;
  }
}

const { values } = parseArgs({
  options: { only: { type: 'string' }, quick: { type: 'boolean' }, write: { type: 'boolean' } },
});
const effort = values.quick ? QUICK : FULL;
if (values.only === undefined) {
  await runSuite(effort, values.write ?? false);
} else {
  const nanoseconds = await measureSpeeds(new RegExp(values.only, 'i'), effort);
  console.log(speedTable(Object.keys(nanoseconds), nanoseconds));
}
