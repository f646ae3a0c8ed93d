// Tells a file's format from its first lines, and reads it. Parsers load only when needed.
import { clientTableOf } from './client-table.js';
import { isExpanded, readExpanded } from './expanded.js';
import { peek } from './head.js';
import { jsonStyleOf, readJson } from './json.js';
import type { Rows } from './rows.js';
import { byLine, LIST, readTable, type TableFormat } from './table.js';

async function tableFormatOf(head: string[]): Promise<TableFormat> {
  const clientTable = clientTableOf(head);
  if (clientTable) return byLine(clientTable);
  if (!head.some((line) => /[,;|\t]/.test(line))) return LIST;
  const { delimitedFormatOf } = await import('./delimited.js');
  return delimitedFormatOf(head) ?? LIST;
}

/** The rows of a list, of `column` in a table, or of that field in JSON. */
export async function readRows(
  input: AsyncIterable<Uint8Array>,
  column: string | undefined,
): Promise<Rows> {
  const { head, chunks } = await peek(input, column !== undefined);
  const jsonStyle = jsonStyleOf(head);
  if (jsonStyle) return readJson(chunks, jsonStyle, column);
  if (isExpanded(head)) return { unit: 'line', batches: readExpanded(head, chunks, column) };
  const format = await tableFormatOf(head);
  return { unit: 'line', batches: readTable(format, head, chunks, column) };
}
