import { quote } from '../errors.js';
import type { InputOptions, Row } from '../input/rows.js';

const MOST_QUOTED = 3;

/** Counts what an input held, for the summary on standard error. */
export class Tally {
  #tried = 0;
  readonly #skipped = new Map<Row['kind'], { count: number; texts: Set<string> }>();

  add({ kind, text }: Row): void {
    if (kind === 'value' || kind === 'problem') this.#tried++;
    else if (kind !== 'blank line') {
      const { count = 0, texts = new Set<string>() } = this.#skipped.get(kind) ?? {};
      if (text && texts.size < MOST_QUOTED) texts.add(quote(text, 30));
      this.#skipped.set(kind, { count: count + 1, texts });
    }
  }

  /** Whether there was something in the input, and none of it could be an ID. */
  get skippedAll(): boolean {
    return this.#tried === 0 && this.#skipped.size > 0;
  }

  /** Empty, if the input was all values. */
  summary({ format, header }: InputOptions): string {
    const counts = Array.from(this.#skipped, ([kind, { count, texts }]) => {
      const quoted = texts.size > 0 ? ` (${[...texts].join(', ')})` : '';
      return `${count} ${kind}${count > 1 ? 's' : ''}${quoted}`;
    });
    const has = (...kinds: Row['kind'][]): boolean => kinds.some((kind) => this.#skipped.has(kind));
    const hasDecoration = has('rule', 'row count', 'code fence', 'prompt', 'wrapped line');
    const parts = [
      this.#tried === 0 && 'no IDs in the input',
      counts.length > 0 && `skipped ${counts.join(', ')}`,
      header === undefined && has('header') && '--no-header reads a header as data',
      format === undefined && hasDecoration && '--format list reads each line as an ID',
    ];
    return parts.filter(Boolean).join('; ');
  }
}
