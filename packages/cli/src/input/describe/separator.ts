import { about, quote } from '../../errors.js';
import { complain } from '../../output/write.js';
import { isNumberList } from '../../schemes/spellings.js';
import { decorationOf, unwrap, withoutColour } from '../cells.js';
import { DECLARATION, recordsIn } from '../read/delimited.js';
import type { InputOptions } from '../rows.js';
import { holdsId } from './labels.js';

/**
 * How well `separator` explains the first lines, or 0 if most rows lack it. What counts, in order: that
 * it sets apart the name in --column, that it sets apart IDs, that rows are even, and that they are wide.
 */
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

/** The separator that the file or --format gives. CSV has commas, unless its first line has none. */
function statedSeparator(head: string[], { format }: InputOptions): string | undefined {
  const declared = format === 'tsv' ? '\t' : DECLARATION.exec(head[0])?.[1];
  if (declared || !format) return declared;
  const unquoted = head.find(Boolean)?.replace(/"[^"]*"?/g, '');
  return [',', ';', '|'].find((separator) => unquoted?.includes(separator)) ?? ',';
}

/** The separator between cells, or nothing if most rows have none and the input is a list. */
export async function separatorOf(
  head: string[],
  options: InputOptions,
): Promise<string | undefined> {
  const stated = statedSeparator(head, options);
  if (stated) return stated;
  // The commas of a digest in its JSON form separate no columns.
  const lines = head.map((line) => (isNumberList(unwrap(line)) ? 'digest' : withoutColour(line)));
  const [{ separator, fit }] = ['\t', ',', ';', '|']
    .map((separator) => ({ separator, fit: fitOf(lines, separator, options) }))
    .sort((a, b) => b.fit - a.fit);
  if (fit === 0) return undefined;
  const sign = quote(lines.find((line) => line.includes(separator)) ?? '', 30);
  const guess = `read as ${separator === '\t' ? 'TSV' : 'CSV'}, going by ${sign}`;
  await complain(about(options.label, `${guess}; --format overrides that`));
  return separator;
}
