// Gives each row of `customers` a UUIDv7 of its own date, in three steps that can each be repeated.
// Run them outside a transaction. Each ALTER then locks the table only for an instant.
import { createScheme } from '@ids/monotonic-id';

/** What PGlite and a `pg` client have in common. */
export interface Database {
  query<Row>(sql: string, values?: unknown[]): Promise<{ rows: Row[] }>;
}

export const customerKey = createScheme({ form: 'uuidv7' });

/** Step 1. After it, deploy the code that gives every new row a key. */
export async function addKeyColumn(db: Database): Promise<void> {
  await db.query('ALTER TABLE customers ADD COLUMN IF NOT EXISTS key uuid');
  // A concurrent build that was stopped leaves an invalid index, which IF NOT EXISTS would keep.
  const { rows: invalid } = await db.query(
    "SELECT FROM pg_index WHERE indexrelid = to_regclass('customers_key_key') AND NOT indisvalid",
  );
  if (invalid.length > 0) await db.query('DROP INDEX CONCURRENTLY customers_key_key');
  await db.query(
    'CREATE UNIQUE INDEX CONCURRENTLY IF NOT EXISTS customers_key_key ON customers (key)',
  );
}

/** Step 2. Fills the rows that have no key, a batch at a time, and yields the last `id` of each batch. */
export async function* fillKeys(db: Database, batchSize: number): AsyncGenerator<number> {
  let lastId = 0;
  while (true) {
    const { rows } = await db.query<{ id: number; created_at: Date }>(
      'SELECT id, created_at FROM customers WHERE id > $1 AND key IS NULL ORDER BY id LIMIT $2',
      [lastId, batchSize],
    );
    if (rows.length === 0) return;
    // `key IS NULL` again: a key that was set meanwhile may already be in use, so it must stay.
    await db.query(
      `UPDATE customers SET key = batch.key
       FROM unnest($1::bigint[], $2::uuid[]) AS batch (id, key)
       WHERE customers.id = batch.id AND customers.key IS NULL`,
      [rows.map((row) => row.id), rows.map((row) => customerKey.generateAt(row.created_at))],
    );
    lastId = rows[rows.length - 1].id;
    yield lastId;
  }
}

/** Step 3. It fails, and changes nothing, if a row still has no key. */
export async function requireKeys(db: Database): Promise<void> {
  // Asked first, since the check below would refuse any update to such a row.
  const { rows: unkeyed } = await db.query('SELECT FROM customers WHERE key IS NULL LIMIT 1');
  if (unkeyed.length > 0) throw new Error('A customer has no key yet: run fillKeys');

  // SET NOT NULL reads every row under its lock, unless a check that is already valid proves it.
  await db.query(`ALTER TABLE customers
    DROP CONSTRAINT IF EXISTS has_key, ADD CONSTRAINT has_key CHECK (key IS NOT NULL) NOT VALID`);
  try {
    await db.query('ALTER TABLE customers VALIDATE CONSTRAINT has_key');
    await db.query('ALTER TABLE customers ALTER COLUMN key SET NOT NULL');
  } finally {
    await db.query('ALTER TABLE customers DROP CONSTRAINT has_key');
  }
}
