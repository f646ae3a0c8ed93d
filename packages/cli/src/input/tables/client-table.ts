// The tables that psql, mysql, sqlite3 and sqlcmd draw, and Markdown's.
import { decorationOf } from '../cells.js';
import { holdsId } from '../labels.js';
import { RECORD_LIMIT } from '../limits.js';
import { type InputOptions, problemRow } from '../rows.js';
import { mapLines } from '../text/lines.js';
import type { Cutter, TableRow } from './table.js';

const BAR = /(?<!\\)[|│┃║]/g;
const STARTS_WITH_BAR = /^\s*[|│┃║]/;
/** psql marks a value that goes on in the next line, in the margin that is otherwise blank. */
const GOES_ON = /^ .*(?:\+\||↵│| \+$|↵$)/;

/** The cells of a line, or nothing if it does not line up with the columns. */
type Splitter = (line: string) => string[] | undefined;

const barsIn = (line: string): number[] => Array.from(line.matchAll(BAR), ({ index }) => index);

/** Cells between bars. `model` is a row that is known to be whole. */
function splitAtBars(model: string): Splitter {
  const modelBars = barsIn(model);
  const hasBorder = STARTS_WITH_BAR.test(model);
  return (line) => {
    let bars = barsIn(line);
    if (bars.length === 0) return [line];
    if (bars.length !== modelBars.length) {
      // A value has a bar of its own. The true ones stand under the header's.
      if (!modelBars.every((at) => bars.includes(at))) return undefined;
      bars = modelBars;
    }
    const cells = [-1, ...bars].map((bar, at) => line.slice(bar + 1, bars[at]));
    return hasBorder ? cells.slice(1, cells.at(-1)?.trim() ? undefined : -1) : cells;
  };
}

/** Cells that stand under the dashes of `rule`. */
function splitUnder(rule: string): Splitter {
  const starts = Array.from(rule.matchAll(/\S+/g), ({ index }) => index).with(0, 0);
  return (line) =>
    starts.some((start) => start > 0 && /\S\S/.test(line.slice(start - 1, start + 1)))
      ? undefined
      : starts.map((start, at) => line.slice(start, starts[at + 1]));
}

function splitterOf(head: string[], { format }: InputOptions): Splitter | undefined {
  for (const [at, line] of head.entries()) {
    if (decorationOf(line) !== 'rule') continue;
    const [above = '', below = ''] = [head[at - 1], head[at + 1]];
    const isTopBorder = /^\s*[+┌┏╔╭]/.test(line) && STARTS_WITH_BAR.test(below);
    if (isTopBorder) return splitAtBars(below);
    if (/[^-=─━═\s]/.test(line) && barsIn(above).length > 0) return splitAtBars(above);
    if (/^[-─]+(?: +[-─]+)+$/.test(line.trim())) return splitUnder(line);
  }
  if (format !== 'table') return undefined;
  return splitAtBars(head.find((line) => barsIn(line).length > 0) ?? '');
}

/** How to cut the lines, if a rule among them shows columns or a border, or the user says so. */
export function clientTableOf(head: string[], options: InputOptions): Cutter | undefined {
  const split = splitterOf(head, options);
  if (!split) return undefined;
  return (texts) => {
    let unfinished: string[] | undefined;
    return mapLines(texts, RECORD_LIMIT, (line, number): TableRow => {
      const above = unfinished;
      const goesOn = GOES_ON.test(line) && !STARTS_WITH_BAR.test(line.slice(0, 2));
      unfinished = goesOn ? split(line) : undefined;
      const kind = decorationOf(line);
      if (kind) return { number, kind, text: line.trim() };
      const cells = split(line);
      if (!cells) return problemRow(number, 'does not line up with the columns');
      // The rest of a value has only blank cells beside it.
      const isRest = (cell: string, at: number): boolean =>
        /[+↵]$/.test(above?.[at] ?? '') ? !holdsId(cell, options) : cell.trim() === '';
      const isWrapped = above && cells.every(isRest);
      return isWrapped ? { number, kind: 'wrapped line', text: line.trim() } : { number, cells };
    });
  };
}
