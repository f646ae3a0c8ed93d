// No message of this package shows a value. Any argument may be a secret in the wrong place, and any ID
// may be a key that was never formatted.
import { describe, IdError, timeOf } from '@ids/core/internal';

/** Core's `mustBe`, but `found` is words about the value, and never the value itself. */
export function refusalOf(name: string, expected: string, found: string): string {
  return `${name} must be ${expected}, got ${found}`;
}

export function refuseArgument(name: string, expected: string, found: string): never {
  throw new IdError('INVALID_ARGUMENT', refusalOf(name, expected, found));
}

export function refuseId(name: string, expected: string, found: string): never {
  throw new IdError('INVALID_ID', refusalOf(name, expected, found));
}

/** A value's type or class, which is all that may be said of it. */
export function typeOf(value: unknown): string {
  if (typeof (value as Promise<unknown> | undefined)?.then === 'function') return 'a promise';
  const isObject = typeof value === 'object' && timeOf(value) === undefined;
  return isObject ? describe(value) : typeof value;
}

/** The same, where some text was expected, and so "string" would explain nothing. */
export function otherTextOrType(value: unknown): string {
  return typeof value === 'string' ? 'other text' : typeOf(value);
}

/** Runs `action` on a scheme of keys, whose own refusals quote the key, and refuses with `refuse` instead. */
export function withoutQuoting<Result>(action: () => Result, refuse: () => never): Result {
  try {
    return action();
  } catch (error) {
    if ((error as IdError | undefined)?.code === 'INVALID_ID') refuse();
    throw error;
  }
}
