// Finds the header among the first rows of a table, and the column to read.
import { isName } from '../recognise/names.js';
import { isLikelyId } from '../recognise/recognise.js';
import { isMissing } from './cells.js';
import { indexIn, noSuchColumn, placesOf, repeatedColumn, severalColumns } from './column-names.js';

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
export function isLabel(text: string): boolean {
  if (isMissing(text) || isLikelyId(text)) return false;
  const words = text.split(/[\s_.:()?#/]+/).filter(Boolean);
  const isWord = (word: string): boolean =>
    (word.length <= 24 && isName(word)) || /^(?=.*[^ -~])[\p{L}\p{M}\ufffd]+$/u.test(word);
  return words.length > 0 && words.every(isWord);
}

/** `id`, `sid`, `user_id`, `Order ID`, `orderKey`. */
function isIdLabel(text: string): boolean {
  return /(?:ids?|key|pk)$/i.test(text) && isLabel(text.replace(/(?<=^[a-z]{4,})-/i, ' '));
}

/** The fullest of the rows that name an ID, or of them all. Titles have fewer cells. */
function best(rows: readonly HeadRow[]): HeadRow | undefined {
  const namingAnId = rows.filter(({ cells }) => cells.some(isIdLabel));
  const [first] = (namingAnId.length > 0 ? namingAnId : rows).toSorted(
    (a, b) => filledCount(b) - filledCount(a),
  );
  return first;
}

function guessHeader(rows: readonly HeadRow[]): HeadRow | undefined {
  const firstWithId = rows.findIndex(hasId);
  const above = firstWithId < 0 ? rows : rows.slice(0, firstWithId);
  const ruled = above.findLast(({ isAboveRule }) => isAboveRule);
  if (ruled && !above.some((row) => row.number > ruled.number && row.cells.some(isIdLabel))) {
    return ruled;
  }
  // A lone word is a header only if IDs follow: otherwise it is more likely a bad ID.
  const isHeading = (row: HeadRow): boolean =>
    (firstWithId >= 0 || filledCount(row) > 1) &&
    filledCount(row) > 0 &&
    row.cells.every((cell) => cell === '' || isLabel(cell));
  const mayStart = (row: HeadRow): boolean =>
    firstWithId >= 0 || row === rows[0] || row.cells.length > 1;
  return best(
    above.filter((row) => mayStart(row) && (row.cells.some(isIdLabel) || isHeading(row))),
  );
}

function selectByName(rows: readonly HeadRow[], column: string): Selection | undefined {
  const naming = rows.filter(({ cells }) => placesOf(cells, column).length > 0);
  const withoutIds = naming.filter((row) => !hasId(row));
  const header = best(withoutIds.length > 0 ? withoutIds : naming);
  if (!header) return undefined;
  const places = placesOf(header.cells, column);
  if (places.length > 1) throw repeatedColumn(column, header.cells);
  return { header, index: places[0] };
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
