import { instantiate, kernelHasher } from '../hashers/kernel.js';
import { runWorker } from './produce.js';

runWorker(({ module, ring }) =>
  kernelHasher(instantiate(module as WebAssembly.Module), ring.digestLength),
);
