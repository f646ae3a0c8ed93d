// Tables with a line for each field: psql's \x and mysql's \G.
import { decorationOf, rowOfCell } from './cells.js';
import { indexIn, noSuchColumn, onlyColumn, placeOf } from './column-names.js';
import type { Chunks } from './decode.js';
import { RECORD_LIMIT } from './limits.js';
import { readLines } from './lines.js';
import { overlongRow, type Row } from './rows.js';

const RECORD_START = /^(?:[-─]\[ RECORD \d+ \]|\*+ \d+\. row \*+)/;
const FIELD = /^ *([^\s|│:](?:[^|│:]{0,254}[^\s|│:])?)(?: +[|│]|:)(?: |$)/;

export function isExpanded(head: string[]): boolean {
  return head.some((line) => RECORD_START.test(line));
}

function namesInFirstRecord(head: string[]): string[] {
  const lines = head.slice(head.findIndex((line) => RECORD_START.test(line)) + 1);
  const end = lines.findIndex((line) => RECORD_START.test(line) || decorationOf(line));
  return lines.slice(0, end < 0 ? undefined : end).flatMap((line) => FIELD.exec(line)?.[1] ?? []);
}

function nameFor(column: string | undefined, names: string[]): string {
  if (column === undefined) return onlyColumn(names);
  const index = indexIn(column) ?? placeOf(names, column);
  if (index !== undefined && index in names) return names[index];
  throw noSuchColumn(column, names);
}

/** One row for each record. The lines of its other fields are like a table's other cells. */
export async function* readExpanded(
  head: string[],
  chunks: Chunks,
  column: string | undefined,
): AsyncGenerator<Row[]> {
  const name = nameFor(column, namesInFirstRecord(head));
  let number = 0;
  for await (const lines of readLines(chunks, RECORD_LIMIT.length)) {
    yield lines.flatMap((line): Row[] => {
      number++;
      if (line === undefined) return [overlongRow(number, RECORD_LIMIT)];
      const field = FIELD.exec(line);
      return field && field[1] === name ? [rowOfCell(number, line.slice(field[0].length))] : [];
    });
  }
}
