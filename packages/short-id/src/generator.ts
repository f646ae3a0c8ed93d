import { type SourceOptions, wallClock } from '@ids/core';
import { checkOptions, guardRandom, invalid } from '@ids/core/internal';
import { createCursor } from './cursor.js';
import { DEFAULT_BYTES, type ShortIdText } from './format.js';
import { drawOrderedId, drawSortableId } from './ordered.js';
import type { Layout } from './ordered-format.js';
import { drawRandomId, shortId, shortIdWithBytes } from './random.js';

/** Options for {@link createGenerator}. */
export interface GeneratorOptions extends SourceOptions {
  /** The layout of ordered IDs. Defaults to `'sortable'`. */
  layout?: Layout | undefined;
}

/** The four generating functions, with sources and an order of their own. */
export interface ShortIdGenerator {
  /** A random ID of 10 bytes. */
  readonly shortId: () => ShortIdText;
  /** A random ID of 1 to 32 bytes. */
  readonly shortIdWithBytes: (bytes: number) => ShortIdText;
  /** An ordered ID of 10 bytes. */
  readonly shortIdOrdered: () => ShortIdText;
  /** An ordered ID of 8 to 32 bytes. */
  readonly shortIdOrderedWithBytes: (bytes: number) => ShortIdText;
}

/** Makes a generator with its own clock, randomness or layout. */
export function createGenerator(options: GeneratorOptions = {}): ShortIdGenerator {
  const { clock = wallClock, layout = 'sortable' } = checkOptions(options, 'clock', 'random');
  const random = guardRandom(options.random);
  if (layout !== 'sortable' && layout !== 'base64url') {
    throw invalid('layout', '"sortable" or "base64url"', layout);
  }
  const cursor = createCursor();
  return {
    shortId: random ? () => drawRandomId(DEFAULT_BYTES, random) : shortId,
    shortIdWithBytes: random ? (bytes) => drawRandomId(bytes, random) : shortIdWithBytes,
    shortIdOrdered:
      random || layout !== 'sortable'
        ? () => drawOrderedId(cursor, layout, DEFAULT_BYTES, clock, random)
        : () => drawSortableId(cursor, clock),
    shortIdOrderedWithBytes: (bytes) => drawOrderedId(cursor, layout, bytes, clock, random),
  };
}
