import { joinFlat, writeTypeIdDigits } from '@ids/core/internal';
import { createDefaultGenerate } from '../uuidv7/generator.js';
import { headOf, type TypeId } from './format.js';

let generateDigits: (() => string) | undefined;

/** The last prefix that was checked, since calls tend to come in runs of one kind. */
const last = { prefix: '', head: '' };

/** A new TypeID with no prefix: the 26 digits alone. */
export function typeid(): TypeId<''>;
/**
 * A new TypeID: a prefix, and a UUIDv7 as 26 digits. It shows its time, and is no secret.
 *
 * @example
 * typeid('user'); // 'user_01h455vb4pex5vsknk084sn02q'
 */
export function typeid<Prefix extends string>(prefix: Prefix): TypeId<Prefix>;
export function typeid(prefix: string = ''): string {
  if (prefix !== last.prefix) {
    last.head = headOf(prefix);
    last.prefix = prefix;
  }
  generateDigits ??= createDefaultGenerate(writeTypeIdDigits);
  return joinFlat(last.head, generateDigits());
}
