import { randomFillSync, randomBytes as systemBytes } from 'node:crypto';
import { expect, it, vi } from 'vitest';
import {
  bitsOfBytes,
  draw,
  expectFairBits,
  expectIdError,
  expectOwnRandomBits,
  seededRandom,
} from '#testing';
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

it.each([1, 2, 7, 8, 259])(
  'takes each bit of %i bytes from its own bit of the CSPRNG',
  (length) => {
    expectOwnRandomBits(() => bitsOfBytes(randomBytes(length)) + bitsOfBytes(randomBytes(3)), {
      poolBytes: length + 8,
    });
  },
);

it('has full entropy from a getRandomValues that puts one byte in each element', () => {
  vi.stubGlobal('crypto', { getRandomValues: (array) => array.set(systemBytes(array.length)) });
  reseed();
  expectFairBits(draw(() => randomBytes(12), 5000));
});

const fixedBytes = systemBytes(65_536);
let count = 0;

it.each([
  ['returns fresh bytes', (bytes) => systemBytes(bytes.length)],
  ['writes zeros', (bytes) => bytes.fill(0)],
  ['writes a new constant each time', (bytes) => bytes.fill(++count)],
  ['counts', (bytes) => bytes.set(bytes.map(() => ++count))],
  ['counts to 255', (bytes) => bytes.set(bytes.map(() => ++count % 255))],
  ['writes the same bytes each time', (bytes) => bytes.set(fixedBytes)],
  ['writes only the start', (bytes) => randomFillSync(bytes, 0, bytes.length / 4)],
  ['writes only the end', (bytes) => randomFillSync(bytes, bytes.length * 0.75)],
])('refuses a getRandomValues that %s, and keeps nothing of it', (_, getRandomValues) => {
  // Once on a pool that was in use, and once on a wiped one.
  for (const prepare of [() => randomBytes(65_536), reseed]) {
    prepare();
    vi.stubGlobal('crypto', { getRandomValues });
    for (let attempt = 0; attempt < 2; attempt++) {
      expectIdError(() => randomBytes(4), 'NO_RANDOM_SOURCE');
    }
    vi.unstubAllGlobals();
    expectFairBits(draw(() => randomBytes(4), 2000));
  }
});

it('refuses a source that was good, and then turns constant', () => {
  const getRandomValues = vi.fn((bytes) => randomFillSync(bytes));
  vi.stubGlobal('crypto', { getRandomValues });
  reseed();
  randomBytes(65_536);
  getRandomValues.mockImplementation((bytes) => bytes.fill(7));
  expectIdError(() => randomBytes(4), 'NO_RANDOM_SOURCE');
});

it('accepts a source whose first word comes again by chance', () => {
  const getRandomValues = (bytes) => randomFillSync(bytes).copyWithin(400, 0, 4);
  vi.stubGlobal('crypto', { getRandomValues });
  reseed();
  expect(() => randomBytes(4)).not.toThrow();
  reseed();
});

it('keeps nothing of a stand-in that fails while the pool still has words', () => {
  reseed();
  randomBytes(4);
  vi.stubGlobal('crypto', { getRandomValues: (bytes) => bytes.fill(7) });
  expectIdError(() => randomBytes(65_536), 'NO_RANDOM_SOURCE');
  vi.unstubAllGlobals();
  expectFairBits(draw(() => randomBytes(4), 2000));
});

it('gives the same bytes on the first use of a seeded source as on later ones', () => {
  let fill;
  vi.stubGlobal('crypto', { getRandomValues: (bytes) => fill(bytes) });
  const runs = draw(() => {
    fill = seededRandom(7);
    reseed();
    return draw(() => randomBytes(100), 30);
  }, 3);
  expect(runs).toEqual([runs[0], runs[0], runs[0]]);
});

it('asks for 1,024 bytes at first, and then for the whole pool', () => {
  const getRandomValues = vi.fn((bytes) => randomFillSync(bytes));
  vi.stubGlobal('crypto', { getRandomValues });
  reseed();
  draw(() => randomBytes(4), 256 + 2 * 16_384);
  const asked = getRandomValues.mock.calls.map(([bytes]) => bytes.length);
  expect(asked).toEqual([1024, 1024, 65_536, 65_536, 65_536]);
});

it.each([4, 70_000])('keeps to 1,024 bytes a call if more throws, for draws of %i', (length) => {
  let refusals = 0;
  function getRandomValues(bytes) {
    if (bytes.length > 1024) throw new RangeError(`refusal ${++refusals}`);
    randomFillSync(bytes);
  }
  vi.stubGlobal('crypto', { getRandomValues });
  reseed();
  const bytes = Buffer.concat(draw(() => randomBytes(length), 140_000 / length));
  const pieces = bytes.toString('hex').match(/.{20}/g);
  expect([new Set(pieces).size, refusals]).toEqual([14_000, 1]);
});

it.each([1500, 4099, 16_000])(
  'refuses a cycle of %i bytes before it hands out one twice',
  (length) => {
    let at = 0;
    const getRandomValues = (bytes) => bytes.set(bytes.map(() => fixedBytes[at++ % length]));
    vi.stubGlobal('crypto', { getRandomValues });
    reseed();
    randomBytes(1024);
    for (let attempt = 0; attempt < 2; attempt++) {
      expectIdError(() => randomBytes(4), 'NO_RANDOM_SOURCE');
    }
  },
);

it('keeps what the platform threw as the cause', () => {
  const cause = new Error('Disallowed operation called within global scope');
  vi.stubGlobal('crypto', {
    getRandomValues() {
      throw cause;
    },
  });
  reseed();
  expect(expectIdError(() => randomBytes(4), 'NO_RANDOM_SOURCE').cause).toBe(cause);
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
  expectIdError(() => randomBytes(70_000), 'NO_RANDOM_SOURCE');
  vi.unstubAllGlobals();
  expect(randomBytes(32)).not.toEqual(new Uint8Array(32));
});

it.each([null, 10, [0], new Uint32Array(1)])('refuses to fill %o', (value) => {
  expectIdError(() => fillRandom(value));
});
