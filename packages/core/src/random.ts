import { checkBytes } from './checks.js';
import { IdError } from './error.js';
import { onReseed } from './reseed.js';

// 64 KiB, the most that getRandomValues gives at once. Its fixed cost is that of about 20 KiB.
const POOL_WORDS = 16_384;

/** The pool. Read only the words that {@link takeRandomWords} has just handed out. */
export const randomWords: Int32Array<ArrayBuffer> = /* @__PURE__ */ new Int32Array(POOL_WORDS);

let unreadWords = 0;

function dropPool(): void {
  unreadWords = 0;
  randomWords.fill(0);
}

function refillPool(): void {
  if (!globalThis.crypto?.getRandomValues) {
    throw new IdError(
      'NO_RANDOM_SOURCE',
      'crypto.getRandomValues is missing: import a polyfill such as react-native-get-random-values',
    );
  }
  onReseed(dropPool);
  crypto.getRandomValues(randomWords);
  unreadWords = POOL_WORDS;
}

/** Claims `count` unused words of {@link randomWords}, and returns the index of the first. */
export function takeRandomWords(count: number): number {
  if (unreadWords < count) refillPool();
  unreadWords -= count;
  return unreadWords;
}

// Below this many bytes, a loop is quicker than making the view that a block copy needs.
const BLOCK_COPY_BYTES = 256;

/** Overwrites `bytes`, of any length, with output of the platform's CSPRNG. */
export function fillRandom(bytes: Uint8Array): void {
  checkBytes('bytes', bytes);
  let at = 0;
  while (bytes.length - at >= BLOCK_COPY_BYTES) {
    const words = Math.min((bytes.length - at) >>> 2, POOL_WORDS);
    bytes.set(new Uint8Array(randomWords.buffer, takeRandomWords(words) * 4, words * 4), at);
    at += words * 4;
  }
  let next = takeRandomWords((bytes.length - at + 3) >> 2);
  for (; at + 4 <= bytes.length; at += 4) {
    const word = randomWords[next++];
    bytes[at] = word;
    bytes[at + 1] = word >> 8;
    bytes[at + 2] = word >> 16;
    bytes[at + 3] = word >> 24;
  }
  for (let shift = 0; at < bytes.length; shift += 8) bytes[at++] = randomWords[next] >> shift;
}
