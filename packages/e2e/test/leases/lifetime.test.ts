// How a lease begins and ends.
import { setTimeout as sleep } from 'node:timers/promises';
import { reseed } from '@ids/core';
import { createScheme, Monoton, millisecondSequencer } from '@ids/monoton';
import { leaseNode } from '@ids/monoton/redis';
import { describe, expect, it, vi } from 'vitest';
import { BAD_SIZES, draw, expectIdError, expectIncreasing } from '#testing';
import {
  connectForTest,
  fewNodesAt,
  frozenAt,
  leaseForTest,
  NOW,
  PAST,
  SERVERS,
  serverFor,
  startForTest,
  testName,
  timeOfNext,
  YEAR,
} from '../../support/leases.js';
import { E2E, eventually, node } from '../../support/shell.js';

const server = serverFor('ioredis');
const records = () => server.client.hgetall(`ids:monoton:${testName()}`);
const holders = async () =>
  Object.entries(await records()).filter(([field, value]) => field.startsWith('holder:') && value);
const whenLost = (generator) => eventually(() => expectIdError(generator.next, 'LEASE_LOST'));

/** A client that passes each script through `relay`, which may hold it up or fail. */
function relayed() {
  const link = { calls: 0, relay: (send) => send() };
  const client = {
    eval(script, { keys, arguments: args }) {
      link.calls++;
      return link.relay(() => server.client.eval(script, 1, ...keys, ...args));
    },
  };
  return Object.assign(link, { lease: (options) => leaseForTest(leaseNode, client, options) });
}
const silence = () => new Promise(() => {});

describe('a lease', () => {
  it('is renewed for as long as it is held', async () => {
    const generator = await server.lease({ ttlMs: 2000 });
    const first = generator.node;
    await sleep(4500);
    expect([generator.held, generator.parse(generator.next()).node]).toEqual([true, first]);
    await generator.ready();
  });

  it('gives a Monoton whose methods work detached, and in a scheme', async () => {
    const generator = await server.lease();
    const { next, ready, release } = generator;
    expect(generator).toBeInstanceOf(Monoton);
    expect(next() < createScheme(generator).generate()).toBe(true);
    await ready();
    await release('SIGTERM');
    expect(generator.held).toBe(false);
    expectIdError(next, 'LEASE_LOST');
    await expect(ready()).rejects.toMatchObject({ code: 'LEASE_LOST' });
  });

  it('starts above `after`, with a ceiling that covers it', async () => {
    const after = new Monoton({ node: 62 ** 4 - 1, sequencer: frozenAt(NOW + YEAR) }).next();
    expect((await server.lease({ after })).next() > after).toBe(true);
    expect(Number((await records())['ceiling:d0'])).toBeGreaterThan(NOW + YEAR);
  });

  it.each([undefined, frozenAt(NOW)])('is lost when the machine sleeps (%#)', async (sequencer) => {
    const generator = await server.lease({ sequencer });
    draw(generator.next, 3);
    const woken = Date.now() + 31_000;
    await sleep(2);
    vi.spyOn(Date, 'now').mockReturnValue(woken);
    expectIdError(generator.next, 'LEASE_LOST');
  });

  it('is lost on time though the wall clock stands still', async () => {
    const link = relayed();
    const generator = await link.lease({ ttlMs: 1000, sequencer: frozenAt(NOW) });
    vi.spyOn(Date, 'now').mockReturnValue(Date.now());
    link.relay = silence;
    await sleep(1100);
    expect(generator.held).toBe(false);
  });

  it('issues nothing above its ceiling, and does not pass on the leap', async () => {
    let now = PAST;
    const generator = await server.lease({ sequencer: millisecondSequencer({ clock: () => now }) });
    now += 42_001;
    generator.next();
    now += 1;
    expectIdError(generator.next, 'LEASE_LOST');
    await generator.release();
    expect(timeOfNext(await server.lease({ sequencer: frozenAt(PAST) }))).toBe(PAST + 42_002);
  });

  it('is lost, but not freed, by a reseed, since a copy may hold it', async () => {
    const generator = await server.lease();
    generator.next();
    reseed();
    expectIdError(generator.next, 'LEASE_LOST');
    await generator.release();
    expect(await holders()).toHaveLength(1);
  });

  it('is lost by a reseed that comes while the node is being claimed', async () => {
    const pending = server.lease();
    reseed();
    await expect(pending).rejects.toMatchObject({ code: 'LEASE_LOST' });
  });

  it('keeps a time past maxTime from the server, and carries on', async () => {
    let time = 1000;
    let readings = 0;
    const next = () => {
      readings++;
      return [time, 0];
    };
    const generator = await server.lease({ ttlMs: 5000, sequencer: { ...frozenAt(0), next } });
    time = 62 ** 8;
    expectIdError(generator.next, 'INVALID_TIME');
    const beforeRenewal = readings;
    await eventually(() => expect(readings).toBeGreaterThan(beforeRenewal));
    time = 1001;
    expect(timeOfNext(generator)).toBe(1001);
    expect(['8001', '8002']).toContain((await records())['ceiling:d0']);
  });

  it('is lost for good when the server forgets it', async () => {
    const generator = await server.lease({ ttlMs: 2000 });
    await server.client.del(`ids:monoton:${testName()}`);
    expect((await whenLost(generator)).message).toContain('no longer in the records');
    await sleep(300);
    expect([generator.held, await records()]).toEqual([false, {}]);
  });

  it.each([
    ['failed', () => Promise.reject(new Error('refused')), 'refused'],
    ['never answered', silence, 'no answer'],
  ])('has a cause for its loss when renewals %s', async (_, relay, message) => {
    const link = relayed();
    const generator = await link.lease({ ttlMs: 1000 });
    link.relay = relay;
    expect((await whenLost(generator)).cause.message).toContain(message);
  });

  it('refuses bad arguments before the server hears of them', async () => {
    const { nanosecondsPerTick: _, ...timeless } = millisecondSequencer();
    const link = relayed();
    for (const options of [
      ...[...BAD_SIZES, 99].map((ttlMs) => ({ ttlMs })),
      ...['', 'a\0', '\ud800', 'a'.repeat(201), 1].map((namespace) => ({ namespace })),
      { sequencer: timeless },
      { initialTime: new Date('2999-01-01') },
      { initialTime: 9, sequencer: { ...frozenAt(0), next: () => [8, 0] } },
      { reacquire: 'false' },
      { signal: new AbortController() },
    ]) {
      await expect(link.lease(options)).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' });
    }
    await expect(link.lease({ after: 'nope' })).rejects.toMatchObject({ code: 'INVALID_ID' });
    expect(link.calls).toBe(0);
  });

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
  it('that has aborted already keeps leaseNode from the server', async () => {
    const link = relayed();
    await expect(link.lease({ signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
    expect(link.calls).toBe(0);
  });

  it.each([1, 2])('that aborts during request %i leaves no node held', async (request) => {
    const [link, controller] = [relayed(), new AbortController()];
    const { promise: late, resolve } = withResolvers();
    link.relay = async (send) => {
      if (link.calls === request) {
        controller.abort('stop');
        await late;
      }
      return send();
    };
    await expect(link.lease({ signal: controller.signal })).rejects.toBe('stop');
    resolve();
    // The survey alone, or else the take and the release too.
    await eventually(() => expect(link.calls).toBe([1, 3][request - 1]));
    expect(await holders()).toEqual([]);
  });

  it('has no effect on a lease that is held', async () => {
    const controller = new AbortController();
    const generator = await server.lease({ signal: controller.signal });
    controller.abort();
    await sleep(50);
    expect(generator.held).toBe(true);
  });

  it.each(['ioredis', 'redis'])(
    'ends the wait for a Redis that is down, through %s',
    async (clientName) => {
      const redis = await startForTest(SERVERS.ioredis.start);
      const { lease } = await connectForTest(clientName, redis.url);
      const generator = await lease();
      await redis.stop();
      await sleep(100);
      const timedOut = { name: 'TimeoutError' };
      await expect(lease({ signal: AbortSignal.timeout(50) })).rejects.toMatchObject(timedOut);
      await expect(generator.release({ signal: AbortSignal.timeout(50) })).rejects.toMatchObject(
        timedOut,
      );
      expectIdError(generator.next, 'LEASE_LOST');
    },
  );
});

function withResolvers() {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

describe('with reacquire, a generator', () => {
  it('throws only while nothing is held, and keeps increasing across leases', async () => {
    const generator = await server.lease({ reacquire: true, sequencer: frozenAt(NOW) });
    const [ids, nodes] = [[], new Set()];
    for (let round = 0; round < 20; round++) {
      ids.push(...draw(generator.next, 3));
      nodes.add(generator.node);
      expect(generator.parse(ids.at(-1)).node).toBe(generator.node);
      reseed();
      expect(generator.held).toBe(false);
      expect(expectIdError(generator.next, 'LEASE_LOST').message).toContain('await ready()');
      await generator.ready();
    }
    expect(nodes.size).toBe(20);
    expectIncreasing(() => ids.shift(), ids.length);
  });

  it("starts above the ceiling of its new node's earlier holder", async () => {
    const generator = await server.lease({ reacquire: true, sequencer: fewNodesAt(NOW) });
    generator.next();
    const others = await Promise.all(
      draw(() => server.lease({ sequencer: fewNodesAt(NOW + 500) }), 61),
    );
    others[0].next();
    await others[0].release();
    reseed();
    await generator.ready();
    expect([generator.node, timeOfNext(generator)]).toEqual([others[0].node, NOW + 501]);
  });

  it('follows a leap of its clock, and gives the old lease back', async () => {
    let now = NOW;
    const sequencer = millisecondSequencer({ clock: () => now });
    const generator = await server.lease({ reacquire: true, sequencer });
    now += YEAR;
    expectIdError(generator.next, 'LEASE_LOST');
    await generator.ready();
    expect(timeOfNext(generator)).toBe(NOW + YEAR);
    expect(await holders()).toHaveLength(1);
  });

  it('does not wait for ever on an attempt, and gives back one that succeeds late', async () => {
    const link = relayed();
    const generator = await link.lease({ reacquire: true, ttlMs: 3000 });
    const { promise: late, resolve } = withResolvers();
    const take = link.calls + 2;
    link.relay = (send) => (link.calls === take ? late.then(send) : send());
    reseed();
    await generator.ready();
    const { node } = generator;
    const before = await holders();
    resolve();
    await sleep(200);
    await eventually(async () => expect(before).toEqual(expect.arrayContaining(await holders())));
    expect([generator.held, generator.node]).toEqual([true, node]);
  });

  it('stops trying when it is released, and so does ready', async () => {
    const link = relayed();
    const generator = await link.lease({ reacquire: true });
    link.relay = () => Promise.reject(new Error('down'));
    reseed();
    await expect(generator.ready({ signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    const waiting = expect(generator.ready()).rejects.toMatchObject({ code: 'LEASE_LOST' });
    await generator.release();
    await waiting;
    const { calls } = link;
    await sleep(500);
    expect(link.calls).toBe(calls);
  });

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
