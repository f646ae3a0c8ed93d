// Finds the header among the first rows of a table.
import { isLostId, standsForNothing } from '../cells.js';
import { indexIn, placesOf } from '../column-names.js';
import type { InputOptions } from '../rows.js';
import { holdsId, isLabel, isValid, mayBeId, namesAnId } from './labels.js';

/** One of the first rows that hold anything, with its cells unwrapped. */
export interface HeadRow {
  readonly number: number;
  readonly cells: string[];
  readonly isUnderlined: boolean;
}

const SEVERAL_DIGITS = /\d.*\d/;

/** The list under "The header" in docs/cli.md gives the same rules, in the same order. */
export function headerOf(rows: HeadRow[], options: InputOptions): HeadRow | undefined {
  const { header, column = '1' } = options;
  if (header === false) return undefined;
  const isByName = indexIn(column) === undefined;
  const naming = isByName ? rows.filter(({ cells }) => placesOf(cells, column).length > 0) : [];
  const candidates = isByName ? naming : rows.filter((row) => row.isUnderlined);
  // --header needs no guess, unless the name or a rule points to a later row, under a title.
  if (header && candidates.every((row) => row === rows[0])) return rows[0];
  const named = naming.length > 0 && headerAmong(naming, column, rows, options);
  if (named) return named;

  const firstData = rows.findIndex((row) => isData(row, rows, options));
  const above = firstData < 0 ? rows : rows.slice(0, firstData);
  // A border, or a rule between all rows, underlines data too. A boxed title is narrower than both.
  const underlined = above.filter((row) => row.isUnderlined && row.cells.length > 1);
  const ruled = underlined.find(({ cells }) => cells.length === underlined.at(-1)?.cells.length);
  if (ruled || header) return ruled ?? rows[0];
  return fullest(above.filter((row) => row.isUnderlined || readsAsHeader(row, firstData >= 0)));
}

/** Which row with `name` is the header. Below an ID the name is only a value, such as a role `user`. */
function headerAmong(
  naming: HeadRow[],
  name: string,
  rows: HeadRow[],
  options: InputOptions,
): HeadRow | undefined {
  const [first] = naming;
  const [at] = placesOf(first.cells, name);
  const below = rows.slice(rows.indexOf(first) + 1);
  const idLine = below.find(({ cells }) => holdsId(cells[at] ?? '', options))?.number ?? Infinity;
  const best = fullest(naming.filter((row) => row.number < idLine && !hasId(row, options)));
  // A column's name can itself pass for an ID, but then no row above it has one.
  return best ?? (first === rows.find((row) => hasId(row, options)) ? first : undefined);
}

export function hasId({ cells }: HeadRow, options: InputOptions): boolean {
  return cells.some((cell) => holdsId(cell, options));
}

/** Whether a row holds an ID, or stands where one should. */
function isData(row: HeadRow, rows: HeadRow[], options: InputOptions): boolean {
  if (hasId(row, options)) return true;
  if (row.isUnderlined) return false;
  const at = indexIn(options.column ?? '') ?? 0;
  const [text, ...below] = rows.slice(rows.indexOf(row)).map(({ cells }) => cells[at] ?? '');
  const values = below.filter((other) => !standsForNothing(other));

  const prefix = text.slice(0, text.indexOf('_') + 1);
  const sharesPrefix =
    prefix.length > 1 && values.some((other) => other !== text && other.startsWith(prefix));
  // Above `order_…` IDs, `order_number` is a name, and `order_undefined` and `order_01h4` are not.
  const rest = text.slice(prefix.length);
  const isBadId = sharesPrefix && (standsForNothing(rest) || SEVERAL_DIGITS.test(rest));
  if (isLostId(text) || (isBadId && !row.cells.some(namesAnId))) return true;

  // A short ID can read as a word. Its size tells it from one: that of the values below, or of --bytes.
  const isAlike = (other: string): boolean => other.length === text.length && other !== text;
  const hasKnownSize = values.length > 0 ? values.some(isAlike) : options.bytes !== undefined;
  return hasKnownSize && isValid(text, options);
}

/** Whether more than its words make a header of a row, so that it needs no ID below it as proof. */
export function isSureHeader(
  { cells, isUnderlined }: HeadRow,
  { header, column = '1' }: InputOptions,
): boolean {
  // With spaces, it could be a message such as "Invalid API key".
  const hasIdColumn = cells.some((cell) => !cell.includes(' ') && namesAnId(cell));
  return header || indexIn(column) === undefined || isUnderlined || hasIdColumn;
}

function readsAsHeader({ number, cells }: HeadRow, isAboveId: boolean): boolean {
  // With no ID below it, a lone word is more likely a bad ID.
  if (!isAboveId && cells.length === 1) return number === 1 && namesAnId(cells[0]);
  const filled = cells.filter(Boolean);
  if (filled.some((cell) => standsForNothing(cell) || mayBeId(cell))) return false;
  return filled.some(namesAnId) || filled.every(isLabel);
}

/** Titles have fewer cells than a header. Among equals, one that names an ID comes first. */
function fullest(rows: HeadRow[]): HeadRow | undefined {
  const rank = ({ cells, isUnderlined }: HeadRow): number =>
    4 * cells.filter(Boolean).length + 2 * Number(cells.some(namesAnId)) + Number(isUnderlined);
  return rows.toSorted((a, b) => rank(b) - rank(a))[0];
}
