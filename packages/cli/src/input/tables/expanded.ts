// Tables with a line for each field: psql's \x and mysql's \G.
import { decorationOf, rowOfCell } from '../cells.js';
import { chooseColumn } from '../column-names.js';
import { RECORD_LIMIT } from '../limits.js';
import type { Row } from '../rows.js';
import { mapLines, type Texts } from '../text/lines.js';

const RECORD_START = /^(?:[-─]\[ RECORD \d+ \]|\*+ \d+\. row \*+)/;
const FIELD = /^ *([^\s|│:](?:[^|│:]{0,254}[^\s|│:])?)(?: +[|│]|:)(?: |$)/;

export const startsRecord = (line: string): boolean => RECORD_START.test(line);

/** One row for each record. The lines of its other fields are like a table's other cells. */
export async function* readExpanded(
  texts: Texts,
  head: string[],
  column?: string,
): AsyncGenerator<Row[]> {
  const lines = head.slice(head.findIndex(startsRecord) + 1);
  const end = lines.findIndex((line) => startsRecord(line) || decorationOf(line));
  const firstRecord = end < 0 ? lines : lines.slice(0, end);
  const names = firstRecord.flatMap((line) => FIELD.exec(line)?.[1] ?? []);
  const name = names[chooseColumn(names, column)];
  const pick = (line: string, number: number): Row[] => {
    const field = FIELD.exec(line);
    return field && field[1] === name ? [rowOfCell(number, line.slice(field[0].length), true)] : [];
  };
  for await (const rows of mapLines(texts, RECORD_LIMIT, pick)) yield rows.flat();
}
