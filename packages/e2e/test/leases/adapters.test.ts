// The adapters in the manual's table, on the clients that they are for.
import { nanosecondSequencer } from '@ids/monoton';
import { leaseNode } from '@ids/monoton/postgres';
import { describe, expect, it, onTestFinished } from 'vitest';
import { expectIdError } from '#testing';
import { adapterCode, documentedAdapter } from '../../support/lease-recipes.js';
import {
  connectForTest,
  expectManyLeases,
  leaseForTest,
  serverFor,
  startForTest,
} from '../../support/leases.js';
import { startNeonGateway } from '../../support/neon.js';
import { generatePrismaClient } from '../../support/prisma.js';
import { startRedis } from '../../support/servers.js';
import { E2E, eventually, run, tool } from '../../support/shell.js';

/** Under Bun, leases 20 nodes at once, five times over, and resolves to how many differed each time. */
function leaseUnderBun(entry, setUp) {
  const source = `
    import { leaseNode } from '@ids/monoton/${entry}';
    ${setUp}
    const counts = [];
    while (counts.length < 5) {
      const all = await Promise.all(Array.from({ length: 20 }, () => leaseNode(client)));
      counts.push(new Set(all.map((ids) => ids.next().slice(-4))).size);
      await Promise.all(all.map((ids) => ids.release()));
    }
    console.log(counts.join());
    process.exit();`;
  return run(tool('bun'), ['--no-install', '-e', source], { cwd: E2E });
}

describe('on PostgreSQL', () => {
  const server = serverFor('pg');

  const ADAPTERS = {
    async 'postgres.js'(url) {
      const sql = (await import('postgres')).default(url);
      onTestFinished(() => sql.end());
      return sql;
    },
    async Kysely(url) {
      const { CamelCasePlugin, CompiledQuery, Kysely, PostgresDialect } = await import('kysely');
      const { client: pool } = await connectForTest('pg', url);
      const db = new Kysely({
        dialect: new PostgresDialect({ pool }),
        plugins: [new CamelCasePlugin()],
      });
      return documentedAdapter('Kysely', 'db', 'CompiledQuery')(db, CompiledQuery);
    },
    async 'Drizzle on pg'(url) {
      const db = (await import('drizzle-orm/node-postgres')).drizzle(url);
      onTestFinished(() => db.$client.end());
      return documentedAdapter('Drizzle', 'db')(db);
    },
    async 'Drizzle on postgres.js'(url) {
      const db = (await import('drizzle-orm/postgres-js')).drizzle(url);
      onTestFinished(() => db.$client.end());
      return documentedAdapter('Drizzle', 'db')(db);
    },
    async Neon(url) {
      const { neon, neonConfig } = await import('@neondatabase/serverless');
      neonConfig.fetchEndpoint = (await startForTest(startNeonGateway, url)).url;
      return documentedAdapter('Neon', 'sql')(neon(url));
    },
    async Prisma(url) {
      const { PrismaClient } = await generatePrismaClient();
      const { PrismaPg } = await import('@prisma/adapter-pg');
      const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: url }) });
      onTestFinished(() => prisma.$disconnect());
      return documentedAdapter('Prisma', 'prisma')(prisma);
    },
  };

  it.each(Object.keys(ADAPTERS))("the manual's adapter for %s works", async (name) => {
    const client = await ADAPTERS[name](server.url);
    const lease = (options) => leaseForTest(leaseNode, client, { schema: name, ...options });
    await expect(lease()).rejects.toThrow('run CREATE SCHEMA');
    await server.client.query(`CREATE SCHEMA "${name}"`);
    await expectManyLeases(lease);

    const generator = await lease({ ttlMs: 5000, sequencer: nanosecondSequencer() });
    await server.client.query(`DROP SCHEMA "${name}" CASCADE`);
    const { message } = await eventually(() => expectIdError(generator.next, 'LEASE_LOST'));
    expect(message).toContain('no longer in the records');
  });

  it("Bun's SQL works as it is, and races are tried again", async () => {
    await server.client.query('CREATE DATABASE strict');
    await server.client.query(
      'ALTER DATABASE strict SET default_transaction_isolation = serializable',
    );
    const setUp = `const client = new Bun.SQL('${server.url.replace(/postgres$/, 'strict')}');`;
    expect(await leaseUnderBun('postgres', setUp)).toBe('20,20,20,20,20\n');
  });
});

it("on Redis, the manual's adapter for Bun works", async () => {
  const { url } = await startForTest(startRedis);
  const setUp = `
    const redis = new Bun.RedisClient('${url}');
    const client = ${adapterCode('Bun Redis')};`;
  expect(await leaseUnderBun('redis', setUp)).toBe('20,20,20,20,20\n');
});
