// Holders built from the released commit, on the same records as today's.
import { describe, expect, it } from 'vitest';
import { draw } from '#testing';
import {
  DEFAULT_LAYOUT,
  fewNodesAt,
  frozenAt,
  idsOf,
  leaseForTest,
  NOW,
  PAST,
  serverFor,
  timeOfNext,
} from '../../support/leases.js';
import { importReleased } from '../../support/released.js';

const nodesOf = (generators) => generators.map(({ node }) => node).sort((a, b) => a - b);

describe.each([
  ['pg', 'monoton/postgres'],
  ['ioredis', 'monoton/redis'],
])('through %s', (clientName, entry) => {
  const server = serverFor(clientName);
  async function leaseReleased(options) {
    return leaseForTest((await importReleased(entry)).leaseNode, server.client, options);
  }

  it("released holders' records open whole: live nodes are left alone, and ceilings hold", async () => {
    const old = [];
    while (old.length < 62)
      old.push(await leaseReleased({ sequencer: fewNodesAt(NOW + old.length) }));
    const freed = old.splice(20, 20);
    for (const generator of freed) generator.next();
    await Promise.all(freed.map((generator) => generator.release()));

    const lease = () => server.lease({ sequencer: fewNodesAt(PAST) });
    const successors = await Promise.all(draw(lease, 20));
    expect(nodesOf(successors)).toEqual(nodesOf(freed));
    for (const generator of successors)
      expect(timeOfNext(generator)).toBe(NOW + generator.node + 1);
    await expect(lease()).rejects.toMatchObject({ code: 'NO_FREE_NODE' });
  });

  it.each([frozenAt, fewNodesAt])(
    'both kinds come and go on one namespace, with %o',
    async (sequencerAt) => {
      const ids = [];
      let held = [];
      for (let round = 0; round < 10; round++) {
        const leases = [server.lease, leaseReleased].flatMap((lease) =>
          draw(() => lease({ sequencer: sequencerAt(PAST) }), 10),
        );
        held.push(...(await Promise.all(leases)));
        expect(new Set(nodesOf(held)).size).toBe(held.length);
        for (const generator of held) ids.push(...draw(() => generator.next(), 100));
        const leaving = held.filter((_, at) => at % 3 !== round % 3);
        await Promise.all(leaving.map((generator) => generator.release()));
        held = held.filter((generator) => !leaving.includes(generator));
      }
      expect(new Set(ids).size).toBe(ids.length);
    },
  );

  it('both kinds at once can fill a small layout', async () => {
    const leases = draw(() => [server.lease, leaseReleased], 31).flat();
    const held = await Promise.all(leases.map((lease) => lease({ sequencer: fewNodesAt(PAST) })));
    expect(nodesOf(held)).toEqual([...Array(62).keys()]);
  });

  it('released holders still count up from node 0, and their records stay theirs', async () => {
    const current = await server.lease({ sequencer: frozenAt(PAST) });
    const first = await leaseReleased({ sequencer: frozenAt(PAST) });
    const last = first.next();
    await first.release();
    idsOf(await server.lease({ sequencer: frozenAt(PAST) }));
    const [second, third] = [
      await leaseReleased({ sequencer: frozenAt(PAST - 5) }),
      await leaseReleased(),
    ];
    expect([first.node, second.node, third.node]).toEqual([0, 0, 1]);
    expect([second.next() > last, current.held]).toEqual([true, true]);
  });

  it('a later format is refused', async () => {
    await server.lease();
    await (clientName === 'pg'
      ? server.client.query("INSERT INTO ids_monoton_namespaces VALUES ('later', 2, $1)", [
          DEFAULT_LAYOUT,
        ])
      : server.client.hset('ids:monoton:later', { format: 2, layout: DEFAULT_LAYOUT }));
    await expect(server.lease({ namespace: 'later' })).rejects.toMatchObject({
      code: 'LEASE_MISMATCH',
    });
  });
});
