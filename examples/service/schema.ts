// Two tables. The program sees TypeIDs, and the columns hold their UUIDs.
import { idColumn } from '@ids/drizzle/pg';
import { type TypeId, typeidScheme } from '@ids/monotonic-id';
import { pgTable, text } from 'drizzle-orm/pg-core';

export const customerId = typeidScheme('customer');
export const orderId = typeidScheme('order');
export type CustomerId = TypeId<'customer'>;
export type OrderId = TypeId<'order'>;

export const customers = pgTable('customers', {
  id: idColumn(customerId).primaryKey().$defaultFn(customerId.generate),
  name: text().notNull(),
});

export const orders = pgTable('orders', {
  id: idColumn(orderId).primaryKey().$defaultFn(orderId.generate),
  customerId: idColumn(customerId, { name: 'customer_id' })
    .notNull()
    .references(() => customers.id),
  item: text().notNull(),
});

/** In a real project, drizzle-kit writes this. */
export const CREATE_TABLES = `
  CREATE TABLE customers (id uuid PRIMARY KEY, name text NOT NULL);
  CREATE TABLE orders (
    id uuid PRIMARY KEY,
    customer_id uuid NOT NULL REFERENCES customers,
    item text NOT NULL
  )`;
