import * as core from '@ids/core';
import { parse, validate, version } from 'uuid';
import { expect, it } from 'vitest';
import { describeScheme, draw, expectIdError } from '#testing';
import { createGenerator, createScheme, MID, v1 } from '../src/index.js';

const mid = new MID();

for (const form of [undefined, 'uuidv6', 'uuidv7']) {
  describeScheme(form ?? 'id', {
    core,
    create: (sources) => createScheme({ form, ...sources }),
    options: ['clock', 'random'],
    others: [form ? mid.toID() : mid.toUUIDv6(), mid.toUUID(), mid.toString('hex')],
    ignoresCase: true,
    time: { grainMs: 1, strict: true, backfill: true },
    isMain: form !== 'uuidv6',
  });
}

it('writes UUIDv6s that the uuid package and MID read', () => {
  const { generate, isValid } = createScheme({ form: 'uuidv6' });
  const id = generate();
  expect([validate(id), version(id), MID.fromUUID(id).toUUIDv6()]).toEqual([true, 6, id]);
  expect(isValid(id.toUpperCase())).toBe(true);
});

it('backfills distinct IDs even from a constant source', () => {
  const { generateAt } = createScheme({ random: (bytes) => bytes.fill(0) });
  expect(new Set(draw(() => generateAt(new Date(5)), 10_000)).size).toBe(10_000);
});

it.each([null, { form: 'uuid' }])('refuses options %o', (options) => {
  expectIdError(() => createScheme(options));
});

it('stores the bytes of toBuffer, or for a UUID those of RFC 9562', () => {
  expect(createScheme().toBytes(mid.toID())).toEqual(mid.toBuffer());
  const uuid = '1EC9414C-232A-6B00-B3C8-9F6BDECED846';
  expect(createScheme({ form: 'uuidv6' }).toBytes(uuid)).toEqual(Buffer.from(parse(uuid)));
});

it.each([
  ['clockseq', () => new MID({ clockSeq: 1 })],
  ['msecs', () => new MID({ msec: 1 })],
  ['msecs', () => v1({ timestamp: 1 })],
  ['random', () => createGenerator({ rng() {} })],
])('names %s when it is misspelt', (option, call) => {
  expect(expectIdError(call).message).toContain(`did you mean ${option}?`);
});

it('takes a wider configuration', () => {
  expect(new MID({ msecs: 5, port: 3000, mode: 'fast' }).timestamp).toEqual(new Date(5));
});
