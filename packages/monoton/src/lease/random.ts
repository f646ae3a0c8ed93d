import { fillRandom, toHex } from '@ids/core/internal';

/** 128 random bits, in hexadecimal. */
export function randomToken(): string {
  const bytes = new Uint8Array(16);
  fillRandom(bytes);
  return toHex(bytes);
}

/** An integer from 0 up to `limit`. With so many bits to spare, the remainder is as good as even. */
export function randomBelow(limit: number): number {
  return Number(BigInt(`0x${randomToken()}`) % BigInt(limit));
}

/** Yields the items in a random order. */
export function* shuffled<Item>(items: readonly Item[]): Iterable<Item> {
  const left = [...items];
  while (left.length > 0) yield left.splice(randomBelow(left.length), 1)[0];
}
