import { setTimeout as sleep } from 'node:timers/promises';
import { nanosecondSequencer } from '@ids/monoton';
import { leaseNode, leaseTablesSql } from '@ids/monoton/postgres';
import * as onRedis from '@ids/monoton/redis';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { draw, expectIdError } from '#testing';
import { documentedAdapter, MANUAL } from '../../support/lease-recipes.js';
import {
  connectForTest,
  expectManyLeases,
  fewNodesAt,
  frozenAt,
  leaseForTest,
  NOW,
  serverFor,
} from '../../support/leases.js';
import { blocksOf } from '../../support/markdown.js';
import { E2E, eventually, node } from '../../support/shell.js';

describe('on PostgreSQL', () => {
  const server = serverFor('pg');
  const connect = (options) => connectForTest('pg', server.url, options);

  it('a role that may not make tables is told what to run, and then needs only three rights', async () => {
    await server.client.query('CREATE ROLE app');
    const { lease } = await connect({ options: '-c role=app' });
    const advice = /permission denied for (schema|table) .*leaseTablesSql.*SELECT, INSERT, UPDATE/;
    const refusal = {
      code: 'INVALID_ARGUMENT',
      message: expect.stringMatching(advice),
      cause: { code: '42501' },
    };
    await expect(lease()).rejects.toMatchObject(refusal);
    await server.client.query(leaseTablesSql() + leaseTablesSql());
    await expect(lease()).rejects.toMatchObject(refusal);
    await server.client.query(
      'GRANT SELECT, INSERT, UPDATE ON ids_monoton_namespaces, ids_monoton_leases TO app',
    );
    await expectManyLeases(lease);
  });

  it.each(['pg_locks', 'pg_database'])('a role need not be able to read %s', async (catalog) => {
    const role = `without_${catalog}`;
    await server.client.query(`
      CREATE ROLE ${role}; CREATE SCHEMA AUTHORIZATION ${role};
      REVOKE SELECT ON ${catalog} FROM PUBLIC`);
    onTestFinished(() => server.client.query(`GRANT SELECT ON ${catalog} TO PUBLIC`));
    const { lease } = await connect({ options: `-c role=${role}` });
    // The first makes the tables, and the second finds them.
    for (const _ of [1, 2]) expect((await lease({ schema: role })).next()).toHaveLength(16);
  });

  it('renewals go on behind a queue for the table of namespaces', async () => {
    const query = vi.fn((...args) => server.client.query(...args));
    const generator = await leaseForTest(leaseNode, { query }, { ttlMs: 3000 });
    const { client: locker } = await connect({ max: 1 });
    await locker.query('BEGIN; LOCK ids_monoton_namespaces');
    const queued = server.client.query('TABLE ids_monoton_namespaces');
    // Only after a failure does a renewal look for a queue.
    query.mockRejectedValueOnce(new Error('down'));
    await sleep(4000);
    const { held } = generator;
    await locker.query('COMMIT');
    await queued;
    expect(held).toBe(true);
  });

  it.each([frozenAt, fewNodesAt])('a claim takes five statements, with %o', async (sequencerAt) => {
    await server.lease({ namespace: 'makes the tables' });
    const query = vi.fn((...args) => server.client.query(...args));
    for (const claims of [1, 2]) {
      await leaseForTest(leaseNode, { query }, { sequencer: sequencerAt(NOW), ttlMs: 600_000 });
      expect(query).toHaveBeenCalledTimes(5 * claims);
    }
  });

  it('the manual shows the SQL that is exported', () => {
    expect(blocksOf(MANUAL, 'sql')[0]).toBe(leaseTablesSql());
  });

  it.each(['ids', 'Mixed Case', `a"b'c\\d$$;--`, 'é'.repeat(31)])(
    'the schema may be %s',
    async (schema) => {
      await expect(server.lease({ schema })).rejects.toThrow('run CREATE SCHEMA');
      const quoted = `"${schema.replaceAll('"', '""')}"`;
      await server.client.query(`CREATE SCHEMA ${quoted}`);
      const { node } = await server.lease({ schema });
      const { rows } = await server.client.query(
        `SELECT max(node)::int AS node FROM ${quoted}.ids_monoton_leases`,
      );
      expect(rows).toEqual([{ node }]);
    },
  );

  it.each(['', 'a\0', 'é'.repeat(32), 1, null])('the schema may not be %o', async (schema) => {
    await expect(server.lease({ schema })).rejects.toThrow('schema must be');
    expectIdError(() => leaseTablesSql({ schema }));
  });

  it('tables that lie further along the search_path are used, not made again', async () => {
    await server.client.query(
      `CREATE SCHEMA near; CREATE SCHEMA far; ${leaseTablesSql({ schema: 'far' })}`,
    );
    await (await connect({ options: '-c search_path=near,far' })).lease();
    expect((await server.client.query('TABLE far.ids_monoton_namespaces')).rowCount).toBe(1);
  });

  async function tablesByHand(schema, edit) {
    await server.client.query(`CREATE SCHEMA ${schema}; ${edit(leaseTablesSql({ schema }))}`);
    return (options) => server.lease({ schema, ...options });
  }

  it("tables made by hand need no defaults, and may have an ORM's types", async () => {
    const edit = (sql) =>
      sql.replace(/ NOT NULL| DEFAULT 0/g, '').replace('numeric', 'numeric(65, 30)');
    await expectManyLeases(await tablesByHand('by_hand', edit));
  });

  it.each([
    ['no_namespace_key', (sql) => sql.replace(' PRIMARY KEY,', ',')],
    ['no_node_key', (sql) => sql.replace(/,\s+PRIMARY KEY \(.*\)/, '')],
    ['no_ceiling', (sql) => sql.replace('ceiling numeric', 'roof numeric')],
    ['narrow_ceiling', (sql) => sql.replace('numeric', 'integer')],
    ['text_node', (sql) => sql.replace('node bigint', 'node text')],
  ])('tables with the fault %s are refused, with the remedy', async (schema, edit) => {
    const lease = await tablesByHand(schema, edit);
    const message = expect.stringMatching(/wrong shape.*leaseTablesSql/);
    await expect(lease()).rejects.toMatchObject({ code: 'LEASE_MISMATCH', message });
  });

  it('transactions may be serializable, from set-up on', async () => {
    await server.client.query('CREATE SCHEMA strict');
    const options = '-c default_transaction_isolation=serializable -c search_path=strict';
    await expectManyLeases((await connect({ options })).lease);
  });

  async function locksOf(client) {
    const text = `SELECT FROM pg_locks WHERE pid = pg_backend_pid()
      AND (locktype = 'advisory' OR relation::regclass::text LIKE '%ids_monoton%')`;
    return (await client.query(text)).rowCount;
  }

  it('a connection in a transaction is refused before it takes a lock', async () => {
    const { lease, client } = await connect({ max: 1 });
    await client.query('BEGIN');
    await expect(lease()).rejects.toThrow('no open transaction');
    expect(await locksOf(client)).toBe(0);
  });

  it('a renewal writes nothing in a transaction that was opened later', async () => {
    const { lease, client } = await connect({ max: 1 });
    const generator = await lease({ ttlMs: 2000 });
    await client.query('BEGIN');
    const { cause } = await eventually(() => expectIdError(generator.next, 'LEASE_LOST'));
    expect(cause.message).toContain('no open transaction');
    expect((await client.query('SHOW lock_timeout')).rows).toEqual([{ lock_timeout: '0' }]);
    await server.client.query('SELECT FROM ids_monoton_leases WHERE node = $1 FOR UPDATE NOWAIT', [
      generator.node,
    ]);
  });

  it('a transaction that ends just after a renewal does not cost the lease', async () => {
    const { client } = await connect({ max: 1 });
    let isOpen = false;
    let renewals = 0;
    async function query(text, values) {
      const result = await client.query(text, values);
      if (isOpen && text.includes('AS renewed')) {
        isOpen = false;
        await client.query('COMMIT');
      } else if (text.includes('AS renewed')) renewals++;
      return result;
    }
    const generator = await leaseForTest(leaseNode, { query }, { ttlMs: 5000 });
    await client.query('BEGIN');
    isOpen = true;
    await eventually(() => expect(renewals).toBeGreaterThan(1));
    expect(generator.held).toBe(true);
  });

  it('20 transactions on a pool of 10 outlast the lease, and the generator comes back', async () => {
    const { lease, client } = await connect({ max: 10 });
    const generator = await lease({ ttlMs: 1000, reacquire: true });
    async function request() {
      const connection = await client.connect();
      try {
        await connection.query('BEGIN; SELECT pg_sleep(1.2)');
        return generator.next();
      } finally {
        await connection.query('COMMIT');
        connection.release();
      }
    }
    const results = await Promise.allSettled(draw(request, 20));
    expect(results[0].reason).toMatchObject({
      code: 'LEASE_LOST',
      cause: { message: expect.stringContaining('pool is busy') },
    });
    await generator.ready();
    expect(generator.next()).toHaveLength(16);
  });

  it('a second release, after the pool has ended, does not reject', async () => {
    const { lease, close } = await connect();
    const [early, late] = [await lease(), await lease()];
    await early.release();
    await close();
    await early.release();
    await expect(late.release()).rejects.toThrow('after calling end');
    await late.release();
  });

  it.each([
    ['that releases its lease', '', 'await ids.release();'],
    ['whose pool has allowExitOnIdle', 'allowExitOnIdle: true', ''],
  ])('a job %s ends', async (_, setting, ending) => {
    const source = `
      import { leaseNode } from '@ids/monoton/postgres';
      import { Pool } from 'pg';
      const pool = new Pool({ connectionString: '${server.url}', idleTimeoutMillis: 1000, ${setting} });
      const ids = await leaseNode(pool, { ttlMs: 3000, reacquire: true });
      console.log(ids.next());
      ${ending}`;
    const output = await node(['--input-type=module', '-e', source], { cwd: E2E, timeout: 25_000 });
    expect(output).toMatch(/^\w{16}\n$/);
  });

  it.each([
    ['no query', () => ({})],
    [
      'an array for a result',
      (pool) => ({ query: async (...args) => (await pool.query(...args)).rows }),
    ],
    ['no result', () => ({ query: async () => {} })],
    ['no rows', () => ({ query: async () => ({ rows: [] }) })],
    [
      'arrays for rows',
      (pool) => ({ query: (text, values) => pool.query({ text, values, rowMode: 'array' }) }),
    ],
  ])('a client with %s is refused', async (_, adapt) => {
    await expect(leaseNode(adapt(server.client))).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining('{ rows }'),
    });
  });
});

describe('on Redis', () => {
  const server = serverFor('ioredis');

  /** Takes its arguments as Upstash's client does, and like it parses a reply that is JSON. */
  const upstashLike = {
    async eval(script, keys, args) {
      const reply = await server.client.eval(script, keys.length, ...keys, ...args);
      try {
        return JSON.parse(reply);
      } catch {
        return reply;
      }
    },
  };

  it.each([{}, upstashLike, { eval: async () => null }, { eval: async () => ({ result: 1 }) }])(
    'a client of the wrong shape is refused (%#)',
    async (client) => {
      const message = expect.stringContaining('eval(script, { keys, arguments })');
      await expect(onRedis.leaseNode(client)).rejects.toMatchObject({
        code: 'INVALID_ARGUMENT',
        message,
      });
    },
  );

  it("the manual's adapter for Upstash works, with ceilings past 2^53", async () => {
    const client = documentedAdapter('Upstash', 'redis')(upstashLike);
    const lease = () =>
      leaseForTest(onRedis.leaseNode, client, {
        sequencer: nanosecondSequencer({ clock: () => 1.7e12 }),
      });
    const first = await lease();
    const { time } = first.parse(first.next());
    await first.release();
    const second = await lease();
    expect(second.parse(second.next()).time).toBe(time + 1n);
  });
});
