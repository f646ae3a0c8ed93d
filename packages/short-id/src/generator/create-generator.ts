import {
  checkOptions,
  guardRandom,
  invalid,
  type SourceOptions,
  wallClock,
} from '@ids/core/internal';
import { checkOrderedSize, type Layout } from '../format/ordered.js';
import { DEFAULT_BYTES, type ShortIdText } from '../format/text.js';
import { createCursor } from '../order.js';
import { drawOrdered, readMicroseconds } from './ordered.js';
import { drawSuppliedId, shortId, shortIdWithBytes } from './random.js';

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
  const order = { cursor: createCursor() };
  const drawOfSize = (size: number): ShortIdText =>
    drawOrdered(order, readMicroseconds(clock), size, layout, random);
  return {
    shortId: random ? () => drawSuppliedId(DEFAULT_BYTES, random) : shortId,
    shortIdWithBytes: random ? (bytes) => drawSuppliedId(bytes, random) : shortIdWithBytes,
    shortIdOrdered: () => drawOfSize(DEFAULT_BYTES),
    shortIdOrderedWithBytes: (bytes) => drawOfSize(checkOrderedSize(bytes)),
  };
}
