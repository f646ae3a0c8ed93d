// The three ways to write a UUID's 128 bits, which UUIDv7s and TypeIDs share.
import { createScheme, typeidScheme } from '@ids/monotonic-id';
import { BadId } from '../errors.js';
import { hexIn, unwrapUuid, withDashes } from './spellings.js';
import type { Forms } from './types.js';

const anyUuid = createScheme({ form: 'uuidv7', accept: 'any-uuid' });
/** The command handles prefixes itself, in the same way for every scheme. */
const typeIdDigits = typeidScheme('');

/** Each is a function of a UUID. */
export const UUID_FORMS: Forms = {
  uuid: (uuid) => uuid,
  hex: (uuid) => uuid.replaceAll('-', ''),
  typeid: typeIdDigits.format,
};

/** The UUID that `text` spells in hex digits, with or without dashes. */
export function uuidIn(text: string): string | undefined {
  const bare = unwrapUuid(text);
  if (anyUuid.isValid(bare)) return bare.toLowerCase();
  const digits = hexIn(bare);
  return digits?.length === 32 ? withDashes(digits) : undefined;
}

/** The UUID of a TypeID that has had its prefix taken off. */
export function uuidOfTypeId(text: string): string | undefined {
  return typeIdDigits.isValid(text) ? typeIdDigits.parse(text) : undefined;
}

/** The UUID that `text` is in any of the three forms. Throws `BadId`. */
export function uuidOfAnyForm(text: string): string {
  const uuid = uuidIn(text) ?? uuidOfTypeId(text);
  if (uuid) return uuid;
  throw new BadId('is not a UUID, its 32 hex digits or a TypeID');
}

/** What follows "a UUID" in a sentence or a heading: `version 4`, `nil`, and so on. */
export function uuidVariant(uuid: string): string {
  if (/^.{14}[1-8].{4}[89ab]/.test(uuid)) return `version ${uuid[14]}`;
  if (/^[0-]+$/.test(uuid)) return 'nil';
  return /^[f-]+$/.test(uuid) ? 'max' : 'of no standard version';
}
