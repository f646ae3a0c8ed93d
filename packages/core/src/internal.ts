// Building blocks for the schemes, not for applications. Released schemes accept any 1.x core, so
// these stay compatible too.
export {
  checkBytes,
  checkDate,
  checkInteger,
  checkOptions,
  checkPeriod,
  guardRandom,
  readClock,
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
export { invalid, mustBe } from './messages.js';
export { randomWords, takeRandomWords } from './random.js';
export { currentSeed, offReseed, onReseed } from './reseed.js';
export { createSchema } from './schema.js';
export { sharedState } from './shared-state.js';
export { isBytes, timeOf } from './values.js';
