// What public IDs add to a real request: 1,000 rows with two IDs each, from PostgreSQL to JSON.
import { idColumn } from '@ids/drizzle/pg';
import { createScheme, typeidScheme } from '@ids/monotonic-id';
import { opaqueScheme } from '@ids/opaque';
import { keyCodec } from '@ids/zod';
import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres';
import {
  integer,
  type PgColumnBuilderBase,
  pgTable,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { startPostgres18 } from '../../tooling/servers/postgres.ts';
import { table } from '../src/report/markdown.ts';
import { timed, trimmedMean } from '../src/statistics.ts';

const ROWS = 1000;
const PLAIN = 'plain `uuid` columns';
const TARGETS: Record<string, number> = {
  'TypeIDs, in the column': 1.12,
  'opaque IDs, in the column': 1.6,
};

const uuids = createScheme({ form: 'uuidv7', accept: 'any-uuid' });
const FORMS = {
  TypeIDs: (prefix: string) => typeidScheme(prefix),
  'opaque IDs': (prefix: string) =>
    opaqueScheme(prefix, uuids, 'a secret for benchmarks, and nothing else'),
};

const ordersWith = (id: PgColumnBuilderBase, customer: PgColumnBuilderBase) =>
  pgTable('orders', { id, customer, item: text(), cents: integer(), placed: timestamp() });

/** All share one process, as an application's kinds of ID do. */
function requestsOn(db: NodePgDatabase): Record<string, () => Promise<unknown>> {
  const plain = ordersWith(uuid(), uuid());
  const requests: Record<string, () => Promise<unknown>> = {
    [PLAIN]: () => db.select().from(plain),
  };
  for (const [name, formOf] of Object.entries(FORMS)) {
    const [orderId, customerId] = ['order', 'customer'].map((prefix) => formOf(prefix));
    const orders = ordersWith(idColumn<string>(orderId), idColumn<string>(customerId));
    const Orders = z.array(
      z.object({
        id: keyCodec<string, string>(orderId),
        customer: keyCodec<string, string>(customerId),
        item: z.string(),
        cents: z.number(),
        placed: z.date(),
      }),
    );
    requests[`${name}, in the column`] = () => db.select().from(orders);
    requests[`${name}, through \`keyCodec\``] = async () =>
      Orders.encode((await db.select().from(plain)) as z.output<typeof Orders>);
  }
  return requests;
}

/** Each kind of request's time, as a multiple of the time with plain columns. They take turns. */
export async function measureRequests(turns: number): Promise<Record<string, number>> {
  const server = await startPostgres18();
  const db = drizzle(server.url);
  try {
    await db.execute(`CREATE TABLE orders AS
      SELECT uuidv7() AS id, uuidv7() AS customer, 'item ' || cents AS item, cents, localtimestamp AS placed
      FROM generate_series(1, ${ROWS}) AS cents`);
    const requests = Object.entries(requestsOn(db));
    const samples = requests.map((): number[] => []);
    for (let turn = 0; turn < turns; turn++) {
      for (const [at, [, request]] of requests.entries()) {
        samples[at].push(await timed(async () => JSON.stringify(await request())));
      }
    }
    const times = samples.map(trimmedMean);
    return Object.fromEntries(
      requests.slice(1).map(([name], at) => [name, times[at + 1] / times[0]]),
    );
  } finally {
    await db.$client.end().finally(server.stop);
  }
}

export function requestsTable(ratios: Record<string, number>): string {
  const rows = Object.entries(ratios).map(([name, ratio]) => [name, ratio.toFixed(2)]);
  return table(['IDs', `time, over that with ${PLAIN}`], ...rows);
}

export function requestVerdicts(ratios: Record<string, number>): string {
  const rows = Object.entries(TARGETS).map(([name, limit]) => [
    name,
    String(limit),
    ratios[name] <= limit ? 'met' : 'missed',
  ]);
  return table(['IDs', 'target', ''], ...rows);
}
