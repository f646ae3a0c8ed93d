export const DAY_MS = 86_400_000;
const EARLIEST = Date.UTC(2000, 0);
const LATEST = Date.now() + 366 * DAY_MS;

/** Whether an ID could have been made at this Unix millisecond: from 2000 to a year from now. */
export function isPlausible(time: number): boolean {
  return time >= EARLIEST && time < LATEST;
}

const YEAR_2100 = Date.UTC(2100, 0);

/** Whether a backfill, an initial time or a wrong clock could explain it: from 1970 up to 2100. */
export function isCredible(time: number): boolean {
  return time >= 0 && time < YEAR_2100;
}

const TWO_DIGITS = Array.from({ length: 60 }, (_, value) => String(value).padStart(2, '0'));

// `toISOString` is slow, and the IDs of a file mostly share their day with the one before.
const lastDay = { number: Number.NaN, text: '' };

/** ISO 8601 to the second, and then these digits of a second. */
export function isoTime(time: number, fraction = ''): string {
  const day = Math.floor(time / DAY_MS);
  if (day !== lastDay.number) {
    lastDay.number = day;
    [lastDay.text] = new Date(time).toISOString().split('T');
  }
  const seconds = Math.floor((time - day * DAY_MS) / 1000);
  const hour = TWO_DIGITS[Math.floor(seconds / 3600)];
  const minute = TWO_DIGITS[Math.floor(seconds / 60) % 60];
  const second = TWO_DIGITS[seconds % 60];
  return `${lastDay.text}T${hour}:${minute}:${second}${fraction && `.${fraction}`}Z`;
}
