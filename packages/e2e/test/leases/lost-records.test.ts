// Deployments in which records split, vanish or go back. The holders' clocks stand at one time, so two
// that shared a node would make the same IDs.
import { describe, expect, it } from 'vitest';
import {
  connectForTest,
  frozenAt,
  idsOf,
  NOW,
  SERVERS,
  serverFor,
  startForTest,
} from '../../support/leases.js';
import {
  querySql,
  redisCli,
  startPostgres,
  startRedis,
  startSynchronousStandby,
} from '../../support/servers.js';
import { eventually } from '../../support/shell.js';

const terms = (others) => ({ sequencer: frozenAt(NOW), ...others });

function expectNoRepeat(...generators) {
  expect(new Set(generators.flatMap(idsOf)).size).toBe(100 * generators.length);
}

describe('on PostgreSQL, no ID repeats', () => {
  const server = serverFor('pg');

  it('between two roles that each have their own schema', async () => {
    const generators = [];
    for (const role of ['billing', 'orders']) {
      await querySql(server.url, `CREATE ROLE ${role}; CREATE SCHEMA AUTHORIZATION ${role}`);
      const { lease } = await connectForTest('pg', server.url, { options: `-c role=${role}` });
      generators.push(await lease(terms()));
      expect(await querySql(server.url, `SELECT FROM ${role}.ids_monoton_namespaces`)).toHaveLength(
        1,
      );
    }
    expectNoRepeat(...generators);
  });

  it('when a pool changes its search_path, and a lease keeps to its tables', async () => {
    const { client, lease } = await connectForTest('pg', server.url, { max: 1 });
    await client.query('CREATE SCHEMA one; CREATE SCHEMA two; SET search_path = one');
    const first = await lease(terms({ ttlMs: 5000 }));
    await client.query('SET search_path = two');
    expectNoRepeat(first, await lease(terms()));
    const read = async () =>
      (
        await client.query(
          'SELECT holder, expires_at::text FROM one.ids_monoton_leases WHERE node >= 0',
        )
      ).rows;
    const before = await read();
    await eventually(async () => expect(await read()).not.toEqual(before));
    expect(first.held).toBe(true);
    await first.release();
    expect(await read()).toEqual([{ holder: '', expires_at: '-infinity' }]);
  });

  it('when a schema push drops the tables, and a holder makes them again', async () => {
    const first = await server.lease(terms());
    await SERVERS.pg.loseRecords(server);
    expectNoRepeat(first, await server.lease(terms()));
  });

  it('when a backup from before two leases is restored between them', async () => {
    await (await server.lease(terms())).release();
    await server.client.query('CREATE TABLE backup AS TABLE ids_monoton_leases');
    const first = await server.lease(terms());
    await server.client.query(
      'TRUNCATE ids_monoton_leases; INSERT INTO ids_monoton_leases TABLE backup',
    );
    expectNoRepeat(first, await server.lease(terms()));
  });
});

describe.each(['local', 'off'])(
  'with a synchronous standby and synchronous_commit = %s',
  (setting) => {
    it('a lease waits for the standby, and so outlives a failover', async () => {
      const primary = await startForTest(startPostgres);
      const standby = await startForTest(startSynchronousStandby, primary);
      const options = `-c synchronous_commit=${setting}`;
      const { lease } = await connectForTest('pg', primary.url, { options });
      const first = await lease(terms({ ttlMs: 600_000 }));

      await standby.stop();
      const controller = new AbortController();
      const unconfirmed = lease(terms({ signal: controller.signal }));
      const waiting = "SELECT FROM pg_stat_activity WHERE wait_event = 'SyncRep'";
      await eventually(async () => expect(await querySql(primary.url, waiting)).toHaveLength(1));
      controller.abort('no standby');
      await expect(unconfirmed).rejects.toBe('no standby');

      await primary.stop();
      await standby.start();
      await standby.promote();
      const held = await querySql(
        standby.url,
        'SELECT node::int, ceiling::float8 FROM ids_monoton_leases WHERE node >= 0',
      );
      expect(held).toEqual([{ node: first.node, ceiling: NOW + 840_001 }]);
      const promoted = await connectForTest('pg', standby.url);
      expectNoRepeat(first, await promoted.lease(terms()));
    });
  },
);

describe('on a Redis with no append-only file, no ID repeats', () => {
  it.each([
    ['a crash and restart', async (redis) => redis.stop().then(redis.start)],
    ['a flush', SERVERS.ioredis.loseRecords],
    [
      'an eviction',
      async ({ port }) => {
        await redisCli(port, 'CONFIG', 'SET', 'maxmemory-policy', 'allkeys-lru', 'maxmemory', '1');
        await eventually(async () => expect(await redisCli(port, 'DBSIZE')).toBe('0\n'));
        await redisCli(port, 'CONFIG', 'SET', 'maxmemory', '0');
      },
    ],
  ])('after %s', async (_, loseRecords) => {
    const redis = await startForTest(startRedis, '--appendonly', 'no');
    const { client, lease } = await connectForTest('ioredis', redis.url);
    const first = await lease(terms({ ttlMs: 600_000 }));
    await loseRecords(redis);
    expect(await client.dbsize()).toBe(0);
    expectNoRepeat(first, await lease(terms()));
  });
});
