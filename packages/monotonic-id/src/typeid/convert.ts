// Between a UUID's text and a TypeID's digits. A server does this for every row, so each direction
// checks its text while it reads it.
import { digitValues, HEX, readTypeIdDigits, writeTypeIdDigits } from '@ids/core/internal';
import { DASH, TEXT_LENGTH } from '../uuid/text.js';
import { writeUuidWords } from '../uuid/writer.js';

/** In a closure, V8 treats the table as a constant. */
function createGroupReader(): (text: string, at: number) => number {
  const values = digitValues(HEX, '0123456789ABCDEF');
  return (text, at) => {
    const a = text.charCodeAt(at);
    const b = text.charCodeAt(at + 1);
    const c = text.charCodeAt(at + 2);
    const d = text.charCodeAt(at + 3);
    if ((a | b | c | d) >= 128) return -1;
    return (values[a] << 12) | (values[b] << 8) | (values[c] << 4) | values[d];
  };
}

/** Four hex digits as a number, which is negative if any of them is not a digit. */
const checkedGroup = /* @__PURE__ */ createGroupReader();

function hasUuidDashes(text: string): boolean {
  return (
    text.charCodeAt(8) === DASH &&
    text.charCodeAt(13) === DASH &&
    text.charCodeAt(18) === DASH &&
    text.charCodeAt(23) === DASH
  );
}

/** The digits of a UUID in its usual form and either case, or `undefined` for any other value. */
export function digitsOfUuid(uuid: unknown): string | undefined {
  if (typeof uuid !== 'string' || uuid.length !== TEXT_LENGTH || !hasUuidDashes(uuid))
    return undefined;
  const a = checkedGroup(uuid, 0);
  const b = checkedGroup(uuid, 4);
  const c = checkedGroup(uuid, 9);
  const d = checkedGroup(uuid, 14);
  const e = checkedGroup(uuid, 19);
  const f = checkedGroup(uuid, 24);
  const g = checkedGroup(uuid, 28);
  const h = checkedGroup(uuid, 32);
  if ((a | b | c | d | e | f | g | h) < 0) return undefined;
  return writeTypeIdDigits((a << 16) | b, (c << 16) | d, (e << 16) | f, (g << 16) | h);
}

/** The UUID of the 26 digits at `start`, or `undefined` if those are not a TypeID's. */
export function uuidOfDigits(text: string, start: number): string | undefined {
  const words = readTypeIdDigits(text, start);
  return words && writeUuidWords(words[0], words[1], words[2], words[3]);
}
