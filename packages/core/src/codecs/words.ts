// A DataView would move a small array's bytes off the heap, which costs more than making an ID.

/** The signed big-endian 32-bit word at `at`. */
export function readWord(bytes: ArrayLike<number>, at: number): number {
  return (bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3];
}

/** Writes the low 32 bits of `word` at `at`, big-endian. */
export function writeWord(bytes: Uint8Array, at: number, word: number): void {
  bytes[at] = word >> 24;
  bytes[at + 1] = word >> 16;
  bytes[at + 2] = word >> 8;
  bytes[at + 3] = word;
}
