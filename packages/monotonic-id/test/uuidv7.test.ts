import { fillRandom, reseed, resetOrder } from '@ids/core';
import fc from 'fast-check';
import * as uuid from 'uuid';
import { expect, it, vi } from 'vitest';
import {
  bitsOfBytes,
  draw,
  expectFairBits,
  expectIdError,
  expectIncreasing,
  expectOwnRandomBits,
} from '#testing';
import { createScheme, uuidv7 } from '../src/index.js';
import { writeUuidWords } from '../src/uuid/writer.js';
import { formatWith, MAX_COUNTER, MAX_MSECS } from '../src/uuidv7/format.js';
import { advance, createCursor } from '../src/uuidv7/order.js';

const create = (sources) => createScheme({ form: 'uuidv7', ...sources });
const scheme = create();
const stepOf = (id) => Number.parseInt(id.slice(15, 18), 16);

it('reads and writes the example of RFC 9562, appendix A.6', () => {
  const [text, hex] = ['017F22E2-79B0-7CC3-98C4-DC0C0C07398F', '017f22e279b07cc398c4dc0c0c07398f'];
  expect(scheme.timestampOf(text)).toEqual(new Date('2022-02-22T14:22:22-05:00'));
  expect(scheme.toBytes(text).toString('hex')).toBe(hex);
  const { generate } = create({
    clock: () => 0x017f_22e2_79b0 + 0xcc3 / 4096,
    // The counter, 0x18c4dc, is the top 22 bits.
    random: (bytes) => bytes.set(Buffer.from('6313700c0c07398f', 'hex')),
  });
  expect([generate(), scheme.from(text), scheme.fromBytes(Buffer.from(hex, 'hex'))]).toEqual(
    Array(3).fill(text.toLowerCase()),
  );
});

it('agrees both ways with the uuid package', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: MAX_MSECS }), (msecs) => {
      const [ours, theirs] = [scheme.generateAt(new Date(msecs)), uuid.v7({ msecs })];
      const { min, max } = scheme.range(msecs, msecs);
      expect([uuid.version(ours), ours.slice(0, 15)]).toEqual([7, theirs.slice(0, 15)]);
      expect([scheme.timestampOf(theirs), min <= theirs && theirs <= max]).toEqual([
        new Date(msecs),
        true,
      ]);
      expect([uuid.stringify(scheme.toBytes(ours)), scheme.fromBytes(uuid.parse(theirs))]).toEqual([
        ours,
        theirs,
      ]);
    }),
  );
});

it('writes what plain BigInt code does', () => {
  const fields = [fc.integer({ min: 0, max: MAX_MSECS }), fc.nat(4095), fc.nat(MAX_COUNTER)];
  fc.assert(
    fc.property(...fields, fc.integer(), fc.integer(), (msecs, step, counter, head, tail) => {
      const parts = [
        [msecs, 48],
        [7, 4],
        [step, 12],
        [2, 2],
        [counter, 22],
        [head, 8],
        [tail, 32],
      ];
      const value = parts.reduce(
        (sum, [part, bits]) => (sum << BigInt(bits)) | BigInt.asUintN(bits, BigInt(part)),
        0n,
      );
      const bytes = Buffer.from(value.toString(16).padStart(32, '0'), 'hex');
      expect(formatWith(writeUuidWords, { msecs, step, counter }, head, tail)).toBe(
        uuid.stringify(bytes),
      );
    }),
  );
});

it.each([
  ['a later millisecond', [5, 100, 7], 6, [6, 0, 9]],
  ['a later step', [5, 100, 7], 5.5, [5, 2048, 9]],
  ['the same step', [5, 2048, 7], 5.5, [5, 2048, 8]],
  ['an earlier step', [5, 2049, 7], 5.5, [5, 2049, 8]],
  ['an earlier millisecond', [5, 100, 7], 4.5, [5, 100, 8]],
  ['a full counter', [5, 100, MAX_COUNTER], 5, [5, 101, 9]],
  ['a full counter in the last step', [5, 4095, MAX_COUNTER], 5, [6, 0, 9]],
])('advances at %s', (_, [msecs, step, counter], now, expected) => {
  const cursor = createCursor();
  advance(cursor, msecs + step / 4096, counter);
  advance(cursor, now, 9);
  expect([cursor.msecs, cursor.step, cursor.counter]).toEqual(expected);
});

it('leaves its step on reseed, so that copies of a snapshot part ways', () => {
  const { generate } = create({ clock: () => 1 });
  generate();
  reseed();
  expect(stepOf(generate())).toBe(1);
});

it('throws at the end of time rather than wrap, and keeps a backfill on its date', () => {
  const { generate, generateAt, timestampOf } = create({
    clock: () => MAX_MSECS,
    random: (bytes) => bytes.fill(255),
  });
  draw(generate, 4096);
  expectIdError(generate, 'INVALID_TIME');
  const times = draw(() => timestampOf(generateAt(new Date(5))).getTime(), 5000);
  expect(new Set(times)).toEqual(new Set([5]));
});

it('ends every ID in 40 fresh bits, and starts each step with 22 more', () => {
  const bitsOf = (id) => bitsOfBytes(scheme.toBytes(id));
  expectOwnRandomBits(
    () => {
      const [first, ...others] = draw(create({ clock: () => 1 }).generate, 3).map(bitsOf);
      return first.slice(-62) + others.map((bits) => bits.slice(-40)).join('');
    },
    { poolBytes: 32, fillRandom },
  );
  expectFairBits(
    draw(() => scheme.toBytes(scheme.generate()), 20_000),
    88,
  );
});

it('has the fraction of its millisecond, until a burst goes without', () => {
  let elapsed = 0;
  const now = vi.spyOn(Date, 'now').mockReturnValue(3e12);
  vi.stubGlobal('performance', { timeOrigin: 3e12, now: () => elapsed });
  const { generate } = create();
  const steps = draw(() => {
    elapsed += 1 / 64;
    return stepOf(generate());
  }, 40);
  now.mockReturnValue(3e12 + 1);
  elapsed = 1.25;
  steps.push(stepOf(generate()));
  vi.unstubAllGlobals();
  resetOrder();
  const fine = Array.from({ length: 32 }, (_, at) => (at + 1) * 64);
  expect(steps).toEqual([...fine, ...Array(8).fill(2048), 1024]);
});

it('keeps one order among the schemes of a thread', () => {
  const schemes = [scheme, create()];
  let turn = 0;
  expectIncreasing(() => schemes[turn++ % 2].generate(), 5000);
});

it('backfills a date that comes back with another ID, even from a constant source', () => {
  const { generateAt, timestampOf } = create({ random: (bytes) => bytes.fill(7) });
  const dates = Array.from({ length: 2048 }, (_, row) => new Date(row % 2));
  const ids = dates.map(generateAt);
  expect([new Set(ids).size, ids.map(timestampOf)]).toEqual([2048, dates]);
});

it('uuidv7() makes what the scheme does, at the time of the clock, and throws on one that no ID can have', () => {
  expect(Array.from({ length: 3 }, uuidv7).every(scheme.isValid)).toBe(true);
  vi.useFakeTimers({ now: 5000 });
  resetOrder();
  expect(scheme.timestampOf(uuidv7())).toEqual(new Date(5000));
  vi.setSystemTime(-5000);
  expectIdError(uuidv7, 'INVALID_TIME');
});

it('reads old rows only with accept: any-uuid, and says so', () => {
  const any = create({ accept: 'any-uuid' });
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 16, maxLength: 16 }), (bytes) => {
      const id = any.fromBytes(bytes);
      expect([id.replaceAll('-', ''), any.from(id.toUpperCase()), [...any.toBytes(id)]]).toEqual([
        Buffer.from(bytes).toString('hex'),
        id,
        [...bytes],
      ]);
      if (scheme.isValid(id)) {
        expect(any.timestampOf(id)).toEqual(scheme.timestampOf(id));
        return;
      }
      expectIdError(() => any.timestampOf(id), 'INVALID_ID');
      expect(expectIdError(() => scheme.from(id), 'INVALID_ID').message).toContain('any-uuid');
    }),
  );
});
