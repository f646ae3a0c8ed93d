// What the text around a word says about it.
import { looksGenerated } from '../recognise/chance.js';
import { isLikelyId } from '../recognise/recognise.js';

/** How far to look on each side of a word. */
export const SURROUNDINGS = 128;
/** A shorter run of base64's characters is more likely a path or a sum. */
const SHORTEST_BASE64 = 40;

function tableOf(characters: RegExp): Uint8Array {
  const matches = (code: number): boolean => characters.test(String.fromCharCode(code));
  return Uint8Array.from({ length: 128 }, (_, code) => Number(matches(code)));
}

const IN_WORD = tableOf(/[\w-]/);
const IN_BASE64 = tableOf(/[\w+/-]/);

function isIn(table: Uint8Array, text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code < 128 && table[code] === 1;
}

/** Whether the character at `at` can be part of an ID or its prefix. */
export function isInWord(text: string, at: number): boolean {
  return isIn(IN_WORD, text, at);
}

function isNoise(part: string): boolean {
  const isMixed = part.length >= 8 && /[a-z]/.test(part) && /[A-Z]/.test(part);
  return isMixed && looksGenerated(part, 64) && !isLikelyId(part);
}

/** Whether a word is only a stretch of base64 between two of its `+` and `/`. */
export function isInBase64(text: string, start: number, end: number): boolean {
  let from = start;
  let to = end;
  while (from > 0 && start - from < SURROUNDINGS && isIn(IN_BASE64, text, from - 1)) from--;
  while (to < text.length && to - end < SURROUNDINGS && isIn(IN_BASE64, text, to)) to++;
  if (to - from < SHORTEST_BASE64 || to - from === end - start) return false;
  const rest = text.slice(from, start) + text.slice(end, to);
  // Paths are nearly all in lower case, and base64 never is.
  if (!/[A-Z]/.test(rest)) return false;
  // A path or a query has no padding, and its other parts are words, numbers and IDs.
  const isPadded = /^==?(?![\w%])/.test(text.slice(to, to + 3));
  return isPadded || rest.split(/[+/]/).some(isNoise);
}
