// The real stores, held to the contract that the simulation's store keeps.
import { describe, expect, it } from 'vitest';
import { postgresStore } from '../../../monoton/src/lease/postgres/store.js';
import { redisStore } from '../../../monoton/src/lease/redis/store.js';
import { testStoreContract } from '../../../monoton/test/lease/store-contract.js';
import { serverFor, testName } from '../../support/leases.js';
import {
  startPostgres,
  startPostgres18,
  startRedis,
  startRedis6,
  startValkey,
} from '../../support/servers.js';

const STORES = { pg: (client, terms) => postgresStore(client, {}, terms), ioredis: redisStore };

describe.each([
  ['PostgreSQL 15', 'pg', startPostgres],
  ['PostgreSQL 18', 'pg', startPostgres18],
  ['Redis 6', 'ioredis', startRedis6],
  ['Redis 7', 'ioredis', startRedis],
  ['Valkey', 'ioredis', startValkey],
])('the store on %s', (_, clientName, start) => {
  const server = serverFor(clientName, start);
  testStoreContract({ it, expect }, (terms) =>
    STORES[clientName](server.client, { namespace: testName(), ...terms }),
  );
});
