// Dates as people type them. `Date` alone would guess at the ambiguous ones, and use local time.
import { InvalidArgumentError } from 'commander';
import { DAY_MS } from './times.js';

const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const WEEKDAYS = 'sunday monday tuesday wednesday thursday friday saturday'.split(' ');

const pattern = (...parts: string[]): RegExp => new RegExp(`^${parts.join('')}$`, 'i');
const YEAR = '(?<year>\\d{4})';
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
const MONTH_NAME = '(?<month>[a-z]{3,9})\\.?';
const WEEKDAY = '(?:(?<weekday>[a-z]{3,9}),? )?';
const FRACTION = '(?:[.,](?<fraction>\\d+))?';
const CLOCK = `(?<hour>\\d\\d?)(?::(?<minute>\\d\\d)(?::(?<second>\\d\\d)${FRACTION})?)?(?: ?(?<half>[ap]m))?`;
// "GMT+1" is left out: POSIX reads it as an hour behind, and most people as an hour ahead.
const ZONE =
  '(?: ?(?:Z|UTC?|GMT|(?:(?:UTC|GMT)(?=.\\d\\d:?\\d\\d))?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)))?';
const TIME = `(?:(?:T|,? |,? at )${CLOCK}${ZONE}(?: UTC| \\([^)]*\\))?| UTC| GMT)?`;

const SPELLINGS = [
  // 2026-01-31 9:30, 2026/01/31
  pattern(YEAR, '(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>', DAY, TIME),
  // 20260131T0930Z
  pattern(
    YEAR,
    '(?<month>\\d\\d)(?<day>\\d\\d)T(?<hour>\\d\\d)(?<minute>\\d\\d)',
    `(?:(?<second>\\d\\d)${FRACTION})?`,
    ZONE,
  ),
  // Jan 31 2026
  pattern(WEEKDAY, MONTH_NAME, ' ', DAY, ',? ', YEAR, TIME),
  // Sat, 31 Jan 2026 09:30:00 +0000, from `date -R`
  pattern(WEEKDAY, DAY, '[ -]', MONTH_NAME, ',?[ -]', YEAR, TIME),
  // Sat Jan 31 09:30:00 UTC 2026, from `date -u`
  pattern(WEEKDAY, MONTH_NAME, ' ', DAY, ' ', CLOCK, ZONE, ' ', YEAR),
];

const UNIT_MS = { second: 1000, minute: 60_000, hour: 3_600_000, day: DAY_MS, week: 7 * DAY_MS };
const AGO = /^(?:an?|(\d{1,6})) (second|minute|hour|day|week)s? ago$/;

const AMBIGUITIES: readonly [RegExp, string][] = [
  [/ (month|year)s? ago$/i, 'months and years differ in length, so give days'],
  [/^\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}\b/, 'the day or the month could come first'],
  [/^\d+(\.\d+)?$/, 'a bare number could be a date, seconds or milliseconds'],
  [/^@\d{12}/, 'after @ come seconds, and this looks like milliseconds'],
  [/(utc|gmt)[+-]\d\d?$/i, 'some programs read that offset as east, and some as west'],
  [
    /:\d\d(\.\d+)? ?([ap]m )?(?![ap]m|utc|gmt)[a-z]{2,5}( \d{4})?$/i,
    'a time zone name can stand for several offsets',
  ],
];

/** A date as it was typed. */
export interface TypedDate {
  readonly date: Date;
  /** Whether it had no time of day, and so stands for 00:00. */
  readonly isBareDay: boolean;
  /** Set if it counts from the present, and so differs from run to run. */
  readonly isRelative?: true;
}

function refuse(cause: string): never {
  throw new InvalidArgumentError(
    `${cause}. Use ISO 8601, as in 2026-01-31 or 2026-01-31T09:30:00+01:00.`,
  );
}

function offsetMinutes(offset: string): number {
  const digits = offset.replace(/\D/g, '');
  const [hours, minutes] = [digits.slice(0, 2), digits.slice(2)].map(Number);
  if (hours > 23 || minutes > 59) refuse('There is no such offset');
  return (offset[0] === '-' ? -1 : 1) * (hours * 60 + minutes);
}

function placeOf(name: string, names: string[]): number {
  const place = names.findIndex((whole) => whole.startsWith(name.toLowerCase()));
  return place < 0 ? refuse('It is not a date') : place;
}

function hourOf(hour: number, half: string | undefined): number {
  if (!half) return hour;
  if (hour < 1 || hour > 12) refuse('There is no such date or time');
  return (hour % 12) + (half.toLowerCase() === 'pm' ? 12 : 0);
}

const milliseconds = (fraction = ''): string => fraction.padEnd(3, '0').slice(0, 3);

function dateOf(parts: Record<string, string | undefined>): Date {
  const { year, month = '', day = '', hour = 0, minute = 0, second = 0, weekday, offset } = parts;
  const two = (value: string | number): string => String(value).padStart(2, '0');
  const monthNumber = /\d/.test(month) ? month : placeOf(month, MONTHS) + 1;
  const clock = [hourOf(Number(hour), parts.half), minute, second].map(two).join(':');
  const iso = `${year}-${two(monthNumber)}-${two(day)}T${clock}.${milliseconds(parts.fraction)}Z`;
  const date = new Date(iso);
  if (date.toJSON() !== iso) refuse('There is no such date or time');
  if (weekday && placeOf(weekday, WEEKDAYS) !== date.getUTCDay()) {
    refuse('That date is another day of the week');
  }
  return new Date(date.getTime() - (offset ? offsetMinutes(offset) * 60_000 : 0));
}

/** `now`, `today`, `yesterday` or `2 hours ago`. */
function relativeDate(text: string): TypedDate | undefined {
  const now = Date.now();
  const before = (ms: number, isBareDay: boolean): TypedDate => ({
    date: new Date(now - ms),
    isBareDay,
    isRelative: true,
  });
  if (text === 'now') return before(0, false);
  if (text === 'today') return before(now % DAY_MS, true);
  if (text === 'yesterday') return before((now % DAY_MS) + DAY_MS, true);
  const [, count = 1, unit] = AGO.exec(text) ?? [];
  return unit ? before(Number(count) * UNIT_MS[unit as keyof typeof UNIT_MS], false) : undefined;
}

/** Reads a date that can mean only one instant, as UTC unless it has an offset. */
export function parseTypedDate(typed: string): TypedDate {
  const text = typed.trim().replace(/\s+/g, ' ');
  const relative = relativeDate(text.toLowerCase());
  if (relative) return relative;
  const unix = /^@(\d{1,11})(?:\.(\d+))?$/.exec(text);
  if (unix) return { date: new Date(Number(unix[1] + milliseconds(unix[2]))), isBareDay: false };

  for (const spelling of SPELLINGS) {
    const parts = spelling.exec(text)?.groups;
    if (parts) return { date: dateOf(parts), isBareDay: parts.hour === undefined };
  }
  const ambiguity = AMBIGUITIES.find(([shape]) => shape.test(text));
  refuse(ambiguity ? `It is ambiguous: ${ambiguity[1]}` : 'It is not a date');
}

export function parseDate(text: string): Date {
  return parseTypedDate(text).date;
}
