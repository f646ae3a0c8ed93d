import { PGlite } from '@electric-sql/pglite';
import { serve } from '@hono/node-server';
import { createTable } from './orders.js';
import { createApp } from './routes.js';

const db = new PGlite();
await createTable(db);

const hostname = '127.0.0.1';
serve(
  { fetch: createApp(db).fetch, hostname, port: Number(process.env.PORT ?? 3000) },
  ({ port }) => console.log(`Listening on http://${hostname}:${port}/orders`),
);
