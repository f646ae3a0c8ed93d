// The manual's recipes, with the default ttlMs, through the outages that it promises they survive.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import {
  leaseByRecipe,
  MANAGED_POOL,
  recipesFor,
  startUntilEnd,
} from '../../support/lease-recipes.js';
import { startProxy } from '../../support/proxy.js';
import {
  HOST,
  redisCli,
  startOneNodeCluster,
  startPgBouncer,
  startPostgres,
  startRedis,
  startSynchronousStandby,
} from '../../support/servers.js';
import { eventually } from '../../support/shell.js';

vi.setConfig({ maxConcurrency: 30 });

const TTL_MS = 30_000;
const RENEWAL_MS = TTL_MS / 5;
const SURVIVED_OUTAGE_MS = 18_000;
const RECOVERY_MS = 20_000;

// Each gets a fault ready. It resolves to what begins the outage, and to the server that ends it.
const FAULTS = {
  'silent connections': async ({ proxy, server }) => ({ begin: proxy.stall, healthy: server }),
  'dropped connections': async ({ proxy, server }) => ({ begin: proxy.drop, healthy: server }),
  async 'being left on a standby'({ proxy, server, start }) {
    const standby = await start(startSynchronousStandby, server);
    function begin() {
      proxy.drop();
      proxy.pointAt(standby);
    }
    return { begin, healthy: server };
  },
  async 'being left on a demoted primary'({ server, start }) {
    await redisCli(server.port, 'CONFIG', 'SET', 'repl-diskless-sync-delay', '0');
    const successor = await start(startRedis, '--replicaof', HOST, server.port);
    const records = ({ port }) => redisCli(port, 'HGET', 'ids:monoton:default', 'drawn');
    async function begin() {
      await eventually(async () => expect(await records(successor)).toBe(await records(server)));
      await redisCli(successor.port, 'REPLICAOF', 'NO', 'ONE');
      await redisCli(server.port, 'REPLICAOF', HOST, successor.port);
    }
    return { begin, healthy: successor };
  },
};

let lastSetUp = Promise.resolve();

/** Twenty servers that start at once would make a small machine miss the timeouts under test. */
function inTurn(setUp) {
  lastSetUp = lastSetUp.then(setUp, setUp);
  return lastSetUp;
}

const ON_POSTGRES = [...recipesFor('PostgreSQL'), MANAGED_POOL];

describe.for([
  ['PostgreSQL', (start) => start(startPostgres), ON_POSTGRES, 'being left on a standby'],
  ['PgBouncer', async (start) => start(startPgBouncer, await start(startPostgres)), ON_POSTGRES],
  ['Redis', (start) => start(startRedis), recipesFor('Redis'), 'being left on a demoted primary'],
  ['Redis Cluster', (start) => start(startOneNodeCluster), recipesFor('Redis Cluster')],
])('on %s', { concurrent: true }, ([serverName, startServer, recipes, ...failovers]) => {
  /** Leases through every recipe, behind a proxy, and gives the two ends of an outage. */
  async function leaseBefore(fault, test) {
    const start = (...args) => startUntilEnd(test, ...args);
    const server = await startServer(start);
    const proxy = await start(startProxy, server);
    const { begin, healthy } = await FAULTS[fault]({ proxy, server, start });
    const holders = await Promise.all(
      recipes.map((recipe) => leaseByRecipe(test, recipe, proxy.url)),
    );
    return { holders, begin, end: () => proxy.pointAt(healthy) };
  }

  describe.for(['silent connections', 'dropped connections', ...failovers])('with %s', (fault) => {
    it('a lease outlasts 18 seconds, from just before a renewal', async (test) => {
      const { holders, begin, end } = await inTurn(() => leaseBefore(fault, test));
      await sleep(RENEWAL_MS - 1000);
      await Promise.all([begin(), sleep(SURVIVED_OUTAGE_MS)]);
      end();
      await sleep(TTL_MS - SURVIVED_OUTAGE_MS);
      for (const { name, ids, eventTypes } of holders) {
        test.expect(ids.held, name).toBe(true);
        test.expect(eventTypes().join(' '), name).toMatch(/^acquired( renewal-failed){2,}$/);
      }
    });

    it('IDs flow again within 20 seconds of the end of a longer outage', async (test) => {
      const { holders, begin, end } = await inTurn(() => leaseBefore(fault, test));
      const before = holders.map(({ ids }) => ids.next());
      await begin();
      await eventually(() => test.expect(holders.filter(({ ids }) => ids.held)).toEqual([]));
      // Long enough for the waits between attempts at a new lease to reach their longest.
      await sleep(40_000);
      end();
      const [returnedAt, signal] = [performance.now(), AbortSignal.timeout(RECOVERY_MS)];
      await Promise.all(holders.map(({ ids }) => ids.ready({ signal })));
      const took = Math.round(performance.now() - returnedAt);
      console.log(`${serverName}, ${fault}: all back in ${took} ms`);

      for (const [at, { name, ids, eventTypes }] of holders.entries()) {
        test.expect(ids.next() > before[at], name).toBe(true);
        test
          .expect(eventTypes().join(' '), name)
          .toMatch(/^acquired (renewal-failed )+lost acquired$/);
      }
    });
  });
});
