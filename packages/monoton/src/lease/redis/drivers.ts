// The libraries whose clients and clusters a lease takes as they are, or opens for itself.
import { checkClient, refuseNewClient } from '../checks.js';
import { borrowedConnection, type Connection, type Driver, OwnConnection } from '../connection.js';
import { EXPECTED_CLIENT, type RedisClient } from './client.js';

/** A client or cluster from `ioredis` or `redis`. */
interface LibraryClient {
  /** Only `redis` has this. */
  readonly isOpen?: boolean;
  on(event: 'error', listener: (error: unknown) => void): unknown;
  connect(): Promise<unknown>;
  /** Stands for `eval`, whose type in `redis` 4 is no `RedisClient`'s. */
  duplicate(): unknown;
  disconnect?(): unknown;
  /** What `redis` calls `disconnect` from version 5 on. */
  destroy?(): unknown;
}

type Client = LibraryClient & RedisClient;

/** A function that makes a new client for the lease to manage, or a client that you manage. */
export type RedisSource = (() => LibraryClient) | LibraryClient | RedisClient;

const DRIVER: Driver<Client> = {
  check(client) {
    if (['eval', 'on', 'connect'].every((method) => method in Object(client))) return;
    refuseNewClient('a new client or cluster from ioredis or redis', client);
  },

  async connect(client, onError) {
    client.on('error', onError);
    if (client.isOpen === false) await client.connect();
  },

  close: (client) => (client.destroy ? client.destroy() : client.disconnect?.()),
};

export function connectionTo(source: RedisSource): Connection<RedisClient> {
  if (typeof source === 'function' && !('eval' in source)) {
    return new OwnConnection(source as () => Client, DRIVER);
  }
  checkClient(source as RedisClient, 'eval', EXPECTED_CLIENT);
  return borrowedConnection(source as RedisClient);
}
