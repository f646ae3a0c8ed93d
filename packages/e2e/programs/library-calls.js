// Makes the same calls on whichever release is installed beside it, and prints what each gave. Clocks
// and randomness are fixed, so that two releases can be compared result by result.
import * as core from '@ids/core';
import * as monoton from '@ids/monoton';
import * as onPostgres from '@ids/monoton/postgres';
import * as onRedis from '@ids/monoton/redis';
import * as mid from '@ids/monotonic-id';
import * as pikaid from '@ids/pikaid';
import * as sha3 from '@ids/sha3-cache';
import * as sipHash from '@ids/sha3-cache/sip-hash';
import * as short from '@ids/short-id';

// The first releases have no add-ons.
const addOn = (name) => import(`@ids/${name}`).catch(() => ({}));
const { opaqueScheme } = await addOn('opaque');

const NOW = Date.UTC(2026, 0, 31, 9, 30);
const DATE = new Date(NOW);
const calls = {};

function sources() {
  let [state, time] = [0x1234_5677, NOW];
  function random(bytes) {
    for (let at = 0; at < bytes.length; at++) {
      state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
      bytes[at] = state >>> 24;
    }
  }
  return { random, clock: () => (time += 0.375) };
}

const { secondSequencer, millisecondSequencer, nanosecondSequencer } = monoton;
let lastNode = 0;
const newMonoton = (options, sequencerOf = millisecondSequencer) =>
  new monoton.Monoton({
    node: ++lastNode,
    sequencer: sequencerOf({ clock: () => NOW }),
    ...options,
  });
const several = (generate) => Array.from({ length: 5 }, () => generate());

const SCHEMES = {
  'random short ID': () => short.createScheme(sources()),
  'ordered short ID': () => short.createScheme({ ordered: true, ...sources() }),
  Pikaid: () => pikaid.createScheme(sources()),
  'ordered Pikaid': () => pikaid.createScheme({ monotonic: true, ...sources() }),
  'monotonic ID': () => mid.createScheme(sources()),
  UUIDv6: () => mid.createScheme({ form: 'uuidv6', ...sources() }),
  UUIDv7: () => mid.createScheme({ form: 'uuidv7', ...sources() }),
  monoton: () => monoton.createScheme(newMonoton()),
  'SHA-3 ID': () => sha3.createScheme(sources()),
};

const upperAfterPrefix = (id) =>
  id.replace(/^(usr_)?(.*)/, (_, head = '', rest) => head + rest.toUpperCase());
const validate = ({ schema }, value) => schema['~standard'].validate(value).value ?? 'refused';

const MEMBER_CALLS = {
  generate: (scheme) => several(scheme.generate),
  shape: ({ length, pattern, schema }) => [length, pattern.source, { ...schema }],
  isValid: ({ isValid }, id) =>
    [id, `${id} `, id.slice(1), upperAfterPrefix(id), null].map(isValid),
  schema: (scheme, id) => [id, 5].map((value) => validate(scheme, value)),
  'schema, in upper case': (scheme, id) => validate(scheme, upperAfterPrefix(id)),
  from: ({ from }, id) => from(id),
  'from, in upper case': ({ from }, id) => from(upperAfterPrefix(id)),
  bytes: ({ byteLength, fromBytes, toBytes }, id) => [
    byteLength,
    toBytes(id),
    fromBytes(toBytes(id)),
  ],
  timestampOf: ({ timestampOf }, id) => timestampOf(id),
  range: ({ range }) => range(DATE, new Date(NOW + 5000)),
  'an open range': ({ range }) => [range(), range(NOW)],
  generateAt: ({ generateAt }) => [DATE, DATE, new Date(5)].map(generateAt),
  parse: ({ parse }, id) => parse(id),
  'parse, in upper case': ({ parse }, id) => parse(upperAfterPrefix(id)),
  format: ({ format }, id) => format(id.slice(4)),
  'format, of a parsed key': ({ format, parse }, id) => format(parse(id)),
};

const SECRET = 'kq3Zr8Xw1vTn5bYh0cLm7dPs2fGj9aUe';
const TWO_SECRETS = [{ secret: [...SECRET].reverse().join('') }, { secret: SECRET, from: DATE }];

const FORMS = {
  TypeID: () => mid.typeidScheme('usr', sources()),
  'TypeID with no prefix': () => mid.typeidScheme('', sources()),
  'prefixed TypeID': () => core.withPrefix('usr', mid.typeidScheme('inner', sources())),
  'opaque ID of two secrets': () => opaqueScheme('usr', SCHEMES.UUIDv7(), TWO_SECRETS),
  'prefixed opaque ID': () =>
    core.withPrefix('usr', opaqueScheme('inner', SCHEMES.UUIDv7(), SECRET)),
};
for (const [name, create] of Object.entries(SCHEMES)) {
  FORMS[name] = create;
  FORMS[`prefixed ${name}`] = () => core.withPrefix('usr', create());
  FORMS[`${name} as an opaque ID`] = () => opaqueScheme('usr', create(), SECRET);
}

for (const [form, create] of Object.entries(FORMS)) {
  for (const [member, call] of Object.entries(MEMBER_CALLS)) {
    calls[`${form}: ${member}`] = () => {
      const scheme = create();
      return call(scheme, scheme.generate());
    };
  }
}

// A column's type, and what it stores for an ID, are in users' tables for good.
for (const dialect of ['pg', 'mysql', 'sqlite']) {
  const { idColumn } = await addOn(`drizzle/${dialect}`);
  const tableOf = idColumn && (await import(`drizzle-orm/${dialect}-core`))[`${dialect}Table`];
  for (const [form, create] of Object.entries(FORMS)) {
    for (const storage of [undefined, 'uuid', 'bytes', 'text']) {
      calls[`idColumn of ${form} on ${dialect}, as ${storage ?? 'by default'}`] = () => {
        const scheme = create();
        const { id: column } = tableOf('rows', { id: idColumn(scheme, { storage }) });
        const stored = column.mapToDriverValue(scheme.generate());
        return [column.getSQLType(), stored, column.mapFromDriverValue(stored)];
      };
    }
  }
}

const LIBRARIES = [
  ['short-id', short, 'qVEZuI1ruPLuRQ'],
  ['pikaid', pikaid, '0tqdwnc5hdasbb1rm07e0pqs07'],
  ['monotonic-id', mid, '11f0-fe87-6b1c4c08-8007-010203040506'],
  ['monoton', monoton, '0VLk9zQm0000001a'],
  ['sha3-cache', sha3, 'ab'.repeat(32)],
];

for (const [name, library, id] of LIBRARIES) {
  calls[`${name}'s own schema`] = () => [id, `${id}!`, 5].map((value) => validate(library, value));
  calls[`${name}'s own schema, in upper case`] = () => validate(library, id.toUpperCase());
  calls[`${name}'s own range`] = () => library.range(DATE, new Date(NOW + 5000));
}

for (const [name, create] of Object.entries(SCHEMES)) {
  calls[`prefixed ${name}: a spy on generate`] = () => {
    const scheme = create();
    const [id, prefixed] = [scheme.generate(), core.withPrefix('usr', scheme)];
    scheme.generate = () => id;
    return prefixed.generate() === `usr_${id}`;
  };
}

/** A client that is never reached, since the lease is given up first. It shows what the options do. */
async function leaseWith(entry, options) {
  const refuse = () => Promise.reject(new Error('no server'));
  const signal = AbortSignal.abort('stopped');
  const failure = await entry
    .leaseNode({ query: refuse, eval: refuse }, { ...options, signal })
    .catch((error) => error);
  if (failure.code === 'INVALID_ARGUMENT') throw failure;
  return 'accepted';
}

const FIXED_FIELDS = { node: [1, 2, 3, 4, 5, 6], clockseq: 7, msecs: NOW, nsecs: 8 };

/** Each takes a configuration with further names in it. */
const CONFIGURED = {
  'short-id createGenerator': (more) =>
    several(short.createGenerator({ ...more, ...sources() }).shortIdOrdered),
  'pikaid createGenerator': (more) =>
    several(pikaid.createGenerator({ ...more, ...sources() }).generate),
  'monotonic-id createGenerator': (more) =>
    several(mid.createGenerator({ ...more, ...sources() }).generate),
  MID: (more) => new mid.MID({ ...more, ...FIXED_FIELDS }).toID(),
  'MID with no node': (more) => new mid.MID({ ...more, msecs: NOW }).timestamp,
  v1: (more) => mid.v1({ ...more, ...FIXED_FIELDS }),
  Monoton: (more) => newMonoton(more).next().slice(0, 12),
  sequencer: (more) => monoton.secondSequencer({ ...more, clock: () => NOW }).next(),
  'PostgreSQL leaseNode': (more) => leaseWith(onPostgres, more),
  'Redis leaseNode': (more) => leaseWith(onRedis, more),
  'sha3-cache createId': (more) => sha3.createId({ ...more, ...sources() }).asHex(),
  'sip-hash createId': (more) => sipHash.createId({ ...more, ...sources() }).value,
  IdsService: (more) => new sha3.IdsService(more).getId().asHex().length,
};

const WIDER = {
  nothing: {},
  "an application's names": { port: 3000, host: 'db', name: 'api', timeout: 5 },
  "other libraries' names": {
    nodeId: 'web-1',
    startTime: 1e12,
    epoch: 5,
    ttl: 60,
    maxThreads: 2,
    now: Date.now,
  },
  slips: { clockSeq: 1, initial_time: 5, schemas: ['a'], cache_size: 5, Mode: 'x', layuot: 'x' },
  "another call's options": { form: 'uuidv7', buffer: [], bytes: 16, encoding: 'hex' },
};

for (const [name, call] of Object.entries(CONFIGURED)) {
  for (const [kind, more] of Object.entries(WIDER))
    calls[`${name}, with ${kind}`] = () => call(more);
}

for (const bytes of [8, 9, 10, 11, 16, 32]) {
  calls[`short IDs of ${bytes} bytes`] = () =>
    ['sortable', 'base64url'].map((layout) => {
      const generator = short.createGenerator({ layout, ...sources() });
      const id = generator.shortIdOrderedWithBytes(bytes);
      return [generator.shortIdWithBytes(bytes), id, short.parseOrdered(id)];
    });
}

for (const [kind, sequencerOf] of Object.entries({
  secondSequencer,
  millisecondSequencer,
  nanosecondSequencer,
})) {
  calls[`monotons of a ${kind}`] = () => {
    const generator = newMonoton({ initialTime: new Date('2020-01-01') }, sequencerOf);
    const id = generator.next();
    return [id, generator.nextBytes(), generator.parse(id), generator.range(DATE, DATE)];
  };
}

const { hex, base32, base64, base64url } = core;
for (const [name, codec] of Object.entries({ hex, base32, base64, base64url })) {
  calls[`the codec ${name}`] = () => {
    const text = codec.encode(Uint8Array.of(1, 2, 250, 251, 255));
    return [text, codec.decode(text)];
  };
}

Object.assign(calls, {
  "a MID's forms"() {
    const id = new mid.MID(FIXED_FIELDS);
    return [
      id.toUUID(),
      id.toUUIDv6(),
      id.toBuffer(),
      id.toString('base64'),
      new mid.MID(null, id.toBuffer()),
    ];
  },
  "a Pikaid's forms"() {
    const id = pikaid.createGenerator(sources()).generate();
    return [
      pikaid.parse(id),
      pikaid.fromBinary(pikaid.toBinary(id)),
      pikaid.isValid('z'.repeat(26)),
    ];
  },
  'a prefix on a whole module': () => core.withPrefix('usr', pikaid).parse(`usr_${'0'.repeat(26)}`),
  'a prefix that ends in an underscore': () =>
    core.withPrefix('usr_', { ...pikaid, generate: () => 'a' }).generate(),
  'a Monoton with a clock': () =>
    new monoton.Monoton({ node: ++lastNode, clock: () => NOW }).next().length,
  'a Monoton whose time starts now': () =>
    new monoton.Monoton({ node: ++lastNode, initialTime: new Date(Date.now() - 2000) }).next()
      .length,
  "a spy on a Monoton's next"() {
    const generator = newMonoton();
    const { generate } = core.withPrefix('usr', monoton.createScheme(generator));
    generator.next = () => 'spied';
    return generate();
  },
});

const plain = (_, value) => {
  if (typeof value === 'bigint') return `${value}n`;
  return value instanceof Uint8Array ? [...value] : value;
};

console.warn = () => {};
const results = {};
for (const [index, [name, call]] of Object.entries(calls).entries()) {
  // So that a call's nodes do not depend on which earlier calls a release could make.
  lastNode = index * 4;
  try {
    results[name] = { gave: await call() };
  } catch (error) {
    results[name] = { threw: error.code ?? error.name };
  }
}
console.log(JSON.stringify(results, plain));
