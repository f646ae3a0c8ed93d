import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { BIN, inputPath } from './helpers.js';

const SECRET = 'an example secret, not for real use 0001';
const UUID = '019b4e6a-7c31-7a5f-9c3e-41d07be29f64';
const ORDER = 'order_3t3ts1x72bwr1hk6jvzgaxbxb5ac';
const USER = 'user_01kd76mz1hf9fsrfj1t1xy57v4';
const TICKET = 'ticket_3t1pgjsge7xtpcgfcqsycczd8pzg';

const IMPORTS = `
  import { oneOf, upTo, withAliases } from '@ids/kinds';
  import { createScheme, typeidScheme } from '@ids/monotonic-id';
  import { opaqueIntegers, opaqueScheme } from '@ids/opaque';
  const uuids = createScheme({ form: 'uuidv7', accept: 'any-uuid' });`;

const MODULES = {
  'ids.mjs': `${IMPORTS}
    export const oldUserId = typeidScheme('usr');
    export const userId = withAliases(typeidScheme('user'), oldUserId, uuids);
    export const orderId = withAliases(opaqueScheme('order', uuids, () => process.env.ID_SECRET), upTo(new Date(), uuids));
    export const ticketId = opaqueIntegers('ticket', () => process.env.ID_SECRET);
    export const anyId = oneOf({ user: userId, order: orderId });
    setInterval(() => {}, 1000);`,
  'links.mjs': `${IMPORTS}
    export const userId = withAliases(typeidScheme('user'), uuids);
    export const orderId = typeidScheme('order');
    export const ticketId = withAliases(opaqueIntegers('ticket', process.env.ID_SECRET), upTo(99, { schema: {
      '~standard': { validate: (text) => (/^\\d+$/.test(text) ? { value: text } : { issues: [{}] }) },
    } }));`,
  'noisy.mjs': `${IMPORTS}
    console.log('connected');
    export default { all: oneOf({ Person: typeidScheme('user') }) };`,
  'large.mjs': `${IMPORTS} export const id = opaqueIntegers('ticket', process.env.ID_SECRET, { as: 'bigint' });`,
  'plain.mjs': `${IMPORTS} export const id = typeidScheme('order');`,
  'eager.mjs': `${IMPORTS} export const orderId = opaqueScheme('order', uuids, process.env.ID_SECRET);`,
  'twins.mjs': `${IMPORTS} export const ids = { a: typeidScheme('user'), b: typeidScheme('user') };`,
  'ids.cjs':
    "module.exports = { ids: { user: require('@ids/monotonic-id').typeidScheme('user') } };",
  'ids.ts': 'export const id: string = "";',
  'bare.mjs': `${IMPORTS} export { uuids };`,
  'broken.mjs': "import 'no-such-package';",
};

// Inside the package, so that the modules find the libraries.
const parent = fileURLToPath(new URL('../.reports', import.meta.url));
mkdirSync(parent, { recursive: true });
const cwd = mkdtempSync(join(parent, 'lookup-'));
for (const [name, source] of Object.entries(MODULES)) writeFileSync(join(cwd, name), source);
afterAll(() => rmSync(cwd, { recursive: true }));

const lookup = (command, options) => withModule('lookup', command, options);

function withModule(name, command, { input = '', env = { ID_SECRET: SECRET }, flags = [] } = {}) {
  const args = [...flags, BIN, name, '--module', ...command.split(' ')];
  const options = {
    cwd,
    env: { ...process.env, ...env },
    input,
    encoding: 'utf8',
    timeout: 60_000,
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, lines: stdout.split('\n').slice(0, -1), stderr };
}

it('prints the key of each ID, and exits though the module keeps a timer', () => {
  expect(lookup(`./ids.mjs ${ORDER} ${TICKET} ${USER}`)).toEqual({
    status: 0,
    lines: [UUID, '42', UUID],
    stderr: '',
  });
});

it('adds the kind, canonical text and time with --json', () => {
  const old = USER.replace('user', 'usr');
  expect(lookup(`ids.mjs --json ${old} ${TICKET}`).lines.map((line) => JSON.parse(line))).toEqual([
    { input: old, kind: 'user', id: USER, key: UUID, time: '2025-12-24T03:32:40.113Z' },
    { input: TICKET, kind: 'ticket', id: TICKET, key: '42' },
  ]);
});

it.each([
  ['order', `${UUID}\n\\x${UUID.replaceAll('-', '')}`, [ORDER, ORDER]],
  ['ticket', 'ticket_no\n42\n', [TICKET]],
  ['ticket --column id', '[{"id":42}]', [TICKET]],
  [
    'ticket --column 1 --keep-rows',
    ' number | title\n--------+------\n     42 | Help\n(1 row)',
    ['number', TICKET],
  ],
])('turns keys into IDs with --prefix %s, from %j', (flags, input, lines) => {
  expect(lookup(`ids.mjs --prefix ${flags}`, { input })).toMatchObject({ status: 0, lines });
});

it('reads a table of opaque IDs under a header', () => {
  const { status, lines, stderr } = lookup('ids.mjs', { input: `order id\n${ORDER}\n` });
  expect([status, lines, stderr]).toEqual([0, [UUID], expect.stringContaining('1 header')]);
});

it('reads a CommonJS module, and a TypeID with no secret', () => {
  for (const name of ['ids.cjs', 'ids.mjs'])
    expect(lookup(`${name} ${USER}`, { env: {} }).lines).toEqual([UUID]);
});

it('reports each bad ID, and goes on', () => {
  const bad = ['note_1', '42', UUID, ORDER.replace('3t', '00')];
  const { status, lines, stderr } = lookup(`ids.mjs ${bad.join(' ')} ${USER}`);
  expect([status, lines]).toEqual([1, ['', '', '', '', UUID]]);
  expect(stderr).toMatch(
    /prefixes user, order, ticket\n.*If it is a key.*any of the kinds.*another secret/s,
  );
});

it("reads an old link, unless it could be another kind's key", () => {
  const { status, lines, stderr } = lookup(`links.mjs --json 42 ${UUID}`);
  expect([status, lines.map((line) => JSON.parse(line).id)]).toEqual([1, [TICKET]]);
  expect(stderr).toContain('any of the kinds order, user: give --prefix');
  expect(withModule('validate', `links.mjs --prefix user ${UUID}`).lines).toEqual([USER]);
});

it('says what to do about a public ID in the place of a key', () => {
  const { status, stderr } = lookup(`ids.mjs --prefix order ${ORDER}`);
  expect([status, stderr]).toEqual([1, expect.stringContaining('leave out --prefix')]);
});

it.each([
  ['cannot find the module "missing.js"', `missing.js ${ORDER}`],
  ['has no usable secret', `ids.mjs ${ORDER}`],
  ['has no usable secret', 'ids.mjs --prefix ticket 42'],
  ['has no usable secret', `eager.mjs ${ORDER}`],
  ['cannot run the TypeScript', `ids.ts ${ORDER}`],
  ["Cannot find package 'no-such-package'", `broken.mjs ${ORDER}`],
  ['exports no public form', `bare.mjs ${ORDER}`],
  ['--prefix must be one of user, order, ticket', 'ids.mjs --prefix note 1'],
  ['several kinds with the prefix user', `twins.mjs --prefix user ${UUID}`],
])('stops with "%s", given %s', (words, command) => {
  const flags = process.features.typescript ? ['--no-experimental-strip-types'] : [];
  const { status, lines, stderr } = lookup(command, { env: {}, flags });
  expect([status, lines, stderr]).toEqual([2, [], expect.stringContaining(words)]);
});

it('sends what the module prints to standard error, and names a kind as oneOf does', () => {
  const { lines, stderr } = lookup(`noisy.mjs --json ${USER}`);
  expect([lines.map((line) => JSON.parse(line).kind), stderr]).toEqual([['Person'], 'connected\n']);
});

it.each([
  ['', ORDER.toUpperCase(), 'only in lower case'],
  ['', `${USER}.`, 'a full stop'],
  ['', `https://example.com/users/${USER}`, 'ids scan with the same --module'],
  ...['1,041', '1.041', '1 041'].map((key) => ['--prefix ticket', key, 'a thousands separator']),
  ['--prefix ticket', '1041.0', 'a decimal point'],
])('names the cause, with "%s", for %s', (flags, input, cause) => {
  const { status, lines, stderr } = lookup(`ids.mjs --format list ${flags}`.trim(), { input });
  expect([status, lines, stderr]).toEqual([1, [''], expect.stringContaining(cause)]);
});

describe('keys that are integers', () => {
  const ticketsOf = (flags, input) => lookup(`ids.mjs --prefix ticket ${flags}`.trim(), { input });

  it('are not cut at a thousands separator', () => {
    const { status, lines, stderr } = ticketsOf(`-f ${inputPath('thousands.txt')}`);
    expect([status, lines, stderr]).toEqual([
      1,
      ['', ''],
      expect.stringContaining('thousands separator'),
    ]);
  });

  it.each(['1', 'ticket'])('are not taken from a title, with --column %s', (column) => {
    const { status, lines } = ticketsOf(`-c ${column} -f ${inputPath('year-as-title.csv')}`);
    expect([status, lines]).toEqual([0, ticketsOf('1041 1042').lines]);
  });

  it('are read on, past one that is too large', () => {
    expect(ticketsOf('9007199254740993 42')).toMatchObject({ status: 1, lines: ['', TICKET] });
  });

  it.each(['[{"id":9007199254740993}]', '{"id": 9007199254740993}\n'])(
    'stay exact in %j',
    (input) => {
      const [line] = lookup('large.mjs --prefix ticket --json', { input }).lines;
      expect(JSON.parse(line).key).toBe('9007199254740993');
    },
  );
});

it('keeps a line for an empty cell', () => {
  const { lines } = lookup(`plain.mjs -c order_id -f ${inputPath('empty-cell.csv')}`);
  expect(lines.map(({ length }) => length)).toEqual([36, 0, 36]);
});

describe('the other commands', () => {
  const old = USER.replace('user', 'usr');
  const input = `Hi, ${TICKET}. See https://x.test/a%2F${ORDER}?by=${old}\n42 avatar-${USER}_large.png re${USER} key=${UUID}`;

  it('scan finds every kind in a message, and no bare alias', () => {
    expect(withModule('scan', 'ids.mjs', { input }).lines).toEqual([TICKET, ORDER, USER, USER]);
  });

  it('scan says so if opaque IDs are of another secret', () => {
    const env = { ID_SECRET: SECRET.replace('1', '2') };
    const { lines, stderr } = withModule('scan', 'ids.mjs', { input, env });
    expect(lines).toEqual([USER, USER]);
    expect(stderr).toMatch(new RegExp(`The first, ${TICKET}, .*another secret`));
    expect(withModule('scan', 'ids.mjs', { input }).stderr).toBe('');
  });

  it("scan finds a kind's keys too, and gives each row", () => {
    const rows = withModule('scan', 'ids.mjs --json --prefix order', { input }).lines.map((line) =>
      JSON.parse(line),
    );
    expect(rows).toMatchObject([
      { line: 1, kind: 'ticket', key: '42' },
      { kind: 'order', key: UUID },
      { input: old, kind: 'user', id: USER },
      { line: 2, kind: 'user' },
      { input: UUID, kind: 'order', id: ORDER },
    ]);
  });

  it('inspect shows the kind, key and time', () => {
    expect(withModule('inspect', `ids.mjs ${ORDER}`).lines).toEqual([
      'order',
      `  ${ORDER}`,
      `  key  ${UUID}`,
      '  UTC  2025-12-24T03:32:40.113Z',
    ]);
    const [line] = withModule('inspect', `ids.mjs --json ${ORDER}`).lines;
    expect(JSON.parse(line)).toMatchObject({
      input: ORDER,
      readings: [{ kind: 'order', key: UUID, likely: true }],
    });
  });

  it('validate prints the good IDs, of one kind if asked', () => {
    expect(withModule('validate', `ids.mjs ${old} ${ORDER}`)).toMatchObject({
      status: 0,
      lines: [USER, ORDER],
    });
    expect(withModule('validate', `ids.mjs --prefix order ${old} ${ORDER}`)).toMatchObject({
      status: 1,
      lines: [ORDER],
    });
  });

  it("range prints the keys' bounds, and no opaque ones", () => {
    const range = (flags) =>
      withModule('range', `ids.mjs --from 2025-12-24 --to 2025-12-24 ${flags}`);
    const [min, max] = range('--prefix order').lines;
    expect([max, UUID, min].sort()).toEqual([min, UUID, max]);
    expect(range('--prefix order --form hex').lines[0]).toBe(min.replaceAll('-', ''));
    expect(range('--prefix user --form text').lines[0]).toMatch(/^user_/);
    for (const flags of ['--prefix order --form text', '--prefix ticket', '--json'])
      expect(range(flags).status).toBe(2);
  });
});
