// Describes an input from its first lines. A flag beats the file's structure, which beats a guess.
import { decorationOf } from '../cells.js';
import { chooseColumn } from '../column-names.js';
import type { Layout } from '../layout.js';
import { HEAD_LINES } from '../limits.js';
import { FIELD, startsRecord } from '../read/expanded.js';
import type { InputOptions } from '../rows.js';
import type { Lookahead } from '../text/lookahead.js';
import { columnOf } from './column.js';
import { formatOf, settlesFormat } from './format.js';

/** Wide tables are the ones that people expand. MySQL allows this many columns. */
const MOST_FIELD_LINES = 4096;

/** The names of the fields in the first record of an expanded table. */
async function fieldNames(input: Lookahead): Promise<string[]> {
  const firstRecord = (lines: string[]): string[] => lines.slice(lines.findIndex(startsRecord) + 1);
  const isPastIt = (lines: string[]): boolean => {
    const last = lines.some(startsRecord) && firstRecord(lines).at(-1);
    return !!last && (startsRecord(last) || !!decorationOf(last));
  };
  const head = await input.peek(MOST_FIELD_LINES, isPastIt);
  const lines = firstRecord(isPastIt(head) ? head.slice(0, -1) : head);
  return lines.flatMap((line) => FIELD.exec(line)?.[1] ?? []);
}

export async function describe(input: Lookahead, options: InputOptions): Promise<Layout> {
  const { column, header = false } = options;
  const head = await input.peek(HEAD_LINES, (lines) => settlesFormat(lines, options));
  const format = await formatOf(head, options);
  if (format === 'json' || format === 'json-lines') {
    return { format, hasHeader: header, column, takesIntegers: options.isId?.('1') ?? false };
  }
  if (format !== 'expanded')
    return { ...format, column: await columnOf(input, head, format, options) };
  const names = await fieldNames(input);
  return { format, names, index: chooseColumn(names, column) };
}
