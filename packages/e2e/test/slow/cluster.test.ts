// A cluster loses the only node that its clients were told of, while that node holds their leases.
import { setTimeout as sleep } from 'node:timers/promises';
import { it } from 'vitest';
import { leaseByRecipe, recipesFor, startUntilEnd } from '../../support/lease-recipes.js';
import { redisCli, startRedisCluster } from '../../support/servers.js';
import { eventually } from '../../support/shell.js';

/** What docs/leases.md promises. */
const RECOVERY_MS = 20_000;
const TTL_MS = 3000;
/** Its key is in a slot of the first master. */
const NAMESPACE = '{b}';

it('every holder has a lease again within 20 seconds of the failover', async (test) => {
  const { nodes, url } = await startUntilEnd(test, startRedisCluster, 1);
  const [seed, survivor] = nodes;
  for (const { port } of nodes) await redisCli(port, 'CONFIG', 'SET', 'cluster-node-timeout', 4000);
  const recipes = Array.from({ length: 5 }, () => recipesFor('Redis Cluster')).flat();
  const holders = await Promise.all(
    recipes.map((recipe) =>
      leaseByRecipe(test, recipe, url, { namespace: NAMESPACE, ttlMs: TTL_MS }),
    ),
  );
  test.expect(await redisCli(seed.port, 'KEYS', '*')).toContain(NAMESPACE);
  await eventually(async () =>
    test.expect(await redisCli(seed.port, 'INFO', 'replication')).toContain('state=online'),
  );
  const before = holders.map(({ ids }) => ids.next());

  await seed.stop();
  await sleep(TTL_MS);
  test.expect(holders.filter(({ ids }) => ids.held)).toEqual([]);
  await eventually(() => redisCli(survivor.port, '-c', 'HSET', `${NAMESPACE}:probe`, 'is', 'well'));

  const start = performance.now();
  await Promise.all(
    holders.map(({ ids }) => ids.ready({ signal: AbortSignal.timeout(RECOVERY_MS) })),
  );
  console.log(`All had a lease ${Math.round(performance.now() - start)} ms after the failover`);
  for (const [at, { ids, name }] of holders.entries())
    test.expect(ids.next() > before[at], name).toBe(true);
});
