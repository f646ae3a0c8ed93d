import { setTimeout as sleep } from 'node:timers/promises';
import { reseed } from '@ids/core';
import { millisecondSequencer, nanosecondSequencer, secondSequencer } from '@ids/monoton';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { BAD_SIZES, draw, expectIdError, expectIncreasing } from '#testing';
import { CLIENTS } from '../programs/clients.js';
import { countDuplicates } from '../support/duplicates.js';
import { startPostgres, startRedis, startRedisCluster } from '../support/servers.js';
import { E2E, eventually, node } from '../support/shell.js';

const DEFAULT_LAYOUT = '8+4+4 digits, 1000000 ns ticks from 0';
const FROZEN = 1_800_000_000_000;
const frozen = () => millisecondSequencer({ clock: () => FROZEN });

/** Connects for the length of a `describe`. Its `lease` releases what it took when a test ends. */
function useServer(start, clientName) {
  const context = {};
  beforeAll(async () => {
    const server = await start();
    const { client, close, lease } = await CLIENTS[clientName](server.url);
    Object.assign(context, { client, url: server.url });
    context.lease = async (options) => {
      const generator = await lease({ namespace: expect.getState().currentTestName, ...options });
      context.taken.push(generator);
      return generator;
    };
    context.taken = [];
    context.stop = async () => {
      await Promise.all(context.taken.map((generator) => generator.release()));
      await close();
      await server.stop();
    };
  });
  afterAll(() => context.stop());
  return context;
}

describe.each([
  ['pg', startPostgres],
  ['ioredis', startRedis],
  ['redis', startRedis],
  ['ioredis cluster', startRedisCluster],
  ['redis cluster', startRedisCluster],
])('through %s', (clientName, start) => {
  const server = useServer(start, clientName);

  it('200 leases at once, on a new server, get 200 nodes', async () => {
    const generators = await Promise.all(draw(() => server.lease({ sequencer: frozen() }), 200));
    expect(generators.map(({ node }) => node).sort((a, b) => a - b)).toEqual([
      ...Array(200).keys(),
    ]);
    const ids = generators.map((generator) => draw(() => generator.next(), 2000).join(''));
    expect(countDuplicates(Buffer.from(ids.join('')), 16)).toBe(0);
  });

  it('refuses when every node is taken, and hands on a released one', async () => {
    const sequencer = { ...frozen(), max: 62 ** 7 - 1 };
    const results = await Promise.allSettled(draw(() => server.lease({ sequencer }), 70));
    expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(
      Array(8).fill('NO_FREE_NODE'),
    );
    const { value: released } = results.find(({ value }) => value?.node === 61);
    await released[Symbol.asyncDispose]();
    expectIdError(() => released.next(), 'LEASE_LOST');
    expect((await server.lease({ sequencer })).node).toBe(61);
    await released.release();
    await expect(server.lease({ sequencer })).rejects.toMatchObject({ code: 'NO_FREE_NODE' });
  });

  it.each([secondSequencer, millisecondSequencer, nanosecondSequencer])(
    'starts above the last holder with %o',
    async (create) => {
      let last = '';
      for (const now of [FROZEN, FROZEN, FROZEN - 60_000]) {
        const generator = await server.lease({
          sequencer: create({ clock: () => now }),
          initialTime: 5,
        });
        const first = Buffer.from(generator.nextBytes()).toString();
        expect([first > last, generator.parse(first).node]).toEqual([true, 0]);
        last = expectIncreasing(() => generator.next(), 10_000);
        await generator.release();
      }
    },
  );

  it('refuses another layout or initial time', async () => {
    await server.lease();
    for (const options of [{ sequencer: secondSequencer() }, { initialTime: 1 }]) {
      await expect(server.lease(options)).rejects.toMatchObject({ code: 'LEASE_MISMATCH' });
    }
  });

  it('treats a namespace as data', async () => {
    for (const namespace of [
      "'; DROP TABLE ids_monoton_leases; --",
      '$1',
      '"]] end',
      '{a}b',
      '{}',
      '\\é😀',
      'a',
      'A',
      'a ',
    ]) {
      const [first, second] = [
        await server.lease({ namespace }),
        await server.lease({ namespace }),
      ];
      expect([first.node, second.node]).toEqual([0, 1]);
    }
  });
});

describe('a lease', () => {
  const server = useServer(startRedis, 'ioredis');

  it('is renewed for as long as it is held', async () => {
    const generator = await server.lease({ ttlMs: 2000 });
    await sleep(4500);
    expect(generator.parse(generator.next()).node).toBe(0);
    expect((await server.lease()).node).toBe(1);
  });

  it('is lost when the machine sleeps, though its timers stand still', async () => {
    const generator = await server.lease();
    generator.next();
    const woken = Date.now() + 31_000;
    await sleep(2);
    vi.spyOn(Date, 'now').mockReturnValue(woken);
    expectIdError(() => generator.next(), 'LEASE_LOST');
  });

  it('issues nothing above its ceiling, and does not pass on the leap', async () => {
    let now = FROZEN;
    const generator = await server.lease({ sequencer: millisecondSequencer({ clock: () => now }) });
    generator.next();
    now += 8 * 3_600_000;
    expectIdError(() => generator.next(), 'LEASE_LOST');
    await generator.release();
    const successor = await server.lease({ sequencer: frozen() });
    expect(successor.parse(successor.next()).time).toBeLessThan(FROZEN + 31_000);
  });

  it('is lost, but not freed, by a reseed, since a copy may hold it', async () => {
    const generator = await server.lease();
    generator.next();
    reseed();
    expectIdError(() => generator.next(), 'LEASE_LOST');
    await generator.release();
    expect((await server.lease()).node).toBe(1);
  });

  it('is lost by a reseed that comes while the node is being claimed', async () => {
    const pending = server.lease();
    reseed();
    await expect(pending).rejects.toMatchObject({ code: 'LEASE_LOST' });
  });

  it('keeps a time past maxTime from the server, and carries on', async () => {
    let time = 1000;
    let readings = 0;
    const next = () => {
      readings++;
      return [time, 0];
    };
    const generator = await server.lease({ ttlMs: 5000, sequencer: { ...frozen(), next } });
    time = 62 ** 8;
    expectIdError(() => generator.next(), 'INVALID_TIME');
    const beforeRenewal = readings;
    await eventually(() => expect(readings).toBeGreaterThan(beforeRenewal));
    time = 1001;
    expect(generator.parse(generator.next()).time).toBe(1001n);
    const key = `ids:monoton:${expect.getState().currentTestName}`;
    expect(Number(await server.client.hget(key, 'ceiling:0'))).toBeLessThan(10_000);
  });

  it('is lost when the server forgets it', async () => {
    const generator = await server.lease({ namespace: 'forgotten', ttlMs: 5000 });
    await server.client.del('ids:monoton:forgotten');
    const error = await eventually(() => expectIdError(() => generator.next(), 'LEASE_LOST'));
    expect(error.message).toContain('no longer in the records');
  });

  it('refuses bad arguments before the server hears of them', async () => {
    const { nanosecondsPerTick: _, ...timeless } = millisecondSequencer();
    const keys = await server.client.dbsize();
    for (const options of [
      ...[...BAD_SIZES, 99].map((ttlMs) => ({ ttlMs })),
      ...['', 'a\0', '\ud800', 'a'.repeat(201), 1].map((namespace) => ({ namespace })),
      { sequencer: timeless },
      { initialTime: new Date('2999-01-01') },
      { initialTime: 9, sequencer: { ...frozen(), next: () => [8, 0] } },
    ]) {
      await expect(server.lease(options)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    }
    expect(await server.client.dbsize()).toBe(keys);
  });

  it('opens records of format 1, and refuses a later format', async () => {
    const record = {
      layout: DEFAULT_LAYOUT,
      nodes: 2,
      'holder:0': 'a',
      'expires:0': 9e15,
      'ceiling:0': 0,
      'holder:1': 'b',
      'expires:1': 1,
      'ceiling:1': FROZEN + 5,
    };
    await server.client.hset('ids:monoton:1', { format: 1, ...record });
    await server.client.hset('ids:monoton:2', { format: 2, ...record });
    await expectFormats(server);
  });
});

async function expectFormats(server) {
  const generator = await server.lease({ namespace: '1', sequencer: frozen() });
  expect(generator.parse(generator.next())).toMatchObject({ time: BigInt(FROZEN + 6), node: 1 });
  await expect(server.lease({ namespace: '2' })).rejects.toMatchObject({ code: 'LEASE_MISMATCH' });
}

describe('on PostgreSQL, a lease', () => {
  const server = useServer(startPostgres, 'pg');

  async function leaseWith(options, terms) {
    const { lease, close } = await CLIENTS.pg(server.url, options);
    onTestFinished(close);
    const generators = await Promise.all(draw(() => lease(terms), 30));
    await Promise.all(generators.map((generator) => generator.release()));
    return new Set(generators.map(({ node }) => node)).size;
  }

  it('opens records of format 1, and refuses a later format', async () => {
    await server.client.query(`
      CREATE TABLE ids_monoton_namespaces (namespace text PRIMARY KEY, format integer NOT NULL, layout text NOT NULL, nodes bigint NOT NULL DEFAULT 0);
      CREATE TABLE ids_monoton_leases (namespace text NOT NULL, node bigint NOT NULL, holder text NOT NULL, expires_at timestamptz NOT NULL, ceiling numeric NOT NULL DEFAULT 0, PRIMARY KEY (namespace, node));
      INSERT INTO ids_monoton_namespaces VALUES ('1', 1, '${DEFAULT_LAYOUT}', 2), ('2', 2, '${DEFAULT_LAYOUT}', 0);
      INSERT INTO ids_monoton_leases VALUES ('1', 0, 'a', 'infinity', 0), ('1', 1, 'b', '2020-01-01', ${FROZEN + 5})`);
    await expectFormats(server);
  });

  it('needs no right to create tables that exist', async () => {
    await server.lease();
    await server.client.query(
      'CREATE ROLE app; GRANT SELECT, INSERT, UPDATE ON ids_monoton_namespaces, ids_monoton_leases TO app',
    );
    expect(await leaseWith({ options: '-c role=app' }, { namespace: 'role' })).toBe(30);
  });

  it('works where transactions are serializable, from set-up on', async () => {
    await server.client.query('CREATE SCHEMA strict');
    const options = '-c default_transaction_isolation=serializable -c search_path=strict';
    expect(await leaseWith({ options })).toBe(30);
  });

  it('refuses a connection in a transaction, which could roll the ceiling back', async () => {
    const { lease, client, close } = await CLIENTS.pg(server.url, { max: 1 });
    onTestFinished(close);
    await client.query('BEGIN');
    await expect(lease()).rejects.toThrow('no open transaction');
  });

  it('does not keep the process alive', async () => {
    const source = `
      import { CLIENTS } from './programs/clients.js';
      const { lease } = await CLIENTS.pg('${server.url}');
      console.log((await lease({ namespace: 'exit' })).next());`;
    expect(
      await node(['--input-type=module', '-e', source], { cwd: E2E, timeout: 25_000 }),
    ).toMatch(/^\w{12}0000\n$/);
  });
});
