// The rest of a run's report: targets, and every figure.
import type { Cases } from '../cases/define.js';
import { REPORTED } from '../cases/index.js';
import { GROUPS } from '../cases/minor.js';
import { FILE_IDS, LOG_BYTES } from '../command.js';
import { countsTable } from '../counts/gate.js';
import { compare, FIRST_IDS, GENERATORS } from '../pairings.js';
import type { Results, RuntimeResults, Times } from '../results.js';
import { HOME, type RuntimeName } from '../runtimes.js';
import { COMMAND_TARGETS, FIRST_ID_TARGETS, SPEED_TARGETS, type Target } from '../targets.js';
import { sections, table, timesTable, whole } from './markdown.js';
import { footprintTable } from './memory.js';
import { everyLoss } from './summary.js';

const LATENCY_LABELS: Record<string, string> = {
  hits: 'every call a hit',
  misses: 'every call a miss (service stopped)',
  overrun: 'demand outruns the workers',
};

interface Column {
  readonly name: RuntimeName;
  readonly times: Times;
}

function targetCell(target: Target, { name, times }: Column): string {
  const ratio = compare(target, times)?.ratio;
  const limit = target.limits[name];
  if (ratio === undefined) return '';
  if (limit === undefined) return ratio.toFixed(2);
  return `${ratio.toFixed(2)} (${Number(limit.toFixed(2))}${ratio > limit ? ', **missed**' : ''})`;
}

function targetTable(targets: readonly Target[], columns: readonly Column[]): string {
  return table(
    ['ours', 'against', ...columns.map(({ name }) => name)],
    ...targets.map((target) => [
      target.ours,
      target.against.join(' or '),
      ...columns.map((column) => targetCell(target, column)),
    ]),
  );
}

function floorTable(runtimes: readonly RuntimeResults[]): string {
  return table(
    ['generator', ...runtimes.map(({ name }) => name)],
    ...GENERATORS.flatMap(({ ours, floor }) => {
      if (!floor) return [];
      const ratios = runtimes.map(({ nanoseconds }) => nanoseconds[ours] / nanoseconds[floor]);
      return [[ours, ...ratios.map((ratio) => (ratio ? ratio.toFixed(2) : ''))]];
    }),
  );
}

function latencyTable({ latency }: Results): string {
  return table(
    ['when', 'median, ns', 'p99, ns', 'worst, µs'],
    ...Object.entries(latency).map(([kind, { p50, p99, worst }]) => [
      LATENCY_LABELS[kind],
      whole(p50),
      whole(p99),
      whole(worst / 1000),
    ]),
  );
}

function firstIdTables(targets: readonly Target[], all: readonly Column[]): string {
  const columns = all.filter(({ times }) => Object.keys(times).length > 0);
  if (columns.length === 0) return 'Not measured in a quick run.';
  return `${targetTable(targets, columns)}\n\n${timesTable('ms', columns, undefined, (time) => time.toFixed(1))}`;
}

export function detailSections(results: Results): string {
  const { runtimes, commandMs } = results;
  const speeds = runtimes.map(({ name, nanoseconds }) => ({ name, times: nanoseconds }));
  const starts = runtimes.map(({ name, startUpMs }) => ({ name, times: startUpMs }));
  const bundles = runtimes.map(({ name, bundledStartUpMs }) => ({ name, times: bundledStartUpMs }));
  const command = [{ name: HOME, times: commandMs }];
  const onHome = (cases: string[]): string => timesTable('ns', speeds.slice(0, 1), cases);
  const minorGroups = results.effort.isComplete ? GROUPS : {};
  const pairedCases = [...new Set(speeds.flatMap(({ times }) => Object.keys(times)))].filter(
    (name) => !(name in REPORTED),
  );
  const workloads = `Generating writes ${FILE_IDS / 1e6} million IDs to a file. \`inspect\` and \`validate\` read 200,000 Pikaids, and\n\`scan\` a log of ${LOG_BYTES / 1e6} MB.`;

  return sections({
    Targets: `Our time as a multiple of the other's, with the target in brackets.\n\n${targetTable(SPEED_TARGETS, speeds)}`,
    Instructions: countsTable(results.counts),
    'Every loss': everyLoss(results),
    'Distance from the floor': `Each timed generator as a multiple of one \`Date.now()\` and one flat string of its length.\n\n${floorTable(runtimes)}`,
    'The first ID, bundled': firstIdTables(FIRST_ID_TARGETS, bundles),
    'The first ID, as installed': firstIdTables(
      FIRST_IDS.map((pairing) => ({ ...pairing, limits: {} })),
      starts,
    ),
    'The command': `${workloads}\n\n${targetTable(COMMAND_TARGETS, command)}\n\n${timesTable('ms', command)}`,
    'Every case that is set against another': timesTable('ns', speeds, pairedCases),
    ...Object.fromEntries(
      Object.entries<Cases>(minorGroups).map(([title, cases]) => [
        title,
        onHome(Object.keys(cases)),
      ]),
    ),
    'Memory of IDs': footprintTable(results),
    'Latency of getId()': latencyTable(results),
  });
}
