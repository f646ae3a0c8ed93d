import type { Branded, IdSchema } from '@ids/core';
import { codeBuffer, createSchema, invalid } from '@ids/core/internal';

/** The text of a short ID, random or ordered. */
export type ShortIdText = Branded<'short-id'>;

export const DEFAULT_BYTES = 10;
export const MAX_BYTES = 32;

const EXPECTED = 'a short ID: 1 to 32 bytes as 2 to 43 characters of A-Z, a-z, 0-9, - and _';

/** How many characters an ID of this many bytes has. */
export function textLength(bytes: number): number {
  return Math.ceil((bytes * 8) / 6);
}

const codeBuffers: number[][] = [];

/** Room for the character codes of an ID of this many bytes, good until the next call. */
export function codesFor(bytes: number): number[] {
  codeBuffers[bytes] ??= codeBuffer(textLength(bytes));
  return codeBuffers[bytes];
}

/** Whether `text` has the alphabet and one of the lengths of a short ID. Never throws. */
export function isValid(text: unknown): text is ShortIdText {
  // No whole number of bytes takes 4n + 1 characters.
  return typeof text === 'string' && text.length % 4 !== 1 && /^[\w-]{2,43}$/.test(text);
}

/** Returns `text` if it is a short ID, and throws otherwise. */
export function checkId(text: unknown): ShortIdText {
  if (isValid(text)) return text;
  throw invalid('id', EXPECTED, text, 'INVALID_ID');
}

/** A Standard Schema that accepts what {@link isValid} and `ShortId.from` do. */
export const schema: IdSchema<ShortIdText> = /* @__PURE__ */ createSchema(isValid, EXPECTED);
