// URL-safe IDs of 14 characters or more, random or ordered by time: a port of the Rust crate
// `short-id`. Start at `createScheme`.
export { IdError } from '@ids/core/internal';
export { type Layout, type OrderedFields, parseOrdered, range } from './format/ordered.js';
export { isValid, type ShortIdText, schema } from './format/text.js';
export {
  createGenerator,
  type GeneratorOptions,
  type ShortIdGenerator,
} from './generator/create-generator.js';
export {
  shortIdOrdered,
  shortIdOrdered as orderedId,
  shortIdOrderedWithBytes,
} from './generator/ordered.js';
export { shortId, shortId as id, shortIdWithBytes } from './generator/random.js';
export { createScheme, type SchemeOptions } from './scheme.js';
export { ShortId } from './short-id.js';
