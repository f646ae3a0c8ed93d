// Building blocks for the schemes, not for applications. Released schemes accept any 1.x core, so
// these stay compatible too. Add only what two packages need.
//
// The public API is here as well, so that a scheme starts by loading just one file of core.

export { bindMethod } from './bind-method.js';
export {
  checkBytes,
  checkDate,
  checkInteger,
  checkOptions,
  checkPeriod,
  checkSignal,
  readClock,
  refuseUnknownOptions,
} from './checks.js';
export { createMonotonicClock, dateClock } from './clocks.js';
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
export { makeAsyncDisposable } from './disposable.js';
export { guardRandom } from './guard-random.js';
export * from './index.js';
export { invalid, mustBe } from './messages.js';
export { type OptionNames, refuseMisspeltOptions } from './misspelt-options.js';
export { randomWords, takeRandomWords } from './random.js';
export { currentSeed, offReseed, onReseed } from './reseed.js';
export { createSchema } from './schema.js';
export { defineScheme, defineTimedScheme } from './scheme.js';
export { sharedState } from './shared-state.js';
export { type ThreadOrder, threadOrder } from './thread-order.js';
export { readTimer } from './timer.js';
export { useTime } from './used-times.js';
export { isBytes, timeOf } from './values.js';
