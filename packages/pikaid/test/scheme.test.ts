import * as core from '@ids/core';
import { expect, it } from 'vitest';
import { describeScheme, expectIdError, expectIncreasing, warningsOf } from '#testing';
import { createGenerator, createScheme } from '../src/index.js';
import known from './vectors/pikaid.json';

for (const monotonic of [undefined, true]) {
  describeScheme(monotonic ? 'monotonic' : 'plain', {
    core,
    create: (sources) => createScheme({ monotonic, ...sources }),
    options: ['clock', 'random'],
    others: ['0TQDWNC5HDASBB1RM07E0PQS07', 'z'.repeat(26)],
    ignoresCase: true,
    time: { grainMs: 1000, strict: monotonic, backfill: true },
    isMain: monotonic,
  });
}

it('accepts a random part of 2^96 - 1, and no more', () => {
  const ids = [-1n, 0n].map((offset) => `0000000${(2n ** 96n + offset).toString(36)}`);
  expect(ids.map(createScheme().isValid)).toEqual([true, false]);
});

it('keeps one order among the monotonic schemes of a thread', () => {
  const schemes = [createScheme({ monotonic: true }), createScheme({ ordered: true })];
  let turn = 0;
  expectIncreasing(() => schemes[turn++ % 2].generate(), 1000);
});

it.each([null, { monotonic: 1 }, { ordered: null }, { ordered: true, monotonic: false }])(
  'refuses options %o',
  (options) => {
    expectIdError(() => createScheme(options));
  },
);

it.each(known.cases)('stores $id as $binary', ({ id, binary }) => {
  const { fromBytes, toBytes } = createScheme();
  expect([toBytes(id).toString('hex'), fromBytes(Buffer.from(binary, 'hex'))]).toEqual([
    binary,
    id,
  ]);
});

it('takes `ordered` in createGenerator too, and warns of it misspelt', () => {
  expectIncreasing(createGenerator({ ordered: true, port: 3000 }).generate, 1000);
  expect(warningsOf(() => createGenerator({ orderd: true }))).toEqual([
    expect.stringContaining('ordered?'),
  ]);
});

it.each(['asc', null])('lets createGenerator ignore an `ordered` of %o', (ordered) => {
  expect(createGenerator({ ordered }).generate()).toHaveLength(26);
});

it.each([
  [{ ordered: true, monotonic: false }, 1],
  [{ ordered: 'true' }, 1],
  [{ ordered: true }, 0],
  [{ ordered: 'true', monotonic: true }, 0],
  [{ ordered: false }, 0],
  [{ ordered: ['name', 'date'] }, 0],
])('createGenerator(%j) warns %i times that its IDs are not ordered', (options, count) => {
  expect(warningsOf(() => [createGenerator(options), createGenerator(options)])).toHaveLength(
    count,
  );
});
