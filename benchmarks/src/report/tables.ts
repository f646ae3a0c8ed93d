import { GROUPS } from '../cases.js';
import type { Results } from '../measure.js';
import { CONVERTING, type Comparison, compareAll, compareCommand, GENERATING } from '../targets.js';

const TIMED = ['shortIdOrdered()', 'Pikaid generate()', 'new MID().toID()', 'monoton next()'];
const LATENCY_LABELS: Record<string, string> = {
  hits: 'every call a hit',
  misses: 'every call a miss (service stopped)',
  overrun: 'demand outruns the workers',
};

export const whole = (value: number): string => (Math.round(value) + 0).toLocaleString('en');
const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);

/** A Markdown table, padded so that it reads in a terminal too. */
function table(...rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

function comparisonRow({ ours, peer, ourTime, peerTime, ratio, limit }: Comparison): string[] {
  return [
    ours,
    whole(ourTime),
    peer,
    whole(peerTime),
    ratio.toFixed(2),
    `${limit.toFixed(2)}${ratio > limit ? ', missed' : ''}`,
  ];
}

export function speedTable(names: string[], nanoseconds: Record<string, number>): string {
  return table(['case', 'ns'], ...names.map((name) => [name, whole(nanoseconds[name])]));
}

export function tables(results: Results): string {
  const { machine, effort, nanoseconds, startUpMs, latency, footprints, caches } = results;
  const clock = nanoseconds['Date.now()'];
  const head = (unit: string): string[] => ['ours', unit, 'against', unit, 'ratio', 'target'];
  const clockReads = ({ ours, ourTime }: Comparison): string =>
    TIMED.includes(ours) ? (ourTime / clock).toFixed(1) : '';
  const sections: Record<string, string> = {
    Generating: `Measured on ${machine}. One clock read, \`Date.now()\`, takes ${whole(clock)} ns.\n\n${table(
      [...head('ns'), 'clock reads'],
      ...compareAll(GENERATING, nanoseconds).map((row) => [...comparisonRow(row), clockReads(row)]),
    )}`,
    'Converting Pikaids': table(
      head('ns'),
      ...compareAll(CONVERTING, nanoseconds).map(comparisonRow),
    ),
    ...Object.fromEntries(
      Object.entries(GROUPS).map(([title, cases]) => [
        title,
        speedTable(Object.keys(cases), nanoseconds),
      ]),
    ),
    'Latency of getId()': table(
      ['when', 'median, ns', 'p99, ns', 'worst, µs'],
      ...Object.entries(latency).map(([kind, { p50, p99, worst }]) => [
        LATENCY_LABELS[kind],
        whole(p50),
        whole(p99),
        whole(worst / 1000),
      ]),
    ),
    'From import to first ID': table(
      ['case', 'ms'],
      ...Object.entries(startUpMs).map(([name, time]) => [name, time.toFixed(1)]),
    ),
    [`${effort.fileIds / 1e6} million IDs to a file`]: table(
      head('ms'),
      ...compareCommand(results).map(comparisonRow),
    ),
    Memory: `${table(
      [
        'scheme',
        'bytes for a kept ID',
        'bytes for a flat string',
        `growth from 10 to ${effort.memoryIds / 1e6} million IDs, kB`,
      ],
      ...Object.entries(footprints).map(([scheme, { keptBytes, flatBytes, growthBytes }]) => [
        scheme,
        whole(keptBytes),
        whole(flatBytes),
        whole(growthBytes / 1000),
      ]),
    )}\n\n${table(
      ['SHA3-256 cache', 'digests, MB', 'its worker and the rest, MB', 'start and fill, ms'],
      ...Object.entries(caches).map(([size, { digestBytes, otherBytes, fillMs }]) => [
        whole(Number(size)),
        megabytes(digestBytes),
        megabytes(otherBytes),
        whole(fillMs),
      ]),
    )}`,
  };
  return Object.entries(sections)
    .map(([title, body]) => `## ${title}\n\n${body}`)
    .join('\n\n');
}
