// CSV and its relatives, with commas, semicolons, tabs or bars.
import { promisify } from 'node:util';
import { type Options, Parser } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { UsageError } from '../errors.js';
import { isNumberList } from '../schemes/spellings.js';
import { decorationOf, holdsId, unwrap, withoutColour } from './cells.js';
import type { Chunks } from './decode.js';
import { RECORD_LIMIT } from './limits.js';
import { readLines } from './lines.js';
import type { TableFormat, TableRow } from './table.js';

const SEPARATORS = ['\t', ',', ';', '|'];
/** A first line that tells Excel the separator. */
const DECLARATION = /^"?sep=(.)"?$/i;

function optionsFor(delimiter: string): Options {
  // `ltrim` lets a quote open after a separator and a space.
  return {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
  };
}

/** Gives each record the line that it starts on. A record may span several. */
interface Numberer {
  toRow(cells: string[]): TableRow;
  nextLine(): number;
}

function createNumberer(delimiter: string, first: number): Numberer {
  let next = first;
  function toRow(cells: string[]): TableRow {
    const number = next++;
    let hidesRows = false;
    for (const cell of cells) {
      if (!cell.includes('\n')) continue;
      const further = cell.split('\n').slice(1);
      next += further.length;
      // Clients that never quote, such as mysql, can start a value with a quote.
      hidesRows ||= further.some((line) => {
        const pieces = line.split(delimiter);
        return pieces.length >= cells.length && pieces.some(holdsId);
      });
    }
    if (hidesRows) {
      const text = `has a quote that takes in the rows up to line ${next - 1}`;
      return { number, kind: 'problem', text };
    }
    const decoration = cells.length === 1 && decorationOf(cells[0]);
    return decoration ? { number, kind: decoration, text: '' } : { number, cells };
  }
  return { toRow, nextLine: () => next };
}

function parseHead(head: string[], delimiter: string): TableRow[] {
  // The head may end inside a quoted value.
  const options = { ...optionsFor(delimiter), skip_records_with_error: true };
  return parse(`${head.join('\n')}\n`, options).map(createNumberer(delimiter, 1).toRow);
}

function tooLong(line: number): UsageError {
  return new UsageError(
    `line ${line}: the row is longer than ${RECORD_LIMIT.name}, or a quote is never closed`,
  );
}

async function* parseAll(
  chunks: Chunks,
  delimiter: string,
  start: number,
): AsyncGenerator<TableRow[]> {
  const numberer = createNumberer(delimiter, start);
  const rows: TableRow[] = [];
  /** How much the parser has taken in since it last gave a record. */
  let held = 0;
  const parser = new Parser({
    ...optionsFor(delimiter),
    on_record(cells: string[]) {
      rows.push(numberer.toRow(cells));
      held = 0;
      return null;
    },
  });
  // Failures come through the callbacks.
  parser.on('error', () => {});
  const write = promisify<string, void>(parser.write.bind(parser));

  let number = 0;
  for await (const lines of readLines(chunks, RECORD_LIMIT.length)) {
    let text = '';
    for (const line of lines) {
      number++;
      if (line === undefined) throw tooLong(number);
      // The parser is slow on rows of another width than its first, so titles go around it.
      if (number < start) rows.push({ number, cells: line.split(delimiter) });
      else text += `${line}\n`;
    }
    held += text.length;
    if (text) await write(text);
    yield rows.splice(0);
    if (held > RECORD_LIMIT.length) throw tooLong(numberer.nextLine());
  }
  const failure = await new Promise((resolve) => parser.end(resolve));
  yield rows;
  if (failure) throw new UsageError(`line ${numberer.nextLine()}: a quote is never closed`);
}

/** How well `delimiter` explains the head: by the IDs that it frees, then even rows, then width. */
function fitOf(head: string[], delimiter: string): number {
  const rows = parseHead(head, delimiter).flatMap((row) =>
    'cells' in row && row.cells.some(unwrap) ? [row.cells] : [],
  );
  if (!rows.some((cells) => cells.filter(unwrap).length > 1)) return 0;
  // Rows with IDs are surely no titles, so they count alone if there are any.
  const withIds = rows.filter((cells) => cells.some(holdsId));
  const widths = (withIds.length > 0 ? withIds : rows).map(({ length }) => length);
  const share = widths.filter((width) => width > 1).length / widths.length;
  if (share <= 0.5) return 0;
  const evenness = widths.filter((width) => width === widths.at(-1)).length / widths.length;
  return (withIds.length > 0 ? 4 : 0) + share + evenness + Math.min(...widths, 999) / 1000;
}

/** The format of a file with separators, or nothing if most rows have none and it is a list. */
export function delimitedFormatOf(head: string[]): TableFormat | undefined {
  // The commas of a digest in its JSON form separate no columns.
  const lines = head.map((line) => (isNumberList(unwrap(line)) ? 'digest' : withoutColour(line)));
  const [likeliest] = SEPARATORS.filter((separator) =>
    lines.some((line) => line.includes(separator)),
  )
    .map((separator) => ({ separator, fit: fitOf(lines, separator) }))
    .filter(({ fit }) => fit > 0)
    .sort((a, b) => b.fit - a.fit);
  const delimiter = DECLARATION.exec(head[0])?.[1] ?? likeliest?.separator;
  if (!delimiter) return undefined;
  return {
    readHead: (lines) => parseHead(lines, delimiter),
    readAll: (chunks, start) => parseAll(chunks, delimiter, start),
  };
}
