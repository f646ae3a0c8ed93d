import { type LeasedMonoton, type LeaseOptions, leaseFrom } from './lease/lease-node.js';
import { type RedisClient, redisStore } from './lease/redis-store.js';

export type { LeasedMonoton, LeaseOptions, RedisClient };

/**
 * Leases a node number from Redis, and resolves to a generator for it. The server must not lose
 * acknowledged writes. Rejects with `NO_FREE_NODE`, `LEASE_MISMATCH` or the client's own error.
 */
export function leaseNode(client: RedisClient, options: LeaseOptions = {}): Promise<LeasedMonoton> {
  return leaseFrom((terms) => redisStore(client, terms), options);
}
