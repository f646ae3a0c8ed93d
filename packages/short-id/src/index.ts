export { IdError } from '@ids/core';
export { isValid, type ShortIdText, schema } from './format.js';
export { createGenerator, type GeneratorOptions, type ShortIdGenerator } from './generator.js';
export { shortIdOrdered, shortIdOrdered as orderedId, shortIdOrderedWithBytes } from './ordered.js';
export { type Layout, type OrderedFields, parseOrdered, range } from './ordered-format.js';
export { shortId, shortId as id, shortIdWithBytes } from './random.js';
export { ShortId } from './short-id.js';
