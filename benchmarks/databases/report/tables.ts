// The results as Markdown.
import { table } from '../../src/report/markdown.ts';
import { DATABASE_NAMES } from '../drivers/database.ts';
import { KEYS } from '../keys.ts';
import { EIGHT_WRITERS, FULL_PLAN, type Trial } from '../plan.ts';
import { type Figures, type Result, spreadOf } from '../results.ts';

/** The table of the docs. A key that has two forms shows its size as bytes, and then as text. */
export function sizeTable(results: readonly Result[]): string {
  const rows = KEYS.map(({ name, columns }) => [
    name,
    ...DATABASE_NAMES.map((database) =>
      columns
        .map(({ storage }) => {
          const wanted = { workload: EIGHT_WRITERS.name, key: name, storage, database };
          const size = Math.round(spreadOf(results, wanted, 'bytesPerRow').middle);
          return storage === 'text' ? `(${size})` : size;
        })
        .join(' '),
    ),
  ]);
  return table(['key', ...DATABASE_NAMES], ...rows);
}

const HEADINGS: Record<keyof Figures, string> = {
  bytesPerRow: 'bytes a row',
  rowsPerSecond: 'rows a second',
  hourQueryMs: 'ms for an hour',
};

function trialTables(results: readonly Result[], { workload, keys, rounds = 1 }: Trial): string[] {
  return (Object.keys(HEADINGS) as (keyof Figures)[]).map((figure) => {
    const rows = keys.flatMap(({ name, columns }) =>
      columns.map(({ storage }) => [
        `${name}, ${storage}`,
        ...DATABASE_NAMES.map((database) => {
          const wanted = { workload: workload.name, key: name, storage, database };
          const { lowest, middle, highest } = spreadOf(results, wanted, figure);
          const shown = (value: number): string =>
            value.toFixed(figure === 'rowsPerSecond' ? 0 : 1);
          return rounds > 1
            ? `${shown(middle)} (${shown(lowest)} to ${shown(highest)})`
            : shown(middle);
        }),
      ]),
    );
    return table([HEADINGS[figure], ...DATABASE_NAMES], ...rows);
  });
}

/** Every figure of a full run. */
export function allTables(results: readonly Result[]): string {
  return FULL_PLAN.flatMap((trial) => [
    `## ${trial.workload.name}`,
    ...trialTables(results, trial),
  ]).join('\n\n');
}
