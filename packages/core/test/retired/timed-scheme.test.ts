import { expect, it } from 'vitest';
import { BAD_DATES, expectIdError } from '#testing';
import { checkPeriod, defineTimedScheme, withPrefix } from '../../src/internal.js';

const scheme = defineTimedScheme({
  generate: () => '5',
  length: 1,
  pattern: /^\d$/,
  expected: 'a digit',
  timestampOf: (id) => new Date(Number(id)),
  range(from, to) {
    const [min, max] = checkPeriod(from, to, 0, 9).map(String);
    return { min, max };
  },
});

it('makes a scheme with a time and no bytes, which takes a prefix', () => {
  const { format, range, timestampOf, toBytes } = withPrefix('usr', scheme);
  expect([format('7'), timestampOf('usr_7'), toBytes]).toEqual(['usr_7', new Date(7), undefined]);
  expect(range(new Date(0), new Date(9))).toEqual({ min: 'usr_0', max: 'usr_9' });
  expectIdError(() => scheme.timestampOf('x'), 'INVALID_ID');
  expectIdError(() => format('x'), 'INVALID_ID');
});

it.each([...BAD_DATES, new Date(-1), new Date(10)])('refuses %o as the end of a period', (date) => {
  expectIdError(() => scheme.range(date, new Date(9)));
  expectIdError(() => scheme.range(new Date(0), date));
});

it('refuses a period that ends before it starts', () => {
  expectIdError(() => scheme.range(new Date(5), new Date(4)));
});
