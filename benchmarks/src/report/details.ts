// The rest of a run's report: targets, and every figure.
import { PORTABLE } from '../cases/index.js';
import { CONVERSIONS, GROUPS } from '../cases/minor.js';
import { compare } from '../judge.js';
import {
  type Results,
  type RuntimeResults,
  SUSTAINED,
  SUSTAINED_PEER,
  type Times,
  WARM,
} from '../results.js';
import { HOME, type RuntimeName } from '../runtimes.js';
import {
  COMMAND_TARGETS,
  GENERATORS,
  SPEED_TARGETS,
  START_UP_TARGETS,
  type Target,
} from '../targets.js';
import { sections, table, timesTable, whole } from './markdown.js';

const LATENCY_LABELS: Record<string, string> = {
  hits: 'every call a hit',
  misses: 'every call a miss (service stopped)',
  overrun: 'demand outruns the workers',
};

const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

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
      return [[ours, ...ratios.map((ratio) => ratio.toFixed(2))]];
    }),
  );
}

export function memoryTables({ effort, footprints, caches }: Results): string {
  const growth = `growth from 10 to ${effort.memoryIds / 1e6} million IDs, kB`;
  const ids = table(
    ['scheme', 'bytes for a kept ID', 'bytes for a flat string', growth],
    ...Object.entries(footprints).map(([scheme, { keptBytes, flatBytes, growthBytes }]) => [
      scheme,
      whole(keptBytes),
      whole(flatBytes),
      whole(growthBytes / 1000),
    ]),
  );
  const cache = table(
    ['SHA3-256 cache', 'digests, MB', 'its worker and the rest, MB', 'start and fill, ms'],
    ...Object.entries(caches).map(([size, { digestBytes, otherBytes, fillMs }]) => [
      whole(Number(size)),
      megabytes(digestBytes),
      megabytes(otherBytes),
      whole(fillMs),
    ]),
  );
  return `${ids}\n\n${cache}`;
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

export function detailSections(results: Results): string {
  const { effort, runtimes, commandMs } = results;
  const speeds = runtimes.map(({ name, nanoseconds }) => ({ name, times: nanoseconds }));
  const starts = runtimes
    .map(({ name, startUpMs }) => ({ name, times: startUpMs }))
    .filter(({ times }) => Object.keys(times).length > 0);
  const command = [{ name: HOME, times: commandMs }];
  const onHome = (cases: string[]): string => timesTable('ns', speeds.slice(0, 1), cases);
  const workloads = `Generating writes ${effort.fileIds / 1e6} million IDs to a file. \`inspect\` and \`validate\` read 200,000 Pikaids, and\n\`scan\` a log of ${effort.logBytes / 1e6} MB.`;

  return sections({
    Targets: `Our time as a multiple of the other's, with the target in brackets.\n\n${targetTable(SPEED_TARGETS, speeds)}`,
    'Distance from the floor': `Each timed generator as a multiple of one \`Date.now()\` and one flat string of its length.\n\n${floorTable(runtimes)}`,
    'From import to first ID': `${targetTable(START_UP_TARGETS, starts)}\n\n${timesTable('ms', starts, undefined, (time) => time.toFixed(1))}`,
    'The command': `${workloads}\n\n${targetTable(COMMAND_TARGETS, command)}\n\n${timesTable('ms', command)}`,
    'Every case on every runtime': timesTable('ns', speeds, Object.keys(PORTABLE)),
    'Caches, leases and conversions': onHome([
      WARM,
      SUSTAINED,
      SUSTAINED_PEER,
      'monoton, leased',
      ...Object.keys(CONVERSIONS),
    ]),
    ...Object.fromEntries(
      Object.entries(GROUPS).map(([title, cases]) => [title, onHome(Object.keys(cases))]),
    ),
    'Latency of getId()': latencyTable(results),
  });
}
