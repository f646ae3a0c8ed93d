// CSV and its relatives, with commas, semicolons, tabs or bars.
import { parse } from 'csv-parse/sync';
import { about, quote, UsageError } from '../../errors.js';
import { complain } from '../../output/write.js';
import { isNumberList } from '../../schemes/spellings.js';
import { decorationOf, unwrap, withoutColour } from '../cells.js';
import { holdsId } from '../labels.js';
import { RECORD_LIMIT } from '../limits.js';
import { type InputOptions, problemRow } from '../rows.js';
import { mapLines } from '../text/lines.js';
import { type Cutter, rowOfLine, type TableRow } from './table.js';

/** A first line that tells Excel the separator. */
const DECLARATION = /^"?sep=(.)"?$/i;

/** The whole records among `lines`. One whose quote is still open is left out. */
function recordsIn(lines: string[], delimiter: string): string[][] {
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

/** Whether a quoted cell is really several rows, from a client that never quotes, such as mysql. */
function hidesRows(cells: string[], separator: string, options: InputOptions): boolean {
  // Only with tabs or bars does --format leave it open whether a quote is a quote.
  if (options.format && ',;'.includes(separator)) return false;
  const [first, ...further] = cells.join(separator).split('\n');
  const isRow = (line: string): boolean => line.split(separator).length >= cells.length;
  const quoted = cells.filter((cell) => cell.includes('\n')).join('\n');
  const parts = quoted.replaceAll(separator, '\n').split('\n');
  return isRow(first) && further.some(isRow) && parts.some((part) => holdsId(part, options));
}

function cutAt(separator: string, options: InputOptions): Cutter {
  return async function* (texts) {
    let next = 1;
    function toRow(cells: string[]): TableRow {
      const number = next;
      const further = cells.flatMap((cell) => (cell.includes('\n') ? cell.match(/\n/g) : []));
      next += 1 + further.length;
      if (further.length > 0 && hidesRows(cells, separator, options)) {
        const hint = ',;'.includes(separator) ? '; --format csv reads them as one cell' : '';
        return problemRow(
          number,
          `has a quote that takes in the rows up to line ${next - 1}${hint}`,
        );
      }
      const isDeclaration = number === 1 && DECLARATION.test(cells.join(separator));
      if (isDeclaration) return { number, kind: 'comment', text: `sep=${separator}` };
      if (cells.length === 1) return rowOfLine(cells[0], number, options);
      return { number, cells, isUnquoted: separator === '|' };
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
  };
}

/** How well `separator` explains the head: by the name in --column, the IDs it frees, even rows, width. */
function fitOf(head: string[], separator: string, options: InputOptions): number {
  const rows = recordsIn(head, separator).filter(
    (cells) => cells.some(unwrap) && (cells.length > 1 || !decorationOf(cells[0])),
  );
  if (!rows.some((cells) => cells.filter(unwrap).length > 1)) return 0;
  const { column = '' } = options;
  if (/\D/.test(column) && rows[0].length > 1 && rows[0].includes(column)) return Number.MAX_VALUE;
  // Rows with IDs are surely no titles, so they count alone if there are any.
  const withIds = rows.filter((cells) => cells.some((cell) => holdsId(cell, options)));
  const widths = (withIds.length > 0 ? withIds : rows).map(({ length }) => length);
  const share = widths.filter((width) => width > 1).length / widths.length;
  if (share <= 0.5) return 0;
  const evenness = widths.filter((width) => width === widths.at(-1)).length / widths.length;
  return 4 * withIds.length + share + evenness + Math.min(...widths, 999) / 1000;
}

/** The separator that the file or --format gives. For CSV, a first line without commas can say another. */
function statedSeparator(head: string[], { format }: InputOptions): string | undefined {
  const declared = format === 'tsv' ? '\t' : DECLARATION.exec(head[0])?.[1];
  if (declared || !format) return declared;
  const unquoted = head.find(Boolean)?.replace(/"[^"]*"?/g, '');
  return [',', ';', '|'].find((separator) => unquoted?.includes(separator)) ?? ',';
}

/** How to cut a file with separators, or nothing if most rows have none and it is a list. */
export async function delimitedOf(
  head: string[],
  options: InputOptions,
): Promise<Cutter | undefined> {
  const stated = statedSeparator(head, options);
  if (stated) return cutAt(stated, options);
  // The commas of a digest in its JSON form separate no columns.
  const lines = head.map((line) => (isNumberList(unwrap(line)) ? 'digest' : withoutColour(line)));
  const [{ separator, fit }] = ['\t', ',', ';', '|']
    .map((separator) => ({ separator, fit: fitOf(lines, separator, options) }))
    .sort((a, b) => b.fit - a.fit);
  if (fit === 0) return undefined;
  const sign = quote(lines.find((line) => line.includes(separator)) ?? '', 30);
  const guess = `read as ${separator === '\t' ? 'TSV' : 'CSV'}, going by ${sign}`;
  await complain(about(options.label, `${guess}; --format overrides that`));
  return cutAt(separator, options);
}
