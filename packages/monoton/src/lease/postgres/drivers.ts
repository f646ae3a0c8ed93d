// The libraries whose clients a lease takes as they are, or opens for itself: pg and postgres.js.
import { checkClient, refuseNewClient } from '../checks.js';
import {
  ANSWER_WAIT_MS,
  borrowedConnection,
  type Connection,
  type Driver,
  OwnConnection,
} from '../connection.js';
import { EXPECTED_CLIENT, type PostgresClient } from './client.js';

/** A `Pool` from `pg`. */
interface Pool extends PostgresClient {
  readonly totalCount: number;
  on(event: 'error', listener: (error: unknown) => void): unknown;
  end(): unknown;
}

/** A client from postgres.js, or Bun's `SQL`. */
interface Sql {
  unsafe(text: string, values: never[]): PromiseLike<unknown>;
  end(options: { timeout: number }): unknown;
}

/** A function that makes a new client for the lease to manage, or a client that you manage. */
export type PostgresSource = (() => Pool | Sql) | PostgresClient | Sql;

/**
 * A pool's `end` waits for the connection that is in use, and only its own timeouts make it give that
 * up. They come well after ours, since they also count the time that the process is busy.
 */
const POOL_TIMEOUT_MS = 3 * ANSWER_WAIT_MS;

const hasQuery = (client: unknown): client is PostgresClient =>
  typeof Object(client).query === 'function';

const isSql = (client: unknown): client is Sql =>
  !hasQuery(client) && typeof Object(client).unsafe === 'function';

const DRIVER: Driver<Pool | Sql> = {
  check(client) {
    // A lone `Client` from pg has no `totalCount`, and would never connect.
    if (isSql(client) || 'totalCount' in Object(client)) return;
    refuseNewClient('a new Pool from pg or client from postgres.js', client);
  },

  async connect(client, onError) {
    if (isSql(client)) return;
    client.on('error', onError);
    const { options = {} } = client as { options?: Record<string, unknown> };
    options.connectionTimeoutMillis ||= POOL_TIMEOUT_MS;
    options.query_timeout ||= POOL_TIMEOUT_MS;
  },

  close: (client) => (isSql(client) ? client.end({ timeout: 0 }) : client.end()),
};

async function queryOn(
  client: PostgresClient | Sql,
  text: string,
  values: string[] = [],
): Promise<{ rows: unknown[] }> {
  if (!isSql(client)) return client.query(text, values);
  return { rows: (await client.unsafe(text, values as never[])) as unknown[] };
}

function connectionTo(source: PostgresSource): Connection<PostgresClient | Sql> {
  // A client from postgres.js is a function too.
  if (isSql(source)) return borrowedConnection(source);
  if (typeof source === 'function' && !hasQuery(source)) return new OwnConnection(source, DRIVER);
  checkClient(source, 'query', EXPECTED_CLIENT);
  return borrowedConnection(source);
}

/** One kind of client, whatever the user has passed. */
export function clientFrom(source: PostgresSource): PostgresClient & { close(): void } {
  const connection = connectionTo(source);
  return {
    query: (text, values) => connection.send((client) => queryOn(client, text, values)),
    close: () => connection.close(),
  };
}
