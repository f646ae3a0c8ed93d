// An HTTP service in four processes, kept under load through every fault that a lease must survive.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { draw } from '#testing';
import { countDuplicates } from '../../support/duplicates.js';
import { SERVERS, startForTest } from '../../support/leases.js';
import { HOST } from '../../support/servers.js';
import { eventually, program } from '../../support/shell.js';

const TTL_MS = 2000;
const BATCH = 5000;
const TOTAL = 10_000_000;
const WIDTH = 16;

/** Starts one process, and asks it for a batch at a time until it is killed. */
async function startMember(settings, batches) {
  const child = fork(program('id-service.js'), [JSON.stringify(settings)], { execArgv: [] });
  onTestFinished(() => child.kill('SIGKILL'));
  const origin = `http://${HOST}:${(await once(child, 'message'))[0]}`;
  const member = {
    child,
    nodes: new Set(),
    served: 0,
    inversions: 0,
    failures: [],
    isKilled: false,
  };
  let last = '';

  function note(batch) {
    const text = batch.toString('latin1');
    for (let at = 0; at < text.length; at += WIDTH) {
      const id = text.slice(at, at + WIDTH);
      if (!(id > last)) member.inversions++;
      last = id;
    }
    member.nodes.add(last.slice(-4));
    member.served++;
    batches.push(batch);
  }

  async function load() {
    while (!member.isKilled) {
      // A connection that has lain idle through a pause may be closed as it is reused.
      const response = await fetch(origin, { headers: { connection: 'close' } });
      const body = Buffer.from(await response.arrayBuffer());
      if (response.ok) note(body);
      else if (response.status !== 503) member.failures.push(body.toString());
      await sleep(batches.length * BATCH < TOTAL ? 15 : 200);
    }
  }

  const loaded = load().catch((error) => member.isKilled || member.failures.push(error));
  return Object.assign(member, {
    isHealthy: async () => (await fetch(`${origin}/health`)).ok,
    kill() {
      member.isKilled = true;
      child.kill('SIGKILL');
      return loaded;
    },
  });
}

it.each(Object.keys(SERVERS))(
  '10 million IDs through %s, with no repeat or inversion',
  async (client) => {
    const server = await startForTest(SERVERS[client].start);
    const batches = [];
    const start = () =>
      startMember({ client, url: server.url, ttlMs: TTL_MS, batch: BATCH }, batches);
    const members = await Promise.all(draw(start, 4));
    const survivors = () => members.filter(({ isKilled }) => !isKilled);

    async function expectAllServing() {
      for (const [member, before] of survivors().map((member) => [member, member.served])) {
        await eventually(() => expect(member.served).toBeGreaterThan(before + 5));
      }
    }

    /** Waits for each of `affected` to serve on a new node after the fault, and for all to be serving. */
    async function survive(affected, fault) {
      await expectAllServing();
      const nodesBefore = affected.map(({ nodes }) => nodes.size);
      await fault();
      for (const [at, { nodes }] of affected.entries()) {
        await eventually(() => expect(nodes.size).toBeGreaterThan(nodesBefore[at]));
      }
      await expectAllServing();
    }

    await survive(survivors(), async () => {
      await server.stop();
      await sleep(TTL_MS + 200);
      for (const member of survivors()) expect(await member.isHealthy()).toBe(false);
      await server.start();
    });
    await survive([members[0]], async () => {
      members[0].child.kill('SIGSTOP');
      await sleep(TTL_MS + 200);
      members.push(await start());
      members[0].child.kill('SIGCONT');
    });
    await survive(survivors(), async () => {
      await SERVERS[client].loseRecords(server);
      members.push(await start());
    });
    await survive([], async () => {
      await Promise.all(members.slice(1, 4).map((member) => member.kill()));
      await sleep(TTL_MS + 200);
      members.push(await start());
    });

    while (batches.length * BATCH < TOTAL) await expectAllServing();
    for (const member of survivors()) {
      await eventually(async () => expect(await member.isHealthy()).toBe(true));
      await member.kill();
    }
    for (const member of members) expect(member).toMatchObject({ inversions: 0, failures: [] });
    const ids = Buffer.concat(batches);
    expect(ids.length / WIDTH).toBeGreaterThanOrEqual(TOTAL);
    expect(countDuplicates(ids, WIDTH)).toBe(0);
  },
);
