// Building blocks for the schemes, not for applications. Released schemes accept any 1.x core, so
// these stay compatible too. Add only what two packages need.
//
// The public API is here as well, so that a scheme starts by loading just one file of core.

export {
  checkBytes,
  checkDate,
  checkInteger,
  checkOptions,
  checkSignal,
  readClock,
  refuseUnknownOptions,
} from './checks/arguments.js';
export { invalid, mustBe } from './checks/messages.js';
export {
  type OptionNames,
  refuseMisspeltOptions,
  SOURCE_NAMES,
} from './checks/misspelt-options.js';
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
export { createEncoder } from './codecs/encoder.js';
export { toHex } from './codecs/hex.js';
export { readWord, writeWord } from './codecs/words.js';
export * from './index.js';
export { bindMethod } from './objects/bind-method.js';
export { makeAsyncDisposable } from './objects/disposable.js';
export { guardRandom } from './randomness/guard.js';
export { randomWords, takeRandomWords } from './randomness/pool.js';
export * from './retired/index.js';
export { defineKeyScheme, defineScheme, defineSortedKeyScheme } from './schemes/define.js';
export { rangeOn, type Timeline } from './schemes/period.js';
export { createSchema } from './schemes/schema.js';
export { type ByteFormat, packedDigits } from './schemes/storage.js';
export { type ThreadOrder, threadOrder } from './thread/order.js';
export { currentSeed, offReseed, onReseed } from './thread/reseed.js';
export { sharedState } from './thread/shared-state.js';
export { createMonotonicClock } from './time/monotonic-clock.js';
export { readTimer } from './time/timer.js';
export { dateClock } from './time/wall-clock.js';
