import { invalid, onReseed } from '@ids/core/internal';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import { KECCAK_HEX } from '../generated/keccak.js';
import { type Hasher, plainHasher } from './hasher.js';
import { instantiate, type Kernel, kernelHasher } from './kernel.js';
import { INPUT, OUTPUT, TIME } from './memory-map.js';

/** A SHA-3 function, named by its digest's length in bits. */
export type Mode = 'sha3-224' | 'sha3-256' | 'sha3-384' | 'sha3-512';

const REFERENCES: Record<number, (message: Uint8Array) => Uint8Array> = {
  28: sha3_224,
  32: sha3_256,
  48: sha3_384,
  64: sha3_512,
};

export function digestLengthOf(mode: Mode = 'sha3-256'): number {
  if (mode === 'sha3-256') return 32;
  if (mode === 'sha3-224') return 28;
  if (mode === 'sha3-384') return 48;
  if (mode === 'sha3-512') return 64;
  throw invalid('mode', '"sha3-224", "sha3-256", "sha3-384" or "sha3-512"', mode);
}

/** Whether both of the kernel's functions, and both lanes, give what the reference does. */
export function agreesWithReference(kernel: Kernel, digestLength: number): boolean {
  const { memory } = kernel;
  const blockLength = digestLength * 2;
  const expected = [0, 1].flatMap((lane) => {
    const message = new Uint8Array(blockLength + 8).map(
      (_, at) => at * 151 + (at < blockLength ? lane : 0),
    );
    memory.set(message.subarray(0, blockLength), INPUT + lane * blockLength);
    memory.set(message.subarray(blockLength), TIME);
    return [...REFERENCES[digestLength](message)];
  });
  return [kernel.hashSingly, kernel.hashInPairs].every((hash) => {
    memory.fill(0, OUTPUT, OUTPUT + expected.length);
    hash(2, digestLength);
    return expected.every((byte, at) => byte === memory[OUTPUT + at]);
  });
}

/** `null` where WebAssembly or its SIMD is missing or forbidden. */
let kernel: Kernel | null | undefined;
const hashers: (Hasher | undefined)[] = [];

// A startup snapshot cannot hold WebAssembly, and may be restored where more is allowed.
function unload(): void {
  kernel = undefined;
  hashers.length = 0;
}

function loadKernel(): Kernel | null {
  onReseed(unload);
  try {
    const bytes = new Uint8Array(KECCAK_HEX.length / 2).map((_, at) =>
      Number.parseInt(KECCAK_HEX.slice(at * 2, at * 2 + 2), 16),
    );
    return instantiate(new WebAssembly.Module(bytes));
  } catch {
    return null;
  }
}

function createHasher(digestLength: number): Hasher {
  if (kernel === undefined) kernel = loadKernel();
  return kernel && agreesWithReference(kernel, digestLength)
    ? kernelHasher(kernel, digestLength)
    : plainHasher(digestLength, REFERENCES[digestLength]);
}

/** The fastest correct hasher that this platform allows. */
export function sha3Hasher(digestLength: number): Hasher {
  hashers[digestLength] ??= createHasher(digestLength);
  return hashers[digestLength];
}
