// Orders in a table. Keys have their prefix everywhere but in the `uuid` column.
import type { PGlite } from '@electric-sql/pglite';
import { createScheme, withPrefix } from '@ids/monotonic-id';

export const orderId = withPrefix('ord', createScheme({ form: 'uuidv7' }));
export type OrderId = ReturnType<typeof orderId.generate>;

export interface Order {
  id: OrderId;
  item: string;
  createdAt: Date;
}

interface Row {
  id: string;
  item: string;
}

function toOrder(row: Row): Order {
  const id = orderId.format(row.id);
  // The key holds the time, so the table needs no column for it.
  return { id, item: row.item, createdAt: orderId.timestampOf(id) };
}

export async function createTable(db: PGlite): Promise<void> {
  await db.exec('CREATE TABLE orders (id uuid PRIMARY KEY, item text NOT NULL)');
}

export async function addOrder(db: PGlite, item: string): Promise<Order> {
  const row = { id: orderId.parse(orderId.generate()), item };
  await db.query('INSERT INTO orders VALUES ($1, $2)', [row.id, row.item]);
  return toOrder(row);
}

export async function findOrder(db: PGlite, id: OrderId): Promise<Order | undefined> {
  const { rows } = await db.query<Row>('SELECT * FROM orders WHERE id = $1', [orderId.parse(id)]);
  return rows.map(toOrder)[0];
}

/** The newest orders before a key. Unlike with an offset, new orders do not shift the later pages. */
export async function listOrders(db: PGlite, limit: number, before?: OrderId): Promise<Order[]> {
  const { rows } = await db.query<Row>(
    'SELECT * FROM orders WHERE id < $1 ORDER BY id DESC LIMIT $2',
    [orderId.parse(before ?? orderId.range().max), limit],
  );
  return rows.map(toOrder);
}
