import type { SourceOptions } from '@ids/core';
import { checkOptions, dateClock, guardRandom } from '@ids/core/internal';
import { createCursor } from './cursor.js';
import { type MID, midOf } from './mid.js';
import { Source } from './source.js';

/** A strictly increasing generator with a node of its own. */
export interface MIDGenerator {
  /** A new ID. */
  readonly generate: () => MID;
}

/** Makes a generator. `random` is asked for 8 bytes, the clock sequence and node, on first use. */
export function createGenerator(options: SourceOptions = {}): MIDGenerator {
  const { clock = dateClock, random } = checkOptions(options, 'clock', 'random');
  const source = new Source(createCursor(), clock, guardRandom(random));
  return { generate: () => midOf(source.next()) };
}
