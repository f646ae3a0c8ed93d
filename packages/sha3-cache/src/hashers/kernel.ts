// Feeds the WebAssembly kernel, on the main thread or in a worker.
import { fillRandom, type RandomSource, randomWords, takeRandomWords } from '@ids/core/internal';
import { writeNanoseconds } from '../format.js';
import { drawBlock, type Hasher } from './hasher.js';
import { INPUT, OUTPUT, TIME } from './memory-map.js';

/** A running copy of the WebAssembly kernel. `codegen/` has its source. */
export interface Kernel {
  readonly module: WebAssembly.Module;
  readonly memory: Uint8Array;
  readonly hashSingly: (count: number, digestLength: number) => void;
  /** Rounds `count` up to an even number. */
  readonly hashInPairs: (count: number, digestLength: number) => void;
}

export function instantiate(module: WebAssembly.Module): Kernel {
  const { memory, hashSingly, hashInPairs } = new WebAssembly.Instance(module).exports;
  const bytes = new Uint8Array((memory as WebAssembly.Memory).buffer);
  return { module, memory: bytes, hashSingly, hashInPairs } as Kernel;
}

/** `count` digests of the current time, end to end and good until the kernel's next call. */
export function hashBatch(
  { memory, hashInPairs }: Kernel,
  digestLength: number,
  count: number,
  random: RandomSource,
): Uint8Array {
  random(memory.subarray(INPUT, INPUT + count * digestLength * 2));
  writeNanoseconds(memory, TIME, Date.now());
  hashInPairs(count, digestLength);
  return memory.subarray(OUTPUT, OUTPUT + count * digestLength);
}

export function kernelHasher(kernel: Kernel, digestLength: number): Hasher {
  const { module, memory, hashSingly } = kernel;
  const block = new Int32Array(memory.buffer, INPUT, digestLength / 2);
  const digest = memory.subarray(OUTPUT, OUTPUT + digestLength);
  return {
    kernel: 'wasm-simd',
    digestLength,
    module,
    hashOne(time, random) {
      if (random) {
        memory.set(drawBlock(random, digestLength * 2), INPUT);
      } else {
        const from = takeRandomWords(block.length);
        for (let at = 0; at < block.length; at++) block[at] = randomWords[from + at];
      }
      writeNanoseconds(memory, TIME, time);
      hashSingly(1, digestLength);
      return digest;
    },
    hashBatch: (count) => hashBatch(kernel, digestLength, count, fillRandom),
  };
}
