// The timings as an SVG: a row for each key and storage, and a panel for each figure and database.
import { type BarStyle, bar, label, MARGIN, rule, svg } from '../../src/report/svg.ts';
import { DATABASE_NAMES, type DatabaseName } from '../drivers/database.ts';
import { KEYS } from '../keys.ts';
import { LONG_RUN } from '../plan.ts';
import { type Figures, type Result, spreadOf } from '../results.ts';

const PANELS_AT = 186;
const PANEL_WIDTH = 112;
const LONGEST_BAR = 68;
const TOP = 104;
const ROW_HEIGHT = 21;

interface Measure {
  readonly title: string;
  readonly figure: keyof Figures;
  readonly databases: readonly DatabaseName[];
  readonly show: (value: number) => string;
}

const MEASURES: readonly Measure[] = [
  {
    title: 'Thousands of inserts a second',
    figure: 'rowsPerSecond',
    // SQLite's rates for keys of one size and order differ by half, so they cannot tell keys apart.
    databases: ['PostgreSQL', 'MySQL'],
    show: (rows) => (rows / 1000).toFixed(0),
  },
  {
    title: "Milliseconds to read an hour's rows",
    figure: 'hourQueryMs',
    databases: DATABASE_NAMES,
    show: (milliseconds) => milliseconds.toFixed(1),
  },
];

const ROWS = KEYS.flatMap(({ name, isOurs, columns }) =>
  columns.map(({ storage }) => {
    const ourStyle: BarStyle = storage === 'text' ? 'oursAsText' : 'ours';
    return { key: name, storage, style: isOurs ? ourStyle : ('peer' as const) };
  }),
);

const widthOf = (measures: readonly Measure[]): number =>
  measures.flatMap(({ databases }) => databases).length * PANEL_WIDTH;

const WIDTH = PANELS_AT + widthOf(MEASURES) + MARGIN;

const topOf = (row: number): number => TOP + row * ROW_HEIGHT;

function labels(): string[] {
  return ROWS.flatMap(({ key, storage }, row) => {
    const y = topOf(row);
    const form = storage === 'sequence' ? [] : [label(PANELS_AT - 10, y, storage, 'right')];
    const isNewKey = key !== ROWS[row - 1]?.key;
    return isNewKey ? [rule(y, WIDTH), label(MARGIN, y, key), ...form] : form;
  });
}

/** Each panel has a scale of its own, since the keys are being compared and the databases are not. */
function panel(
  results: readonly Result[],
  { figure, show }: Measure,
  database: DatabaseName,
  x: number,
): string[] {
  const spreads = ROWS.map(({ key, storage }) =>
    spreadOf(results, { workload: LONG_RUN.name, key, storage, database }, figure),
  );
  const scale = LONGEST_BAR / Math.max(...spreads.map(({ highest }) => highest));
  const bars = spreads.map(({ lowest, middle, highest }, row) =>
    bar({
      x,
      y: topOf(row),
      length: middle * scale,
      spread: [lowest * scale, highest * scale],
      style: ROWS[row].style,
      text: show(middle),
    }),
  );
  return [label(x, TOP - 24, database), ...bars];
}

export function chart(results: readonly Result[], setting: string): string {
  const panels = MEASURES.flatMap((measure, group) => {
    const x = PANELS_AT + widthOf(MEASURES.slice(0, group));
    return [
      label(x, TOP - 42, measure.title, 'heading'),
      ...measure.databases.flatMap((database, at) =>
        panel(results, measure, database, x + at * PANEL_WIDTH),
      ),
    ];
  });
  const title = 'Each key with 8 writers. A black line runs from the lowest round to the highest.';
  const height = topOf(ROWS.length) + MARGIN;
  return svg({ title, setting, width: WIDTH, height }, [...labels(), ...panels]);
}
