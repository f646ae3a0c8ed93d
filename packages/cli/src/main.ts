import { IdError } from '@ids/core';
import { CommanderError } from 'commander';
import { EXIT_BAD_USAGE, escapeControls, UsageError } from './errors.js';
import { formatMessage } from './output/message.js';
import { run } from './program.js';

/** How Linux, Windows and macOS say that nobody reads a pipe any more. */
const CLOSED_PIPE = ['EPIPE', 'EOF', 'ENOTCONN'];

function fail(error: unknown): never {
  // Commander has printed its own message, or the help.
  if (error instanceof CommanderError) process.exit(error.exitCode && EXIT_BAD_USAGE);
  // The reader has all that it wants, as in `ids pikaid -n 1000000 | head`.
  if (CLOSED_PIPE.includes((error as NodeJS.ErrnoException).code ?? '')) process.exit();
  const { message } = error as Error;
  const outOfRange = error instanceof IdError && error.code === 'INVALID_TIME';
  const text = outOfRange ? `the scheme cannot hold that time: ${message}` : message;
  const hints = error instanceof UsageError ? error.hints : [];
  process.stderr.write(formatMessage(escapeControls(text), hints));
  process.exit(EXIT_BAD_USAGE);
}

process.stdout.on('error', fail);
process.stderr.on('error', () => {});
await run(process.argv.slice(2)).catch(fail);
