import { PGlite } from '@electric-sql/pglite';
import { drizzle, type PgliteDatabase } from 'drizzle-orm/pglite';
import { CREATE_TABLES } from './schema.js';

/** A database in memory. Its one customer is from the days of UUIDv4s, and its row needed no change. */
export async function openDatabase(): Promise<PgliteDatabase> {
  const client = new PGlite();
  await client.exec(CREATE_TABLES);
  await client.exec(
    "INSERT INTO customers VALUES ('9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d', 'Grace')",
  );
  return drizzle(client);
}
