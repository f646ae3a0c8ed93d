import { IdError, type IdRange } from '@ids/core';
import type { Option } from 'commander';
import { BadId } from '../errors.js';
import type { Flags } from '../flags.js';

/** The characters of an ID from `start` up to `end`, and what they mean. */
export interface Field {
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly value: string | number;
  readonly unit?: string;
}

/** One way to understand an ID. */
export interface Reading {
  readonly scheme: string;
  readonly variant?: string;
  readonly id: string;
  /** ISO 8601, as fine as the ID is. */
  readonly time?: string;
  readonly fields: readonly Field[];
  readonly forms: Record<string, string>;
  readonly note?: string | undefined;
  /** Whether the text fits too well for chance. Other readings are shown only if none does. */
  readonly likely: boolean;
}

/** Ways to write an ID, by name, each a function of its canonical text. */
export type Forms = Record<string, (id: string) => string>;

/** What the commands need of a scheme. */
export interface Scheme {
  readonly name: string;
  readonly summary: string;
  readonly examples: readonly string[];
  /** The flags of `ids <scheme>`. */
  readonly flags: readonly Option[];
  /** The flags of the other commands that apply to this scheme. */
  readonly readingFlags: readonly (keyof Flags)[];
  readonly forms: Forms;
  generator(flags: Flags, count: number): () => string;
  /** The canonical text of an ID in any of its spellings. Throws {@link BadId}. */
  canonical(text: string, flags: Flags): string;
  readings(id: string, flags: Flags): Reading[];
  range?(from: Date, to: Date, flags: Flags): IdRange<string>;
}

/** The result of `read`, or `undefined` if it refuses the ID. */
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

/** The hex digits in `text`, bare or as SQL clients print them, in lower case. */
export function hexIn(text: string): string | undefined {
  return /^(?:0x|\\{1,2}x)?([\da-f]+)$/i.exec(text)?.[1].toLowerCase();
}

/** Every form of `id` that exists and is not `id` itself. */
export function otherForms(forms: Forms, id: string): Record<string, string> {
  const written = Object.entries(forms).map(([name, form]) => [
    name,
    attempt(() => form(id)) ?? id,
  ]);
  return Object.fromEntries(written.filter(([, text]) => text !== id));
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
    return `it has ${text.length} characters, not ${length}`;
  }
  return undefined;
}

/** Whether something could have been made at this time: from 2000 to a year from now. */
export function isPlausible(time: Date): boolean {
  return time.getUTCFullYear() >= 2000 && time.getTime() < Date.now() + 366 * 86_400_000;
}

/** ISO 8601 to the second, and then these digits of a second. */
export function isoTime(time: Date, fraction = ''): string {
  return time.toISOString().replace(/\.\d+/, fraction && `.${fraction}`);
}
