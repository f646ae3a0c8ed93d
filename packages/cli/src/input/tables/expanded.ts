// Tables with a line for each field: psql's \x and mysql's \G.
import { decorationOf, rowOfCell } from '../cells.js';
import { chooseColumn } from '../column-names.js';
import { RECORD_LIMIT } from '../limits.js';
import type { Row } from '../rows.js';
import { peek } from '../text/head.js';
import { mapLines } from '../text/lines.js';

const RECORD_START = /^(?:[-─]\[ RECORD \d+ \]|\*+ \d+\. row \*+)/;
const FIELD = /^ *([^\s|│:](?:[^|│:]{0,254}[^\s|│:])?)(?: +[|│]|:)(?: |$)/;
/** Wide tables are the ones that people expand. MySQL allows this many columns. */
const MOST_FIELD_LINES = 4096;

export const startsRecord = (line: string): boolean => RECORD_START.test(line);

/** One row for each record. The lines of its other fields are like a table's other cells. */
export async function* readExpanded(
  input: AsyncGenerator<string>,
  column?: string,
): AsyncGenerator<Row[]> {
  const endsFirstRecord = (lines: string[]): boolean => {
    const [last, start] = [lines[lines.length - 1], lines.findIndex(startsRecord)];
    return start >= 0 && start < lines.length - 1 && (startsRecord(last) || !!decorationOf(last));
  };
  const { head, texts } = await peek(input, endsFirstRecord, MOST_FIELD_LINES);
  const firstRecord = head.slice(
    head.findIndex(startsRecord) + 1,
    endsFirstRecord(head) ? -1 : undefined,
  );
  const names = firstRecord.flatMap((line) => FIELD.exec(line)?.[1] ?? []);
  const index = chooseColumn(names, column);
  // A join can give several fields one name.
  const places = names.flatMap((name, at) => (name === names[index] ? [at] : []));
  let seen = 0;
  const pick = (line: string, number: number): Row[] => {
    if (startsRecord(line)) seen = 0;
    const field = FIELD.exec(line);
    if (!field || field[1] !== names[index]) return [];
    const isChosen = places.length === 1 || places[seen++] === index;
    return isChosen ? [rowOfCell(number, line.slice(field[0].length), true)] : [];
  };
  for await (const rows of mapLines(texts, RECORD_LIMIT, pick)) yield rows.flat();
}
