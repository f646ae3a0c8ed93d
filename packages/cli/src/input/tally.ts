import { quote } from '../errors.js';
import type { Row } from './rows.js';

/** Counts what an input held, for the summary on standard error. */
export class Tally {
  #tried = 0;
  #header = '';
  readonly #skipped = new Map<string, number>();

  add({ kind, text }: Row): void {
    if (kind === 'value' || kind === 'problem') this.#tried++;
    else if (kind !== 'blank line') this.#skipped.set(kind, (this.#skipped.get(kind) ?? 0) + 1);
    if (kind === 'header') this.#header = text;
  }

  /** Whether there was something in the input, and none of it could be an ID. */
  get skippedAll(): boolean {
    return this.#tried === 0 && this.#skipped.size > 0;
  }

  /** Nothing, if the input was all values. */
  summary(): string | undefined {
    const counts = Array.from(this.#skipped, ([kind, count]) => {
      const name = kind === 'header' && this.#header ? ` (${quote(this.#header)})` : '';
      return `${count} ${kind}${count > 1 ? 's' : ''}${name}`;
    });
    const parts = [
      ...(this.#tried === 0 ? ['no IDs in the input'] : []),
      ...(counts.length > 0 ? [`skipped ${counts.join(', ')}`] : []),
    ];
    return parts.join('; ') || undefined;
  }
}
