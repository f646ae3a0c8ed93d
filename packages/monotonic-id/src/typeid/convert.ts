// Between a UUID's text and a TypeID's digits. A server does this for every row, so each direction
// checks its text while it reads it.
import { readTypeIdDigits, writeTypeIdDigits } from '@ids/core/internal';
import { hasUuidDashes, readGroup } from '../uuid/reader.js';
import { writeUuidWords } from '../uuid/writer.js';

/** The digits of a UUID in its usual form and either case, or `undefined` for any other value. */
export function digitsOfUuid(uuid: unknown): string | undefined {
  if (typeof uuid !== 'string' || !hasUuidDashes(uuid)) return undefined;
  const a = readGroup(uuid, 0);
  const b = readGroup(uuid, 4);
  const c = readGroup(uuid, 9);
  const d = readGroup(uuid, 14);
  const e = readGroup(uuid, 19);
  const f = readGroup(uuid, 24);
  const g = readGroup(uuid, 28);
  const h = readGroup(uuid, 32);
  if ((a | b | c | d | e | f | g | h) < 0) return undefined;
  return writeTypeIdDigits((a << 16) | b, (c << 16) | d, (e << 16) | f, (g << 16) | h);
}

/** The UUID of the 26 digits at `start`, or `undefined` if those are not a TypeID's. */
export function uuidOfDigits(text: string, start: number): string | undefined {
  const words = readTypeIdDigits(text, start);
  return words && writeUuidWords(words[0], words[1], words[2], words[3]);
}
