import { type LeasedMonoton, type LeaseOptions, leaseFrom } from './lease/lease-node.js';
import { type PostgresClient, postgresStore } from './lease/postgres-store.js';

export type { LeasedMonoton, LeaseOptions, PostgresClient };

/**
 * Leases a node number from PostgreSQL, creating two tables on first use, and resolves to a generator
 * for it. Rejects with `NO_FREE_NODE`, `LEASE_MISMATCH` or the client's own error.
 */
export function leaseNode(
  client: PostgresClient,
  options: LeaseOptions = {},
): Promise<LeasedMonoton> {
  return leaseFrom((terms) => postgresStore(client, terms), options);
}
