// SipHash-1-3, for the deprecated 64-bit IDs.
import { writeWord } from '@ids/core/internal';
import { type Hasher, plainHasher } from './hasher.js';

// SipHash's four 64-bit words, each as a high half and then a low one. With a zero key they start as
// the ASCII of "somepseudorandomlygeneratedbytes".
const INITIAL = [
  0x736f6d65, 0x70736575, 0x646f7261, 0x6e646f6d, 0x6c796765, 0x6e657261, 0x74656462, 0x79746573,
];
const [V0, V1, V2, V3] = [0, 2, 4, 6];
const state = /* @__PURE__ */ new Uint32Array(8);

/** `a += b; b = rotl(b, bits) ^ a`, for `bits` below 32. */
function mix(a: number, b: number, bits: number): void {
  const high = state[b];
  const low = state[b + 1];
  const lowSum = state[a + 1] + low;
  state[a] += high + (lowSum > 0xffff_ffff ? 1 : 0);
  state[a + 1] = lowSum;
  state[b] = ((high << bits) | (low >>> (32 - bits))) ^ state[a];
  state[b + 1] = ((low << bits) | (high >>> (32 - bits))) ^ state[a + 1];
}

function swapHalves(word: number): void {
  const high = state[word];
  state[word] = state[word + 1];
  state[word + 1] = high;
}

function sipRound(): void {
  mix(V0, V1, 13);
  swapHalves(V0);
  mix(V2, V3, 16);
  mix(V0, V3, 21);
  mix(V2, V1, 17);
  swapHalves(V2);
}

function absorb(high: number, low: number): void {
  state[V3] ^= high;
  state[V3 + 1] ^= low;
  sipRound();
  state[V0] ^= high;
  state[V0 + 1] ^= low;
}

function readLittleEndian(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);
}

/** SipHash-1-3 with a zero key, big-endian, of a message whose length is a multiple of 8. */
function sipHash13(message: Uint8Array): Uint8Array {
  state.set(INITIAL);
  for (let at = 0; at < message.length; at += 8) {
    absorb(readLittleEndian(message, at + 4), readLittleEndian(message, at));
  }
  absorb(message.length << 24, 0);
  state[V2 + 1] ^= 0xff;
  for (let round = 0; round < 3; round++) sipRound();
  const digest = new Uint8Array(8);
  writeWord(digest, 0, state[V0] ^ state[V1] ^ state[V2] ^ state[V3]);
  writeWord(digest, 4, state[V0 + 1] ^ state[V1 + 1] ^ state[V2 + 1] ^ state[V3 + 1]);
  return digest;
}

export const sipHasher: Hasher = /* @__PURE__ */ plainHasher(8, sipHash13);
