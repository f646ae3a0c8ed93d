import * as core from '@ids/core';
import { validate, version } from 'uuid';
import { expect, it } from 'vitest';
import { describeScheme, draw, expectIdError } from '#testing';
import { createScheme, MID } from '../src/index.js';

const mid = new MID();

for (const form of [undefined, 'uuidv6']) {
  describeScheme(form ?? 'id', {
    core,
    create: (sources) => createScheme({ form, ...sources }),
    options: ['clock', 'random'],
    others: [form ? mid.toID() : mid.toUUIDv6(), mid.toUUID(), mid.toString('hex')],
    time: { grainMs: 1, strict: true, backfill: true },
    isMain: !form,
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
