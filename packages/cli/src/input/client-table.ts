// The tables that psql, mysql, sqlite3 and sqlcmd draw, and Markdown's.
import { decorationOf, holdsId } from './cells.js';
import type { LineSplitter } from './table.js';

const BAR = /(?<!\\)[|│┃║]/g;
const STARTS_WITH_BAR = /^\s*[|│┃║]/;
/** psql marks a value that goes on in the next line, in the margin that is otherwise blank. */
const GOES_ON = /^ .*(?:\+\||↵│| \+$|↵$)/;

const barsIn = (line: string): number[] => Array.from(line.matchAll(BAR), ({ index }) => index);
const misaligned = { kind: 'problem', text: 'does not line up with the columns' } as const;

/** Cells between bars. `model` is a row that is known to be whole. */
function splitAtBars(model: string): LineSplitter {
  const modelBars = barsIn(model);
  const hasBorder = STARTS_WITH_BAR.test(model);
  return (line, previous) => {
    let bars = barsIn(line);
    if (bars.length === 0) return [line];
    if (bars.length !== modelBars.length) {
      // A value has a bar of its own. The true ones stand under the header's.
      if (!modelBars.every((at) => bars.includes(at))) return misaligned;
      bars = modelBars;
    }
    const cells = [-1, ...bars].map((bar, at) => line.slice(bar + 1, bars[at]));
    const isWrapped = !hasBorder && GOES_ON.test(previous) && !cells.some(holdsId);
    if (isWrapped) return { kind: 'wrapped line', text: '' };
    return hasBorder ? cells.slice(1, cells.at(-1)?.trim() ? undefined : -1) : cells;
  };
}

/** Cells that stand under the dashes of `rule`. */
function splitUnder(rule: string): LineSplitter {
  const starts = Array.from(rule.matchAll(/\S+/g), ({ index }) => index).with(0, 0);
  return (line) => {
    const cutsAValue = starts.some(
      (start) => start > 0 && /\S\S/.test(line.slice(start - 1, start + 1)),
    );
    return cutsAValue ? misaligned : starts.map((start, at) => line.slice(start, starts[at + 1]));
  };
}

/** How to cut the lines, if a rule among them shows columns or a border. */
export function clientTableOf(head: string[]): LineSplitter | undefined {
  for (const [at, line] of head.entries()) {
    if (decorationOf(line) !== 'rule') continue;
    const [above = '', below = ''] = [head[at - 1], head[at + 1]];
    const isTopBorder = /^\s*[+┌┏╔╭]/.test(line) && STARTS_WITH_BAR.test(below);
    if (isTopBorder) return splitAtBars(below);
    if (/[^-=─━═\s]/.test(line) && barsIn(above).length > 0) return splitAtBars(above);
    if (/^[-─]+(?: +[-─]+)+$/.test(line.trim())) return splitUnder(line);
  }
  return undefined;
}
