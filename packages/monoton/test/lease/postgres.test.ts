// How the PostgreSQL store talks to a client. The end-to-end tests run its SQL on real servers.
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { expectIdError } from '#testing';
import { postgresStore } from '../../src/lease/postgres/store.js';
import { leaseNode, leaseTablesSql } from '../../src/postgres.js';
import { failureOf, pass } from './helpers.js';

const LAYOUT = '8+4+4 digits, 1000000 ns ticks from 0';
const BID = { holder: 'me', time: 5n, reach: 7n };
const INSPECTED = { transaction: '70', schema: 'app', found: 'true' };
const SURVEYED = { format: '1', layout: LAYOUT, now: '99', counted: '0', floor: null, node: null };

/** Each kind of statement: words that only it has, and its usual rows. */
const STATEMENTS = {
  look: ['AS queued', [INSPECTED]],
  inspect: ['AS found', [INSPECTED]],
  status: ['txid_status', [{ status: 'committed' }]],
  create: ['CREATE TABLE', []],
  lock: ['LOCK TABLE', []],
  survey: ['AS counted', [SURVEYED]],
  take: ['AS record', [{ record: '3', used: '4', transaction: '71' }]],
  renew: ['AS renewed', [{ renewed: 'true', transaction: '72' }]],
  release: ["SET holder = ''", []],
};

/** A client that notes what it is sent. `answers` replaces the rows, or the error, of a kind. */
function scriptedClient(answers = {}) {
  const client = { answers, sent: [], texts: {}, query };
  async function query(text, values) {
    const kind = Object.keys(STATEMENTS).find((name) => text.includes(STATEMENTS[name][0]));
    // The server refuses a statement that leaves a value unused.
    expect(new Set(text.match(/\$\d/g)).size).toBe(values.length);
    client.sent.push([kind, ...values].join(' '));
    client.texts[kind] = text;
    const answer = answers[kind] ?? STATEMENTS[kind][1];
    if (!Array.isArray(answer)) throw answer;
    return { rows: answer };
  }
  return client;
}

async function prepared(answers, ttlMs = 30_000) {
  const client = scriptedClient();
  const store = postgresStore(client, {}, { namespace: 'orders', layout: 'ours', ttlMs });
  await store.prepare();
  client.sent.length = 0;
  Object.assign(client.answers, answers);
  return { client, store };
}

const kindsSent = ({ sent }) => sent.splice(0).map((line) => line.split(' ')[0]);
const TABLES = '"app".ids_monoton_namespaces "app".ids_monoton_leases';

it('claims in five statements, and keeps to the schema that it found', async () => {
  const client = scriptedClient();
  const ids = await leaseNode(client);
  expect(client.sent[0]).toBe(
    'look ids_monoton_namespaces ids_monoton_leases ids_monoton_namespaces',
  );
  expect(kindsSent(client)).toEqual(['look', 'status', 'survey', 'take', 'status']);
  await ids.release();
  for (const kind of ['survey', 'take', 'release']) {
    expect(client.texts[kind]).toContain('"app".ids_monoton_leases');
    expect(client.texts[kind]).toContain("set_config('lock_timeout'");
  }
});

it('makes the tables if they are missing, in the schema that it is given', async () => {
  const client = scriptedClient({ look: [{ ...INSPECTED, found: 'false' }] });
  await (await leaseNode(client, { schema: `a"b'c\\` })).release();
  expect(client.texts.create).toContain(`EXISTS "a""b''c\\\\".ids_monoton_leases (`);
});

it('takes only a schema name that the server would keep whole', () => {
  expect(leaseTablesSql({ schema: `${'é'.repeat(31)}a` })).toContain('éa".ids_monoton_leases');
  for (const schema of ['', 'a\0', '\0a', '\ud800', 'é'.repeat(32), 1]) {
    expect(expectIdError(() => leaseTablesSql({ schema })).message).toMatch(/^schema .* 63 bytes/);
  }
});

it.each([
  [
    (store) => store.survey(2),
    { survey: [{ ...SURVEYED, counted: '2', floor: '8', node: '0', ceiling: '6' }] },
    ['survey orders 4000 1 ours 2'],
    {
      ...{ format: '1', layout: LAYOUT, serverTime: 99, floor: 8n, counted: 2 },
      free: [{ node: 0, ceiling: 6n }],
    },
  ],
  [
    (store) => store.takeFree(BID, 3),
    {},
    ['take orders 4000 me 3 5 30000 7', 'status 71'],
    { record: '3', usedTime: 4n },
  ],
  [
    (store) => store.takeNew(BID, 3, { fromNode: 2, before: 9n }),
    { take: [] },
    ['take orders 4000 me 3 5 30000 7 2 9'],
    undefined,
  ],
  [
    (store) => store.renew('me', '3', 9n),
    {},
    [`inspect ${TABLES}`, 'renew orders 4000 me 3 9 30000 70', 'status 72'],
    true,
  ],
  [(store) => store.release('me', '3', 9n), {}, ['release orders 4000 me 3 9'], undefined],
])('%s sends its values, and reads the answer', async (request, answers, sent, result) => {
  const { client, store } = await prepared(answers);
  expect([await request(store), client.sent]).toEqual([result, sent]);
});

it.each([[[{ renewed: 'false', transaction: '72' }]], [{ code: '42P01' }]])(
  'takes %o to mean that the lease is gone',
  async (renew) => {
    const { store } = await prepared({ renew, release: { code: '42P01' } });
    expect(await store.renew('me', '3', 9n)).toBe(false);
    await store.release('me', '3', 9n);
  },
);

it.each([
  [(store) => store.prepare(), { status: [{ status: 'in progress' }] }],
  [(store) => store.takeFree(BID, 3), { status: [{ status: 'aborted' }] }],
  [(store) => store.renew('me', '3', 9n), { status: [{ status: 'in progress' }] }],
  [(store) => store.renew('me', '3', 9n), { renew: [{ renewed: 'false', transaction: '70' }] }],
])('%s is refused in a transaction (%#)', async (request, answers) => {
  const { store } = await prepared(answers);
  expect((await failureOf(request(store))).message).toMatch(/^client must .* no open transaction/);
});

describe('behind a statement that queues for a locked table', () => {
  const queued = [{ ...INSPECTED, queued: 'true' }];

  it.each([
    ['a claim', 16, 'namespaces', (store) => store.prepare()],
    ['a renewal', 4, 'leases', (store) => store.renew('me', '3', 9n)],
    ['a release', 16, 'leases', (store) => store.release('me', '3', 9n)],
  ])('%s looks %i times, at %s too, and does not join it', async (_, looks, table, request) => {
    vi.useFakeTimers();
    const { client, store } = await prepared({ renew: new Error('timed out') }, 5000);
    await expect(store.renew('me', '3', 9n)).rejects.toThrow('timed out');
    client.answers.look = queued;
    client.sent.length = 0;
    const [failure] = await Promise.all([failureOf(request(store)), pass(4000)]);
    expect(failure.message).toContain('locked by another transaction');
    expect(client.sent).toEqual(Array(looks).fill(`look ${TABLES} "app".ids_monoton_${table}`));
  });

  it('a renewal goes ahead once the queue has gone, and the next does not look', async () => {
    vi.useFakeTimers();
    const { client, store } = await prepared({ renew: new Error('timed out') });
    await failureOf(store.renew('me', '3', 9n));
    Object.assign(client.answers, { look: queued, renew: undefined });
    const renewal = store.renew('me', '3', 9n);
    await pass(1000);
    client.answers.look = undefined;
    expect((await Promise.all([renewal, pass(250)]))[0]).toBe(true);
    await store.renew('me', '3', 9n);
    expect(client.sent.at(-3)).toBe(`inspect ${TABLES}`);
  });
});

describe.each([
  ['pg', (code, message) => ({ code, message, errno: -1 })],
  ['Bun', (errno, message) => ({ code: 'ERR_POSTGRES_SERVER_ERROR', errno, message })],
  ['Drizzle', (code, message) => ({ message: 'Failed query', cause: { code, message } })],
  ['Prisma 6', (code, message) => ({ code: 'P2010', meta: { code, message } })],
  [
    'Prisma 7',
    (originalCode, originalMessage) => ({
      code: 'P2010',
      meta: { driverAdapterError: { cause: { originalCode, originalMessage } } },
    }),
  ],
])("in %s's errors", (_, errorOf) => {
  it('a lost race is tried again, up to 1,000 times', async () => {
    const query = vi.fn().mockRejectedValue(errorOf('40001'));
    expect(await failureOf(leaseNode({ query }))).toEqual(errorOf('40001'));
    expect(query).toHaveBeenCalledTimes(1000);
  });

  it('a role that may not see locks tries the lock, and claims even if it may not', async () => {
    const refusal = errorOf('42501', 'no');
    const client = scriptedClient({ look: refusal, lock: refusal });
    const ids = await leaseNode(client);
    expect(kindsSent(client).join(' ')).toBe('look inspect status lock status survey take status');
    expect(client.texts.lock).toMatch(
      /lock_timeout = 4000;.* LOCK TABLE \S+_namespaces, \S+_leases/,
    );
    await ids.release();
  });

  it.each([
    ['42501', 'INVALID_ARGUMENT', /^no: as an owner, run the SQL of leaseTablesSql/],
    ['3F000', 'INVALID_ARGUMENT', /^no: run CREATE SCHEMA/],
    ...['42703', '23502', '23514', '42804', '42883', '22003', '42P10'].map((state) => [
      state,
      'LEASE_MISMATCH',
      /wrong shape \(no\): give them the columns/,
    ]),
  ])('the code %s comes with its remedy', async (state, code, message) => {
    const cause = errorOf(state, 'no');
    const failure = await failureOf(leaseNode(scriptedClient({ survey: cause })));
    expect(failure).toMatchObject({ code, cause, message: expect.stringMatching(message) });
  });
});

it("keeps a password out of the client's error", async () => {
  const refusal = new TypeError('bad URL postgres://app:hunter2@host');
  const failure = await failureOf(leaseNode(scriptedClient({ look: refusal })));
  expect([failure.name, inspect(failure).includes('hunter2')]).toEqual(['TypeError', false]);
});

it.each([
  {},
  { query: async () => {} },
  scriptedClient({ look: [] }),
  scriptedClient({ look: [['70']] }),
  scriptedClient({ survey: [] }),
])('refuses a client of the wrong shape (%#)', async (client) => {
  await expect(leaseNode(client)).rejects.toThrow(/^client must be a Pool .* { rows }/);
});
