import { IdError } from '@ids/monotonic-id';
import type { PgliteDatabase } from 'drizzle-orm/pglite';
import { Hono } from 'hono';
import { addCustomer, addOrder, findCustomer, findOrder, listOrders } from './queries.js';
import { customerId, orderId } from './schema.js';

const MAX_LIMIT = 100;

export function createApp(db: PgliteDatabase): Hono {
  const app = new Hono();

  app.post('/customers', async (c) => {
    const body = await c.req.json().catch(() => undefined);
    if (typeof body?.name !== 'string') return c.json({ error: 'name must be a string' }, 400);
    return c.json(await addCustomer(db, body.name), 201);
  });

  app.post('/customers/:id/orders', async (c) => {
    const body = await c.req.json().catch(() => undefined);
    if (typeof body?.item !== 'string') return c.json({ error: 'item must be a string' }, 400);
    // `from` turns outside text into a CustomerId, or throws.
    const customer = await findCustomer(db, customerId.from(c.req.param('id')));
    if (!customer) return c.json({ error: 'no such customer' }, 404);
    return c.json(await addOrder(db, customer, body.item), 201);
  });

  app.get('/orders/:id', async (c) => {
    const order = await findOrder(db, orderId.from(c.req.param('id')));
    return order ? c.json(order) : c.json({ error: 'no such order' }, 404);
  });

  app.get('/orders', async (c) => {
    const limit = Number(c.req.query('limit') ?? 20);
    if (!Number.isInteger(limit) || limit < 1 || limit > MAX_LIMIT) {
      return c.json({ error: `limit must be a whole number from 1 to ${MAX_LIMIT}` }, 400);
    }
    const cursor = c.req.query('before');
    const before = cursor === undefined ? undefined : orderId.from(cursor);
    // One more than a page shows whether there is a next one.
    const found = await listOrders(db, limit + 1, before);
    const next =
      found.length > limit ? `/orders?limit=${limit}&before=${found[limit - 1].id}` : null;
    return c.json({ orders: found.slice(0, limit), next });
  });

  app.onError((error, c) => {
    if (error instanceof IdError && error.code === 'INVALID_ID') {
      return c.json({ error: error.message }, 400);
    }
    console.error(error);
    return c.json({ error: 'internal error' }, 500);
  });

  return app;
}
