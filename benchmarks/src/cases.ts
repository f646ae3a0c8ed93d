/** Loads what it needs, and returns the function to time. */
export type Case = () => Promise<() => unknown>;

/** A case that needs one module. Nothing else is loaded into its process. */
function using<Module>(
  load: () => Promise<Module>,
  make: (module: Module) => (() => unknown) | Promise<() => unknown>,
): Case {
  return async () => make(await load());
}

/** Calls `use` on 1024 inputs in turn, so that no result can be cached or folded away. */
function cycle<Input>(make: () => Input, use: (input: Input) => unknown): () => unknown {
  const inputs = Array.from({ length: 1024 }, () => make());
  let turn = 0;
  return () => use(inputs[turn++ & 1023]);
}

const crypto = () => import('node:crypto');
const shortId = () => import('@ids/short-id');
const pikaid = () => import('@ids/pikaid');
const mid = () => import('@ids/monotonic-id');
const originalMid = () => import('monotonic-id');
const monoton = () => import('@ids/monoton');
const sha3 = () => import('@ids/sha3-cache');
const uuid = () => import('uuid');
const plain = () => import('./plain-pikaid.js');
const message = new Uint8Array(72);

/** The cases that targets rest on. */
export const HEADLINE: Record<string, Case> = {
  'Date.now()': async () => Date.now,
  'shortId()': using(shortId, (m) => m.shortId),
  'nanoid(14)': using(
    () => import('nanoid'),
    ({ nanoid }) =>
      () =>
        nanoid(14),
  ),
  'shortIdOrdered()': using(shortId, (m) => m.shortIdOrdered),
  'Pikaid generate()': using(pikaid, (m) => m.generate),
  'ulidx monotonic': using(
    () => import('ulidx'),
    (m) => m.monotonicFactory(),
  ),
  uuidv7: using(
    () => import('uuidv7'),
    (m) => m.uuidv7,
  ),
  'new MID().toID()': using(
    mid,
    ({ MID }) =>
      () =>
        new MID().toID(),
  ),
  'monotonic-id 1.1.1': using(
    originalMid,
    ({ default: MID }) =>
      () =>
        new MID().toID(),
  ),
  'monoton next()': using(monoton, ({ Monoton }) => {
    const generator = new Monoton({ node: 1 });
    return () => generator.next();
  }),
  '@sapphire/snowflake': using(
    () => import('@sapphire/snowflake'),
    ({ Snowflake }) => {
      const generator = new Snowflake(1_577_836_800_000n);
      return () => generator.generate().toString();
    },
  ),
  'createIdAsSha256()': using(sha3, (m) => m.createIdAsSha256),
  'hash-wasm SHA3-256': using(
    () => import('hash-wasm'),
    async (m) => {
      const hasher = await m.createSHA3(256);
      return () => hasher.init().update(message).digest('binary');
    },
  ),
  'Pikaid parse': using(pikaid, (m) => cycle(m.generate, m.parse)),
  'plain BigInt parse': using(plain, (m) => cycle(m.sampleText, m.parse)),
  'Pikaid toBinary': using(pikaid, (m) => cycle(m.generate, m.toBinary)),
  'plain BigInt toBinary': using(plain, (m) => cycle(m.sampleText, m.toBinary)),
  'Pikaid fromBinary': using(pikaid, (m) => cycle(m.generateBinary, m.fromBinary)),
  'plain BigInt fromBinary': using(plain, (m) => cycle(m.sampleBytes, m.fromBinary)),
};

function casesFor<Key extends string>(
  keys: Key[],
  name: (key: Key) => string,
  make: (key: Key) => Case,
): Record<string, Case> {
  return Object.fromEntries(keys.map((key) => [name(key), make(key)]));
}

/** The rest, by table. */
export const GROUPS: Record<string, Record<string, Case>> = {
  'Other libraries': {
    'crypto.randomUUID()': using(crypto, (m) => m.randomUUID),
    'uuid v4': using(
      uuid,
      ({ v4 }) =>
        () =>
          v4(),
    ),
    'uuid v7': using(
      uuid,
      ({ v7 }) =>
        () =>
          v7(),
    ),
    cuid2: using(
      () => import('@paralleldrive/cuid2'),
      (m) => m.createId,
    ),
    'nanoid(22)': using(
      () => import('nanoid'),
      ({ nanoid }) =>
        () =>
          nanoid(22),
    ),
    '@noble/hashes SHA3-256': using(
      () => import('@noble/hashes/sha3.js'),
      (m) => () => m.sha3_256(message),
    ),
    'node:crypto hash, SHA3-256': using(
      crypto,
      ({ hash }) =>
        () =>
          hash('sha3-256', message),
    ),
    'node:crypto createHash, SHA3-256': using(
      crypto,
      ({ createHash }) =>
        () =>
          createHash('sha3-256').update(message).digest(),
    ),
  },
  'Other ways to generate': {
    'shortIdWithBytes(16)': using(shortId, (m) => () => m.shortIdWithBytes(16)),
    'shortIdOrderedWithBytes(16)': using(shortId, (m) => () => m.shortIdOrderedWithBytes(16)),
    'Pikaid, monotonic': using(pikaid, (m) => m.createGenerator({ monotonic: true }).generate),
    'Pikaid generateBinary()': using(pikaid, (m) => m.generateBinary),
    ...casesFor(
      ['secondSequencer', 'nanosecondSequencer', 'sharedSequencer'],
      (kind) => `monoton, ${kind}`,
      (kind) =>
        using(monoton, (m) => {
          const sequencer =
            kind === 'sharedSequencer' ? m[kind](new SharedArrayBuffer(16)) : m[kind]();
          const generator = new m.Monoton({ node: 1, sequencer });
          return () => generator.next();
        }),
    ),
    'monoton, leased': using(
      () => import('@ids/monoton/redis'),
      async ({ leaseNode }) => {
        // next() never talks to the server, so a stand-in that grants everything will do.
        const grant = async (_script: string, { arguments: args }: { arguments: string[] }) =>
          args.length === 5 ? [args[2], args[3], '0', '0'] : 1;
        const generator = await leaseNode({ eval: grant });
        return () => generator.next();
      },
    ),
    ...casesFor(
      ['sha3-224', 'sha3-256', 'sha3-384', 'sha3-512'],
      (mode) => `createId, ${mode}`,
      (mode) => using(sha3, (m) => () => m.createId({ mode }).bytes),
    ),
    'createId, SipHash': using(
      () => import('@ids/sha3-cache/sip-hash'),
      (m) => () => m.createId().bytes,
    ),
  },
  'Parsing and validating': {
    'short ID isValid': using(shortId, (m) => cycle(m.shortId, m.isValid)),
    'short ID parseOrdered': using(shortId, (m) => cycle(m.shortIdOrdered, m.parseOrdered)),
    'Pikaid isValid': using(pikaid, (m) => cycle(m.generate, m.isValid)),
    'MID.isID': using(mid, ({ MID }) => cycle(() => new MID().toID(), MID.isID)),
    'monotonic-id 1.1.1 isID': using(originalMid, ({ default: MID }) =>
      cycle(() => new MID().toID(), MID.isID),
    ),
    'new MID(null, id)': using(mid, ({ MID }) =>
      cycle(
        () => new MID().toID(),
        (id) => new MID(null, id),
      ),
    ),
    'monoton isValid': using(monoton, (m) =>
      cycle(() => new m.Monoton({ node: 1 }).next(), m.isValid),
    ),
    'monoton parse': using(monoton, ({ Monoton }) => {
      const generator = new Monoton({ node: 1 });
      return cycle(
        () => generator.next(),
        (id) => generator.parse(id),
      );
    }),
  },
  Encodings: {
    ...casesFor(
      ['asHex', 'asBase64', 'asBase64Url', 'asBase32', 'asJson'],
      (method) => `SHA3-256 Id ${method}()`,
      (method) => using(sha3, (m) => cycle(m.createId, (id) => id[method]())),
    ),
    ...casesFor(
      ['hex', 'base64'],
      (encoding) => `Buffer of 32 bytes to ${encoding}`,
      (encoding) =>
        using(sha3, (m) =>
          cycle(
            () => Buffer.from(m.createId().bytes),
            (bytes) => bytes.toString(encoding),
          ),
        ),
    ),
    ...casesFor(
      ['toUUID', 'toUUIDv6', 'toBytes', 'toBuffer'],
      (method) => `MID ${method}()`,
      (method) =>
        using(mid, ({ MID }) =>
          cycle(
            () => new MID(),
            (id) => id[method](),
          ),
        ),
    ),
  },
};

export const CASES: Record<string, Case> = Object.assign({}, HEADLINE, ...Object.values(GROUPS));

/** One text generator of each scheme, named as its command is. */
export const SCHEMES: Record<string, Case> = {
  'short-id': CASES['shortId()'],
  pikaid: CASES['Pikaid generate()'],
  'monotonic-id': CASES['new MID().toID()'],
  monoton: CASES['monoton next()'],
  'sha3-cache': using(sha3, ({ IdsService }) => {
    const service = new IdsService().start();
    return () => service.getId().asHex();
  }),
};

/** Reads a result's last character, so that a rope pays for being flattened. */
export function consume(result: unknown): unknown {
  return typeof result === 'string' ? result.charCodeAt(result.length - 1) : result;
}
