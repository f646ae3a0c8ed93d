import { afterEach, expect, it, vi } from 'vitest';
import { draw, expectFairBits, expectIdError } from '#testing';
import { fillFromPool, fillRandom, hex, wallClock } from '../src/internal.js';
import { seedIds } from '../src/testing.js';

function drawWith(fill, length = 16) {
  const bytes = new Uint8Array(length);
  fill(bytes);
  return bytes;
}
const nextHex = () => hex.encode(drawWith(fillFromPool));

function firstUnder(seed) {
  const undo = seedIds(seed);
  const drawn = nextHex();
  undo();
  return drawn;
}

afterEach(() => {
  vi.unstubAllEnvs();
  seedIds(0)();
});

it('gives one seed the same bytes, whatever was in the pool', () => {
  const first = firstUnder(42);
  nextHex();
  expect(firstUnder(42)).toBe(first);
});

it('gives different seeds different bytes', () => {
  const seeds = ['', '\0', 'ab', 'ba', 0.5, -1, ...Array(5000).keys()];
  const drawn = seeds.map(firstUnder);
  expect(new Set(drawn).size).toBe(seeds.length);
  expectFairBits(drawn.map((text) => hex.decode(text)));
});

it('goes back to the platform when it is undone', () => {
  const afterUndo = draw(() => firstUnder(42) && nextHex(), 2);
  expect(afterUndo[0]).not.toBe(afterUndo[1]);
});

it('leaves crypto and fillRandom alone, and loses nothing to them', () => {
  const { getRandomValues } = crypto;
  const runs = draw(() => {
    seedIds(42);
    return { token: hex.encode(drawWith(fillRandom)), id: nextHex() };
  }, 2);
  expect(crypto.getRandomValues).toBe(getRandomValues);
  expect(runs[0].token).not.toBe(runs[1].token);
  expect(runs.map(({ id }) => id)).toEqual([firstUnder(42), firstUnder(42)]);
});

it('takes the time from Date.now() alone, until it is undone', () => {
  const hasFraction = () => draw(wallClock, 1000).some((time) => time % 1 !== 0);
  expect(hasFraction()).toBe(true);
  const undo = seedIds(42);
  expect(hasFraction()).toBe(false);
  undo();
  expect(hasFraction()).toBe(true);
});

it('refuses to run in production, and changes nothing', () => {
  const first = firstUnder(42);
  vi.stubEnv('NODE_ENV', 'production');
  expect(expectIdError(() => seedIds(42)).message).toContain('production');
  expect(nextHex()).not.toBe(first);
});

it.each([undefined, null, Number.NaN, 1n, {}])('refuses the seed %o', (seed) => {
  expectIdError(() => seedIds(seed));
});
