// Tables with a line for each field: psql's \x and mysql's \G.
import { rowOfCell } from '../cells.js';
import { RECORD_LIMIT } from '../limits.js';
import type { Row } from '../rows.js';
import { mapLines, type Texts } from '../text/lines.js';

const RECORD_START = /^(?:[-─]\[ RECORD \d+ \]|\*+ \d+\. row \*+)/;
export const FIELD: RegExp = /^ *([^\s|│:](?:[^|│:]{0,254}[^\s|│:])?)(?: +[|│]|:)(?: |$)/;

export const startsRecord = (line: string): boolean => RECORD_START.test(line);

/** One row for each record. The lines of its other fields are like a table's other cells. */
export async function* readExpanded(
  texts: Texts,
  names: string[],
  index: number,
): AsyncGenerator<Row[]> {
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
