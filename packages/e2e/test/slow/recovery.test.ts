// The manual's clients, with its very timeouts and the default ttlMs, through outages that cost the lease.
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, it, vi } from 'vitest';
import { leaseByRecipe, startUntilEnd } from '../../support/lease-recipes.js';
import { startProxy } from '../../support/proxy.js';
import {
  HOST,
  redisCli,
  startPostgres,
  startRedis,
  startSynchronousStandby,
} from '../../support/servers.js';
import { eventually } from '../../support/shell.js';

vi.setConfig({ maxConcurrency: 20 });

const TTL_MS = 30_000;

// Each fault begins an outage, and resolves to the server that ends it.
const FAULTS = {
  async 'silent connections'({ proxy, server }) {
    proxy.stall();
    return server;
  },
  async 'dropped connections'({ proxy, server }) {
    proxy.drop();
    return server;
  },
  async 'being left on a standby'({ proxy, server, start }) {
    const standby = await start(startSynchronousStandby, server);
    proxy.drop();
    proxy.pointAt(standby);
    return server;
  },
  async 'being left on a demoted primary'({ server, start }) {
    await redisCli(server.port, 'CONFIG', 'SET', 'repl-diskless-sync-delay', '0');
    const successor = await start(startRedis, '--replicaof', HOST, server.port);
    await eventually(async () => {
      if ((await redisCli(successor.port, 'DBSIZE')) === '0\n') throw new Error('not yet copied');
    });
    await redisCli(successor.port, 'REPLICAOF', 'NO', 'ONE');
    await redisCli(server.port, 'REPLICAOF', HOST, successor.port);
    return successor;
  },
};

describe.for([
  ['pg', startPostgres, 'being left on a standby'],
  ['postgres.js', startPostgres, 'being left on a standby'],
  ['ioredis', startRedis, 'being left on a demoted primary'],
  ['redis', startRedis],
])("with the manual's %s", { concurrent: true }, ([recipe, startServer, ...failovers]) => {
  it.for(['silent connections', 'dropped connections', ...failovers])(
    'IDs flow again within two ttlMs after %s',
    async (fault, test) => {
      const { expect } = test;
      const start = (...args) => startUntilEnd(test, ...args);
      const server = await start(startServer);
      const proxy = await start(startProxy, server);
      const { ids, events } = await leaseByRecipe(test, recipe, proxy.url);
      const before = ids.next();

      const healthy = await FAULTS[fault]({ proxy, server, start });
      await eventually(() => expect(ids.held).toBe(false));
      // Long enough for an attempt at a new lease to run into the fault too.
      await sleep(2000);
      proxy.pointAt(healthy);
      const returnedAt = performance.now();
      await ids.ready({ signal: AbortSignal.timeout(2 * TTL_MS) });
      console.log(`${recipe}, ${fault}: back in ${Math.round(performance.now() - returnedAt)} ms`);

      expect(ids.next() > before).toBe(true);
      expect(events.map(({ type }) => type).join(' ')).toMatch(
        /^acquired (renewal-failed )+lost acquired$/,
      );
    },
  );
});
