// Takes one column from a table. A plain list is a table of one column.
import { quote } from '../../errors.js';
import { decorationOf, rowOfCell, unwrap } from '../cells.js';
import type { Column, TableFormat } from '../layout.js';
import { LINE_LIMIT } from '../limits.js';
import { type CellRow, problemRow, type Row, type TableRow } from '../rows.js';
import { mapLines, type Texts } from '../text/lines.js';
import { cutClientTable } from './client-table.js';

/** A row of one cell may be a rule, a row count or the like. */
function markDecoration(row: TableRow): TableRow {
  const kind = 'cells' in row && row.cells.length === 1 && decorationOf(row.cells[0]);
  return kind ? { number: row.number, kind, text: row.cells[0].trim() } : row;
}

export async function* cutTable(
  texts: Texts,
  table: TableFormat,
): AsyncGenerator<TableRow[], undefined> {
  if (table.format !== 'plain') return yield* cutClientTable(texts, table);
  const { separator, isStated } = table;
  const batches = separator
    ? (await import('./delimited.js')).cutDelimited(texts, separator, isStated)
    : mapLines(texts, LINE_LIMIT, (line, number) => ({ number, cells: [line] }));
  for await (const rows of batches) yield isStated ? rows : rows.map(markDecoration);
}

export async function* readTable(
  texts: Texts,
  table: TableFormat,
  column: Column,
): AsyncGenerator<Row[]> {
  const { index, width, header, titleLines, doubtfulLine, isInTable } = column;
  // Spreadsheets pad rows with empty cells. Between sqlite3's bars, one is a NULL that was pushed along.
  const mayBePadded = table.format !== 'plain' || table.separator !== '|';
  let hasWarned = false;

  /** A separator inside a value shifts every later column, so only the first is safe from one. */
  function judgeUneven(picked: Row, { cells, swallowed }: CellRow): Row {
    const uneven = `has ${cells.length} column${cells.length > 1 ? 's' : ''}, not ${width}`;
    const isShifted = index > 0 && cells.slice(width).some((cell) => !mayBePadded || unwrap(cell));
    if (isShifted || index >= cells.length) return problemRow(picked.number, uneven);
    if (hasWarned) return picked;
    // A row with a stray quote may be refused, and its warning lost with it.
    hasWarned = !swallowed;
    return { ...picked, warning: `${uneven}; column ${index + 1} is read here and in such rows` };
  }

  function pick(row: CellRow): Row {
    const { number, cells } = row;
    const picked = rowOfCell(number, cells[index] ?? '', isInTable);
    const { kind, text } = picked;
    if (text === '' && !cells.some(unwrap)) {
      return { number, kind: header && number > header.line ? 'empty row' : 'blank line', text };
    }
    if (titleLines.includes(number))
      return { number, kind: 'title', text: cells.filter(unwrap).join(' ') };
    const isRepeat = header?.mayRepeat && text !== '' && text === header.name;
    if (number === header?.line || isRepeat)
      return { number, kind: 'header', text: header.name, isSure: header.isSure };
    if (cells.length !== width) return judgeUneven(picked, row);
    if (number !== doubtfulLine || kind !== 'value') return picked;
    return { ...picked, warning: `if ${quote(text)} is a header, give --header` };
  }

  function toRow(row: TableRow): Row {
    if (!('cells' in row)) return row;
    return row.swallowed ? { ...pick(row), swallowed: row.swallowed } : pick(row);
  }

  for await (const rows of cutTable(texts, table)) yield rows.map(toRow);
}
