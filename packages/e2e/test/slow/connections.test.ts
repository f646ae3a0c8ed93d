// While PostgreSQL cannot finish a lease's statements, they must not pile up on it. The outage outlasts
// the lease and several attempts at a new one. For a longer one, set OUTAGE_SECONDS.
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { describe, it } from 'vitest';
import {
  leaseByRecipe,
  MANAGED_POOL,
  recipesFor,
  startUntilEnd,
} from '../../support/lease-recipes.js';
import {
  querySql,
  startPgBouncer,
  startPostgres,
  startSynchronousStandby,
} from '../../support/servers.js';

const OUTAGE_MS = 1000 * (process.env.OUTAGE_SECONDS ?? 50);
const MAX_CONNECTIONS = 4;
const COUNT_BY_DATABASE = `
  SELECT datname, count(*)::int FROM pg_stat_activity
  WHERE backend_type = 'client backend' AND application_name <> 'admin' GROUP BY datname`;

const RECIPES = [...recipesFor('PostgreSQL'), MANAGED_POOL];
const [PG] = RECIPES;
const CASES = [
  ...RECIPES.map((recipe) => ({ recipe })),
  { recipe: PG, hidesLocks: true },
  { recipe: PG, restarts: true },
  { recipe: PG, restarts: true, hidesLocks: true },
];

// Each begins an outage, and resolves to what ends it.
const OUTAGES = {
  async 'a locked table'({ databases }) {
    for (const { admin } of databases) await admin.query('BEGIN; LOCK TABLE ids_monoton_leases');
    return () => Promise.all(databases.map(({ admin }) => admin.query('COMMIT')));
  },
  async 'a lost synchronous standby'({ standby }) {
    await standby.stop();
    return standby.start;
  },
};

const connectAdmin = (url) =>
  new Client({ connectionString: url, application_name: 'admin' }).on('error', () => {}).connect();

/** Each case has a database of its own, so that its connections can be counted. */
async function createDatabase(server, name, { hidesLocks }) {
  await querySql(server.url, `CREATE DATABASE ${name}`);
  const admin = await connectAdmin(server.url.replace(/postgres$/, name));
  if (hidesLocks) {
    await admin.query(`
      CREATE ROLE ${name}; GRANT CREATE ON SCHEMA public TO ${name};
      REVOKE SELECT ON pg_locks FROM PUBLIC; ALTER DATABASE ${name} SET role = ${name}`);
  }
  return admin;
}

/** The most connections that each database has had open at once, until `work` is done. */
async function peaksDuring(work, server) {
  const [admin, peaks] = [await connectAdmin(server.url), {}];
  while (!(await Promise.race([work, sleep(100)]))) {
    for (const { datname, count } of (await admin.query(COUNT_BY_DATABASE)).rows) {
      peaks[datname] = Math.max(peaks[datname] ?? 0, count);
    }
  }
  return peaks;
}

describe.for(Object.keys(OUTAGES))('through %s', { concurrent: true }, (outage) => {
  it.for(['directly', 'behind PgBouncer'])(
    'every holder stops, keeps to 4 connections, and comes back, %s',
    async (route, test) => {
      const server = await startUntilEnd(test, startPostgres);
      const standby = await startUntilEnd(test, startSynchronousStandby, server);
      const front =
        route === 'directly' ? server : await startUntilEnd(test, startPgBouncer, server);
      const databases = [];
      for (const [at, settings] of CASES.entries()) {
        const name = `case_${at}`;
        const admin = await createDatabase(server, name, settings);
        const url = front.url.replace(/postgres$/, name);
        const { ids } = await leaseByRecipe(test, settings.recipe, url);
        if (settings.restarts) await ids.release();
        databases.push({ ...settings, name, admin, url, ids });
      }

      async function startAgainAndAgain({ recipe, url }) {
        for (let starts = 0; starts < 8; starts++) {
          await test.expect(recipe.leaseNode(recipe.connect(url))).rejects.toThrow();
        }
      }
      const end = await OUTAGES[outage]({ databases, standby });
      const programs = databases.filter(({ restarts }) => restarts).map(startAgainAndAgain);
      const peaks = await peaksDuring(Promise.all([sleep(OUTAGE_MS), ...programs]), server);
      console.log(`${outage}, ${route}: at most`, databases.map(({ name }) => peaks[name]).join());

      for (const { name, recipe, ids } of databases) {
        test.expect(peaks[name], `${name}, ${recipe.name}`).toBeLessThanOrEqual(MAX_CONNECTIONS);
        test.expect(ids.held, `${name}, ${recipe.name}`).toBe(false);
      }
      await end();
      for (const { ids } of databases.filter(({ restarts }) => !restarts)) {
        await ids.ready({ signal: AbortSignal.timeout(60_000) });
      }
    },
  );
});
