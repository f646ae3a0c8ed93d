// What each of our generators is set against: the libraries of its own kind.
import { floorCase } from './cases/peers.js';
import { typeIdCase } from './cases/public-forms.js';
import type { Times } from './results.js';

/** One of our cases, and the cases whose fastest it is set against. */
export interface Pairing {
  readonly ours: string;
  readonly against: readonly string[];
}

export interface Comparison {
  readonly ours: string;
  /** The fastest of the cases that ours is set against. */
  readonly peer: string;
  readonly ourTime: number;
  readonly peerTime: number;
  readonly ratio: number;
}

/** `undefined` if one side was not measured. */
export function compare({ ours, against }: Pairing, times: Times): Comparison | undefined {
  const [peer] = against.filter((name) => name in times).sort((a, b) => times[a] - times[b]);
  if (!peer || !(ours in times)) return undefined;
  const [ourTime, peerTime] = [times[ours], times[peer]];
  return { ours, peer, ourTime, peerTime, ratio: ourTime / peerTime };
}

export const casesIn = (pairings: readonly Pairing[]): string[] => [
  ...new Set(pairings.flatMap(({ ours, against }) => [ours, ...against])),
];

export interface Contest extends Pairing {
  readonly scheme: string;
  /** The peers, as the manual names them. */
  readonly kind: string;
  /** For a timed ID, the case that shows the least it could cost. */
  readonly floor?: string;
}

export const RUNTIME_V7: readonly string[] = ['crypto.randomUUIDv7()', 'Bun.randomUUIDv7()'];
export const LIBRARY_V7: readonly string[] = ['uuid v7', 'uuidv7', 'uniku UUIDv7'];
export const HASH_WASM = 'hash-wasm SHA3-256';
export const NODE_HASH = 'node:crypto SHA3-256';

export const typeIdPeers = (job: string): string[] =>
  ['typeid-js', 'uniku TypeID'].map((library) => typeIdCase(library, job));

const ULIDS = { kind: 'ULIDs of ulidx, uniku', against: ['uniku ULID', 'ulidx monotonic'] };

export const GENERATORS: readonly Contest[] = [
  {
    scheme: 'monotonic-id',
    ours: 'uuidv7()',
    kind: "uuid, uuidv7, uniku, the runtime's",
    against: [...LIBRARY_V7, ...RUNTIME_V7],
    floor: floorCase(36),
  },
  {
    scheme: 'monotonic-id',
    ours: "typeid('user')",
    kind: 'typeid-js, uniku',
    against: typeIdPeers('generate'),
    floor: floorCase(31),
  },
  {
    scheme: 'monotonic-id',
    ours: 'new MID().toID()',
    kind: "monotonic-id, uuid's v6",
    against: ['monotonic-id 1.1.1', 'uuid v6'],
    floor: floorCase(36),
  },
  {
    scheme: 'monoton',
    ours: 'monoton next()',
    kind: '@sapphire/snowflake',
    against: ['@sapphire/snowflake'],
    floor: floorCase(16),
  },
  { scheme: 'short-id', ours: 'shortId()', kind: 'nanoid', against: ['nanoid(14)'] },
  {
    scheme: 'short-id',
    ours: 'shortIdWithBytes(16)',
    kind: 'nanoid, randomUUID',
    against: ['nanoid(22)', 'crypto.randomUUID()'],
  },
  { scheme: 'short-id', ours: 'shortIdWithBytes(32)', kind: 'nanoid', against: ['nanoid(43)'] },
  { scheme: 'short-id', ours: 'shortIdOrdered()', ...ULIDS, floor: floorCase(14) },
  { scheme: 'short-id', ours: 'shortIdOrderedWithBytes(16)', ...ULIDS, floor: floorCase(22) },
  { scheme: 'pikaid', ours: 'Pikaid generate()', ...ULIDS, floor: floorCase(26) },
  {
    scheme: 'sha3-cache',
    ours: 'createIdAsSha256()',
    kind: "hash-wasm, noble, the runtime's",
    against: [NODE_HASH, 'Bun SHA3-256', HASH_WASM, '@noble/hashes SHA3-256'],
  },
];

const TIMED = GENERATORS.filter(({ floor }) => floor);

export const FLOORS: readonly Pairing[] = TIMED.map(({ ours, floor }) => ({
  ours,
  against: [floor as string],
}));

/** Someone who wants any ID that sorts may well take one of these, so they are reported where they win. */
export const OTHER_KINDS: readonly Pairing[] = TIMED.map(({ ours, against }) => ({
  ours,
  against: [...RUNTIME_V7, '@sapphire/snowflake'].filter((name) => !against.includes(name)),
}));

export const ENCODER: Pairing = {
  ours: 'asBase64()',
  against: ['Buffer to base64', 'Uint8Array toBase64()'],
};

/** The first ID of a process, against the libraries of its kind. A runtime's own has nothing to load. */
export const FIRST_IDS: readonly Pairing[] = [
  { ours: 'uuidv7()', against: LIBRARY_V7 },
  { ours: "typeid('user')", against: typeIdPeers('generate') },
  { ours: 'new MID().toID()', against: ['monotonic-id 1.1.1'] },
  { ours: 'monoton next()', against: ['@sapphire/snowflake'] },
  { ours: 'shortId()', against: ['nanoid(14)'] },
  { ours: 'Pikaid generate()', against: ['uniku ULID'] },
  { ours: 'createIdAsSha256()', against: [HASH_WASM, '@noble/hashes SHA3-256'] },
];
