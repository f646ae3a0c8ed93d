// Building blocks for the schemes, not for applications. Removing a name is a major version of
// core. What only one package needs belongs in that package, unless core needs it too.
//
// The public API is here as well, so that a scheme starts by loading just one file of core.

export { checkBytes, checkInteger, checkSignal, checkTime, readClock } from './checks/arguments.js';
export { allocateBytes, type BytesLike, bytesOf, checkIdBytes } from './checks/bytes.js';
export {
  describe,
  describeToken,
  describeType,
  invalid,
  mustBe,
  quote,
} from './checks/messages.js';
export { checkOptions, type OptionRules, SOURCE_RULES } from './checks/options.js';
export { isBytes, timeOf } from './checks/values.js';
export {
  BASE32,
  BASE36,
  BASE62,
  BASE64,
  BASE64URL,
  codeBuffer,
  digitCodes,
  digitValues,
  HEX,
  readDigits,
  writeDigits,
} from './codecs/alphabet.js';
export { createEncoder, isPadded } from './codecs/encoder.js';
export { toHex } from './codecs/hex.js';
export { readTypeIdDigits, TYPEID_DIGITS, writeTypeIdDigits } from './codecs/typeid-digits.js';
export { readWord, writeWord } from './codecs/words.js';
export { readBytea } from './columns/bytea.js';
export { type HeldScheme, type Holding, holdingsOf } from './columns/holdings.js';
export { refuseSpelling, type Syntax } from './columns/spelling.js';
export * from './index.js';
export { bindMethod } from './objects/bind-method.js';
export { makeAsyncDisposable } from './objects/disposable.js';
export { fillFromPool } from './randomness/fill.js';
export { guardRandom } from './randomness/guard.js';
export { isNextBuild, randomWords, takeRandomWords, withoutSeed } from './randomness/pool.js';
export { defineKeyScheme, defineSortedKeyScheme } from './schemes/define.js';
export { type Expectation, refuseId, unlessRefused } from './schemes/expectation.js';
export { type Facts, isPublicForm } from './schemes/facts.js';
export { checkerOf, factsOf, type HasSchema } from './schemes/facts-of.js';
export type { FormDefinition } from './schemes/form-definition.js';
export { type Shape, type Shapes, withJsonSchema } from './schemes/json-schema.js';
export { rangeOn, type Timeline } from './schemes/period.js';
export { joinFlat } from './schemes/prefix.js';
export { definePublicForm } from './schemes/public-form.js';
export type { FormOfKeys } from './schemes/public-types.js';
export { schemaOf } from './schemes/schema.js';
export type { IdInput } from './schemes/scheme.js';
export { type ByteFormat, packedDigits } from './schemes/storage.js';
export { backfillForEachSeed } from './thread/backfill.js';
export { resetCursors, threadOrder } from './thread/order.js';
export { isBuildingSnapshot } from './thread/snapshot.js';
export { reseedCount, threadState } from './thread/state.js';
export { createMonotonicClock } from './time/monotonic-clock.js';
export { readTimer } from './time/timer.js';
export { dateClock } from './time/wall-clock.js';
