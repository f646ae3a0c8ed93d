import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { draw } from '#testing';
import { countDuplicates } from '../../support/duplicates.js';
import { connectForTest, fewNodesAt } from '../../support/leases.js';
import { startPostgres, startRedis } from '../../support/servers.js';
import { eventually, folderWith, program } from '../../support/shell.js';

const TTL_MS = 3000;
const MINUTE = 60_000;

it('can see a duplicate', () => {
  expect(countDuplicates(Buffer.from('abacadabaeadab'), 2)).toBe(3);
});

describe.each([
  ['pg', startPostgres],
  ['ioredis', startRedis],
])('processes that lease through %s', (client, start) => {
  let server;
  beforeAll(async () => {
    server = await start();
  });
  afterAll(() => server.stop());

  /**
   * Starts `size` processes in a namespace of their own, in which only `freeNodes` are free, so that
   * successors must take over a node. They all write to one file.
   */
  async function startFleet(size, { freeNodes = 1, ttlMs = TTL_MS } = {}) {
    const file = join(folderWith(), 'ids');
    const { lease } = await connectForTest(client, server.url);
    const terms = { namespace: file, sequencer: fewNodesAt(0), ttlMs: 60 * MINUTE };
    const others = await Promise.all(draw(() => lease(terms), 62));
    for (const other of others) if (other.node < freeNodes) await other.release();
    const settings = JSON.stringify({ client, url: server.url, namespace: file, ttlMs, file });
    const startMember = async () => {
      const child = fork(program('holder.js'), [settings], { execArgv: [] });
      onTestFinished(() => child.kill('SIGKILL'));
      const answer = async () => (await once(child, 'message'))[0];
      await answer();
      const ask = (name, order) => {
        child.send({ name, ...order });
        return answer();
      };
      return {
        child,
        ask,
        lease: (clockAt) => ask('lease', { clockAt }),
        // In batches, between which the holder's timers can run.
        async issue(count) {
          const batches = [];
          while (batches.length < count / 50_000) {
            batches.push(await ask('issue', { count: 50_000 }));
          }
          expect(batches.filter(({ error }) => error)).toEqual([]);
          return { first: batches[0].first, last: batches.at(-1).last };
        },
      };
    };
    return {
      members: await Promise.all(Array.from({ length: size }, startMember)),
      expectDistinct(atLeast) {
        const ids = readFileSync(file);
        expect(ids.length / 16).toBeGreaterThanOrEqual(atLeast);
        expect(countDuplicates(ids, 16)).toBe(0);
      },
    };
  }

  // Each successor's clock repeats its predecessor's, or is a minute from it.
  it('take over from one killed with SIGKILL, whatever their clocks say', async () => {
    const { members, expectDistinct } = await startFleet(4);
    const now = Date.now();
    let last = '';
    for (const [at, member] of members.entries()) {
      if (at > 0) await sleep(TTL_MS + 200);
      expect(await member.lease(now + [0, 0, MINUTE, -MINUTE][at])).toEqual({ node: 0 });
      const issued = await member.issue(500_000);
      expect(issued.first > last).toBe(true);
      last = issued.last;
      member.child.kill('SIGKILL');
      await once(member.child, 'exit');
    }
    expectDistinct(2_000_000);
  });

  it('issue nothing after a SIGSTOP that outlasts the lease, and can lease again', async () => {
    const {
      members: [paused, successor],
      expectDistinct,
    } = await startFleet(2);
    const now = Date.now();
    await paused.lease(now);
    await paused.issue(500_000);
    const resumed = paused.ask('pauseThenIssue', { count: 1000 });
    await eventually(() =>
      expect(readFileSync(`/proc/${paused.child.pid}/status`, 'utf8')).toMatch(/State:\sT/),
    );
    await sleep(TTL_MS + 200);
    expect(await successor.lease(now)).toEqual({ node: 0 });
    await successor.issue(500_000);
    paused.child.kill('SIGCONT');
    expect(await resumed).toEqual({ error: 'LEASE_LOST' });
    expect(await successor.ask('release')).toEqual({});
    expect(await paused.lease(now)).toEqual({ node: 0 });
    await paused.issue(500_000);
    expectDistinct(1_500_000);
  });

  it('ride out a crash and restart of the server', async () => {
    const ttlMs = 10_000;
    const {
      members: [newcomer, ...holders],
      expectDistinct,
    } = await startFleet(3, { freeNodes: 3, ttlMs });
    const now = Date.now();
    const leased = await Promise.all(holders.map((holder, at) => holder.lease(now + at * MINUTE)));
    const firstDeadline = sleep(ttlMs + 200);
    await server.stop();
    await Promise.all([sleep(ttlMs / 4), ...holders.map((holder) => holder.issue(200_000))]);
    await server.start();
    await firstDeadline;
    leased.push(await newcomer.lease(now));
    expect(leased.map(({ node }) => node).sort()).toEqual([0, 1, 2]);
    await Promise.all([newcomer, ...holders].map((member) => member.issue(300_000)));
    expectDistinct(1_300_000);
  });

  it('stop during a long outage, and are succeeded above their ceiling after it', async () => {
    const {
      members: [holder, successor],
      expectDistinct,
    } = await startFleet(2);
    const now = Date.now();
    await holder.lease(now);
    const { last } = await holder.issue(300_000);
    await server.stop();
    await sleep(TTL_MS + 200);
    expect(await holder.ask('issue', { count: 1 })).toEqual({ error: 'LEASE_LOST' });
    // A renewal that its client has queued would hold the node for one more lease.
    holder.child.kill('SIGKILL');
    await server.start();
    expect(await successor.lease(now - MINUTE)).toEqual({ node: 0 });
    expect((await successor.issue(300_000)).first > last).toBe(true);
    expectDistinct(600_000);
  });
});
