// A worker's randomness. A batch is large enough to need no pool, and core's would double the
// worker's text.
import type { RandomSource } from '@ids/core/internal';

/** 96 bits. Two random samples of this size are never the same. */
const SAMPLE_BYTES = 12;

/**
 * The platform's CSPRNG, for whole batches. It throws if that has been replaced by something that
 * writes nothing, only the start, a constant or the same bytes as last time. The worker then dies
 * before it has cached an ID from them.
 */
export function createBatchRandom(): RandomSource {
  let lastStart = '';

  function random(bytes: Uint8Array): void {
    crypto.getRandomValues(bytes);
    const samples = [0, bytes.length / 2, bytes.length - SAMPLE_BYTES].map((at) =>
      bytes.subarray(at, at + SAMPLE_BYTES).join(),
    );
    if (new Set([lastStart, ...samples]).size < 4) throw new Error('crypto is not random');
    lastStart = samples[0];
  }

  // Gives the first batch something to differ from.
  random(new Uint8Array(4 * SAMPLE_BYTES));
  return random;
}
