// Finds the header among the first rows of a table.
import { standsForNothing } from '../cells.js';
import { indexIn, placesOf } from '../column-names.js';
import { holdsId, isLabel, isValid, mayBeId, namesAnId } from '../labels.js';
import type { InputOptions } from '../rows.js';

/** One of the first rows that hold anything, with its cells unwrapped. */
export interface HeadRow {
  readonly number: number;
  readonly cells: string[];
  readonly isUnderlined: boolean;
}

/** The paragraph under "The header" in docs/cli.md says the same, in the same order. */
export function headerOf(rows: HeadRow[], options: InputOptions): HeadRow | undefined {
  if (options.header === false) return undefined;
  const named = rowNamingColumn(rows, options);
  if (named) return named;
  const firstData = rows.findIndex((row) => isData(row, rows, options));
  const above = firstData < 0 ? rows : rows.slice(0, firstData);
  // A border, or a rule between all rows, underlines data too.
  const underlined = above.filter((row) => row.isUnderlined && row.cells.length > 1);
  const ruled = underlined.find(({ cells }) => cells.length === underlined.at(-1)?.cells.length);
  if (ruled) return ruled;
  if (options.header) return rows[0];
  return fullest(above.filter((row) => row.isUnderlined || readsAsHeader(row, firstData >= 0)));
}

function rowNamingColumn(rows: HeadRow[], options: InputOptions): HeadRow | undefined {
  const { column } = options;
  if (column === undefined || indexIn(column) !== undefined) return undefined;
  const naming = rows.filter(({ cells }) => placesOf(cells, column).length > 0);
  // Below the IDs that it heads, the name is only a value, as `user` is among roles.
  const [at] = placesOf(naming[0]?.cells ?? [], column);
  const firstId = rows.find(
    ({ number, cells }) => number > naming[0]?.number && holdsId(cells[at] ?? '', options),
  );
  const above = naming.filter(({ number }) => number < (firstId?.number ?? Infinity));
  const fallback = naming[0] === rows.find((row) => hasId(row, options)) ? naming[0] : undefined;
  return fullest(above.filter((row) => !hasId(row, options))) ?? fallback;
}

export function hasId({ cells }: HeadRow, options: InputOptions): boolean {
  return cells.some((cell) => holdsId(cell, options));
}

/** Whether a row holds an ID. One that reads as a word counts if one below, or else --bytes, has its size. */
function isData(row: HeadRow, rows: HeadRow[], options: InputOptions): boolean {
  if (hasId(row, options)) return true;
  const at = indexIn(options.column ?? '') ?? 0;
  const text = row.cells[at] ?? '';
  const below = rows.slice(rows.indexOf(row) + 1).map(({ cells }) => cells[at] ?? '');
  const isAlike = (other: string): boolean => other.length === text.length && other !== text;
  const values = below.filter((other) => !standsForNothing(other));
  const hasKnownSize = values.length > 0 ? values.some(isAlike) : options.bytes !== undefined;
  return !row.isUnderlined && hasKnownSize && isValid(text, options);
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
