import { PGlite } from '@electric-sql/pglite';
import { addKeyColumn, customerKey, fillKeys, requireKeys } from './keys.js';

// The table as it was: 5,000 customers, one for every eight hours since 2020.
const db = new PGlite();
await db.exec(`
  CREATE TABLE customers (id serial PRIMARY KEY, created_at timestamptz NOT NULL);
  INSERT INTO customers (created_at)
  SELECT timestamptz '2020-01-01 00:00Z' + n * interval '8 hours' FROM generate_series(0, 4999) n`);

await addKeyColumn(db);
for await (const lastId of fillKeys(db, 1000)) console.log(`Filled up to customer ${lastId}`);
await requireKeys(db);

console.log('\nThe first three by key, with the date that each key holds:');
const { rows } = await db.query<{ id: number; key: string }>(
  'SELECT id, key FROM customers ORDER BY key LIMIT 3',
);
for (const { id, key } of rows)
  console.log(`${id} ${key} ${customerKey.timestampOf(key).toISOString()}`);
await db.close();
