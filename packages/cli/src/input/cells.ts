// What stands around a value in a file, and the lines that hold no value at all.
import { quote } from '../errors.js';
import { problemRow, type Row, type Skipped } from './rows.js';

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
/** How SQL, its clients and spreadsheets write that there is no value. */
const MISSING = /^(?:|NULL|\\N|[([<](?:null|NULL)[)\]>]|\(nil\)|#?[Nn]\/[Aa]|<NA>)$/;
/** What a script prints when it has lost an ID. Some programs fill a table's empty cells so too. */
const NOTHING = /^(?:undefined|null|nan|none|nil)$/i;
/** The same after a prefix, as in `usr_null`. Its case is exact, so that no random ID ends like it. */
const NOTHING_AFTER_PREFIX = /^(?:[a-z]+_)+(?:undefined|null|NaN|None|nil)$/;

const BAR = /(?<!\\)[|│┃║]/g;
export const STARTS_WITH_BAR: RegExp = /^\s*[|│┃║]/;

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

export const barsIn = (line: string): number[] =>
  Array.from(line.matchAll(BAR), ({ index }) => index);

export const withoutColour = (text: string): string => text.replace(COLOUR, '');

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

export const standsForNothing = (text: string): boolean => MISSING.test(text) || NOTHING.test(text);

export const isLostId = (text: string): boolean => NOTHING_AFTER_PREFIX.test(text);

export function rowOfCell(number: number, cell: string, isInTable = false): Row {
  const text = unwrap(cell);
  const isNothing = NOTHING.test(text);
  if (MISSING.test(text) || (isNothing && isInTable && text !== 'undefined')) {
    return { number, kind: 'missing value', text };
  }
  return isNothing || isLostId(text)
    ? problemRow(number, `${quote(text)} is not an ID: a script prints that when it has none`)
    : { number, kind: 'value', text };
}

/** What a line is, if a database client or a Markdown page put it around the data. */
export function decorationOf(line: string): Skipped | undefined {
  if (BARE.test(line)) return undefined;
  const text = trim(line);
  return DECORATIONS.find(([pattern]) => pattern.test(text))?.[1];
}
