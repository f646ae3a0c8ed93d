import { reseed } from '@ids/core';
import { expect, it, vi } from 'vitest';
import {
  BAD_READINGS,
  BAD_SOURCES,
  draw,
  expectFairBits,
  expectIdError,
  expectIncreasing,
  hostileClock,
  readings,
} from '#testing';
import { createGenerator, MID } from '../src/index.js';

const textOf = (generator) => () => generator.generate().toID();
const timeOf = (id) => +new MID(null, id).timestamp;
const nodeOf = (id) => id.slice(-12);

it('is strictly increasing, with or without options', () => {
  const choices = [
    undefined,
    undefined,
    {},
    { node: [1, 2, 3, 4, 5, 6], clockseq: 7 },
    { nsecs: 0 },
  ];
  let turn = 0;
  expectIncreasing(() => new MID(choices[turn++ % 5]).toID(), 200_000);
  expectIncreasing(() => new MID(choices[3]).toID(), 100_000);
});

it('survives a million readings of a hostile clock', () => {
  const last = expectIncreasing(textOf(createGenerator({ clock: hostileClock(3) })), 1_000_000);
  expect(new Date(timeOf(last)).getUTCFullYear()).toBe(2106);
});

it('holds its time while the clock steps back', () => {
  const ids = draw(textOf(createGenerator({ clock: readings(1000, 1000, 999, 1000, 1001) })), 5);
  expect([...new Set(ids)].sort()).toEqual(ids);
  expect(ids.map(timeOf)).toEqual([1000, 1000, 1000, 1000, 1001]);
});

it.each([0, 255])('does not run away at 50,000 IDs a millisecond (random bytes of %i)', (byte) => {
  let calls = 0;
  const generator = createGenerator({
    clock: () => calls++ / 50_000,
    random: (bytes) => bytes.fill(byte),
  });
  expect(timeOf(expectIncreasing(textOf(generator), 1_000_000))).toBeLessThanOrEqual(21);
});

it('draws a fair clock sequence and node, with the multicast bit set', () => {
  const tails = draw(() => new MID({ msecs: 0 }).toBytes().subarray(8), 20_000);
  expect(tails.every((tail) => tail[2] & 1)).toBe(true);
  expectFairBits(
    tails.map((tail) =>
      Uint8Array.of(tail[0], tail[1], (tail[2] & 254) | (tail[1] & 1), ...tail.subarray(3)),
    ),
    2,
  );
});

it('takes a new node on reseed, and stays in order', () => {
  const next = textOf(createGenerator({ clock: () => 0 }));
  const nodes = new Set();
  expectIncreasing(() => {
    reseed();
    const id = next();
    nodes.add(nodeOf(id));
    return id;
  }, 100);
  expect(nodes.size).toBe(100);
});

it.each(BAD_READINGS)('throws on a reading of %o and carries on', (bad) => {
  const next = textOf(createGenerator({ clock: readings(1, bad, 2) }));
  next();
  expectIdError(next, 'INVALID_TIME');
  expect(timeOf(next())).toBe(2);
});

it('follows fake timers', () => {
  new MID();
  vi.useFakeTimers({ now: 0 });
  const next = textOf(createGenerator());
  expect(timeOf(next())).toBe(0);
  vi.advanceTimersByTime(5000);
  expect(timeOf(next())).toBe(5000);
});

it.each(BAD_SOURCES)('refuses a `random` that fills nothing: %s', (random) => {
  expectIdError(createGenerator({ random }).generate);
});
