import * as core from '@ids/core';
import { expect, it } from 'vitest';
import { describeScheme, expectIdError, expectIncreasing } from '#testing';
import { createScheme } from '../src/index.js';

for (const monotonic of [undefined, true]) {
  describeScheme(monotonic ? 'monotonic' : 'plain', {
    core,
    create: (sources) => createScheme({ monotonic, ...sources }),
    options: ['clock', 'random'],
    others: ['0TQDWNC5HDASBB1RM07E0PQS07', 'z'.repeat(26)],
    time: { grainMs: 1000, strict: monotonic, backfill: true },
    isMain: monotonic,
  });
}

it('accepts a random part of 2^96 - 1, and no more', () => {
  const ids = [-1n, 0n].map((offset) => `0000000${(2n ** 96n + offset).toString(36)}`);
  expect(ids.map(createScheme().isValid)).toEqual([true, false]);
});

it('keeps one order among the monotonic schemes of a thread', () => {
  const schemes = [createScheme({ monotonic: true }), createScheme({ monotonic: true })];
  let turn = 0;
  expectIncreasing(() => schemes[turn++ % 2].generate(), 1000);
});

it.each([null, { monotonic: 1 }])('refuses options %o', (options) => {
  expectIdError(() => createScheme(options));
});
