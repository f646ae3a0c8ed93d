export { IdError } from '@ids/core';
export { type MonotonicId, range, schema } from './format.js';
export { createGenerator, type MIDGenerator } from './generator.js';
export { MID, MID as default } from './mid.js';
export type { MIDOptions } from './options.js';
export { v1 } from './v1.js';
