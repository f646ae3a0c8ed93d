import { currentSeed, dateClock, readClock, toHex } from '@ids/core/internal';
import { MAX_TIME } from './hashers/hasher.js';
import { sha3Hasher } from './hashers/sha3.js';
import type { Sha3Hex } from './id.js';

/** How many IDs of one millisecond are hashed singly, and then how many at a time. */
const BURST = 16;

/**
 * Makes a function that gives hex IDs. In a burst it hashes a few at a time, on both of the kernel's
 * lanes. Spare ones are dropped when the millisecond ends, so every ID has the current time.
 */
export function createHexMaker(digestLength: number): () => Sha3Hex {
  const spares = new Uint8Array(BURST * digestLength);
  const burst = { time: Number.NaN, seed: 0, made: 0 };

  return () => {
    const time = readClock(dateClock, MAX_TIME);
    if (time !== burst.time || burst.seed !== currentSeed()) {
      burst.time = time;
      burst.seed = currentSeed();
      burst.made = 0;
    }
    const slot = burst.made % BURST;
    let hex: string;
    if (burst.made < BURST) {
      hex = toHex(sha3Hasher(digestLength).hashOne(time));
    } else {
      if (slot === 0) spares.set(sha3Hasher(digestLength).hashBatch(BURST));
      hex = toHex(spares, slot * digestLength, digestLength);
    }
    // Last, so that a batch that failed is not taken for one that was made.
    burst.made++;
    return hex as Sha3Hex;
  };
}
