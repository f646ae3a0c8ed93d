// What only a real process or client can show of a lease's life. The rest is tested in virtual time,
// in packages/monoton/test/lease/.
import { describe, expect, it } from 'vitest';
import { expectIdError } from '#testing';
import { connectForTest, serverFor, startForTest } from '../../support/leases.js';
import { startRedis } from '../../support/servers.js';
import { E2E, eventually, node } from '../../support/shell.js';

const server = serverFor('ioredis');

describe('a lease', () => {
  it('needs no performance, AbortController or Symbol.asyncDispose', async () => {
    const source = `
      import { Redis } from 'ioredis';
      const client = new Redis('${server.url}');
      await client.ping();
      for (const name of ['performance', 'AbortController', 'queueMicrotask']) delete globalThis[name];
      const { iterator, toStringTag, asyncIterator, hasInstance } = Symbol;
      globalThis.Symbol = Object.assign(Symbol.bind(), { for: Symbol.for, iterator, toStringTag, asyncIterator, hasInstance });
      const { leaseNode } = await import('@ids/monoton/redis');
      const ids = await leaseNode(client, { reacquire: true });
      const { length } = ids.next();
      await ids[Symbol.for('Symbol.asyncDispose')]();
      console.log(length, ids.held, 'undefined' in ids);
      client.disconnect();`;
    expect(await node(['--input-type=module', '-e', source], { cwd: E2E })).toBe(
      '16 false false\n',
    );
  });
});

describe('a signal', () => {
  it.each(['ioredis', 'redis'])(
    'ends the wait for a Redis that is down, through %s',
    async (clientName) => {
      const redis = await startForTest(startRedis);
      const { client, lease } = await connectForTest(clientName, redis.url);
      const generator = await lease();
      await redis.stop();
      await eventually(() => expect(client.isReady ?? client.status === 'ready').toBe(false));
      const timedOut = { name: 'TimeoutError' };
      await expect(lease({ signal: AbortSignal.timeout(50) })).rejects.toMatchObject(timedOut);
      await expect(generator.release({ signal: AbortSignal.timeout(50) })).rejects.toMatchObject(
        timedOut,
      );
      expectIdError(generator.next, 'LEASE_LOST');
    },
  );
});

describe('with reacquire, a generator', () => {
  it.each([
    ['while ready is awaited', 'await ids.ready();', 'true\n'],
    ['at no other time', '', 'false\n'],
  ])('keeps the process alive %s', async (_, wait, output) => {
    const source = `
      import { reseed } from '@ids/core';
      import { leaseNode } from '@ids/monoton/redis';
      import { Redis } from 'ioredis';
      let failures = 0;
      async function evaluate(script, { keys, arguments: args }) {
        if (failures-- > 0) throw new Error('down');
        const client = new Redis('${server.url}');
        return client.eval(script, 1, ...keys, ...args).finally(() => client.disconnect());
      }
      const ids = await leaseNode({ eval: evaluate }, { reacquire: true });
      failures = ${wait ? 3 : Infinity};
      reseed();
      ${wait}
      console.log(ids.held);`;
    expect(await node(['--input-type=module', '-e', source], { cwd: E2E, timeout: 25_000 })).toBe(
      output,
    );
  });
});
