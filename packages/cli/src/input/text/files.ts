import { createReadStream } from 'node:fs';
import { escapeControls, quote, UsageError } from '../../errors.js';
import { decode } from './decode.js';

/** A file, or standard input. */
export interface InputFile {
  /** What a message calls it. Nothing, if there is no other. */
  readonly label: string | undefined;
  readonly texts: AsyncGenerator<string>;
}

// Fewer, larger reads are faster, until their text is too large for the young heap.
const CHUNK_BYTES = 96 * 1024;

async function* readFile(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(path, { highWaterMark: CHUNK_BYTES });
  } catch (error) {
    const reason = (error as Error).message.replace(/^\w+: |, \w+( '.*)?$/gs, '');
    throw new UsageError(`cannot read ${quote(path)}: ${reason}`);
  }
}

/** The files to read after the arguments: those of `--file`, or standard input for want of any. */
export function inputFiles(args: string[], files: string[] = []): InputFile[] {
  const paths = args.length + files.length > 0 ? files : ['-'];
  if (paths !== files && process.stdin.isTTY) {
    throw new UsageError('give IDs as arguments, with --file, or on standard input');
  }
  return paths.map((path) => ({
    label: paths.length > 1 ? escapeControls(path) : undefined,
    texts: decode(path === '-' ? process.stdin : readFile(path)),
  }));
}
