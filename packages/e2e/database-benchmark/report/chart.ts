// The timings as an SVG: a row for each key and storage, and a panel for each figure and database.
import { DATABASE_NAMES, type DatabaseName } from '../databases/database.ts';
import { KEYS } from '../keys.ts';
import { EIGHT_WRITERS } from '../plan.ts';
import { type Figures, figuresOf, type Result } from '../results.ts';

const MARGIN = 16;
const PANELS_AT = 186;
const PANEL_WIDTH = 112;
const LONGEST_BAR = 68;
const TOP = 104;
const ROW_HEIGHT = 20;
const BAR_HEIGHT = 14;
const BASELINE = 11;

interface Measure {
  readonly title: string;
  readonly read: (figures: Figures) => number;
  readonly decimals: number;
}

const MEASURES: readonly Measure[] = [
  {
    title: 'Thousands of inserts a second (longer is better)',
    read: ({ rowsPerSecond }) => rowsPerSecond / 1000,
    decimals: 0,
  },
  {
    title: "Milliseconds to read an hour's rows (shorter is better)",
    read: ({ hourQueryMs }) => hourQueryMs,
    decimals: 1,
  },
];

const ROWS = KEYS.flatMap(({ name, isOurs, columns }) =>
  columns.map(({ storage }) => ({ key: name, storage, style: isOurs ? storage : 'peer' })),
);

const WIDTH = PANELS_AT + MEASURES.length * DATABASE_NAMES.length * PANEL_WIDTH + MARGIN;
const HEIGHT = TOP + ROWS.length * ROW_HEIGHT + MARGIN;

const topOf = (row: number): number => TOP + row * ROW_HEIGHT;

function labels(): string[] {
  return ROWS.flatMap(({ key, storage }, row) => {
    const y = topOf(row) + BASELINE;
    const form = `<text x="${PANELS_AT - 10}" y="${y}" text-anchor="end">${storage}</text>`;
    if (key === ROWS[row - 1]?.key) return [form];
    return [
      `<path d="M${MARGIN} ${topOf(row) - 3}H${WIDTH - MARGIN}"/>`,
      `<text class="key" x="${MARGIN}" y="${y}">${key}</text>`,
      ...(storage === 'sequence' ? [] : [form]),
    ];
  });
}

/** Each panel has a scale of its own, since the keys are being compared and the databases are not. */
function panel(
  results: readonly Result[],
  { read, decimals }: Measure,
  database: DatabaseName,
  x: number,
): string[] {
  const values = ROWS.map(({ key, storage }) =>
    read(figuresOf(results, { workload: EIGHT_WRITERS.name, key, storage, database })),
  );
  const bars = values.flatMap((value, row) => {
    const length = Math.ceil((value / Math.max(...values)) * LONGEST_BAR);
    const y = topOf(row);
    return [
      `<rect class="${ROWS[row].style}" x="${x}" y="${y}" width="${length}" height="${BAR_HEIGHT}" rx="2"/>`,
      `<text x="${x + length + 4}" y="${y + BASELINE}">${value.toFixed(decimals)}</text>`,
    ];
  });
  return [`<text x="${x}" y="${TOP - 11}">${database}</text>`, ...bars];
}

export function chart(results: readonly Result[], setting: string): string {
  const panels = MEASURES.flatMap((measure, group) => {
    const x = PANELS_AT + group * DATABASE_NAMES.length * PANEL_WIDTH;
    return [
      `<text class="key" x="${x}" y="${TOP - 29}">${measure.title}</text>`,
      ...DATABASE_NAMES.flatMap((database, at) =>
        panel(results, measure, database, x + at * PANEL_WIDTH),
      ),
    ];
  });
  const title = `Inserts and range queries for each key, with ${EIGHT_WRITERS.name}`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img">
<title>${title}</title>
<style>
text { font: 12px system-ui, sans-serif; fill: #57606a }
path { stroke: #eaeef2 }
.title { font-size: 16px; font-weight: 600; fill: #1f2328 }
.key { fill: #1f2328 }
.bytes { fill: #0969da }
.text { fill: #80ccff }
.peer { fill: #afb8c1 }
</style>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
<text class="title" x="${MARGIN}" y="26">${title}</text>
<text x="${MARGIN}" y="45">${setting}</text>
${[...labels(), ...panels].join('\n')}
</svg>
`;
}
