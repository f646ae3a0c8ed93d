// Reads an input in the format that --format gives, or else that its first lines show.
import { quote, UsageError } from '../errors.js';
import { jsonStyleOf, readJson } from './json/fields.js';
import { holdsId } from './labels.js';
import type { InputOptions, Rows } from './rows.js';
import { clientTableOf } from './tables/client-table.js';
import { readExpanded, startsRecord } from './tables/expanded.js';
import { type Cutter, cutList, readTable } from './tables/table.js';
import { peek } from './text/head.js';

const SEPARATOR = /[,;|\t]/;
const QUOTED_CELL = /(?<=^|[,;|\t]) *"[^"]*(?:""[^"]*)*"?/gm;

/** A line that shows a format which we do not read, and that format's name. */
const UNREAD_FORMATS: readonly [RegExp, string][] = [
  [/^ *\w+ = [\w-]{10,}$/, 'a line for each field, as in sqlite3 -line'],
  [/^(?:[[{]|\[?\{".*[}\]],?)$/, 'JSON under other text'],
];

/** A whole record of JSON settles the format, and so does an ID above any separator. */
function isEnough(head: string[], options: InputOptions): boolean {
  if (/^\{".*\}$/.test(head[0])) return true;
  const isList = !options.column && !head.slice(0, -1).some((line) => SEPARATOR.test(line));
  return isList && holdsId(head[head.length - 1], options);
}

function refuseUnreadFormats(lines: string[], options: InputOptions): void {
  const cells = lines.flatMap((line) => line.split(SEPARATOR));
  for (const [shape, name] of UNREAD_FORMATS) {
    const sign = lines.find((line) => shape.test(line.trimEnd()));
    if (!sign || cells.some((cell) => holdsId(cell, options))) continue;
    throw new UsageError(
      `${quote(sign)} looks like ${name}, a format that ids does not read`,
      'To find the IDs in it, use ids scan. If it is another format, give --format.',
    );
  }
}

async function delimitedOf(head: string[], options: InputOptions): Promise<Cutter | undefined> {
  const { format } = options;
  if (format ? format === 'list' : !head.some((line) => SEPARATOR.test(line))) return undefined;
  // A plain list should not wait for the parser to load.
  return (await import('./tables/delimited.js')).delimitedOf(head, options);
}

/** The rows of a list, of a column in a table, or of a field in JSON. */
export async function readRows(
  input: AsyncGenerator<string>,
  options: InputOptions,
): Promise<Rows> {
  const { head, texts } = await peek(input, (lines) => isEnough(lines, options));
  const { column, format } = options;
  if (format ? format === 'json' : jsonStyleOf(head)) return readJson(texts, head, options);
  // The lines inside a quoted cell say nothing about the file.
  const onOneLine = (cell: string): string => (cell.includes('\n') ? '""' : cell);
  const lines = head.join('\n').replace(QUOTED_CELL, onOneLine).split('\n');
  const mayBeTable = !format || format === 'table';
  if (mayBeTable && lines.some(startsRecord)) {
    return { unit: 'line', batches: readExpanded(texts, column) };
  }
  const clientTable = mayBeTable ? clientTableOf(lines, options) : undefined;
  if (!format && !clientTable) refuseUnreadFormats(lines, options);
  const cut = clientTable ?? (await delimitedOf(head, options)) ?? cutList(options);
  return { unit: 'line', batches: readTable(cut, head, texts, options) };
}
