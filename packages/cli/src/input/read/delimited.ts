// CSV and its relatives, with commas, semicolons, tabs or bars.
import { parse } from 'csv-parse/sync';
import { UsageError } from '../../errors.js';
import { RECORD_LIMIT } from '../limits.js';
import type { Swallowed, TableRow } from '../rows.js';
import { mapLines, type Texts } from '../text/lines.js';

/** A first line that tells Excel the separator. */
export const DECLARATION: RegExp = /^"?sep=(.)"?$/i;

/** The whole records among `lines`. One whose quote is still open is left out. */
export function recordsIn(lines: string[], delimiter: string): string[][] {
  return parse(lines.map((line) => `${line}\n`).join(''), {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    skip_records_with_error: true,
    // This lets a quote open after a separator and a space.
    ltrim: true,
  });
}

/** What a record's quotes take in, if its lines would also be whole rows without them. */
function swallowedBy(cells: string[], separator: string, lastLine: number): Swallowed | undefined {
  const [first, ...further] = cells.join(separator).split('\n');
  const isRow = (line: string): boolean => line.split(separator).length >= cells.length;
  if (!isRow(first) || !further.some(isRow)) return undefined;
  const quoted = cells.filter((cell) => cell.includes('\n')).join('\n');
  const hint = ',;'.includes(separator) ? '; --format csv reads them as one cell' : '';
  const problem = `has a quote that takes in the rows up to line ${lastLine}${hint}`;
  return { cells: quoted.replaceAll(separator, '\n').split('\n'), problem };
}

export async function* cutDelimited(
  texts: Texts,
  separator: string,
  isStated: boolean,
): AsyncGenerator<TableRow[]> {
  // Clients that write tabs or bars, such as mysql, never quote, so even --format leaves that open.
  const trustsQuotes = isStated && ',;'.includes(separator);
  let next = 1;
  function toRow(cells: string[]): TableRow {
    const number = next;
    const breaks = cells.flatMap((cell) => (cell.includes('\n') ? cell.match(/\n/g) : []));
    next += 1 + breaks.length;
    const isDeclaration = number === 1 && DECLARATION.test(cells.join(separator));
    if (isDeclaration) return { number, kind: 'comment', text: `sep=${separator}` };
    if (breaks.length === 0 || trustsQuotes) return { number, cells };
    return { number, cells, swallowed: swallowedBy(cells, separator, next - 1) };
  }

  /** The lines of a record whose quote is still open. */
  let held: string[] = [];
  for await (const batch of mapLines(texts, RECORD_LIMIT, (line) => line)) {
    const whole = batch.filter((line) => typeof line === 'string');
    if (whole.length < batch.length || held.join('\n').length > RECORD_LIMIT.length) {
      const cause = `the row is longer than ${RECORD_LIMIT.name}, or a quote is never closed`;
      throw new UsageError(`line ${next}: ${cause}`);
    }
    const [first, lines] = [next, held.concat(whole)];
    yield recordsIn(lines, separator).map(toRow);
    held = lines.slice(next - first);
  }
  if (held.length > 0) throw new UsageError(`line ${next}: a quote is never closed`);
}
