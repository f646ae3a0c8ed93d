export { IdError } from '@ids/core';
export { fromBinary, type ParsedPikaid, parse, range, toBinary } from './format.js';
export { fromDateTime, generate, generateBinary } from './generate.js';
export { createGenerator, type GeneratorOptions, type PikaidGenerator } from './generator.js';
export { isValid, type Pikaid, schema } from './text.js';
