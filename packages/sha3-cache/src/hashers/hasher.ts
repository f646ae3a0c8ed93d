// What the rest of the package needs of a hash function, and the plain way to provide it.
import { fillFromPool, type RandomSource, withoutSeed } from '@ids/core/internal';
import { writeNanoseconds } from '../format.js';

/** What does the hashing. */
export type KernelName = 'wasm-simd' | 'javascript';

/** Makes digests of `random || time`. What it returns is good only until its next call. */
export interface Hasher {
  readonly kernel: KernelName;
  readonly digestLength: number;
  /** The compiled kernel, for workers. This type is published, so it names nothing of the DOM. */
  readonly module?: object;
  /** One digest. `time` is in Unix milliseconds. */
  hashOne(time: number, random?: RandomSource): Uint8Array;
  /** Up to `BATCH` digests of the current time, end to end. A test's seed does not reach them. */
  hashBatch(count: number): Uint8Array;
}

/** Asks a user's source for a block. It gets an array of its own, which shows it nothing of ours. */
export function drawBlock(random: RandomSource, length: number): Uint8Array {
  const block = new Uint8Array(length);
  random(block);
  return block;
}

/** A hasher around any function from a message to its digest, the random block being twice as long. */
export function plainHasher(
  digestLength: number,
  hash: (message: Uint8Array) => Uint8Array,
): Hasher {
  const message = new Uint8Array(digestLength * 2 + 8);
  const block = message.subarray(0, digestLength * 2);

  function hashOne(time: number, random?: RandomSource): Uint8Array {
    if (random) block.set(drawBlock(random, block.length));
    else fillFromPool(block);
    writeNanoseconds(message, block.length, time);
    return hash(message);
  }

  function hashBatch(count: number): Uint8Array {
    const digests = new Uint8Array(count * digestLength);
    const time = Date.now();
    withoutSeed(() => {
      for (let at = 0; at < digests.length; at += digestLength) digests.set(hashOne(time), at);
    });
    return digests;
  }

  return { kernel: 'javascript', digestLength, hashOne, hashBatch };
}
