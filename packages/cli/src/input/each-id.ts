// The loop of every command that reads IDs: one result or one complaint for each.
import { BadId, EXIT_BAD_ID, escapeControls, quote, UsageError } from '../errors.js';
import { complain, write } from '../output/write.js';
import { isMissing, unwrap } from './cells.js';
import { FILE_HINT, inputFiles, isFileName, isMeantAsFile } from './files.js';
import { readRows } from './formats.js';
import type { Row, Rows } from './rows.js';
import { Tally } from './tally.js';

export interface InputFlags {
  readonly file?: string[];
  readonly column?: string;
  readonly keepRows?: boolean;
}

/** Prints what it makes of an ID, or throws {@link BadId}, or both. */
export type IdHandler = (text: string, print: (line: string) => void) => void;

/** Whether `text` is a line of a log, or a URL, with a word that could be an ID. */
function isRunningText(text: string): boolean {
  return / |=\w|:\/\//.test(text) && /[\w-]{14}/.test(text);
}

function explain(text: string, error: BadId): BadId {
  const columns =
    text.startsWith('[') && text.endsWith(']') ? 1 : text.split(/ *[,;|\t] *| +/).length;
  if (columns === 1) return new BadId(`${quote(text)} ${error.message}`, ...error.hints);
  return new BadId(`${quote(text)} has ${columns} columns or words: give one ID a line`);
}

/** Prints what becomes of one row, and returns what is wrong with it. */
function processRow(
  { kind, text }: Row,
  handle: IdHandler,
  print: (line: string) => void,
): BadId | undefined {
  if (kind === 'problem') return new BadId(text);
  if (kind !== 'value') return undefined;
  try {
    handle(text, print);
    return undefined;
  } catch (error) {
    if (error instanceof BadId) return explain(text, error);
    throw error;
  }
}

function rowOfArgument(argument: string, at: number): Row {
  const text = unwrap(argument);
  return isMissing(text)
    ? {
        number: at + 1,
        kind: 'problem',
        text: `${quote(text)} is not recognised: it is a missing value`,
      }
    : { number: at + 1, kind: 'value', text };
}

async function processInput(
  { unit, batches }: Rows,
  label: string | undefined,
  handle: IdHandler,
  keepRows: boolean,
): Promise<void> {
  const tally = new Tally();
  let hasWords = false;
  let output = '';
  const print = (line: string): void => {
    output += `${line}\n`;
  };
  const flush = (): Promise<void> => {
    const text = output;
    output = '';
    return write(process.stdout, text);
  };

  for await (const rows of batches) {
    for (const row of rows) {
      tally.add(row);
      const problem = processRow(row, handle, print);
      if (keepRows && (problem || row.kind !== 'value')) {
        print(row.kind === 'header' ? escapeControls(row.text) : '');
      }
      const namesFile = unit === 'argument' && isMeantAsFile(row.text);
      if (!problem && !namesFile) continue;
      if (problem) process.exitCode = EXIT_BAD_ID;
      hasWords ||= !namesFile && row.kind === 'value' && isRunningText(row.text);
      // Flushed first, so that a terminal shows both streams in order.
      await flush();
      const place = `${label ? `${label}, ` : ''}${unit} ${row.number}`;
      const message = problem?.message ?? `${quote(row.text)} was read as an ID`;
      await complain(`${place}: ${message}`, namesFile ? [FILE_HINT] : problem?.hints);
    }
    await flush();
  }

  if (tally.skippedAll) process.exitCode = EXIT_BAD_ID;
  const summary = tally.summary();
  if (summary) await complain(label ? `${label}: ${summary}` : summary);
  if (hasWords) await complain('to find IDs among other text, use ids scan');
}

/** Runs `handle` on each ID of the arguments, the files or standard input. */
export async function eachId(
  ids: string[],
  { file, column, keepRows = false }: InputFlags,
  handle: IdHandler,
): Promise<void> {
  const files = inputFiles(ids, file);
  if (column !== undefined && files.length === 0) {
    const hints = ids.some(isFileName) ? ['To read a file, put --file before its name.'] : [];
    throw new UsageError('--column needs --file or standard input', ...hints);
  }
  if (ids.length > 0) {
    const rows: Rows = { unit: 'argument', batches: [ids.map(rowOfArgument)] };
    await processInput(rows, undefined, handle, keepRows);
  }
  for (const { label, chunks } of files) {
    try {
      await processInput(await readRows(chunks, column), label, handle, keepRows);
    } catch (error) {
      if (!(label && error instanceof UsageError) || error.message.includes(label)) throw error;
      throw new UsageError(`${label}: ${error.message}`, ...error.hints);
    }
  }
}
