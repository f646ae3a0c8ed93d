import type { RandomSource, SourceOptions } from '@ids/core';
import { checkOptions, dateClock, guardRandom, invalid, readWord } from '@ids/core/internal';
import { formatBinary } from './binary.js';
import type { Fields } from './fields.js';
import { drawPooled, readSeconds } from './generate.js';
import { createOrder } from './monotonic.js';
import { formatText, type Pikaid } from './text.js';

/** Options for {@link createGenerator}. */
export interface GeneratorOptions extends SourceOptions {
  /** Makes every ID greater than the last, within a second too. Defaults to `false`. */
  monotonic?: boolean | undefined;
}

/** A generator with sources of its own. */
export interface PikaidGenerator {
  /** A new ID as text. */
  readonly generate: () => Pikaid;
  /** A new ID as its 17 bytes. */
  readonly generateBinary: () => Uint8Array<ArrayBuffer>;
}

function drawSupplied(seconds: number, random: RandomSource): Fields {
  const bytes = new Uint8Array(12);
  random(bytes);
  return { seconds, high: readWord(bytes, 0), middle: readWord(bytes, 4), low: readWord(bytes, 8) };
}

/** Makes a generator with its own clock or randomness, or one that is strictly increasing. */
export function createGenerator(options: GeneratorOptions = {}): PikaidGenerator {
  const { clock = dateClock, monotonic = false } = checkOptions(options, 'clock', 'random');
  const random = guardRandom(options.random);
  if (typeof monotonic !== 'boolean') throw invalid('monotonic', 'a boolean', monotonic);
  const order = monotonic ? createOrder() : undefined;

  function draw(): Fields {
    const seconds = readSeconds(clock);
    const fresh = random ? drawSupplied(seconds, random) : drawPooled(seconds);
    return order ? order(fresh) : fresh;
  }

  return { generate: () => formatText(draw()), generateBinary: () => formatBinary(draw()) };
}
