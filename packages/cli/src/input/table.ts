// Takes one column from a table. A plain list is a table of one column.
import { decorationOf, rowOfCell, unwrap } from './cells.js';
import type { Chunks } from './decode.js';
import { type HeadRow, mayBeId, type Selection, selectColumn } from './header.js';
import { LINE_LIMIT, type Limit, RECORD_LIMIT } from './limits.js';
import { readLines } from './lines.js';
import { overlongRow, type Row } from './rows.js';

/** A row of cells, or a line that has none and is already judged. */
export type TableRow = { readonly number: number; readonly cells: string[] } | Row;

/** How one kind of table is cut into cells. */
export interface TableFormat {
  readHead(head: string[]): TableRow[];
  /** The whole input, of which the table starts on line `start`. */
  readAll(chunks: Chunks, start: number): AsyncIterable<TableRow[]>;
}

/** Cuts a line into cells, or says what else it is. */
export type LineSplitter = (line: string, previous: string) => string[] | Omit<Row, 'number'>;

/** The format of a table with a row on each line. */
export function byLine(split: LineSplitter, limit: Limit = RECORD_LIMIT): TableFormat {
  function createReader(): (line: string | undefined) => TableRow {
    let number = 0;
    let previous = '';
    return (line) => {
      number++;
      if (line === undefined) return overlongRow(number, limit);
      const decoration = decorationOf(line);
      const cells = decoration ? { kind: decoration, text: '' } : split(line, previous);
      previous = line;
      return Array.isArray(cells) ? { number, cells } : { number, ...cells };
    };
  }
  return {
    readHead: (head) => head.map(createReader()),
    async *readAll(chunks) {
      const read = createReader();
      for await (const lines of readLines(chunks, limit.length)) yield lines.map(read);
    },
  };
}

export const LIST: TableFormat = byLine((line) => [line], LINE_LIMIT);

function headRowsOf(rows: TableRow[]): HeadRow[] {
  return rows.flatMap((row, at) => {
    if (!('cells' in row)) return [];
    const next = rows[at + 1];
    const isAboveRule = next !== undefined && 'kind' in next && next.kind === 'rule';
    const cells = row.cells.map(unwrap);
    return cells.some(Boolean) ? [{ number: row.number, cells, isAboveRule }] : [];
  });
}

function createPicker({ header, index }: Selection): (row: TableRow) => Row {
  const name = header?.cells[index] ?? '';
  const isEmpty = (cells: string[]): boolean => cells.every((cell) => unwrap(cell) === '');

  return (row) => {
    if (!('cells' in row)) return row;
    const { number, cells } = row;
    const picked = rowOfCell(number, cells[index] ?? '');
    if (picked.text === '' && isEmpty(cells)) {
      return {
        number,
        kind: header && number > header.number ? 'empty row' : 'blank line',
        text: '',
      };
    }
    if (header) {
      if (number < header.number && !mayBeId(picked.text)) {
        return { number, kind: 'title', text: '' };
      }
      // Joined files and paged output repeat the header.
      if (number === header.number || (name !== '' && picked.text === name)) {
        return { number, kind: 'header', text: name };
      }
    }
    // A separator too many or too few puts some other value in the column.
    const width = header?.cells.length ?? Infinity;
    const isShifted = index > 0 && cells.length > width && !isEmpty(cells.slice(width));
    if (isShifted)
      return { number, kind: 'problem', text: `has ${cells.length} columns, not ${width}` };
    if (index >= cells.length)
      return { number, kind: 'problem', text: `has no column ${index + 1}` };
    return picked;
  };
}

export async function* readTable(
  format: TableFormat,
  head: string[],
  chunks: Chunks,
  column: string | undefined,
): AsyncGenerator<Row[]> {
  const selection = selectColumn(headRowsOf(format.readHead(head)), column);
  const pick = createPicker(selection);
  for await (const rows of format.readAll(chunks, selection.header?.number ?? 1)) {
    yield rows.map(pick);
  }
}
