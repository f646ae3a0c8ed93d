import { checkBytes } from '../checks/arguments.js';
import { randomWords, takeRandomWords, withoutSeed } from './pool.js';

// Below this many bytes, a loop is quicker than making the view that a block copy needs.
const BLOCK_COPY_BYTES = 256;

/** Overwrites `bytes` with the randomness of an ID, which a test's seed replaces. */
export function fillFromPool(bytes: Uint8Array): void {
  let at = 0;
  while (bytes.length - at >= BLOCK_COPY_BYTES) {
    const words = Math.min((bytes.length - at) >>> 2, randomWords.length);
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

/** Overwrites `bytes`, of any length, with output of the platform's CSPRNG. */
export function fillRandom(bytes: Uint8Array): void {
  checkBytes('bytes', bytes);
  // Leases and programs draw their tokens here, and two processes may have one seed.
  withoutSeed(() => fillFromPool(bytes));
}
