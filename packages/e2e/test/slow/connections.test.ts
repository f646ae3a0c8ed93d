// While PostgreSQL cannot finish a lease's statements, they must not pile up on it. The outage outlasts
// the lease and several attempts at a new one. For a longer one, set OUTAGE_SECONDS.
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { describe, it, vi } from 'vitest';
import { leaseByRecipe, RECIPES, startUntilEnd } from '../../support/lease-recipes.js';
import { startPostgres, startSynchronousStandby } from '../../support/servers.js';

vi.setConfig({ maxConcurrency: 20 });

const OUTAGE_MS = 1000 * (process.env.OUTAGE_SECONDS ?? 50);
const COUNT_OTHERS = `
  SELECT count(*)::int FROM pg_stat_activity
  WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()`;

// Each begins an outage, and resolves to what ends it.
const OUTAGES = {
  async 'a locked table'({ admin }) {
    await admin.query('BEGIN; LOCK TABLE ids_monoton_leases');
    return () => admin.query('COMMIT');
  },
  async 'a lost synchronous standby'({ test, server }) {
    const standby = await startUntilEnd(test, startSynchronousStandby, server);
    await standby.stop();
    return standby.start;
  },
};

async function startWithAdmin(test) {
  const server = await startUntilEnd(test, startPostgres);
  const admin = await new Client(server.url).on('error', () => {}).connect();
  /** The most connections that others have had open at once, over so many milliseconds. */
  async function peakOver(duration) {
    let peak = 0;
    for (const end = Date.now() + duration; Date.now() < end; await sleep(100)) {
      await admin.query('SELECT pg_stat_clear_snapshot()');
      peak = Math.max(peak, (await admin.query(COUNT_OTHERS)).rows[0].count);
    }
    return peak;
  }
  return { server, admin, peakOver };
}

describe.for(Object.keys(OUTAGES))('through %s', { concurrent: true }, (outage) => {
  it.for(['pg', 'pg with only a query timeout', 'postgres.js'])(
    'a holder on %s stops, keeps to 4 connections, and comes back',
    async (recipe, test) => {
      const { server, admin, peakOver } = await startWithAdmin(test);
      const { ids } = await leaseByRecipe(test, recipe, server.url);
      const end = await OUTAGES[outage]({ test, server, admin });
      const peak = await peakOver(OUTAGE_MS);
      console.log(`${recipe}, ${outage}, ${OUTAGE_MS / 1000} s: at most ${peak} connections`);
      test.expect(peak).toBeLessThanOrEqual(4);
      test.expect(ids.held).toBe(false);
      await end();
      await ids.ready({ signal: AbortSignal.timeout(60_000) });
    },
  );

  it("a holder on pg that may not see the server's locks keeps to 4 connections", async (test) => {
    const { server, admin, peakOver } = await startWithAdmin(test);
    await admin.query(`
      CREATE ROLE app; GRANT CREATE ON SCHEMA public TO app;
      REVOKE SELECT ON pg_locks FROM PUBLIC`);
    const { ids } = await leaseByRecipe(test, 'pg', `${server.url}?options=-c%20role%3Dapp`);
    const owners = await admin.query(`SELECT FROM pg_tables WHERE tableowner = 'app'`);
    test.expect(owners.rowCount).toBe(2);
    const end = await OUTAGES[outage]({ test, server, admin });
    test.expect(await peakOver(OUTAGE_MS)).toBeLessThanOrEqual(4);
    await end();
    await ids.ready({ signal: AbortSignal.timeout(60_000) });
  });

  it('a program that starts again and again keeps to 4 connections', async (test) => {
    const { server, admin, peakOver } = await startWithAdmin(test);
    async function startOnce() {
      const { leaseNode, client, close } = RECIPES['pg with only a query timeout'](server.url);
      return leaseNode(client)
        .then((ids) => ids.release())
        .finally(close);
    }
    await startOnce();
    await OUTAGES[outage]({ test, server, admin });
    for (let starts = 0; starts < 8; starts++) await test.expect(startOnce()).rejects.toThrow();
    test.expect(await peakOver(100)).toBeLessThanOrEqual(4);
  });
});
