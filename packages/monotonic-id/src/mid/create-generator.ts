import { SOURCE_NAMES, type SourceOptions, warnOfMisspeltOptions } from '@ids/core/internal';
import { createStream } from './generator/stream.js';
import { type MID, midOf } from './mid.js';

/** A strictly increasing generator with a node of its own. */
export interface MIDGenerator {
  /** A new ID. */
  readonly generate: () => MID;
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
