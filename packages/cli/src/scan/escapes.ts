// The escapes that logs and URLs put before an ID. Their last letters or digits run into it.
import { SURROUNDINGS } from './surroundings.js';

/** The characters after which an escape's letters can start. */
const MARKS = '%\\#[;';

/** Each matches those letters, after their mark. Where several match, the earlier is the likelier. */
const ESCAPES = [
  // PostgreSQL's bytes: \x and then all the hex of an ID
  /(?<=\\)x(?=[\da-f]+\b)/iy,
  // nginx's \x22, JSON's \u003d and \n, and C's \012, also when a URL has made %5C of the backslash
  /(?:(?<=\\)|(?<=%)(?:25)*5[Cc])(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|[bfnrtv]|[0-3][0-7]{2})/y,
  // A URL's %2F, which becomes %252F when it is encoded again
  /(?<=%)(?:25)*[\dA-F]{2}/iy,
  // A percent sign itself, before an ID that starts with hex digits
  /(?<=%)(?:25)+/y,
  // syslog's #012
  /(?<=#)0[0-3][0-7]/y,
  // The end of a terminal's colour code
  /(?<=\[[\d;]{0,20})\d*m/iy,
];

/** Ends in a backslash that only separates folders, as in `C:\data\`. */
const WINDOWS_PATH = /\b[A-Za-z]:(\\+)(?:[^\\":\n]+\1)*$/;

/**
 * Where the word at `start` may really begin, the likeliest place first. `start` is always among them,
 * since an ID can itself begin as an escape does: `#012` may be a line break, or a URL's fragment.
 */
export function startsPastEscapes(text: string, start: number): number[] {
  if (start === 0 || !MARKS.includes(text[start - 1])) return [start];
  const ends = ESCAPES.flatMap((pattern) => {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : [];
  });
  const isInPath =
    ends.length > 0 && WINDOWS_PATH.test(text.slice(Math.max(start - SURROUNDINGS, 0), start));
  return isInPath ? [start, ...ends] : [...ends, start];
}
