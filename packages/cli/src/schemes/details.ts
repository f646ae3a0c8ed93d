import { isoTime } from '../times.js';
import type { Details } from './types.js';

/** The details of an ID that starts with `end` characters of Unix time. */
export function timeFirst(madeAt: number, end: number, unit: 's' | 'ms'): Details {
  const value = unit === 's' ? madeAt / 1000 : madeAt;
  return {
    time: unit === 's' ? isoTime(madeAt) : new Date(madeAt).toISOString(),
    fields: [{ name: 'time', start: 0, end, value, unit: `${unit} since 1970` }],
    forms: {},
  };
}
