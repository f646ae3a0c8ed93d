// Released monoton generators and sequencers in one thread with today's, on one node.
import * as current from '@ids/monoton';
import { beforeAll, describe, expect, it } from 'vitest';
import { draw, expectIncreasing, hostileClock, seededNumbers } from '#testing';
import { importReleased, RELEASED_COMMITS } from '../support/released.js';

const copies = { current };
beforeAll(async () => {
  for (const commit of RELEASED_COMMITS) copies[commit] = await importReleased('monoton', commit);
  expect(new Set(Object.values(copies).map(({ Monoton }) => Monoton)).size).toBe(
    RELEASED_COMMITS.length + 1,
  );
});

let lastNode = 0;
const DAY = 86_400_000;

const COPIES = ['current', ...RELEASED_COMMITS];
/** Each copy's generator with each copy's sequencer. */
const PAIRS = COPIES.flatMap((generator) => COPIES.map((sequencer) => [generator, sequencer]));

function create([generator, sequencer], kind, { clock, memory, ...options }) {
  const plain = copies[sequencer][kind]({ clock });
  return new copies[generator].Monoton({
    sequencer: memory ? copies[sequencer].sharedSequencer(memory, plain) : plain,
    ...options,
  });
}

/** Draws from the generators in random spells. No ID may repeat, and each generator's must increase. */
function expectApart(generators, count) {
  const random = seededNumbers(7);
  const streams = generators.map(() => []);
  for (let drawn = 0, at = 0; drawn < count; drawn++) {
    if (random() < 0.3) at = Math.floor(random() * generators.length);
    streams[at].push(generators[at].next());
  }
  expect(new Set(streams.flat()).size).toBe(count);
  for (const ids of streams) expect(ids.findIndex((id, at) => id <= ids[at - 1])).toBe(-1);
}

describe.each(['secondSequencer', 'millisecondSequencer', 'nanosecondSequencer'])(
  'with %s',
  (kind) => {
    it.each([false, true])(
      'all keep one order under a stopped clock (shared memory: %s)',
      (isShared) => {
        const options = {
          node: ++lastNode,
          clock: () => 5000,
          memory: isShared && new SharedArrayBuffer(16),
        };
        const generators = PAIRS.map((pair) => create(pair, kind, options));
        let turn = 0;
        expectIncreasing(() => generators[(turn++ % 19) % PAIRS.length].next(), 20_000);
      },
    );

    it('plain and shared ones keep apart under hostile clocks', () => {
      const node = ++lastNode;
      const generators = PAIRS.flatMap((pair, at) =>
        [undefined, new SharedArrayBuffer(16)].map((memory) =>
          create(pair, kind, { node, memory, clock: hostileClock(5 + (at % 2)) }),
        ),
      );
      expectApart(generators, 50_000);
    });

    it('they keep apart in the time that a leap has left behind', () => {
      const node = ++lastNode;
      const generators = [1000, 9, 9, 5].flatMap((days) =>
        PAIRS.map((pair) => create(pair, kind, { node, clock: () => days * DAY })),
      );
      generators[0].next();
      expectApart(generators, 50_000);
    });

    describe.each(PAIRS)('a %s generator on a %s shared sequencer', (...pair) => {
      // A generator on another node has another ledger, as one in another thread has.
      const timeAndCounter = (generator) =>
        generator.next().slice(0, kind.startsWith('nano') ? 13 : 12);

      it('tells other threads of `after`', () => {
        const after = create(pair, kind, { node: ++lastNode, clock: () => 9000 }).next();
        const options = { memory: new SharedArrayBuffer(16), clock: () => 1000, after };
        const generators = draw(() => create(pair, kind, { node: ++lastNode, ...options }), 2);
        let turn = 0;
        expectIncreasing(() => timeAndCounter(generators[turn++ % 2]), 100);
      });

      it('tells other threads of a place that a plain generator has pushed it to', () => {
        const [node, clock, memory] = [++lastNode, () => 5000, new SharedArrayBuffer(16)];
        const plain = create(pair, kind, { node, clock });
        draw(() => plain.next(), 1000);
        const here = create(pair, kind, { node, clock, memory });
        const elsewhere = create(pair, kind, { node: ++lastNode, clock, memory });
        expect(timeAndCounter(here) < timeAndCounter(elsewhere)).toBe(true);
      });
    });
  },
);

it("generators of all copies keep apart on one sequencer of the user's own", () => {
  const sequencer = { max: 99, maxTime: 1e6, next: () => [5, 0] };
  expectApart(
    Object.values(copies).map(({ Monoton }) => new Monoton({ node: 1, sequencer })),
    1000,
  );
});

it.each(RELEASED_COMMITS)('createScheme takes a generator of %s', (commit) => {
  const generator = create([commit, commit], 'secondSequencer', {
    node: ++lastNode,
    clock: () => 5000,
  });
  const { generate, timestampOf } = current.createScheme(generator);
  expect(timestampOf(generate())).toEqual(new Date(5000));
});

// Last, since a thread that has called `resetOrder` stays one.
it.each(RELEASED_COMMITS.slice(0, 2))(
  "after resetOrder, today's generators keep apart from those of %s",
  (commit) => {
    const [node, random] = [++lastNode, seededNumbers(3)];
    const ids = draw(() => {
      current.resetOrder();
      const now = 5000 + Math.floor(random() * 5) * DAY;
      const copy = random() < 0.8 ? 'current' : commit;
      const generator = create([copy, copy], 'millisecondSequencer', { node, clock: () => now });
      return draw(() => generator.next(), 5);
    }, 2000).flat();
    expect(new Set(ids).size).toBe(10_000);
  },
);

it("after resetOrder, today's generators repeat nothing that a release has forgotten", () => {
  const node = ++lastNode;
  const ids = [
    ['866b986', 9000],
    ['866b986', 5000],
    ['current', 9000],
    ['current', 5000],
  ].flatMap(([copy, now]) => {
    current.resetOrder();
    return draw(create([copy, copy], 'millisecondSequencer', { node, clock: () => now }).next, 5);
  });
  expect(new Set(ids).size).toBe(20);
});
