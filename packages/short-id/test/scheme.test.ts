import * as core from '@ids/core';
import { expect, it } from 'vitest';
import { BAD_SIZES, describeScheme, draw, expectIdError } from '#testing';
import { createScheme, shortIdOrderedWithBytes, shortIdWithBytes } from '../src/index.js';
import known from './vectors/bytes.json';

for (const bytes of [undefined, 12, 16, 32]) {
  describeScheme(`random, of ${bytes ?? 'default'} bytes`, {
    core,
    create: (sources) => createScheme({ bytes, ...sources }),
    options: ['clock', 'random'],
    others: [shortIdWithBytes(11), shortIdOrderedWithBytes(17), 'AAAAAAAAAAAAAB'],
  });
}

for (const bytes of [undefined, 8, 10, 32]) {
  describeScheme(`ordered, of ${bytes ?? 'default'} bytes`, {
    core,
    create: (sources) => createScheme({ ordered: true, bytes, ...sources }),
    options: ['clock', 'random'],
    others: [shortIdOrderedWithBytes(11), 'AAZjHIsZvoyshw', 'g'.repeat(22), '9'.repeat(22)],
    time: { grainMs: 1, strict: true, backfill: true },
    isMain: bytes !== 32,
  });
}

it('has 10 bytes by default, and 16 when ordered', () => {
  expect([createScheme().length, createScheme({ ordered: true }).length]).toEqual([14, 22]);
});

it('accepts the starts and endings that it does not issue', () => {
  expect(createScheme().isValid('-AAAAAAAAAAAAA')).toBe(true);
  expect(['AAA-', 'AAA_'].map(createScheme({ bytes: 3 }).isValid)).toEqual([true, true]);
  const { isValid } = createScheme({ ordered: true, bytes: 10 });
  expect(['HNla8xD8-PMOl-', 'HNla8xD8-PMOl_'].map(isValid)).toEqual([true, true]);
});

it('refuses to backfill more IDs than their size can keep apart', () => {
  const random = (bytes) => bytes.fill(255);
  const { generateAt, timestampOf } = createScheme({ ordered: true, bytes: 8, random });
  const ids = draw(() => generateAt(new Date(5)), 1000);
  expect(new Set(ids).size).toBe(1000);
  expect(new Set(ids.map((id) => timestampOf(id).getTime()))).toEqual(new Set([5]));
  expectIdError(() => generateAt(new Date(5)), 'INVALID_TIME');
});

it('starts each backfill at a random microsecond', () => {
  const times = draw(
    () => createScheme({ ordered: true }).generateAt(new Date(5)).slice(0, 9),
    5000,
  );
  expect(new Set(times).size).toBeGreaterThan(950);
});

it.each([
  null,
  { ordered: 'yes' },
  { ordered: true, bytes: 7 },
  ...[...BAD_SIZES, 33].map((bytes) => ({ bytes })),
])('refuses options %o', (options) => {
  expectIdError(() => createScheme(options));
});

it.each(known.cases)('stores $id as $hex', ({ id, ordered, bytes, hex }) => {
  const { byteLength, fromBytes, toBytes } = createScheme({ ordered, bytes });
  expect([toBytes(id).toString('hex'), byteLength]).toEqual([hex, hex.length / 2]);
  expect(fromBytes(Buffer.from(hex, 'hex'))).toBe(id);
});

it('refuses bytes whose padding is not zero, or whose time is impossible', () => {
  const { fromBytes, generate, toBytes } = createScheme({ ordered: true });
  const bytes = toBytes(generate());
  for (const wrong of [
    bytes.with(16, 1),
    bytes.with(16, 8),
    bytes.with(0, 0),
    bytes.with(0, 255),
  ]) {
    expectIdError(() => fromBytes(wrong), 'INVALID_ID');
  }
});

it('backfills from a constant source without a repeat, or throws', () => {
  const backfillFrom = (byte) =>
    createScheme({ ordered: true, random: (bytes) => bytes.fill(byte) }).generateAt;
  const [full, steady] = [backfillFrom(255), backfillFrom(7)];
  expectIdError(() => draw(() => full(new Date(5)), 1001), 'INVALID_TIME');
  const ids = draw(() => {
    core.reseed();
    return steady(new Date(5));
  }, 1500);
  expect(new Set(ids).size).toBe(1500);
});

it.each([8, 9, 16])('leaves its microsecond of a backfill of %i bytes on reseed', (bytes) => {
  const { generateAt } = createScheme({ ordered: true, bytes });
  const before = generateAt(new Date(5));
  core.reseed();
  expect(generateAt(new Date(5)).slice(0, 9)).not.toBe(before.slice(0, 9));
});
