import type { Times } from '../results.js';

// Adding 0 turns -0 into 0.
export const whole = (value: number): string => (Math.round(value) + 0).toLocaleString('en');

/** The name of a case, for a row that names its scheme already. */
export const withoutScheme = (name: string): string => name.replace(/^(Pikaid|monoton) /, '');

/** A Markdown table, padded so that it reads in a terminal too. */
export function table(...rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(3, ...rows.map((row) => row[column].length)));
  const line = (row: string[]): string =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [rows[0], widths.map((width) => '-'.repeat(width)), ...rows.slice(1)].map(line).join('\n');
}

/** A row for each case, and a column for each set of times. */
export function timesTable(
  unit: string,
  columns: readonly { readonly name: string; readonly times: Times }[],
  cases: readonly string[] = [...new Set(columns.flatMap(({ times }) => Object.keys(times)))],
  format: (time: number) => string = whole,
): string {
  return table(
    [unit, ...columns.map(({ name }) => name)],
    ...cases.map((name) => [
      name,
      ...columns.map(({ times }) => (name in times ? format(times[name]) : '')),
    ]),
  );
}

export function sections(bodies: Record<string, string>): string {
  return Object.entries(bodies)
    .map(([title, body]) => `## ${title}\n\n${body}`)
    .join('\n\n');
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->`. */
export function fillIn(page: string, name: string, text: string): string {
  const part = new RegExp(`(<!-- ${name} -->).*(<!-- /${name} -->)`, 's');
  if (!part.test(page)) throw new Error(`The page has no <!-- ${name} --> markers`);
  return page.replace(part, (_, start, end) => `${start}\n\n${text}\n\n${end}`);
}
