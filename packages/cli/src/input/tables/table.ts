// Takes one column from a table. A plain list is a table of one column.
import { quote } from '../../errors.js';
import { decorationOf, rowOfCell, unwrap } from '../cells.js';
import { chooseColumn } from '../column-names.js';
import { holdsId, isValid, mayBeId, namesAnId } from '../labels.js';
import { HEAD_LINES, LINE_LIMIT } from '../limits.js';
import { type InputOptions, problemRow, type Row } from '../rows.js';
import { mapLines, type Texts } from '../text/lines.js';
import { type HeadRow, hasId, headerOf } from './header.js';

interface CellRow {
  readonly number: number;
  readonly cells: string[];
  /** Whether its writer leaves a separator inside a value as it is, as sqlite3 does. */
  readonly isUnquoted?: boolean;
}

/** A row of cells, or a line that has none and is already judged. */
export type TableRow = CellRow | Row;

/** Cuts the text of one kind of table into rows. */
export type Cutter = (texts: Texts) => AsyncGenerator<TableRow[]>;

/** The row of a line that is one cell. If the format was not given, it may be a rule or the like. */
export function rowOfLine(line: string, number: number, { format }: InputOptions): TableRow {
  const kind = !format && decorationOf(line);
  return kind ? { number, kind, text: line.trim() } : { number, cells: [line] };
}

export function cutList(options: InputOptions): Cutter {
  return (texts) => mapLines(texts, LINE_LIMIT, (line, number) => rowOfLine(line, number, options));
}

function headRowsOf(rows: TableRow[]): HeadRow[] {
  return rows.flatMap((row, at) => {
    const cells = 'cells' in row ? row.cells.map(unwrap) : [];
    const next = rows[at + 1];
    const isUnderlined = next !== undefined && 'kind' in next && next.kind === 'rule';
    return cells.some(Boolean) ? [{ number: row.number, cells, isUnderlined }] : [];
  });
}

/** Stands in for a header: a row with the commonest number of cells, or with the fewer in a tie. */
function typicalCells(rows: HeadRow[], options: InputOptions): string[] {
  const withIds = rows.filter((row) => hasId(row, options));
  const all = (withIds.length > 0 ? withIds : rows).map(({ cells }) => cells);
  const count = ({ length }: string[]): number => all.filter((row) => row.length === length).length;
  return all.toSorted((a, b) => count(b) - count(a) || a.length - b.length)[0] ?? [];
}

function columnIn(names: string[], body: HeadRow[], column: string | undefined): number {
  // Columns that are empty throughout, as spreadsheets leave them, are no choice.
  const used = names.flatMap((_, at) => (body.some(({ cells }) => cells[at]) ? [at] : []));
  return !column && used.length === 1 ? used[0] : chooseColumn(names, column);
}

/** Says so if a first row that was taken for data could well be a header. */
function withHeaderWarning(row: Row, options: InputOptions): Row {
  const { kind, text } = row;
  if (kind !== 'value' || options.header !== undefined) return row;
  const isDoubtful = namesAnId(text) || !(mayBeId(text) || isValid(text, options));
  return isDoubtful ? { ...row, warning: `if ${quote(text)} is a header, give --header` } : row;
}

function createPicker(rows: HeadRow[], options: InputOptions): (row: TableRow) => Row {
  const header = headerOf(rows, options);
  const start = (header ?? rows[0])?.number ?? Infinity;
  const body = rows.filter(({ number }) => number >= start);
  const names = header?.cells ?? typicalCells(body, options);
  const index = body.length > 0 ? columnIn(names, body, options.column) : 0;
  const isInTable = names.length > 1 || header?.isUnderlined;
  // Joined files and paged output repeat the header.
  const repeatedName = header && !holdsId(names[index], options) ? names[index] : '';
  let hasWarned = false;

  /** A separator inside a value shifts every later column, so only the first is safe from one. */
  function judgeUneven(picked: Row, { cells, isUnquoted }: CellRow): Row {
    const uneven = `has ${cells.length} column${cells.length > 1 ? 's' : ''}, not ${names.length}`;
    // Spreadsheets pad rows with empty cells. From sqlite3, one is a NULL that was pushed along.
    const isShifted =
      index > 0 && cells.slice(names.length).some((cell) => isUnquoted || unwrap(cell));
    if (isShifted || index >= cells.length) return problemRow(picked.number, uneven);
    if (hasWarned) return picked;
    hasWarned = true;
    return { ...picked, warning: `${uneven}; column ${index + 1} is read here and in such rows` };
  }

  return (row) => {
    if (!('cells' in row)) return row;
    const { number, cells } = row;
    const picked = rowOfCell(number, cells[index] ?? '', isInTable);
    const { kind, text } = picked;
    if (text === '' && !cells.some(unwrap)) {
      return { number, kind: header && number > start ? 'empty row' : 'blank line', text };
    }
    if (number < start && kind !== 'problem' && !mayBeId(text) && !holdsId(text, options)) {
      return { number, kind: 'title', text: cells.filter(unwrap).join(' ') };
    }
    const isHeader = number === header?.number || (text !== '' && text === repeatedName);
    if (isHeader) return { number, kind: 'header', text: names[index] };
    if (cells.length !== names.length) return judgeUneven(picked, row);
    return number === start ? withHeaderWarning(picked, options) : picked;
  };
}

export async function* readTable(
  cut: Cutter,
  head: string[],
  texts: Texts,
  options: InputOptions,
): AsyncGenerator<Row[]> {
  // The head is one batch. It may end inside a quoted value, so `cut` is not asked to finish it.
  let first = headRowsOf((await cut([`${head.join('\n')}\n`]).next()).value);
  let pick = createPicker(first, options);
  for await (const rows of cut(texts)) {
    if (first.length === 0) {
      // Blank lines, or one long row, filled the whole head.
      first = headRowsOf(rows).slice(0, HEAD_LINES);
      pick = createPicker(first, options);
    }
    yield rows.map(pick);
  }
}
