// Strictly increasing IDs of 16 base-62 digits: a time, a counter and a node. A sequencer gives the
// time and the counter. The node is drawn for each ID, fixed, or leased through the `postgres` and
// `redis` entry points.

// So that a program, and the declarations emitted for it, need to name no other package.
export {
  type Branded,
  type Clock,
  IdError,
  type IdErrorCode,
  type IdRange,
  type IdReader,
  type IdSchema,
  type KeyScheme,
  type Prefixed,
  type PublicForm,
  type RandomSource,
  reseed,
  resetOrder,
  type Scheme,
  type SchemeSchema,
  type SortedKeyScheme,
  type SourceOptions,
  type TimedKeyScheme,
  wallClock,
  withPrefix,
} from '@ids/core/internal';
export { MaxByteSizeError, MaxNodeCapacityExceededError } from './errors.js';
export { isValid, type MonotonId, type ParsedMonoton } from './format/text.js';
export type { MonotonOptions } from './generator/options.js';
export { Monoton } from './monoton.js';
export { createScheme } from './scheme.js';
export {
  millisecondSequencer,
  nanosecondSequencer,
  type SequencerOptions,
  secondSequencer,
} from './sequencers/clock.js';
export type { Sequencer } from './sequencers/sequencer.js';
export { sharedSequencer } from './sequencers/shared.js';
