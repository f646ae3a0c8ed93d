// Every client that leases work through, by name. Each takes a URL, and reconnects by itself.
import * as onPostgres from '@ids/monoton/postgres';
import * as onRedis from '@ids/monoton/redis';

function connection({ leaseNode }, client, close) {
  client.on('error', () => {});
  return { client, close, leaseNode, lease: (options) => leaseNode(client, options) };
}

export const CLIENTS = {
  async pg(url, options) {
    const { Pool } = await import('pg');
    const pool = new Pool({ connectionString: url, allowExitOnIdle: true, ...options });
    return connection(onPostgres, pool, () => pool.end());
  },
  async ioredis(url, options) {
    const { Redis } = await import('ioredis');
    const client = new Redis(url, { retryStrategy: () => 50, ...options });
    return connection(onRedis, client, () => client.disconnect());
  },
  async 'ioredis cluster'(url) {
    const { Cluster } = await import('ioredis');
    const client = new Cluster([url]);
    return connection(onRedis, client, () => client.disconnect());
  },
  async redis(url) {
    const { createClient } = await import('redis');
    const client = await createClient({ url }).connect();
    return connection(onRedis, client, () => client.destroy());
  },
  async 'redis cluster'(url) {
    const { createCluster } = await import('redis');
    const client = createCluster({ rootNodes: [{ url }] });
    await client.connect();
    return connection(onRedis, client, () => client.destroy());
  },
};
