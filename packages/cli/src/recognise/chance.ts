// Tells characters that a generator drew from words and numbers that only fit its alphabet.
//
// Evidence is counted in bits: n bits means that words, or a narrower alphabet, explain a text 2^n
// times better than chance does. Fewer than one random text in 2^n can score that much.
import { wordBits } from './words.js';

/** Enough to pass over a text that was only come across, as in a log. */
const CONVINCING_BITS = 12;
/** Enough to turn down a text that was handed over as an ID. */
export const OVERWHELMING_BITS = 17;

/** Enough to turn down a text that is written as a name, and would be unusual as an ID. */
export const SLIGHT_BITS = 2;

/** Alphabets in one letter case, and how many characters each has. The narrowest comes first. */
const NARROW_ALPHABETS: readonly [RegExp, number][] = [
  [/^[\da-f-]+$/i, 17],
  [/^\D+$/, 28],
  [/^/, 38],
];

function narrowAlphabetBits(text: string, radix: number): number {
  if (!/^(?:[^a-z]+|[^A-Z]+)$/.test(text)) return 0;
  const [[, size]] = NARROW_ALPHABETS.filter(([alphabet]) => alphabet.test(text));
  // Zeros pad the fields of real IDs, so they are no evidence.
  return text.replaceAll('0', '').length * Math.log2(radix / size);
}

/** Whether `text` could well have come from a generator with an alphabet of `radix` characters. */
export function looksGenerated(
  text: string,
  radix: number,
  bits: number = CONVINCING_BITS,
): boolean {
  if (text[0] === text[1] && /^(.)\1+$/.test(text)) return false;
  // Text in one letter case can only be mistaken for a word, and none has 24 letters.
  if (radix < 62) return text.length >= 24 || wordBits(text, radix) < bits;
  return narrowAlphabetBits(text, radix) < bits && wordBits(text, radix) < bits;
}
