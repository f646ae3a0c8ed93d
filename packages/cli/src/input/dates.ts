import { InvalidArgumentError } from 'commander';

const EXTENDED =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?:\d\d)?)?$/i;

const AMBIGUITIES: readonly [RegExp, string][] = [
  [/^\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}\b/, 'the day or the month could come first'],
  [/^\d+(\.\d+)?$/, 'a bare number could be a date, seconds or milliseconds'],
  [/\d ?(?!am|pm|utc|gmt)[a-z]{2,5}$/i, 'a time zone name can stand for several offsets'],
];

function refuse(cause: string): never {
  throw new InvalidArgumentError(
    `${cause}. Use ISO 8601, as in 2026-01-31 or 2026-01-31T09:30:00+01:00.`,
  );
}

function offsetMinutes(zone: string): number {
  const digits = zone.replace(/\D/g, '');
  const [hours, minutes] = [digits.slice(0, 2), digits.slice(2)].map(Number);
  if (hours > 23 || minutes > 59) refuse('There is no such offset');
  return (zone[0] === '-' ? -1 : 1) * (hours * 60 + minutes);
}

/** Reads ISO 8601, as UTC unless it has an offset. `Date` alone would guess, and use local time. */
export function parseDate(text: string): Date {
  const match = EXTENDED.exec(text) ?? BASIC.exec(text);
  if (!match) {
    const ambiguity = AMBIGUITIES.find(([pattern]) => pattern.test(text));
    refuse(ambiguity ? `It is ambiguous: ${ambiguity[1]}` : 'It is not a date');
  }
  const [, year, month, day, hour = '00', minute = '00', second = '00', fraction = '', zone = 'Z'] =
    match;
  const iso = `${year}-${month}-${day}T${hour}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}Z`;
  const date = new Date(iso);
  if (date.toJSON() !== iso) refuse('There is no such date or time');
  return new Date(date.getTime() - offsetMinutes(zone) * 60_000);
}
