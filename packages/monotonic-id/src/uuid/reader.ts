// Checks a UUID's text while reading it, which is quicker than a pattern and then a reading.
import { digitValues, HEX } from '@ids/core/internal';
import { DASH, TEXT_LENGTH } from './text.js';

type GroupReader = (text: string, at: number) => number;

/** In a closure, V8 treats the table as a constant. */
function createGroupReader(): GroupReader {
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
export const readGroup: GroupReader = /* @__PURE__ */ createGroupReader();

/** Whether text has a UUID's length, and dashes where a UUID has them. */
export function hasUuidDashes(text: string): boolean {
  return (
    text.length === TEXT_LENGTH &&
    text.charCodeAt(8) === DASH &&
    text.charCodeAt(13) === DASH &&
    text.charCodeAt(18) === DASH &&
    text.charCodeAt(23) === DASH
  );
}
