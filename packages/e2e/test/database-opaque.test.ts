// Opaque IDs beside real tables: integer keys as each driver gives them, and a secret that is not set.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { idColumn } from '@ids/drizzle/pg';
import { createScheme } from '@ids/monotonic-id';
import { opaqueIntegers, opaqueScheme } from '@ids/opaque';
import { keyCodec } from '@ids/zod';
import { PrismaPg } from '@prisma/adapter-pg';
import { eq, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { bigint, pgTable, serial } from 'drizzle-orm/pg-core';
import Fastify from 'fastify';
import mysql from 'mysql2/promise';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { generatePrismaClientIn } from '../support/prisma.js';
import { querySql, startMariaDb, startPostgres } from '../support/servers.js';
import { run, tool } from '../support/shell.js';
import { projectWithTools } from '../support/with-tools.js';

const SECRET = 'a secret for tests, and for nothing else';
/** One more than a number can hold. */
const LARGE = 2n ** 53n + 1n;

const { cwd, remove } = projectWithTools({
  'schema.ts': `
    import { idColumn } from '@ids/drizzle/pg';
    import { createScheme } from '@ids/monotonic-id';
    import { opaqueScheme } from '@ids/opaque';
    import { pgTable } from 'drizzle-orm/pg-core';
    const orderId = opaqueScheme('order', createScheme({ form: 'uuidv7' }), () => process.env.ID_SECRET);
    export const orders = pgTable('orders', { id: idColumn(orderId).primaryKey().$defaultFn(orderId.generate) });`,
});

let server;
let db;
beforeAll(async () => {
  server = await startPostgres();
  db = drizzle(server.url);
  await db.execute(`
    CREATE TABLE tickets (small serial PRIMARY KEY, large bigint GENERATED ALWAYS AS IDENTITY (START ${LARGE}));
    INSERT INTO tickets DEFAULT VALUES`);
});
afterAll(() => db.$client.end().then(() => Promise.all([server.stop(), remove()])));

describe('integer keys', () => {
  const small = opaqueIntegers('small', SECRET);
  const SHOWN = { small: small.format(1), large: opaqueIntegers('large', SECRET).format(LARGE) };

  /** A row must encode to its public IDs, and those must parse to the very keys that the driver gave. */
  function roundTrip(row, as) {
    const Row = z.object({
      small: keyCodec(small),
      large: keyCodec(opaqueIntegers('large', SECRET, { as })),
    });
    expect([Row.encode(row), Row.parse(SHOWN)]).toEqual([SHOWN, row]);
    return Row.parse(SHOWN);
  }

  it('come from pg, and find their row', async () => {
    const [row] = await querySql(server.url, 'SELECT * FROM tickets');
    const keys = Object.values(roundTrip(row, 'string'));
    const found = await db.$client.query(
      'SELECT FROM tickets WHERE small = $1 AND large = $2',
      keys,
    );
    expect(found.rowCount).toBe(1);
  });

  it('come from Drizzle, which must not round them', async () => {
    const tableOf = (mode) => pgTable('tickets', { small: serial(), large: bigint({ mode }) });
    const tickets = tableOf('bigint');
    const [row] = await db.select().from(tickets);
    expect(
      await db
        .select()
        .from(tickets)
        .where(eq(tickets.large, roundTrip(row, 'bigint').large)),
    ).toEqual([row]);
    const [rounded] = await db.select().from(tableOf('number'));
    expect(() => small.format(rounded.large)).toThrow('lost digits');
  });

  it('come from Prisma', async () => {
    await generatePrismaClientIn(
      cwd,
      'datasource db {\nprovider = "postgresql"\n}\nmodel tickets {\nsmall Int @id\nlarge BigInt\n}\n',
    );
    const { PrismaClient } = await import(join(cwd, 'client/client.ts'));
    const prisma = new PrismaClient({ adapter: new PrismaPg({ connectionString: server.url }) });
    onTestFinished(() => prisma.$disconnect());
    const row = await prisma.tickets.findFirst();
    expect(await prisma.tickets.findMany({ where: roundTrip(row, 'bigint') })).toEqual([row]);
  });

  it('come from mysql2, which must not round them', async () => {
    const { url, stop } = await startMariaDb();
    const client = await mysql.createConnection(url);
    onTestFinished(() => client.end().then(stop));
    await client.query(
      `CREATE TABLE tickets (small int DEFAULT 1, large serial) AUTO_INCREMENT = ${LARGE}`,
    );
    await client.query('INSERT INTO tickets () VALUES ()');
    const select = async (options) =>
      (await client.query({ sql: 'SELECT * FROM tickets', ...options }))[0][0];
    roundTrip(await select({ supportBigNumbers: true }), 'string');
    const rounded = await select({});
    expect(() => small.format(rounded.large)).toThrow('lost digits');
  });
});

describe('a Drizzle column', () => {
  const orderId = opaqueScheme('order', createScheme({ form: 'uuidv7' }), SECRET);
  const orders = pgTable('orders', { id: idColumn(orderId).primaryKey() });
  const id = orderId.generate();

  it('gets its migration with no secret', async () => {
    await run(tool('drizzle-kit'), ['generate', '--dialect=postgresql', '--schema=schema.ts'], {
      cwd,
    });
    const file = readdirSync(join(cwd, 'drizzle')).find((path) => path.endsWith('.sql'));
    const migration = readFileSync(join(cwd, 'drizzle', file), 'utf8');
    expect(migration).toContain('"id" uuid PRIMARY KEY');
    await db.execute(migration);
    await db.insert(orders).values({ id });
  });

  it('gives raw keys in json_agg and in a computed field, unless that is mapped', async () => {
    const first = () => sql`(array_agg(${orders.id}))[1]`;
    const fields = {
      all: sql`json_agg(${orders.id})`,
      raw: first(),
      mapped: first().mapWith(orders.id),
    };
    const key = orderId.parse(id);
    expect(await db.select(fields).from(orders)).toEqual([{ all: [key], raw: key, mapped: id }]);
  });

  it("has its keys sent out by Fastify's default handler, which the README replaces", async () => {
    const app = Fastify().get('/', async () => await db.insert(orders).values({ id }));
    expect((await app.inject('/')).body).toContain(orderId.parse(id));
  });
});
