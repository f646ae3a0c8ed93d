// The ways that databases and people write an ID, shared by the schemes.
import { IdError, type IdRange } from '@ids/core';
import { BadId } from '../errors.js';
import type { Forms } from './types.js';

/** The result of `read`, or `undefined` if it refuses the ID. A refusal is slow: check first. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadId || (error instanceof IdError && error.code === 'INVALID_ID')) {
      return undefined;
    }
    throw error;
  }
}

/** The hex digits in `text`, bare or as SQL writes them, in lower case. */
export function hexIn(text: string): string | undefined {
  const match = /^(?:(?:0x|\\{1,2}x)?([\da-f]+)|x'([\da-f]+)')$/i.exec(text);
  return match ? (match[1] ?? match[2]).toLowerCase() : undefined;
}

/** `text` without the braces or `urn:uuid:` that a UUID may come in. */
export function unwrapUuid(text: string): string {
  if (text[0] === '{' && text.endsWith('}')) return text.slice(1, -1);
  return text[3] === ':' ? text.replace(/^urn:uuid:/i, '') : text;
}

export function isUuid(text: string): boolean {
  return text.length === 36 && /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}

/** Whether `text` is a JSON array of whole numbers, as the JSON form of a digest is. */
export function isNumberList(text: string): boolean {
  return /^\[\d+(?:, ?\d+)*]$/.test(text);
}

/** The 32 hex digits of a UUID, in its five groups. */
export function withDashes(digits: string): string {
  return digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** Every form of `id` that exists and is not `id` itself. */
export function otherForms(forms: Forms, id: string): Record<string, string> {
  const others: Record<string, string> = {};
  for (const name in forms) {
    const text = attempt(() => forms[name](id));
    if (text !== undefined && text !== id) others[name] = text;
  }
  return others;
}

/** Both ends of a range, each written by `write`. */
export function boundsAs<Id extends string>(
  { min, max }: IdRange<Id>,
  write: (id: Id) => string,
): IdRange<string> {
  return { min: write(min), max: write(max) };
}

/** Why `text` is not an ID of these characters and this length, if it is not. */
export function shapeProblem(
  text: string,
  stray: RegExp,
  alphabet: string,
  length?: number,
): string | undefined {
  const at = text.search(stray);
  if (at >= 0) return `character ${at + 1} is not one of ${alphabet}`;
  if (length !== undefined && text.length !== length) {
    return `it has ${text.length} character${text.length === 1 ? '' : 's'}, not ${length}`;
  }
  return undefined;
}
