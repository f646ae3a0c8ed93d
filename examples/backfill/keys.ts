// Gives each row of `customers` a UUIDv7 of its own date, in three steps that can each be repeated.
import { createScheme } from '@ids/monotonic-id';

/** What PGlite and a `pg` client have in common. */
export interface Database {
  query<Row>(sql: string, values?: unknown[]): Promise<{ rows: Row[] }>;
}

export const customerKey = createScheme({ form: 'uuidv7' });

/** Step 1. After it, deploy the code that gives every new row a key. */
export async function addKeyColumn(db: Database): Promise<void> {
  await db.query('ALTER TABLE customers ADD COLUMN IF NOT EXISTS key uuid UNIQUE');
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
  await db.query('ALTER TABLE customers ALTER COLUMN key SET NOT NULL');
}
