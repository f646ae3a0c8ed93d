// The entry point of a SHA-3 worker. It is given the kernel that the main thread has checked.
import { hashBatch, instantiate } from '../hashers/kernel.js';
import { runWorker } from './produce.js';
import { createBatchRandom } from './random.js';

runWorker(({ module, ring }) => {
  const kernel = instantiate(module as WebAssembly.Module);
  const random = createBatchRandom();
  return { hashBatch: (count) => hashBatch(kernel, ring.digestLength, count, random) };
});
