import { hashBatch, instantiate } from '../hashers/kernel.js';
import { runWorker } from './produce.js';

// A batch is large enough to need no pool, and core's would be a third of this worker's text.
const random = (bytes: Uint8Array): unknown => crypto.getRandomValues(bytes);

runWorker(({ module, ring }) => {
  const kernel = instantiate(module as WebAssembly.Module);
  return { hashBatch: (count) => hashBatch(kernel, ring.digestLength, count, random) };
});
