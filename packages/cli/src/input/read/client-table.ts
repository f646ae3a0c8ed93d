// The tables that psql, mysql, sqlite3 and sqlcmd draw, and Markdown's.
import { barsIn, decorationOf, STARTS_WITH_BAR, unwrap } from '../cells.js';
import type { TableFormat } from '../layout.js';
import { RECORD_LIMIT } from '../limits.js';
import { problemRow, type TableRow } from '../rows.js';
import { mapLines, type Texts } from '../text/lines.js';

type Drawn = Exclude<TableFormat, { format: 'plain' }>;

/** psql marks a value that goes on in the next line, in the margin that is otherwise blank. */
const GOES_ON = /^ .*(?:\+\||↵│| \+$|↵$)/;
/** A value can end in `+` by itself, so a word as long as an ID is never skipped as its rest. */
const LONG_WORD = /^\S{10,}$/;

/** The cells of a line, or nothing if it does not line up with the columns. */
function cellsOf(line: string, table: Drawn): string[] | undefined {
  if (table.format === 'aligned') {
    const { starts } = table;
    const cutsWord = (start: number): boolean =>
      start > 0 && /\S\S/.test(line.slice(start - 1, start + 1));
    return starts.some(cutsWord)
      ? undefined
      : starts.map((start, at) => line.slice(start, starts[at + 1]));
  }
  const found = barsIn(line);
  if (found.length === 0) return [line];
  // If a value has a bar of its own, the true ones stand under the header's.
  const bars = found.length === table.bars.length ? found : table.bars;
  if (bars !== found && !bars.every((at) => found.includes(at))) return undefined;
  const cells = [-1, ...bars].map((bar, at) => line.slice(bar + 1, bars[at]));
  return table.hasBorder ? cells.slice(1, cells.at(-1)?.trim() ? undefined : -1) : cells;
}

export function cutClientTable(texts: Texts, table: Drawn): AsyncGenerator<TableRow[]> {
  let unfinished: string[] | undefined;
  return mapLines(texts, RECORD_LIMIT, (line, number): TableRow => {
    const [above, cells] = [unfinished, cellsOf(line, table)];
    unfinished = GOES_ON.test(line) && !STARTS_WITH_BAR.test(line.slice(0, 2)) ? cells : undefined;
    const kind = decorationOf(line);
    if (kind) return { number, kind, text: line.trim() };
    if (!cells) return problemRow(number, 'does not line up with the columns');
    // The rest of a value has only blank cells beside it.
    const isRest = (cell: string, at: number): boolean =>
      /[+↵]$/.test(above?.[at] ?? '') ? !LONG_WORD.test(unwrap(cell)) : cell.trim() === '';
    const isWrapped = above && cells.every(isRest);
    return isWrapped ? { number, kind: 'wrapped line', text: line.trim() } : { number, cells };
  });
}
