// What each of our cases is set against, and the most that each ratio may be.
import { prefixedCase, SCHEMES, schemeCase, WITH_SCHEME } from './cases/ours.js';
import { floorCase } from './cases/peers.js';
import { SUSTAINED, SUSTAINED_PEER, WARM } from './results.js';
import type { RuntimeName } from './runtimes.js';

/** One of our cases, and the cases whose fastest it is set against. */
export interface Pairing {
  readonly ours: string;
  readonly against: readonly string[];
}

export interface Contest extends Pairing {
  readonly scheme: string;
  /** For a timed ID, the case that shows the least it could cost. */
  readonly floor?: string;
}

export interface Target extends Pairing {
  /** A runtime that is not named is only reported. */
  readonly limits: Partial<Record<RuntimeName, number>>;
  /** Where a limit has never been met, about what we do reach. A regression is judged from that. */
  readonly reached?: Partial<Record<RuntimeName, number>>;
}

const RUNTIME_V7 = ['crypto.randomUUIDv7()', 'Bun.randomUUIDv7()'];
const LIBRARY_V7 = ['uuid v7', 'uuidv7', 'uniku UUIDv7'];
const ORDERED_PEERS = [
  'uniku ULID',
  ...LIBRARY_V7,
  ...RUNTIME_V7,
  'ulidx monotonic',
  '@sapphire/snowflake',
  'monotonic-id 1.1.1',
];
const HASH_WASM = 'hash-wasm SHA3-256';
const NODE_HASH = 'node:crypto SHA3-256';

function timed(scheme: string, ours: string, length: number): Contest {
  return { scheme, ours, against: ORDERED_PEERS, floor: floorCase(length) };
}

/** Each of our generators against every peer of its kind. */
export const GENERATORS: readonly Contest[] = [
  { scheme: 'short-id', ours: 'shortId()', against: ['nanoid(14)'] },
  {
    scheme: 'short-id',
    ours: 'shortIdWithBytes(16)',
    against: ['nanoid(22)', 'crypto.randomUUID()'],
  },
  { scheme: 'short-id', ours: 'shortIdWithBytes(32)', against: ['nanoid(43)'] },
  timed('short-id', 'shortIdOrdered()', 14),
  timed('short-id', 'shortIdOrderedWithBytes(16)', 22),
  timed('pikaid', 'Pikaid generate()', 26),
  timed('monotonic-id', 'UUIDv7 generate()', 36),
  timed('monotonic-id', 'new MID().toID()', 36),
  timed('monoton', 'monoton next()', 16),
  {
    scheme: 'sha3-cache',
    ours: 'createIdAsSha256()',
    against: [NODE_HASH, 'Bun SHA3-256', HASH_WASM, '@noble/hashes SHA3-256'],
  },
];

export const ENCODER: Pairing = {
  ours: 'asBase64()',
  against: ['Buffer to base64', 'Uint8Array toBase64()'],
};

function target(ours: string, against: string[], node?: number, bun?: number): Target {
  return { ours, against, limits: { 'Node 20': node, 'Node 26': node, Bun: bun } };
}

function onNode20(ours: string, against: string[], limit: number): Target {
  return { ours, against, limits: { 'Node 20': limit } };
}

/** Where the finer clock is slow to read, an ordered short ID is set against its floor. */
function nearFloor(ours: string, length: number): Target {
  return { ours, against: [floorCase(length)], limits: { Deno: 1.7, Chromium: 1.7 } };
}

const PREFIXED_KEYS = ['Pikaid generate()', 'UUIDv7 generate()'];

export const SPEED_TARGETS: readonly Target[] = [
  { ours: 'shortId()', against: ['nanoid(14)'], limits: { 'Node 20': 0.8, 'Node 26': 1, Deno: 1 } },
  {
    ours: 'shortIdWithBytes(16)',
    against: ['nanoid(22)'],
    limits: { 'Node 20': 1.1, 'Node 26': 1, Bun: 1.8, Deno: 1 },
  },
  nearFloor('shortIdOrdered()', 14),
  nearFloor('shortIdOrderedWithBytes(16)', 22),
  onNode20('shortIdOrdered()', ['ulidx monotonic', 'uuidv7'], 0.25),
  target('shortIdOrderedWithBytes(16)', ['shortIdOrdered()'], 1.4, 1.4),
  {
    ...target('Pikaid generate()', ['uniku ULID', ...RUNTIME_V7], 0.55, 1.1),
    reached: { Bun: 1.3 },
  },
  target('UUIDv7 generate()', [...LIBRARY_V7, 'crypto.randomUUIDv7()'], 0.6),
  { ours: 'UUIDv7 generate()', against: ['Bun.randomUUIDv7()'], limits: { Bun: 1.2 } },
  onNode20('UUID to bytes and back', ['uuid parse and stringify'], 0.5),
  onNode20('new MID().toID()', ['monotonic-id 1.1.1'], 0.15),
  target('monoton next()', [floorCase(16)], 1.25, 1.4),
  onNode20('monoton, leased', ['monoton next()'], 1.1),
  target('createIdAsSha256()', [NODE_HASH], 0.75, 1.1),
  onNode20('createIdAsSha256()', [HASH_WASM], 0.75),
  onNode20(WARM, [HASH_WASM], 0.15),
  onNode20(SUSTAINED, [SUSTAINED_PEER], 0.35),
  target('asBase64()', ['Buffer to base64'], 1.6, 1.6),
  target('asBase64Url()', ['Buffer to base64url'], 1.6, 1.6),
  ...WITH_SCHEME.map((name) => target(schemeCase(name), [name], 1.1, 1.1)),
  ...WITH_SCHEME.filter((name) => !PREFIXED_KEYS.includes(name)).map((name) =>
    target(prefixedCase(name), [name], 1.4),
  ),
  ...PREFIXED_KEYS.map((name) => target(prefixedCase(name), [name], 1.3, 1.5)),
  ...['parse', 'toBinary', 'fromBinary'].map((name) =>
    onNode20(`Pikaid ${name}`, [`plain BigInt ${name}`], 1 / 3),
  ),
];

export const START_UP_PEER = 'nanoid(14)';

function firstId(ours: string, node20: number, others: number, reached: number): Target {
  const limits = { 'Node 20': node20, 'Node 26': others, Bun: others, Deno: others };
  return { ours, against: [START_UP_PEER], limits, reached: { Bun: reached, Deno: reached } };
}

export const START_UP_TARGETS: readonly Target[] = [
  firstId('shortId()', 1.1, 1.4, 2.2),
  firstId('Pikaid generate()', 1.1, 1.4, 2.2),
  firstId('UUIDv7 generate()', 1.1, 1.4, 2.2),
  firstId('new MID().toID()', 1.1, 1.4, 2.2),
  firstId('monoton next()', 1.1, 1.4, 2.2),
  firstId('createIdAsSha256()', 1.5, 2, 4.5),
];

export const COMMAND_TARGETS: readonly Target[] = [
  ...Object.keys(SCHEMES).map((scheme) => onNode20(`ids ${scheme}`, [`library ${scheme}`], 2)),
  onNode20('ids inspect --json', ['ids validate'], 6),
  onNode20('ids scan', ['one regular expression'], 3),
];
