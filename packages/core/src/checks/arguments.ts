// Checks of arguments and clock readings, each with its error.

import type { Clock } from '../types.js';
import { IdError } from './error.js';
import { invalid } from './messages.js';
import { isBytes, timeOf } from './values.js';

/** Returns `value` if it is an integer from `min` to `max`, and throws otherwise. */
export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (Number.isInteger(value) && (value as number) >= min && (value as number) <= max) {
    return value as number;
  }
  throw invalid(name, `an integer from ${min} to ${max}`, value);
}

/** Throws unless `value` is a `Uint8Array`. */
export function checkBytes(name: string, value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw invalid(name, 'a Uint8Array', value);
}

/** Returns `options` if it is an object in which the named options are functions or absent. */
export function checkOptions<T extends object>(options: T, ...functions: (keyof T & string)[]): T {
  if (typeof options !== 'object' || !options) throw invalid('options', 'an object', options);
  for (const name of functions) {
    const value = options[name];
    if (value !== undefined && typeof value !== 'function') {
      throw invalid(name, 'a function', value);
    }
  }
  return options;
}

/** Throws on an option that is not in `known`, such as another scheme's, which would be ignored. */
export function refuseUnknownOptions(options: object, ...known: string[]): void {
  for (const [name, value] of Object.entries(checkOptions(options))) {
    if (value !== undefined && !known.includes(name)) {
      throw invalid('an option', `one of ${known.join(', ')}`, name);
    }
  }
}

/** Throws unless `signal` is an `AbortSignal` or absent. */
export function checkSignal(signal: unknown): void {
  if (signal === undefined) return;
  if (typeof (signal as AbortSignal | null)?.addEventListener !== 'function') {
    throw invalid('signal', 'an AbortSignal', signal);
  }
}

/** Returns the Unix milliseconds of a `Date` from `min` to `max`, and throws otherwise. */
export function checkDate(name: string, value: unknown, min = -8.64e15, max = 8.64e15): number {
  const time = timeOf(value) ?? Number.NaN;
  if (time >= min && time <= max) return time;
  const bounds = time ? ` from ${new Date(min).toJSON()} to ${new Date(max).toJSON()}` : '';
  throw invalid(name, `a valid Date${bounds}`, value);
}

/** {@link checkDate}, for an argument that may also be Unix milliseconds. */
export function checkTime(name: string, value: unknown, min: number, max: number): number {
  return checkDate(name, typeof value === 'number' ? new Date(Math.floor(value)) : value, min, max);
}

/** Reads `clock`, and throws unless it gives Unix milliseconds from 0 to `max`. */
export function readClock(clock: Clock, max: number): number {
  const reading = clock();
  if (typeof reading === 'number' && reading >= 0 && reading <= max) return reading;
  // Not `invalid`, which would be a quarter of the smallest bundles.
  const shown = typeof reading === 'number' ? reading : typeof reading;
  throw new IdError(
    'INVALID_TIME',
    `clock reading must be Unix milliseconds from 0 to ${max}, got ${shown}`,
  );
}
