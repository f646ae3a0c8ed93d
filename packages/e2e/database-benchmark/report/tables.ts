// The results as Markdown.
import { DATABASE_NAMES } from '../databases/database.ts';
import { KEYS } from '../keys.ts';
import { EIGHT_WRITERS, FULL_PLAN, type Trial } from '../plan.ts';
import { type Figures, figuresOf, type Result } from '../results.ts';

/** Padded, so that it reads in a terminal too. */
function markdownTable(head: string[], rows: string[][]): string {
  const widths = head.map((_, at) => Math.max(...[head, ...rows].map((row) => row[at].length)));
  return [head, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}

/** The table of the docs. A key that has two forms shows its size as bytes, and then as text. */
export function sizeTable(results: readonly Result[]): string {
  const rows = KEYS.map(({ name, columns }) => [
    name,
    ...DATABASE_NAMES.map((database) =>
      columns
        .map(({ storage }) => {
          const wanted = { workload: EIGHT_WRITERS.name, key: name, storage, database };
          const size = Math.round(figuresOf(results, wanted).bytesPerRow);
          return storage === 'text' ? `(${size})` : size;
        })
        .join(' '),
    ),
  ]);
  return markdownTable(['key', ...DATABASE_NAMES], rows);
}

const HEADINGS: Record<keyof Figures, string> = {
  bytesPerRow: 'bytes a row',
  rowsPerSecond: 'rows a second',
  hourQueryMs: 'ms for an hour',
};

function trialTables(results: readonly Result[], { workload, keys }: Trial): string[] {
  return (Object.keys(HEADINGS) as (keyof Figures)[]).map((figure) => {
    const rows = keys.flatMap(({ name, columns }) =>
      columns.map(({ storage }) => [
        `${name}, ${storage}`,
        ...DATABASE_NAMES.map((database) => {
          const wanted = { workload: workload.name, key: name, storage, database };
          return figuresOf(results, wanted)[figure].toFixed(figure === 'rowsPerSecond' ? 0 : 1);
        }),
      ]),
    );
    return markdownTable([HEADINGS[figure], ...DATABASE_NAMES], rows);
  });
}

/** Every figure of a full run. */
export function allTables(results: readonly Result[]): string {
  return FULL_PLAN.flatMap((trial) => [
    `## ${trial.workload.name}`,
    ...trialTables(results, trial),
  ]).join('\n\n');
}
