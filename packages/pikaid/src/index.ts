// Lower-case IDs of 26 characters that sort by second and carry 96 random bits, as `pikaid-php` makes
// them. Start at `createScheme`.
export { IdError } from '@ids/core/internal';
export { fromBinary, type ParsedPikaid, parse, range, toBinary } from './format/conversions.js';
export { isValid, type Pikaid, schema } from './format/text.js';
export {
  createGenerator,
  fromDateTime,
  type GeneratorOptions,
  generate,
  generateBinary,
  type PikaidGenerator,
} from './generator.js';
export { createScheme, type SchemeOptions } from './scheme.js';
