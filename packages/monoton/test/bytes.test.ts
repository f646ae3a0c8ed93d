import { base62 } from '@ids/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { expectIdError } from '#testing';
import { createScheme, Monoton } from '../src/index.js';
import known from './vectors/bytes.json';

const { fromBytes, toBytes } = createScheme(new Monoton({ node: 1 }));
const bytesOf = (value) => Buffer.from(value.toString(16).padStart(24, '0'), 'hex');

it.each(known.cases)('stores $id as $hex', ({ id, hex }) => {
  expect([toBytes(id).toString('hex'), fromBytes(Buffer.from(hex, 'hex'))]).toEqual([hex, id]);
});

it('converts as plain BigInt code does', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 62n ** 16n - 1n), (value) => {
      const id = base62.encode(value, 16);
      expect([toBytes(id), fromBytes(bytesOf(value))]).toEqual([bytesOf(value), id]);
    }),
  );
});

it.each([62n ** 16n, 2n ** 96n - 1n])('refuses %i, which has 17 digits', (value) => {
  expectIdError(() => fromBytes(bytesOf(value)), 'INVALID_ID');
});
