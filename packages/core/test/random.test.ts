import { expect, it, vi } from 'vitest';
import { draw, expectFairBits, expectIdError } from '#testing';
import { fillRandom, reseed } from '../src/index.js';
import { randomWords } from '../src/internal.js';

function randomBytes(length) {
  const bytes = new Uint8Array(length);
  fillRandom(bytes);
  return bytes;
}

it.each([1, 7, 259])('fills every bit of %i bytes fairly', (length) => {
  expectFairBits(draw(() => randomBytes(length), 5000));
});

it('hands out no pooled word twice, whatever the sizes', () => {
  let next = 0;
  const getRandomValues = ({ buffer }) => {
    const words = new Int32Array(buffer);
    words.set(words.map(() => next++));
  };
  vi.stubGlobal('crypto', { getRandomValues });
  reseed();
  const words = [4, 12, 256, 70_000, 8, 65_536, 200_000, 4].flatMap((length) => [
    ...new Int32Array(randomBytes(length).buffer),
  ]);
  expect(new Set(words).size).toBe(words.length);
  reseed();
});

it('writes only inside the view it is given', () => {
  const bytes = new Uint8Array(64);
  fillRandom(bytes.subarray(5, 26));
  expect([...bytes.subarray(0, 5), ...bytes.subarray(26)]).toEqual(Array(43).fill(0));
});

it('wipes the pool on reseed', () => {
  randomBytes(1);
  reseed();
  expect(randomWords.every((word) => word === 0)).toBe(true);
  expect(randomBytes(32)).not.toEqual(new Uint8Array(32));
});

it('names a polyfill when there is no CSPRNG, and recovers once there is', () => {
  reseed();
  vi.stubGlobal('crypto', undefined);
  const error = expectIdError(() => randomBytes(4), 'NO_RANDOM_SOURCE');
  expect(error.message).toContain('react-native-get-random-values');
  vi.unstubAllGlobals();
  expect(randomBytes(32)).not.toEqual(new Uint8Array(32));
});

it.each([null, 10, [0], new Uint32Array(1)])('refuses to fill %o', (value) => {
  expectIdError(() => fillRandom(value));
});
