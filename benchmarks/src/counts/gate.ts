// Sets a run's counts against the recorded ones. Each is first divided by that of a fixed reference in
// the same run, which takes out most of what another processor or patch of Node changes.
import { readFileSync, writeFileSync } from 'node:fs';
import { table, whole } from '../report/markdown.js';
import type { Counts } from '../results.js';
import { isReference, referenceOf } from './cases.js';

const TOLERANCE = 1.1;
const FILE = new URL('../../counts.json', import.meta.url);

export function recordCounts(counts: Counts): void {
  const rounded = Object.entries(counts).map(([name, count]) => [name, Math.round(count)]);
  writeFileSync(FILE, `${JSON.stringify(Object.fromEntries(rounded), null, 2)}\n`);
}

/** Each case's cost as a multiple of its recorded one. It is `NaN` if only one of the two exists. */
function growthOf(counts: Counts): [name: string, growth: number][] {
  const recorded: Counts = JSON.parse(readFileSync(FILE, 'utf8'));
  const costIn = (all: Counts, name: string): number => all[name] / all[referenceOf(name)];
  return Object.keys({ ...counts, ...recorded })
    .filter((name) => !isReference(name))
    .map((name) => [name, costIn(counts, name) / costIn(recorded, name)]);
}

export function countRegressions(counts: Counts): string[] {
  return growthOf(counts)
    .filter(([, growth]) => !(growth <= TOLERANCE))
    .map(([name, growth]) =>
      Number.isNaN(growth)
        ? `${name} is in only one of this run and counts.json`
        : `${name} takes ${growth.toFixed(2)} times its recorded instructions`,
    );
}

export function countsTable(counts: Counts): string {
  const growths = new Map(growthOf(counts));
  return table(
    ['case', 'instructions', 'over its record'],
    ...Object.entries(counts).map(([name, count]) => [
      name,
      whole(count),
      growths.get(name)?.toFixed(3) ?? '',
    ]),
  );
}
