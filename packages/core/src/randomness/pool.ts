// The platform's CSPRNG, pooled: one call to it serves thousands of IDs.
import { checkBytes } from '../checks/arguments.js';
import { IdError } from '../checks/error.js';
import { onReseed } from '../thread/reseed.js';

// 64 KiB, the most that getRandomValues gives at once. Its fixed cost is that of about 20 KiB.
const POOL_WORDS = 16_384;

/** The pool. Read only the words that {@link takeRandomWords} has just handed out. */
export const randomWords: Int32Array<ArrayBuffer> = /* @__PURE__ */ new Int32Array(POOL_WORDS);

let unreadWords = 0;
/** The `getRandomValues` that last filled the pool well. */
let provenSource: unknown;

function dropPool(): void {
  unreadWords = 0;
  randomWords.fill(0);
}

/** The 96 bits of the pool from the word `at` on. Two random samples are never the same. */
function sample(at: number): string {
  return randomWords.subarray(at, at + 3).join();
}

/**
 * Overwrites the pool, and tells whether the result can be random. A stand-in that writes nothing,
 * only the start, a constant or the same bytes as last time leaves two samples alike.
 */
function overwritePool(): boolean {
  const before = [sample(0), sample(POOL_WORDS - 3)];
  // Bytes, since some polyfills put just one byte in each element, whatever its width.
  crypto.getRandomValues(new Uint8Array(randomWords.buffer));
  const start = sample(0);
  return (
    start !== before[0] && start !== sample(POOL_WORDS / 2) && sample(POOL_WORDS - 3) !== before[1]
  );
}

/** Whether the pool's first words come again, as they do in a cycle of up to 16 kB. */
function hasCycle(): boolean {
  const again = randomWords.indexOf(randomWords[0], 1);
  return again > 0 && sample(again) === sample(0);
}

function refillPool(): void {
  const source = globalThis.crypto?.getRandomValues;
  onReseed(dropPool);
  unreadWords = 0;
  // A source not seen before fills the pool twice, which shows whether it repeats itself.
  const isProven = source && (source === provenSource || (overwritePool() && !hasCycle()));
  if (!(isProven && overwritePool())) {
    provenSource = undefined;
    throw new IdError(
      'NO_RANDOM_SOURCE',
      'crypto.getRandomValues must fill its argument with random bytes: remove any stub, or import a polyfill such as react-native-get-random-values',
    );
  }
  provenSource = source;
  unreadWords = POOL_WORDS;
}

/** Reserves `count` unused words of {@link randomWords}, and returns the index of the first. */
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
