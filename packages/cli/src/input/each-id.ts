import { createReadStream } from 'node:fs';
import { BadId, EXIT_BAD_ID, escapeControls, quote, UsageError } from '../errors.js';
import { complain, write } from '../output/write.js';
import { readLines } from './lines.js';

// \s includes the byte-order mark, which joined files have in the middle.
const SPACE = /[\s\u200b]/;
const TRAILING = /[\s\u200b,;]/;
const QUOTES = ['""', "''", '``', '“”', '‘’'];
const HEADER = /^(\w+[_ ])?(id|ids|key|pk|uuid|guid)$/i;
// A short ID can look like a header, but not one of the default length.
const MAX_HEADER_LENGTH = 13;

function trim(text: string, trailing: RegExp = SPACE): string {
  let start = 0;
  let end = text.length;
  while (start < end && SPACE.test(text[start])) start++;
  while (start < end && trailing.test(text[end - 1])) end--;
  return text.slice(start, end);
}

function unwrap(line: string): string {
  // A spreadsheet's empty columns, or a list copied from code, leave separators behind.
  const text = trim(line, TRAILING);
  const inner = text.slice(1, -1);
  const isQuoted =
    text.length > 1 && QUOTES.includes(text[0] + text.at(-1)) && !inner.includes(text[0]);
  return isQuoted ? trim(inner) : text;
}

function causeOf(text: string, error: BadId): string {
  const columns = text.split(/ *[,;|\t] *| +/).length;
  return columns > 1 ? `has ${columns} columns or words: give one ID a line` : error.message;
}

interface Source {
  readonly batches: AsyncIterable<(string | undefined)[]> | string[][];
  /** What comes before a number in a message. */
  readonly unit: 'argument' | `${string}line`;
}

async function* readFile(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path);
  } catch (error) {
    const reason = (error as Error).message.replace(/^\w+: |, \w+( '.*)?$/gs, '');
    throw new UsageError(`cannot read ${quote(path)}: ${reason}`);
  }
}

function sourcesOf(ids: string[], files: string[]): Source[] {
  const paths = ids.length + files.length > 0 ? files : ['-'];
  if (paths !== files && process.stdin.isTTY) {
    throw new UsageError('give IDs as arguments, with --file, or on standard input');
  }
  const sourceOf = (path: string): Source => ({
    batches: readLines(path === '-' ? process.stdin : readFile(path)),
    unit: paths.length > 1 ? `${escapeControls(path)}, line` : 'line',
  });
  return [{ batches: [ids], unit: 'argument' }, ...paths.map(sourceOf)];
}

/** What to print for one line. Throws {@link BadId} with the whole message. */
function processLine(
  line: string | undefined,
  mayBeHeader: boolean,
  mayBeBlank: boolean,
  handle: (text: string) => string,
): string {
  if (line === undefined) throw new BadId('is longer than 64 kB');
  const text = unwrap(line);
  if (text === '' && mayBeBlank) return '';
  if (mayBeHeader && text.length <= MAX_HEADER_LENGTH && HEADER.test(text)) {
    throw new BadId(`${quote(text)} is a header, not an ID`);
  }
  try {
    return `${handle(text)}\n`;
  } catch (error) {
    throw error instanceof BadId ? new BadId(`${quote(text)} ${causeOf(text, error)}`) : error;
  }
}

/** Prints what `handle` makes of each ID, and reports the lines for which it throws {@link BadId}. */
export async function eachId(
  ids: string[],
  files: string[] | undefined,
  handle: (text: string) => string,
): Promise<void> {
  for (const { batches, unit } of sourcesOf(ids, files ?? [])) {
    const isFile = unit !== 'argument';
    let number = 0;
    let seenId = false;
    for await (const lines of batches) {
      let output = '';
      for (const line of lines) {
        number++;
        try {
          output += processLine(line, isFile && !seenId, isFile, handle);
          seenId ||= output !== '';
        } catch (error) {
          if (!(error instanceof BadId)) throw error;
          process.exitCode = EXIT_BAD_ID;
          // Flushed first, so that a terminal shows both streams in order.
          await write(process.stdout, output);
          await complain(`${unit} ${number}: ${error.message}`);
          output = '';
        }
      }
      await write(process.stdout, output);
    }
  }
}
