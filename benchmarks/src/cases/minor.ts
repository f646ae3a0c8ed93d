// The cases that run on Node 20 alone.
import { type Cases, casesFor, cycle, using } from './define.js';
import { mid, monoton, pikaid, sha3, shortId, uuidV7 } from './ours.js';

const originalMid = () => import('monotonic-id');
const uuid = () => import('uuid');
const plain = () => import('./plain-pikaid.js');

export const CONVERSIONS: Cases = {
  'Pikaid parse': using(pikaid, (m) => cycle(m.generate, m.parse)),
  'plain BigInt parse': using(plain, (m) => cycle(m.sampleText, m.parse)),
  'Pikaid toBinary': using(pikaid, (m) => cycle(m.generate, m.toBinary)),
  'plain BigInt toBinary': using(plain, (m) => cycle(m.sampleText, m.toBinary)),
  'Pikaid fromBinary': using(pikaid, (m) => cycle(m.generateBinary, m.fromBinary)),
  'plain BigInt fromBinary': using(plain, (m) => cycle(m.sampleBytes, m.fromBinary)),
  'UUID to bytes and back': using(uuidV7, (m) =>
    cycle(m.generate, (id) => m.fromBytes(m.toBytes(id))),
  ),
  'uuid parse and stringify': using(uuid, (m) =>
    cycle(
      () => m.v7(),
      (id) => m.stringify(m.parse(id)),
    ),
  ),
};

/** The rest, by table. */
export const GROUPS: Record<string, Cases> = {
  'Other libraries': {
    'uuid v4': using(
      uuid,
      ({ v4 }) =>
        () =>
          v4(),
    ),
    cuid2: using(
      () => import('@paralleldrive/cuid2'),
      (m) => m.createId,
    ),
  },
  'Other ways to generate': {
    'shortIdWithBytes(12)': using(shortId, (m) => () => m.shortIdWithBytes(12)),
    'shortIdOrderedWithBytes(32)': using(shortId, (m) => () => m.shortIdOrderedWithBytes(32)),
    'Pikaid, ordered': using(pikaid, (m) => m.createGenerator({ ordered: true }).generate),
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
      ['asHex', 'asBase32', 'asJson'],
      (method) => `SHA3-256 Id ${method}()`,
      (method) => using(sha3, (m) => cycle(m.createId, (id) => id[method]())),
    ),
    'Buffer of 32 bytes to hex': using(sha3, (m) =>
      cycle(
        () => Buffer.from(m.createId().bytes),
        (bytes) => bytes.toString('hex'),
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
