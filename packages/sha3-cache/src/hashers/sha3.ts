// Chooses what hashes SHA-3: the WebAssembly kernel where it works, and @noble/hashes elsewhere.
import { onReseed } from '@ids/core/internal';
import { sha3_224, sha3_256, sha3_384, sha3_512 } from '@noble/hashes/sha3.js';
import { KECCAK_HEX } from '../generated/keccak.js';
import { KNOWN_ANSWERS } from '../generated/known-answers.js';
import { type Hasher, plainHasher } from './hasher.js';
import { instantiate, type Kernel, kernelHasher } from './kernel.js';
import { givesKnownAnswer } from './self-check.js';

/** By digest length. */
const FALLBACKS: Record<number, (message: Uint8Array) => Uint8Array> = {
  28: sha3_224,
  32: sha3_256,
  48: sha3_384,
  64: sha3_512,
};

/** Whether both of the kernel's functions give the known answer, on both lanes. */
export function passesSelfCheck(kernel: Kernel, digestLength: number): boolean {
  return [kernel.hashSingly, kernel.hashInPairs].every((hash) =>
    givesKnownAnswer(kernel.memory, hash, digestLength, KNOWN_ANSWERS[digestLength]),
  );
}

/** It runs once, before any compiler has warmed up, where `parseInt` would take milliseconds. */
function decodeHex(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length / 2);
  for (let at = 0; at < bytes.length; at++) {
    // Modulo 39, the codes of 0-9 and a-f are 9 to 24.
    const high = (text.charCodeAt(2 * at) % 39) - 9;
    const low = (text.charCodeAt(2 * at + 1) % 39) - 9;
    bytes[at] = high * 16 + low;
  }
  return bytes;
}

let kernel: Kernel | undefined;
/** Set once the kernel has failed to load, so that a page reports its policy's refusal only once. */
let kernelRefused = false;
/** By digest length. */
const hashers: (Hasher | undefined)[] = [];

// A startup snapshot cannot hold WebAssembly, and may be restored where more is allowed.
function unload(): void {
  kernel = undefined;
  kernelRefused = false;
  hashers.length = 0;
}

function createHasher(digestLength: number): Hasher {
  onReseed(unload);
  try {
    if (!kernelRefused) {
      kernel ??= instantiate(new WebAssembly.Module(decodeHex(KECCAK_HEX)));
      if (passesSelfCheck(kernel, digestLength)) return kernelHasher(kernel, digestLength);
    }
  } catch {
    // WebAssembly or its SIMD is missing, forbidden or broken.
    kernelRefused = true;
  }
  return plainHasher(digestLength, FALLBACKS[digestLength]);
}

/** The fastest correct hasher that this platform allows. */
export function sha3Hasher(digestLength: number): Hasher {
  hashers[digestLength] ??= createHasher(digestLength);
  return hashers[digestLength];
}
