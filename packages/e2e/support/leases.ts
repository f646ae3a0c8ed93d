// What the lease tests share.
import { millisecondSequencer } from '@ids/monoton';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { draw } from '#testing';
import { CLIENTS } from '../programs/clients.js';
import { querySql, redisCli, startPostgres, startRedis } from './servers.js';

export const NOW = Date.now();
export const PAST = NOW - 3_600_000;
export const YEAR = 365 * 86_400_000;
export const DEFAULT_LAYOUT = '8+4+4 digits, 1000000 ns ticks from 0';

/** A sequencer whose clock stands still. Two holders of one node on it would make the same IDs. */
export const frozenAt = (time) => millisecondSequencer({ clock: () => time });

/** The same, with one digit of node: 62 nodes. */
export const fewNodesAt = (time) => ({ ...frozenAt(time), max: 62 ** 7 - 1 });

export const timeOfNext = (generator) => Number(generator.parse(generator.next()).time);
export const idsOf = (generator) => draw(generator.next, 100);
export const testName = () => expect.getState().currentTestName;

/** For each kind of server: how to start it, count a namespace's records, set its floor, and lose them all. */
export const SERVERS = {
  pg: {
    start: startPostgres,
    async countRecords({ url }, namespace) {
      const text = 'SELECT FROM ids_monoton_leases WHERE namespace = $1 AND node >= 0';
      return (await querySql(url, text, [namespace])).length;
    },
    setFloor: ({ url }, namespace, floor) =>
      querySql(
        url,
        'UPDATE ids_monoton_leases SET ceiling = $2 WHERE namespace = $1 AND node = -1',
        [namespace, floor],
      ),
    loseRecords: ({ url }) =>
      querySql(url, 'DROP TABLE ids_monoton_leases, ids_monoton_namespaces'),
  },
  ioredis: {
    start: startRedis,
    async countRecords({ port }, namespace) {
      return (await redisCli(port, 'HKEYS', `ids:monoton:${namespace}`)).match(/^holder:/gm).length;
    },
    setFloor: ({ port }, namespace, floor) =>
      redisCli(port, 'HSET', `ids:monoton:${namespace}`, 'floor', floor),
    loseRecords: ({ port }) => redisCli(port, 'FLUSHALL'),
  },
};

/** Leases in the test's own namespace, and releases when the test ends. */
export async function leaseForTest(leaseNode, client, options) {
  const generator = await leaseNode(client, { namespace: testName(), ...options });
  // The test may have stopped the server.
  onTestFinished(() => generator.release({ signal: AbortSignal.timeout(1000) }).catch(() => {}));
  return generator;
}

async function connect(clientName, url, options) {
  const { client, close, leaseNode } = await CLIENTS[clientName](url, options);
  return { client, close, lease: (terms) => leaseForTest(leaseNode, client, terms) };
}

/** Connects until the test ends. */
export async function connectForTest(clientName, url, options) {
  const connection = await connect(clientName, url, options);
  onTestFinished(() => void connection.close()?.catch(() => {}));
  return connection;
}

/** Starts a server that lasts until the test ends. */
export async function startForTest(start, ...flags) {
  const server = await start(...flags);
  onTestFinished(server.stop);
  return server;
}

/** Starts a server and connects to it, for the length of a `describe`. */
export function serverFor(clientName, start = SERVERS[clientName].start) {
  const context = {};
  beforeAll(async () => {
    Object.assign(context, await start());
    Object.assign(context, await connect(clientName, context.url));
  });
  afterAll(async () => {
    await context.close();
    await context.stop();
  });
  return context;
}

/** Leases 20 nodes at once, twice over, in a large layout and in a small one. */
export async function expectManyLeases(lease) {
  for (const options of [
    { namespace: 'many' },
    { namespace: 'few', sequencer: fewNodesAt(1000) },
  ]) {
    for (let round = 0; round < 2; round++) {
      const generators = await Promise.all(draw(() => lease(options), 20));
      expect(new Set(generators.map(({ next }) => next().slice(-4))).size).toBe(20);
      await Promise.all(generators.map(({ release }) => release()));
    }
  }
}
