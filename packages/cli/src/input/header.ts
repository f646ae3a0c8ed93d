// Finds the header among the first rows of a table, and the column to read.
import { isName } from '../recognise/names.js';
import { isLikelyId } from '../recognise/recognise.js';
import { isMissing } from './cells.js';
import { indexIn, noSuchColumn, placeOf, placesOf, severalColumns } from './column-names.js';

/** One of the first rows that hold anything, with its cells unwrapped. */
export interface HeadRow {
  readonly number: number;
  readonly cells: readonly string[];
  /** Whether it stands where a database client puts the header. */
  readonly isAboveRule: boolean;
}

export interface Selection {
  readonly header: HeadRow | undefined;
  readonly index: number;
}

const filledCount = ({ cells }: HeadRow): number => cells.filter(Boolean).length;
const hasId = ({ cells }: HeadRow): boolean => cells.some((cell) => isLikelyId(cell));

/** Whether `text` reads as words, in any script. A damaged ID does not. */
function isLabel(text: string): boolean {
  if (isMissing(text) || isLikelyId(text)) return false;
  // One dash after a whole word is `order-id`. Others are more likely a short ID's.
  const words = text
    .replace(/(?<=^[A-Z]?[a-z]{4,})-/, ' ')
    .split(/[\s_.:()?#/]+/)
    .filter(Boolean);
  const isWord = (word: string): boolean =>
    (word.length <= 24 && isName(word)) || /^(?=.*[^ -~])[\p{L}\p{M}\ufffd]+$/u.test(word);
  return words.length > 0 && words.every(isWord);
}

/** Whether `text` is an ID, or could be a damaged one. Neither may be skipped with a header. */
export function mayBeId(text: string): boolean {
  return isLikelyId(text) || (/^(?=.*[a-z])[\w-]{10,}$/i.test(text) && !isLabel(text));
}

/** `id`, `sid`, `user_id`, `Order ID`, `orderKey`. */
function isIdLabel(text: string): boolean {
  return /(?:ids?|key|pk)$/i.test(text) && isLabel(text);
}

const namesAnId = ({ cells }: HeadRow): boolean => cells.some(isIdLabel);

/** The fullest row, as titles have fewer cells. Among equals, the first that names an ID. */
function best(rows: readonly HeadRow[]): HeadRow | undefined {
  const rank = (row: HeadRow): number => 2 * filledCount(row) + Number(namesAnId(row));
  return rows.toSorted((a, b) => rank(b) - rank(a))[0];
}

function guessHeader(rows: readonly HeadRow[]): HeadRow | undefined {
  const firstWithId = rows.findIndex(hasId);
  const idsFollow = firstWithId >= 0;
  const above = idsFollow ? rows.slice(0, firstWithId) : rows;
  const ruled = above.findLast(({ isAboveRule }) => isAboveRule);
  // In a list, an underlined title can stand above the header.
  const isTitle =
    ruled?.cells.length === 1 && above.slice(above.indexOf(ruled) + 1).some(namesAnId);
  return ruled && !isTitle ? ruled : best(above.filter(isHeader));

  function isHeader(row: HeadRow): boolean {
    // With no IDs below it, a lone word is more likely a bad ID, unless it is a first line of `id`.
    if (!idsFollow && row.cells.length === 1) return row === rows[0] && namesAnId(row);
    const filled = row.cells.filter(Boolean);
    if (filled.some((cell) => isMissing(cell) || mayBeId(cell))) return false;
    return namesAnId(row) || filled.every(isLabel);
  }
}

function selectByName(rows: readonly HeadRow[], column: string): Selection | undefined {
  const naming = rows.filter(({ cells }) => placesOf(cells, column).length > 0);
  const withoutIds = naming.filter((row) => !hasId(row));
  const header = best(withoutIds.length > 0 ? withoutIds : naming);
  const index = header && placeOf(header.cells, column);
  return index === undefined ? undefined : { header, index };
}

/** Throws a `UsageError` that lists the columns, unless `column` or the table leaves one to read. */
export function selectColumn(rows: readonly HeadRow[], column: string | undefined): Selection {
  if (rows.length === 0) return { header: undefined, index: 0 };
  const wantedIndex = column === undefined ? undefined : indexIn(column);
  const named = column !== undefined && wantedIndex === undefined && selectByName(rows, column);
  if (named) return named;

  const header = guessHeader(rows);
  const body = rows.filter(({ number }) => number >= (header?.number ?? 0));
  // With no header, the values of the first row show which column is which.
  const { cells: names } = header ?? body.find(hasId) ?? body[0];
  if (column !== undefined) {
    const exists = wantedIndex !== undefined && body.some(({ cells }) => wantedIndex in cells);
    if (!exists) throw noSuchColumn(column, names);
    return { header, index: wantedIndex };
  }
  const used = names.flatMap((_, at) => (body.some(({ cells }) => cells[at]) ? [at] : []));
  if (used.length > 1) throw severalColumns(names);
  return { header, index: used[0] ?? 0 };
}
