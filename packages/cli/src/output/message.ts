import { WIDTH, wrap } from './width.js';

/** A message for standard error, with each hint on a line of its own. */
export function formatMessage(message: string, hints: readonly string[] = []): string {
  // Off a terminal a message stays on one line, for grep and for logs.
  if (!process.stderr.isTTY && hints.length === 0) return `ids: ${message}\n`;
  const [first, ...rest] = process.stderr.isTTY ? wrap(message, WIDTH - 'ids: '.length) : [message];
  const below = [...rest, ...hints.flatMap((hint) => wrap(hint, WIDTH - 2))];
  return `ids: ${first}\n${below.map((line) => `  ${line}\n`).join('')}`;
}
