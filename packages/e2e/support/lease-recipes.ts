// The clients of docs/leases.md, made by the very code that it shows.
import * as onPostgres from '@ids/monoton/postgres';
import * as onRedis from '@ids/monoton/redis';
import { transformSync } from 'esbuild';
import { Redis } from 'ioredis';
import { Pool } from 'pg';
import postgres from 'postgres';
import { createClient } from 'redis';
import { blocksOf, readPage } from './markdown.js';

export const MANUAL = readPage('docs/leases.md');

/** The code in a row of the manual's table of adapters. */
export const adapterCode = (row) => MANUAL.match(new RegExp(`^\\| ${row} +\\| \`(.*?)\``, 'm'))[1];

/** That adapter, as a function of the client that it names. */
export const documentedAdapter = (row, ...parameters) =>
  new Function(...parameters, `return ${adapterCode(row)}`);

/** Runs the manual's call that begins with `start`, with `url` in its environment. */
function runCall(start, url) {
  const from = MANUAL.indexOf(start);
  const call = MANUAL.slice(from, MANUAL.indexOf('\n});', from) + '\n});'.length);
  const { code } = transformSync(call, { loader: 'ts' });
  const env = { DATABASE_URL: url, REDIS_URL: url };
  const create = new Function('Pool', 'Redis', 'createClient', 'process', `return ${code}`);
  return create(Pool, Redis, createClient, { env });
}

function onPool(pool) {
  pool.on('error', () => {});
  return { ...onPostgres, client: pool, close: () => void pool.end() };
}

/** Each takes a URL, and gives a client, its `leaseNode` and a way to close it. */
export const RECIPES = {
  pg: (url) => onPool(runCall('new Pool(', url)),
  // Not in the manual, but in the programs of those who followed an earlier one.
  'pg with only a query timeout': (url) =>
    onPool(new Pool({ connectionString: url, max: 2, query_timeout: 5000 })),
  'postgres.js'(url) {
    const [code] = blocksOf(MANUAL, 'js');
    const create = new Function('postgres', 'process', `${code} return { sql, client };`);
    const quietly = (address, options) => postgres(address, { ...options, onnotice() {} });
    const { sql, client } = create(quietly, { env: { DATABASE_URL: url } });
    return { ...onPostgres, client, close: () => void sql.end({ timeout: 0 }) };
  },
  ioredis(url) {
    const client = runCall('new Redis(', url).on('error', () => {});
    return { ...onRedis, client, close: () => client.disconnect() };
  },
  redis(url) {
    const client = runCall('createClient(', url).on('error', () => {});
    // Commands wait for the connection.
    client.connect();
    return { ...onRedis, client, close: () => client.destroy() };
  },
};

/** Leases through a recipe until the test ends, and keeps the events. Safe in concurrent tests. */
export async function leaseByRecipe({ onTestFinished }, recipe, url) {
  const { leaseNode, client, close } = RECIPES[recipe](url);
  const events = [];
  const ids = await leaseNode(client, { reacquire: true, onEvent: (event) => events.push(event) });
  onTestFinished(() =>
    ids
      .release({ signal: AbortSignal.timeout(1000) })
      .catch(() => {})
      .then(close),
  );
  return { ids, events };
}

/** Starts a server or a proxy that lasts until the test ends. Safe in concurrent tests. */
export async function startUntilEnd({ onTestFinished }, start, ...args) {
  const server = await start(...args);
  onTestFinished(server.stop);
  return server;
}
