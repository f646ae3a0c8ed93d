// UUIDv1s with their time fields reordered, so that they sort by time: a drop-in for the npm package
// `monotonic-id`. Start at `createScheme`, or at `MID` for the original's class.
export { IdError } from '@ids/core/internal';
export { type MonotonicId, range, schema } from './format/parsing.js';
export { createGenerator, type MIDGenerator } from './generator/create-generator.js';
export type { MIDOptions } from './generator/options.js';
export { MID, MID as default } from './mid.js';
export { createScheme, type SchemeOptions } from './scheme.js';
export { v1 } from './v1.js';
