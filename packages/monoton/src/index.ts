export { IdError } from '@ids/core';
export {
  millisecondSequencer,
  nanosecondSequencer,
  type SequencerOptions,
  secondSequencer,
} from './clock-sequencers.js';
export { MaxByteSizeError, MaxNodeCapacityExceededError } from './errors.js';
export { isValid, type MonotonId, type ParsedMonoton, schema } from './format.js';
export { Monoton, type MonotonOptions } from './monoton.js';
export { createScheme } from './scheme.js';
export type { Sequencer } from './sequencer.js';
export { sharedSequencer } from './shared-sequencer.js';
