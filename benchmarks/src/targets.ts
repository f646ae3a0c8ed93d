import type { Results } from './measure.js';

export const WARM = 'getId(), warm cache';
export const SUSTAINED = 'getId().asHex(), sustained';
export const HASH_PEER = 'hash-wasm SHA3-256';
export const SUSTAINED_PEER = 'hash-wasm, sustained';

/** Our case, the peers whose fastest it is set against, and the most that the ratio may be. */
type Target = readonly [ours: string, peers: readonly string[], limit: number];

const ORDERED_PEERS = ['ulidx monotonic', 'uuidv7'];

export const GENERATING: readonly Target[] = [
  ['shortId()', ['nanoid(14)'], 0.8],
  ['shortIdOrdered()', ORDERED_PEERS, 0.25],
  ['Pikaid generate()', ORDERED_PEERS, 0.3],
  ['new MID().toID()', ['monotonic-id 1.1.1'], 0.15],
  ['monoton next()', ['@sapphire/snowflake'], 0.45],
  ['createIdAsSha256()', [HASH_PEER], 0.75],
  [WARM, [HASH_PEER], 0.15],
  [SUSTAINED, [SUSTAINED_PEER], 0.4],
];

export const CONVERTING: readonly Target[] = ['parse', 'toBinary', 'fromBinary'].map((name) => [
  `Pikaid ${name}`,
  [`plain BigInt ${name}`],
  1 / 3,
]);

const COMMAND_LIMIT = 2;

export interface Comparison {
  readonly ours: string;
  readonly peer: string;
  readonly ourTime: number;
  readonly peerTime: number;
  readonly ratio: number;
  readonly limit: number;
}

export function compareAll(
  targets: readonly Target[],
  times: Record<string, number>,
): Comparison[] {
  return targets.map(([ours, peers, limit]) => {
    const [peer] = peers.toSorted((a, b) => times[a] - times[b]);
    return {
      ours,
      peer,
      ourTime: times[ours],
      peerTime: times[peer],
      ratio: times[ours] / times[peer],
      limit,
    };
  });
}

export function compareCommand({ footprints, toFileMs }: Results): Comparison[] {
  return compareAll(
    Object.keys(footprints).map((scheme) => [
      `command ${scheme}`,
      [`library ${scheme}`],
      COMMAND_LIMIT,
    ]),
    toFileMs,
  );
}

/** Machines are noisy, so only a figure past twice its target counts as a regression. */
function isGross(value: number, target: number): boolean {
  return !(value <= 2 * target);
}

/** The cases on both sides of any ratio that would count as a regression. */
export function suspects(nanoseconds: Record<string, number>): string[] {
  return compareAll([...GENERATING, ...CONVERTING], nanoseconds)
    .filter(({ ratio, limit }) => isGross(ratio, limit))
    .flatMap(({ ours, peer }) => [ours, peer]);
}

const MEGABYTE = 1e6;

export function regressions(results: Results): string[] {
  const comparisons = [
    ...compareAll([...GENERATING, ...CONVERTING], results.nanoseconds),
    ...compareCommand(results),
  ];
  const [small, large] = Object.values(results.caches);
  const figures: (readonly [name: string, value: number, target: number])[] = [
    ...comparisons.map(
      ({ ours, peer, ratio, limit }) => [`${ours} over ${peer}`, ratio, limit] as const,
    ),
    ...Object.entries(results.footprints).flatMap(
      ([scheme, { keptBytes, flatBytes, growthBytes }]) => [
        [`bytes for a kept ${scheme} ID`, keptBytes, flatBytes] as const,
        [`growth in bytes with ${scheme} IDs`, growthBytes, 2 * MEGABYTE] as const,
      ],
    ),
    ['bytes for a worker', large.otherBytes, 16 * MEGABYTE],
    ['time to fill a cache ten times the size', large.fillMs / small.fillMs, 10],
  ];
  return figures
    .filter(([, value, target]) => isGross(value, target))
    .map(
      ([name, value, target]) =>
        `${name} is ${value.toFixed(2)}, more than twice ${target.toFixed(2)}`,
    );
}
