// What docs/performance.md shows: every generator on every runtime, and where a peer wins.
import { compare } from '../judge.js';
import type { Results, RuntimeResults } from '../results.js';
import { ENCODER, GENERATORS, type Pairing, START_UP_TARGETS } from '../targets.js';
import { memoryTables } from './details.js';
import { sections, table, whole, withoutScheme } from './markdown.js';
import { reasonFor } from './reasons.js';

function leadTable(runtimes: readonly RuntimeResults[]): string {
  return table(
    ['scheme', 'generator', ...runtimes.map(({ name }) => name)],
    ...GENERATORS.map((contest) => [
      contest.scheme,
      `\`${withoutScheme(contest.ours)}\``,
      ...runtimes.map(({ nanoseconds }) => {
        const result = compare(contest, nanoseconds);
        return result ? `${whole(result.ourTime)} (${whole(result.peerTime)})` : '';
      }),
    ]),
  );
}

function losses(runtimes: readonly RuntimeResults[]): string {
  function rowFor(label: string, pairing: Pairing, kind: 'nanoseconds' | 'startUpMs'): string[][] {
    const lost = runtimes.flatMap((runtime) => {
      const result = compare(pairing, runtime[kind]);
      if (!result || result.ratio <= 1) return [];
      return [`${runtime.name}: ${result.peer}, ${result.ratio.toFixed(2)}`];
    });
    return lost.length > 0 ? [[label, lost.join('; '), reasonFor(label)]] : [];
  }
  const rows = [
    ...[...GENERATORS, ENCODER].flatMap((pairing) => rowFor(pairing.ours, pairing, 'nanoseconds')),
    ...START_UP_TARGETS.flatMap((pairing) => rowFor(`first ${pairing.ours}`, pairing, 'startUpMs')),
  ];
  if (rows.length === 0) return 'Nowhere, in this run.';
  return table(['ours', "the peer, and our time as a multiple of the peer's", 'why'], ...rows);
}

export function summarySections(results: Results): string {
  const { machine, runtimes } = results;
  const versions = runtimes.map(({ name, version }) => `${name.split(' ')[0]} ${version}`);
  return [
    'Nanoseconds per ID, with the fastest peer of its kind on that runtime in brackets.',
    leadTable(runtimes),
    `Measured on ${machine}, with ${versions.join(', ')}.`,
    '![Nanoseconds per ID: each generator beside its fastest peer](performance.svg)',
    sections({
      'Where a peer wins': losses(runtimes),
      Memory: memoryTables(results),
    }),
  ].join('\n\n');
}
