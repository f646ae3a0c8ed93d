// Stands in for Neon's HTTP service, so that its real client can reach a local PostgreSQL.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { Pool } from 'pg';
import { HOST } from './servers.js';

/** The client asks for rows as arrays of unparsed text. */
const RAW = { rowMode: 'array', types: { getTypeParser: () => String } };

export async function startNeonGateway(databaseUrl) {
  const pool = new Pool({ connectionString: databaseUrl });
  const server = createServer(async (request, response) => {
    const { query: text, params: values } = await json(request);
    try {
      const { command, rowCount, fields, rows } = await pool.query({ text, values, ...RAW });
      response.end(JSON.stringify({ command, rowCount, fields, rows }));
    } catch ({ message, code }) {
      response.writeHead(400).end(JSON.stringify({ message, code }));
    }
  }).listen(0, HOST);
  await once(server, 'listening');
  return {
    url: `http://${HOST}:${server.address().port}/sql`,
    stop() {
      server.close();
      return pool.end();
    },
  };
}
