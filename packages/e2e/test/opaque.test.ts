// Opaque IDs where they are used: in a Drizzle table, and in processes that change their secret.
import { idColumn } from '@ids/drizzle/pg';
import { createScheme } from '@ids/monotonic-id';
import { opaqueScheme } from '@ids/opaque';
import { between, eq } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { pgTable } from 'drizzle-orm/pg-core';
import { expect, it, onTestFinished } from 'vitest';
import { inProject } from '../support/projects.js';
import { querySql, startPostgres } from '../support/servers.js';
import { node } from '../support/shell.js';

const [FIRST, SECOND] = [1, 2].map(
  (number) => `a secret for tests and nothing else, number ${number}`,
);

it('is stored as a sorted uuid, and found by its public ID and by a range of dates', async () => {
  const server = await startPostgres();
  const db = drizzle(server.url);
  onTestFinished(async () => {
    await db.$client.end();
    await server.stop();
  });
  const orderId = opaqueScheme('order', createScheme({ form: 'uuidv7' }), FIRST);
  const orders = pgTable('orders', { id: idColumn(orderId).primaryKey() });
  await querySql(server.url, `CREATE TABLE orders (id ${orders.id.getSQLType()} PRIMARY KEY)`);
  const ids = Array.from({ length: 50 }, (_, second) => orderId.generateAt(second * 1000));
  await db.insert(orders).values(ids.toSorted().map((id) => ({ id })));

  const idsWhere = async (condition) =>
    (await db.select().from(orders).where(condition).orderBy(orders.id)).map((row) => row.id);
  const { min, max } = orderId.range(10_000, 19_000);
  expect(orders.id.getSQLType()).toBe('uuid');
  expect(await querySql(server.url, 'SELECT id FROM orders ORDER BY id')).toEqual(
    ids.map((id) => ({ id: orderId.parse(id) })),
  );
  expect(await idsWhere(eq(orders.id, ids[7]))).toEqual([ids[7]]);
  expect(await idsWhere(between(orders.id, min, max))).toEqual(ids.slice(10, 20));
});

it('keeps every public ID through a rolling change of secret', async () => {
  const CHANGE = Date.UTC(2027, 2, 1);
  const cwd = inProject({
    'server.js': `
      import { createScheme } from '@ids/monotonic-id';
      import { opaqueScheme } from '@ids/opaque';
      const { secrets, now, rows } = JSON.parse(process.argv[2]);
      const dated = secrets.map(({ secret, from }) => ({ secret, from: from && new Date(from) }));
      const orderId = opaqueScheme('order', createScheme({ form: 'uuidv7', clock: () => now }), dated);
      const id = orderId.generate();
      console.log(JSON.stringify({
        made: { id, key: orderId.parse(id) },
        agrees: rows.map(({ id, key }) => orderId.isValid(id) && orderId.parse(id) === key && orderId.format(key) === id),
      }));`,
  });
  const oldSecrets = [{ secret: FIRST }];
  const newSecrets = [...oldSecrets, { secret: SECOND, from: CHANGE }];
  const rows = [];
  /** Runs these servers side by side. Each makes a row, and says which stored rows it agrees with. */
  async function serve(now, ...fleet) {
    const answers = await Promise.all(
      fleet.map(async (secrets) =>
        JSON.parse(await node(['server.js', JSON.stringify({ secrets, now, rows })], { cwd })),
      ),
    );
    rows.push(...answers.map(({ made }) => made));
    return answers.map(({ agrees }) => agrees);
  }
  const all = (count) => Array(count).fill(true);

  await serve(CHANGE - 2, oldSecrets, newSecrets);
  expect(await serve(CHANGE - 1, oldSecrets, newSecrets)).toEqual([all(2), all(2)]);
  expect(await serve(CHANGE, newSecrets)).toEqual([all(4)]);
  // A server that missed the date refuses the new row's ID, and takes it for no other row.
  expect(await serve(CHANGE + 1, newSecrets, oldSecrets)).toEqual([all(5), [...all(4), false]]);
});
