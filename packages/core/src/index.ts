// What the schemes share and applications may use: prefixes, codecs, clocks, randomness and errors.
export { monotonicClock, wallClock } from './clocks.js';
export { type ByteCodec, base32, base64, base64url, hex } from './codecs/bytes.js';
export type { PaddingOptions } from './codecs/encoder.js';
export { base36, base62, type IntegerCodec } from './codecs/integers.js';
export { compare } from './compare.js';
export { IdError, type IdErrorCode } from './error.js';
export { type Prefixed, type PrefixedScheme, withPrefix } from './prefix.js';
export { fillRandom } from './random.js';
export { reseed } from './reseed.js';
export type { IdSchema, SchemeSchema } from './schema.js';
export type { Scheme, TimedScheme } from './scheme.js';
export { resetOrder } from './thread-order.js';
export type { Branded, Clock, IdRange, RandomSource, SourceOptions } from './types.js';
