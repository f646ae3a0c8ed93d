// A runtime's WebAssembly compiler may be at fault, so the kernel must give known answers before it is
// trusted. They are worked out at build time, since a second hash function is slow to warm up.
import { INPUT, OUTPUT, TIME } from './memory-map.js';

/** A message for each of the kernel's two lanes. As in every batch, they end in the same time. */
export function testMessages(digestLength: number): Uint8Array[] {
  const blockLength = digestLength * 2;
  // An odd step makes every byte of a message different.
  return [0, 1].map((lane) =>
    new Uint8Array(blockLength + 8).map((_, at) => at * 151 + (at < blockLength ? lane : 0)),
  );
}

/** 32-bit FNV-1a. One wrong byte always changes it, and worse damage all but once in 4 billion. */
export function checksum(bytes: Uint8Array): number {
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x0100_0193), 0x811c_9dc5);
}

/** Whether `hash` turns the test messages into two digests that have the `expected` checksum. */
export function givesKnownAnswer(
  memory: Uint8Array,
  hash: (count: number, digestLength: number) => void,
  digestLength: number,
  expected: number,
): boolean {
  const blockLength = digestLength * 2;
  testMessages(digestLength).forEach((message, lane) => {
    memory.set(message.subarray(0, blockLength), INPUT + lane * blockLength);
    memory.set(message.subarray(blockLength), TIME);
  });
  const digests = memory.subarray(OUTPUT, OUTPUT + 2 * digestLength).fill(0);
  hash(2, digestLength);
  return checksum(digests) === expected;
}
