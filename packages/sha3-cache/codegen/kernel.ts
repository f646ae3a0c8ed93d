import createWabt from 'wabt';
import { ROUND_CONSTANTS } from '../src/hashers/memory-map.js';
import { scalar, simd } from './lanes.js';
import { permutation, roundConstants } from './permutation.js';
import { sponge } from './sponge.js';

/** Assembles the kernel: two lanes for filling the cache, and one for an ID that is wanted now. */
export async function buildKernel(): Promise<Uint8Array> {
  const constants = Array.from(
    roundConstants(),
    (byte) => `\\${byte.toString(16).padStart(2, '0')}`,
  );
  const text = `
    (module
      (memory (export "memory") 1 1)
      (data (i32.const ${ROUND_CONSTANTS}) "${constants.join('')}")
      ${permutation(scalar)} ${sponge('hashSingly', scalar)}
      ${permutation(simd)} ${sponge('hashInPairs', simd)})`;
  const module = (await createWabt()).parseWat('keccak.wat', text, { simd: true });
  module.validate();
  return module.toBinary({}).buffer;
}
