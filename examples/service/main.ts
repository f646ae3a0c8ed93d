import { serve } from '@hono/node-server';
import { openDatabase } from './database.js';
import { invoiceId } from './ids.js';
import { createApp } from './routes.js';

// With no ID_SECRET, this stops the service now, and not at its first order.
invoiceId.generate();

const { fetch } = createApp(await openDatabase());
const hostname = '127.0.0.1';
serve({ fetch, hostname, port: Number(process.env.PORT ?? 3000) }, ({ port }) =>
  console.log(`Listening on http://${hostname}:${port}/openapi.json`),
);
