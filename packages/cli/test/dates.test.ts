import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { parseDate, parseTypedDate } from '../src/dates.js';
import { isoTime } from '../src/times.js';

it.each([
  '2026-01-31T09:30',
  '2026-01-31 09:30:00 UTC',
  '2026-01-31 9:30',
  ' 2026/1/31  9:30 am ',
  '2026-01-31 04:30:00,0004-05',
  '2026-01-31 09:30:00 +0000 UTC',
  '20260131T1515+0545',
  'Jan 31 2026 09:30',
  'January 31st, 2026 at 9:30 AM',
  '31-JAN-2026 09:30',
  'Sat, 31 Jan 2026 10:30:00 +0100',
  'Sat, 31 Jan 2026 09:30:00 GMT',
  'Sat Jan 31 09:30:00 UTC 2026',
  'Sat Jan 31 2026 10:30:00 GMT+0100 (Central European Standard Time)',
  '@1769851800',
])('reads %s', (text) => {
  expect(parseTypedDate(text)).toEqual({ date: new Date('2026-01-31T09:30Z'), isBareDay: false });
});

it.each(['2024-02-29', '2024/02/29', 'Feb 29 2024', '29 February 2024'])(
  'reads the day %s',
  (text) => {
    expect(parseTypedDate(text)).toEqual({ date: new Date('2024-02-29'), isBareDay: true });
  },
);

it.each([
  ['2026-01-31 12:05 am', '2026-01-31T00:05:00.000Z'],
  ['2026-01-31 12:05 pm', '2026-01-31T12:05:00.000Z'],
  ['2026-01-31 09:30:15,123456-05', '2026-01-31T14:30:15.123Z'],
  ['@1769851800.5', '2026-01-31T09:30:00.500Z'],
  ['now', '2026-03-04T23:59:01.002Z'],
  ['yesterday', '2026-03-03T00:00:00.000Z'],
  ['2 hours ago', '2026-03-04T21:59:01.002Z'],
  ['An hour  ago', '2026-03-04T22:59:01.002Z'],
  ['90 seconds ago', '2026-03-04T23:57:31.002Z'],
  ['1 minute ago', '2026-03-04T23:58:01.002Z'],
  ['4 days ago', '2026-02-28T23:59:01.002Z'],
  ['2 weeks ago', '2026-02-18T23:59:01.002Z'],
  ['Today', '2026-03-04T00:00:00.000Z'],
])('reads %s as %s', (text, iso) => {
  vi.setSystemTime('2026-03-04T23:59:01.002Z');
  onTestFinished(() => void vi.useRealTimers());
  expect(parseDate(text).toJSON()).toBe(iso);
});

it.each([
  ['01/02/2026', /ambiguous: the day or the month/],
  ['1767225600', /ambiguous: a bare number/],
  ['@1769851800000', /looks like milliseconds/],
  ['2026-01-31 09:30 CST', /ambiguous: a time zone name/],
  ['Sat Jan 31 09:30:00 CST 2026', /ambiguous: a time zone name/],
  ['2026-01-31 09:30 GMT+1', /east, and some as west/],
  ['2026-02-29', /no such date/],
  ['2026-01-31 13:00 pm', /no such date/],
  ['Mon, 31 Jan 2026 09:30:00 +0000', /another day of the week/],
  ['2026-01-31T09:30+25', /no such offset/],
  ['Jax 31 2026', /not a date/],
  ['1 month ago', /ambiguous: months and years/],
  ['soon', /not a date/],
])('refuses %s', (text, cause) => {
  expect(() => parseDate(text)).toThrow(cause);
});

it('writes times as Date does', () => {
  const times = fc.array(
    fc.oneof(fc.integer({ min: -2e13, max: 3e14 }), fc.integer({ min: -2e8, max: 2e8 })),
  );
  const property = fc.property(times, (all) => {
    for (const time of all) {
      expect(isoTime(time)).toBe(new Date(time).toISOString().replace(/\.\d+/, ''));
    }
  });
  fc.assert(property, { seed: 1 });
});
