// What docs/performance.md shows: every generator on every runtime, and where a peer wins.
import { typeIdCase } from '../cases/public-forms.js';
import { USED_PAIRS } from '../cases/used.js';
import {
  type Comparison,
  type Contest,
  compare,
  ENCODER,
  FIRST_IDS,
  GENERATORS,
  OTHER_KINDS,
  type Pairing,
  typeIdPeers,
} from '../pairings.js';
import type { Results, RuntimeResults } from '../results.js';
import { sections, table, whole } from './markdown.js';
import { cacheTable } from './memory.js';
import { reasonFor } from './reasons.js';

const TYPEID_JOBS = ['parse', 'format', 'one request'].map((job) => ({
  ours: typeIdCase('typeidScheme', job),
  against: typeIdPeers(job),
  kind: 'typeid-js, uniku',
}));

function timeRow(
  contest: Pairing & Pick<Contest, 'kind'>,
  runtimes: readonly RuntimeResults[],
): string[] {
  const cells = runtimes.map(({ nanoseconds }) => {
    const result = compare(contest, nanoseconds);
    return result ? `${whole(result.ourTime)} (${whole(result.peerTime)})` : '';
  });
  return [contest.ours, contest.kind, ...cells];
}

interface Loss extends Comparison {
  readonly runtime: string;
}

function lossesOn({ name: runtime, nanoseconds, startUpMs }: RuntimeResults): Loss[] {
  const calls = [...GENERATORS, ...TYPEID_JOBS, ...USED_PAIRS, ...OTHER_KINDS, ENCODER].flatMap(
    (pairing) => compare(pairing, nanoseconds) ?? [],
  );
  const firsts = FIRST_IDS.flatMap((pairing) => compare(pairing, startUpMs) ?? []).map(
    (result) => ({ ...result, ours: `first ${result.ours}` }),
  );
  return [...calls, ...firsts]
    .filter(({ ratio }) => ratio > 1)
    .map((loss) => ({ ...loss, runtime }));
}

const listOf = (names: string[]): string => [...new Set(names)].join('; ');

/** One row for each reason. */
function lossTable(losses: readonly Loss[]): string {
  if (losses.length === 0) return 'Nowhere, in this run.';
  const reasonOf = ({ ours, peer }: Loss): string => reasonFor(ours, peer);
  const rows = [...new Set(losses.map(reasonOf))].map((reason) => {
    const group = losses.filter((loss) => reasonOf(loss) === reason);
    const worst = group.reduce((a, b) => (b.ratio > a.ratio ? b : a));
    return [
      reason,
      listOf(group.map(({ ours }) => ours.replace(/, put in .*/, ''))),
      listOf(group.map(({ runtime }) => runtime)),
      `${worst.ratio.toFixed(1)} times ${worst.peer}, on ${worst.runtime}`,
    ];
  });
  return table(['why', 'ours', 'where', 'at worst'], ...rows);
}

/** Every loss by itself, for the report. */
export function everyLoss({ runtimes }: Results): string {
  return table(
    ['ours', 'peer', 'runtime', 'ratio'],
    ...runtimes
      .flatMap(lossesOn)
      .map(({ ours, peer, runtime, ratio }) => [ours, peer, runtime, ratio.toFixed(2)]),
  );
}

export function summarySections(results: Results): string {
  const { machine, runtimes } = results;
  const versions = runtimes.map(({ name, version }) => `${name.split(' ')[0]} ${version}`);
  const times = table(
    ['ours', 'peers', ...runtimes.map(({ name }) => name)],
    ...[...GENERATORS, ...TYPEID_JOBS].map((contest) => timeRow(contest, runtimes)),
  );
  return sections({
    'Beside the peers': [
      'Nanoseconds, with the fastest peer of its kind on that runtime in brackets.',
      times,
      `Measured on ${machine}, with ${versions.join(', ')}.`,
      '![Nanoseconds per ID: each generator beside its fastest peer](performance.svg)',
    ].join('\n\n'),
    'Where a peer wins': lossTable(runtimes.flatMap(lossesOn)),
    Memory: cacheTable(results),
  });
}
