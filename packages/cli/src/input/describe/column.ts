// Where a table has its header and its IDs.
import { rowOfCell, unwrap } from '../cells.js';
import { chooseColumn, indexIn } from '../column-names.js';
import type { Column, TableFormat } from '../layout.js';
import { HEAD_LINES } from '../limits.js';
import { cutTable } from '../read/table.js';
import type { InputOptions } from '../rows.js';
import type { Lookahead } from '../text/lookahead.js';
import { type HeadRow, hasId, headerOf, isSureHeader } from './header.js';
import { holdsId, isValid, mayBeId, namesAnId, swallowedIds } from './labels.js';

async function rowsIn(
  head: string[],
  format: TableFormat,
  options: InputOptions,
): Promise<HeadRow[]> {
  // The lines may end inside a quoted value, so only their one batch is asked for, and not the end.
  const { value: rows = [] } = await cutTable([`${head.join('\n')}\n`], format).next();
  return rows.flatMap((row, at) => {
    const cells = 'cells' in row && !swallowedIds(row, options) ? row.cells.map(unwrap) : [];
    const next = rows[at + 1];
    const isUnderlined = next !== undefined && 'kind' in next && next.kind === 'rule';
    return cells.some(Boolean) ? [{ number: row.number, cells, isUnderlined }] : [];
  });
}

/** Stands in for a header: a row with the commonest number of cells, or with the fewer in a tie. */
function typicalCells(rows: HeadRow[], options: InputOptions): string[] {
  const isEven = rows.every(({ cells }) => cells.length === rows[0].cells.length);
  if (isEven && indexIn(options.column ?? '') !== undefined) return rows[0].cells;
  const withIds = rows.filter((row) => hasId(row, options));
  const all = (withIds.length > 0 ? withIds : rows).map(({ cells }) => cells);
  const count = ({ length }: string[]): number => all.filter((row) => row.length === length).length;
  return all.toSorted((a, b) => count(b) - count(a) || a.length - b.length)[0];
}

/** Columns that are empty throughout, as spreadsheets leave them, are no choice. */
function indexAmong(names: string[], body: HeadRow[], column: string | undefined): number {
  const used = [...names.keys()].filter((at) => body.some(({ cells }) => cells[at]));
  return !column && used.length === 1 ? used[0] : chooseColumn(names, column);
}

function columnIn(rows: HeadRow[], options: InputOptions): Column {
  const header = headerOf(rows, options);
  const start = header ? rows.indexOf(header) : 0;
  const names = header?.cells ?? typicalCells(rows, options);
  const index = indexAmong(names, rows.slice(start), options.column);
  const isInTable = names.length > 1 || !!header?.isUnderlined;
  // An ID above the header is data, even if it is damaged or lost.
  const titleLines = rows.slice(0, start).flatMap(({ number, cells }) => {
    const { kind, text } = rowOfCell(number, cells[index] ?? '', isInTable);
    return kind === 'problem' || mayBeId(text) || holdsId(text, options) ? [] : [number];
  });
  const column = { index, width: names.length, titleLines, isInTable };

  const [line, text] = [rows[start].number, rows[start].cells[index] ?? ''];
  if (header) {
    const isId = holdsId(text, options);
    const isSure = !isId && isSureHeader(header, options);
    return { ...column, header: { line, name: text, mayRepeat: !isId, isSure } };
  }
  if (options.header !== undefined) return column;
  const isDoubtful = namesAnId(text) || !(mayBeId(text) || isValid(text, options));
  return isDoubtful ? { ...column, doubtfulLine: line } : column;
}

export async function columnOf(
  input: Lookahead,
  head: string[],
  format: TableFormat,
  options: InputOptions,
): Promise<Column> {
  let rows = await rowsIn(head, format, options);
  // Blank lines, or one long row, can fill all the first lines.
  for (let most = 2 * HEAD_LINES; rows.length === 0; most *= 2) {
    const lines = await input.peek(most, undefined, Infinity);
    rows = await rowsIn(lines, format, options);
    if (lines.length < most) break;
  }
  if (rows.length > 0) return columnIn(rows.slice(0, HEAD_LINES), options);
  const index = indexIn(options.column ?? '') ?? 0;
  return { index, width: index + 1, titleLines: [], isInTable: false };
}
