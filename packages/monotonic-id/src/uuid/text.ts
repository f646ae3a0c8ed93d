// The text of any UUID: 32 hex digits, in groups of 8-4-4-4-12.
import type { Branded } from '@ids/core/internal';

/** The text of any 128 bits as a UUID, whatever its version. */
export type Uuid = Branded<'uuid' | 'uuidv6' | 'uuidv7'>;

export const TEXT_LENGTH = 36;
export const DASH = 45;

/** Where each group of four digits starts. */
export const UUID_GROUPS: readonly number[] = [0, 4, 9, 14, 19, 24, 28, 32];

/** A lower-case UUID in its usual form, from one with no dashes, in braces or as a URN. */
export function respellUuid(text: string): string {
  return text
    .replace(/^\{(.*)\}$|^urn:uuid:(.*)/, '$1$2')
    .replace(/^(\w{8})(\w{4})(\w{4})(\w{4})(\w{12})$/, '$1-$2-$3-$4-$5');
}
