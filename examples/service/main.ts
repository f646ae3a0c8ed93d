import { PGlite } from '@electric-sql/pglite';
import { serve } from '@hono/node-server';
import { drizzle } from 'drizzle-orm/pglite';
import { createApp } from './routes.js';
import { CREATE_TABLES } from './schema.js';

const client = new PGlite();
await client.exec(CREATE_TABLES);

const hostname = '127.0.0.1';
serve(
  { fetch: createApp(drizzle(client)).fetch, hostname, port: Number(process.env.PORT ?? 3000) },
  ({ port }) => console.log(`Listening on http://${hostname}:${port}/orders`),
);
