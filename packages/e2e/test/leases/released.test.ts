// Holders built from each released commit, on the same records as today's.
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
  SERVERS,
  serverFor,
  testName,
  timeOfNext,
  YEAR,
} from '../../support/leases.js';
import { importReleased, RELEASED_COMMITS } from '../../support/released.js';

const nodesOf = (generators) => generators.map(({ node }) => node).sort((a, b) => a - b);

describe.each([
  ['pg', 'monoton/postgres'],
  ['ioredis', 'monoton/redis'],
])('through %s', (clientName, entry) => {
  const server = serverFor(clientName);
  const leaseAs = (commit) => async (options) =>
    leaseForTest((await importReleased(entry, commit)).leaseNode, server.client, options);
  const releases = RELEASED_COMMITS.map(leaseAs);
  // The oldest counts its nodes up from 0. All later ones draw them at random.
  const [leaseByCounting, ...drawingReleases] = releases;
  /** So many ways to lease, with today's code and each release's in turn. */
  const mixOf = (count) =>
    draw(() => [server.lease, ...releases], count)
      .flat()
      .slice(0, count);

  it.each(RELEASED_COMMITS)(
    "%s's records open whole: live nodes and ceilings hold",
    async (commit) => {
      const old = [];
      while (old.length < 62) {
        old.push(await leaseAs(commit)({ sequencer: fewNodesAt(NOW + old.length) }));
      }
      const freed = old.splice(20, 20);
      const lastTimes = new Map(freed.map((generator) => [generator.node, timeOfNext(generator)]));
      await Promise.all(freed.map((generator) => generator.release()));

      const lease = () => server.lease({ sequencer: fewNodesAt(PAST) });
      const successors = await Promise.all(draw(lease, 20));
      expect(nodesOf(successors)).toEqual(nodesOf(freed));
      for (const generator of successors) {
        expect(timeOfNext(generator)).toBe(lastTimes.get(generator.node) + 1);
      }
      await expect(lease()).rejects.toMatchObject({ code: 'NO_FREE_NODE' });
    },
  );

  it.each([frozenAt, fewNodesAt])(
    'all kinds come and go on one namespace, with %o',
    async (sequencerAt) => {
      const ids = [];
      let held = [];
      for (let round = 0; round < 10; round++) {
        const leases = mixOf(21).map((lease) => lease({ sequencer: sequencerAt(PAST) }));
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

  it('all kinds at once can fill a small layout', async () => {
    const held = await Promise.all(
      mixOf(62).map((lease) => lease({ sequencer: fewNodesAt(PAST) })),
    );
    expect(nodesOf(held)).toEqual([...Array(62).keys()]);
  });

  it('drawn nodes start above the floor, whichever release raised it', async () => {
    const turns = drawingReleases.flatMap((released) => [released, server.lease]);
    for (const [turn, lease] of [...turns, ...turns].entries()) {
      const generator = await lease({ sequencer: frozenAt(PAST) });
      expect(timeOfNext(generator)).toBe(PAST + turn);
      await generator.release();
    }
  });

  it('all kinds keep apart while the floor is in the future', async () => {
    await (await server.lease()).release();
    await SERVERS[clientName].setFloor(server, testName(), NOW + YEAR);
    const ids = [];
    for (let round = 0; round < 10; round++) {
      const held = await Promise.all(
        mixOf(21).map((lease) => lease({ sequencer: frozenAt(PAST) })),
      );
      for (const generator of held) ids.push(generator.next());
      await Promise.all(held.map((generator) => generator.release()));
    }
    expect(new Set(ids).size).toBe(210);
  });

  it('holders that count up from node 0 keep their records', async () => {
    const current = await server.lease({ sequencer: frozenAt(PAST) });
    const first = await leaseByCounting({ sequencer: frozenAt(PAST) });
    const last = first.next();
    await first.release();
    idsOf(await server.lease({ sequencer: frozenAt(PAST) }));
    const [second, third] = [
      await leaseByCounting({ sequencer: frozenAt(PAST - 5) }),
      await leaseByCounting(),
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
