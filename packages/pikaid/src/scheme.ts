// Pikaids behind the interface that every scheme has.
import {
  defineTimedScheme,
  guardRandom,
  refuseUnknownOptions,
  type TimedScheme,
  threadOrder,
} from '@ids/core/internal';
import { range } from './format/conversions.js';
import { EXPECTED, formatText, isParseable, LENGTH, type Pikaid, readText } from './format/text.js';
import { createGenerator, drawAt, drawNow, type GeneratorOptions, generate } from './generator.js';
import { advance, createCursor } from './order.js';

/** Options for {@link createScheme}. */
export type SchemeOptions = GeneratorOptions;

function generatorFor(options: SchemeOptions): () => Pikaid {
  const own = createGenerator(options);
  if (options.clock || options.random) return own.generate;
  if (!options.monotonic) return generate;
  // With the default sources, all schemes of a thread share one order, which `resetOrder` can reach.
  const order = threadOrder('pikaid', createCursor);
  return () => formatText(advance(order.cursor, drawNow()));
}

/**
 * Pikaids, which sort by second or, with `monotonic`, strictly.
 *
 * @example
 * const orderId = createScheme();
 * orderId.generate(); // '0tqdwnc5hdasbb1rm07e0pqs07'
 */
export function createScheme(options: SchemeOptions = {}): TimedScheme<Pikaid> {
  refuseUnknownOptions(options, 'monotonic', 'clock', 'random');
  const scheme = defineTimedScheme({
    generate: generatorFor(options),
    length: LENGTH,
    // 96 bits start with at most a 7. `accepts` checks the rest of that limit.
    pattern: /^[0-9a-z]{7}[0-7][0-9a-z]{18}$/,
    accepts: isParseable,
    expected: EXPECTED,
    timestampOf: (id) => new Date(readText(id).seconds * 1000),
    range,
  });
  const random = guardRandom(options.random);
  return { ...scheme, generateAt: (date) => drawAt(date, random) };
}
