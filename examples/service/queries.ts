import { desc, eq, lt } from 'drizzle-orm';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { type CustomerId, customers, type OrderId, orderId, orders } from './schema.js';

export type Customer = typeof customers.$inferSelect;

export interface Order {
  id: OrderId;
  item: string;
  customer: Customer;
  createdAt: Date;
}

/** The key holds the time, so the table needs no column for it. */
function dated(order: Omit<Order, 'createdAt'>): Order {
  return { ...order, createdAt: orderId.timestampOf(order.id) };
}

function selectOrders(db: PgliteDatabase) {
  return db
    .select({ id: orders.id, item: orders.item, customer: customers })
    .from(orders)
    .innerJoin(customers, eq(orders.customerId, customers.id));
}

export async function addCustomer(db: PgliteDatabase, name: string): Promise<Customer> {
  const [customer] = await db.insert(customers).values({ name }).returning();
  return customer;
}

export async function findCustomer(
  db: PgliteDatabase,
  id: CustomerId,
): Promise<Customer | undefined> {
  const [customer] = await db.select().from(customers).where(eq(customers.id, id));
  return customer;
}

export async function addOrder(
  db: PgliteDatabase,
  customer: Customer,
  item: string,
): Promise<Order> {
  const [{ id }] = await db.insert(orders).values({ customerId: customer.id, item }).returning();
  return dated({ id, item, customer });
}

export async function findOrder(db: PgliteDatabase, id: OrderId): Promise<Order | undefined> {
  const [order] = await selectOrders(db).where(eq(orders.id, id));
  return order && dated(order);
}

/** The newest orders before a key. Unlike with an offset, new orders do not shift the later pages. */
export async function listOrders(
  db: PgliteDatabase,
  limit: number,
  before?: OrderId,
): Promise<Order[]> {
  const found = await selectOrders(db)
    .where(before && lt(orders.id, before))
    .orderBy(desc(orders.id))
    .limit(limit);
  return found.map(dated);
}
