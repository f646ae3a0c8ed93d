// Other libraries and the runtimes' own functions, each called in its fastest documented way.
import { type Case, type Cases, casesFor, cycle, onServer, using } from './define.js';

/** What only some runtimes have, and Node 20's types do not know. */
interface NewerRuntime {
  readonly Bun?: {
    readonly randomUUIDv7: () => string;
    readonly CryptoHasher: { hash(name: string, input: Uint8Array, encoding: 'hex'): string };
  };
}
type NewerCrypto = typeof import('node:crypto') & { readonly randomUUIDv7?: () => string };
type NewerBytes = Uint8Array & { toBase64(): string };

const { Bun } = globalThis as NewerRuntime;
const nodeCrypto = (): Promise<NewerCrypto> => import('node:crypto');

/** As long as what a SHA3-256 ID hashes. */
const MESSAGE: Uint8Array = new Uint8Array(72);
const randomDigest = (): Uint8Array => crypto.getRandomValues(new Uint8Array(32));

/** Floors: the least that a timed ID of some length can cost. */
export const floorCase = (length: number): string => `Date.now() and ${length} characters`;

function floorOf(length: number): Case {
  // Written out by a program, since a spread would be slower than the call that our code makes.
  const codes = Array.from({ length }, (_, at) => `codes[${at}]`).join();
  const make = new Function(
    'codes',
    `return () => { codes[0] = 64 + (Date.now() & 31); return String.fromCharCode(${codes}); }`,
  );
  return async () => make(Array.from({ length }, () => 48));
}

export const PEERS: Cases = {
  ...casesFor([14, 16, 22, 26, 31, 36], floorCase, floorOf),
  ...casesFor(
    [14, 22, 43],
    (length) => `nanoid(${length})`,
    (length) =>
      using(
        () => import('nanoid'),
        ({ nanoid }) =>
          () =>
            nanoid(length),
      ),
  ),
  'crypto.randomUUID()': async () => {
    if (globalThis.process) return (await nodeCrypto()).randomUUID;
    return () => crypto.randomUUID();
  },
  'ulidx monotonic': using(
    () => import('ulidx'),
    (m) => m.monotonicFactory(),
  ),
  uuidv7: using(
    () => import('uuidv7'),
    (m) => m.uuidv7,
  ),
  'uuid v7': using(
    () => import('uuid'),
    ({ v7 }) =>
      () =>
        v7(),
  ),
  'uuid v6': using(
    () => import('uuid'),
    ({ v6 }) =>
      () =>
        v6(),
  ),
  'uniku ULID': using(
    () => import('uniku/ulid'),
    (m) => m.ulid,
  ),
  'uniku UUIDv7': using(
    () => import('uniku/uuid/v7'),
    (m) => m.uuidv7,
  ),
  'crypto.randomUUIDv7()': onServer(using(nodeCrypto, (m) => m.randomUUIDv7)),
  'Bun.randomUUIDv7()': async () => Bun?.randomUUIDv7,
  'monotonic-id 1.1.1': onServer(
    using(
      () => import('monotonic-id'),
      ({ default: MID }) =>
        () =>
          new MID().toID(),
    ),
  ),
  '@sapphire/snowflake': using(
    () => import('@sapphire/snowflake'),
    ({ Snowflake }) => {
      const generator = new Snowflake(1_577_836_800_000n);
      return () => generator.generate().toString();
    },
  ),
  'hash-wasm SHA3-256': using(
    () => import('hash-wasm'),
    async (m) => {
      const hasher = await m.createSHA3(256);
      return () => hasher.init().update(MESSAGE).digest('binary');
    },
  ),
  '@noble/hashes SHA3-256': using(
    () => import('@noble/hashes/sha3.js'),
    ({ sha3_256 }) =>
      () =>
        sha3_256(MESSAGE),
  ),
  'node:crypto SHA3-256': onServer(
    using(
      nodeCrypto,
      ({ hash }) =>
        () =>
          hash('sha3-256', MESSAGE),
    ),
  ),
  'Bun SHA3-256': async () => Bun && (() => Bun.CryptoHasher.hash('sha3-256', MESSAGE, 'hex')),
  ...casesFor(
    ['base64', 'base64url'] as const,
    (encoding) => `Buffer to ${encoding}`,
    (encoding) =>
      onServer(async () =>
        cycle(
          () => Buffer.from(randomDigest()),
          (bytes) => bytes.toString(encoding),
        ),
      ),
  ),
  'Uint8Array toBase64()': async () =>
    'toBase64' in Uint8Array.prototype
      ? cycle(randomDigest, (bytes) => (bytes as NewerBytes).toBase64())
      : undefined,
};
