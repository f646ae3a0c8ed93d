import { reseed } from '@ids/core';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import {
  acceptedBy,
  BAD_SIZES,
  BAD_SOURCES,
  draw,
  expectFairBits,
  expectFairCharacters,
  expectIdError,
  expectStrictParser,
  seededRandom,
} from '#testing';
import {
  createGenerator,
  id,
  isValid,
  orderedId,
  parseOrdered,
  ShortId,
  schema,
  shortId,
  shortIdOrdered,
  shortIdWithBytes,
} from '../src/index.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

it.each([
  ['shortId', shortId],
  ['shortIdWithBytes', () => shortIdWithBytes(10)],
])('%s is fair in every bit and character, but never starts with a dash', (_, generate) => {
  const ids = draw(generate, 50_000);
  expectFairCharacters(ids, ALPHABET.replace('-', ''), 0, 1);
  expectFairCharacters(ids, ALPHABET, 1, 13);
  expectFairCharacters(ids, 'AQgw', 13, 14);
  expectFairBits(
    ids.map((text) => Buffer.from(text, 'base64url')),
    6,
  );
});

it.each([
  ['shortId', 10, shortId],
  ...Array.from({ length: 32 }, (_, at) => ['shortIdWithBytes', at + 1, shortIdWithBytes]),
])('%s takes each bit of %i bytes from a different bit of the pool', (_, size, generate) => {
  const reached = [];
  for (let bit = 0; bit < 10 * 32; bit++) {
    const words = Array.from({ length: 10 }, (_, word) => (word === bit >> 5 ? 1 << bit : 0));
    vi.stubGlobal('crypto', { getRandomValues: (pool) => pool.set(words, pool.length - 10) });
    reseed();
    const text = generate(size);
    const bytes = Buffer.from(text, 'base64url');
    expect([bytes.length, bytes.toString('base64url')]).toEqual([size, text]);
    const value = BigInt(`0x${bytes.toString('hex')}`);
    if (value) reached.push(value);
  }
  reseed();
  expect(reached.sort((a, b) => Number(a - b))).toEqual(
    Array.from({ length: size * 8 }, (_, bit) => 1n << BigInt(bit)),
  );
});

it('is the unpadded base64url of just the bytes that it asks for', () => {
  const sources = fc
    .uint8Array({ minLength: 1, maxLength: 32 })
    .filter((bytes) => bytes[0] >> 2 !== 62);
  fc.assert(
    fc.property(sources, (bytes) => {
      const random = vi.fn((target) => target.set(bytes));
      expect(createGenerator({ random }).shortIdWithBytes(bytes.length)).toBe(
        Buffer.from(bytes).toString('base64url'),
      );
      expect(random.mock.calls.map(([target]) => target.length)).toEqual([bytes.length]);
    }),
  );
});

it('neither hangs nor starts with a dash when the source only gives dashes', () => {
  expect(createGenerator({ random: (bytes) => bytes.fill(0xf8) }).shortId()).toBe('ePj4-Pj4-Pj4-A');
});

it.each([...BAD_SIZES, 33, undefined])('refuses a size of %o', (size) => {
  expectIdError(() => shortIdWithBytes(size));
});

it.each([null, { clock: 1 }, { random: 'x' }, { layout: 'sorted' }])(
  'refuses options %o',
  (options) => {
    expectIdError(() => createGenerator(options));
  },
);

it('isValid, schema and ShortId.from agree on any input', () => {
  const { shortIdWithBytes: seeded } = createGenerator({ random: seededRandom(1) });
  expectStrictParser({
    valid: fc.integer({ min: 1, max: 32 }).map(seeded),
    accepts: acceptedBy(schema),
    roundTrip: (text) => ShortId.from(text).toString(),
  });
  expect(['-AAAAAAAAAAAAA', 'AA', 'A', 'AAAAA', 'AA\n', 'A'.repeat(44), null].map(isValid)).toEqual(
    [true, true, false, false, false, false, false],
  );
});

it('ShortId wraps an ID', () => {
  const wrapped = ShortId.random();
  expect(wrapped.equals(ShortId.from(`${wrapped}`))).toBe(true);
  expect([ShortId.random(), null].map((other) => wrapped.equals(other))).toEqual([false, false]);
  expect(JSON.stringify([wrapped])).toBe(`["${wrapped}"]`);
  expect(Math.abs(parseOrdered(`${ShortId.ordered()}`).timestamp - Date.now())).toBeLessThan(
    60_000,
  );
  expect([id, orderedId]).toEqual([shortId, shortIdOrdered]);
});

it.each(BAD_SOURCES)('refuses a `random` that fills nothing: %s', (random) => {
  for (const generate of Object.values(createGenerator({ random })))
    expectIdError(() => generate(12));
});
