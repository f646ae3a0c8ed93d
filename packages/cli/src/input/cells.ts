// What stands around a value in a file, and the lines that hold no value at all.
import { isLikelyId } from '../recognise/recognise.js';
import type { Row, Skipped } from './rows.js';

// \s includes the byte-order mark, which joined files have in the middle.
const SPACE = /[\s\u200b\0]/;
const TRAILING = /[\s\u200b\0,;]/;
const QUOTES = ['""', "''", '``', '“”', '‘’'];
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour code starts with ESC
const COLOUR = /\u001b\[[\d;]*m/g;
/** How spreadsheets keep text as text, and how MongoDB's shell prints IDs. */
const WRAPPER = /^(?:=(".*")|(?:ObjectId|UUID)\((.*)\))$/;
/** Nearly every line of a file: too long for a missing value, and with nothing around it. */
const BARE = /^[\dA-Za-z][\w-]{13,}$/;
const MISSING = /^(?:|\\N|[([<]?null[)\]>]?|\(?nil\)?|none|nan|#?n\/a|<na>|undefined)$/i;

const DECORATIONS: readonly [RegExp, Skipped][] = [
  [/^(?=.*[-=─━═]{2})[-=+|:\u2500-\u257f ]+$/, 'rule'],
  [/^```\w*$/, 'code fence'],
  [/^\(\d+ [\p{L} ]+\)$|^\d+ rows? (in set|selected)\b|^Empty set\b|^Time: \d/u, 'row count'],
  [/^(?:mysql|sqlite|MariaDB \[\S*\])>|^\w+=[#>](?: |$)/, 'prompt'],
];

function trim(text: string, trailing: RegExp = SPACE): string {
  let start = 0;
  let end = text.length;
  while (start < end && SPACE.test(text[start])) start++;
  while (start < end && trailing.test(text[end - 1])) end--;
  return text.slice(start, end);
}

export function withoutColour(text: string): string {
  return text.replace(COLOUR, '');
}

/** The value in a cell or on a line. */
export function unwrap(cell: string): string {
  if (BARE.test(cell)) return cell;
  // A spreadsheet's empty columns, or a list copied from code, leave separators behind.
  const text = trim(withoutColour(cell), TRAILING).replace(WRAPPER, '$1$2');
  const inner = text.slice(1, -1);
  const isQuoted =
    text.length > 1 && QUOTES.includes(text[0] + text.at(-1)) && !inner.includes(text[0]);
  return isQuoted ? trim(inner) : text;
}

/** Whether unwrapped text stands for no value. */
export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

export function holdsId(cell: string): boolean {
  return isLikelyId(unwrap(cell));
}

export function rowOfCell(number: number, cell: string): Row {
  const text = unwrap(cell);
  return { number, kind: isMissing(text) ? 'missing value' : 'value', text };
}

/** What a line is, if a database client or a Markdown page put it around the data. */
export function decorationOf(line: string): Skipped | undefined {
  if (BARE.test(line)) return undefined;
  const text = trim(line);
  return DECORATIONS.find(([pattern]) => pattern.test(text))?.[1];
}
