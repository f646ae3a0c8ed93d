import {
  checkOptions,
  dateClock,
  guardRandom,
  SOURCE_NAMES,
  type SourceOptions,
  warnOfMisspeltOptions,
} from '@ids/core/internal';
import { Stream } from './generator/stream.js';
import { type MID, midOf } from './mid.js';
import { createCursor } from './order.js';

/** A strictly increasing generator with a node of its own. */
export interface MIDGenerator {
  /** A new ID. */
  readonly generate: () => MID;
}

/** A stream with an order of its own, from a user's options. */
export function createStream(options: SourceOptions): Stream {
  const { clock = dateClock, random } = checkOptions(options, 'clock', 'random');
  return new Stream({ cursor: createCursor() }, clock, guardRandom(random));
}

/** Makes a generator. `random` is asked for 8 bytes, the clock sequence and node, on first use. */
export function createGenerator(options: SourceOptions = {}): MIDGenerator {
  const stream = createStream(options);
  warnOfMisspeltOptions(options, {
    ...SOURCE_NAMES,
    form: 'createScheme({ form })',
    node: 'new MID({ node })',
  });
  return { generate: () => midOf(stream.next()) };
}
