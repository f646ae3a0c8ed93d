import { millisecondSequencer, nanosecondSequencer, secondSequencer } from '../src/index.js';

export const SEQUENCERS = {
  second: secondSequencer,
  millisecond: millisecondSequencer,
  nanosecond: nanosecondSequencer,
};

/** A sequencer with a built-in one's limits that gives these readings and stays on the last. */
export function fixed(kind, ...values) {
  return { ...SEQUENCERS[kind](), next: () => (values.length > 1 ? values.shift() : values[0]) };
}

let lastNode = 1000;

/** Generators for one node make room for each other, so each test takes a node of its own. */
export const unusedNode = () => ++lastNode;
