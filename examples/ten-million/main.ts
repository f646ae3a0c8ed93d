// Takes ten million IDs from a service as fast as it can, and checks that they all differ.
import { IdsService } from '@ids/sha3-cache';

const COUNT = 10_000_000;
/** Enough of a digest to tell it from the others, in all but 1 run of 370,000. A Set would take gigabytes. */
const KEPT_BYTES = 8;

const service = new IdsService({ cacheSize: 100_000 }).start();
await service.filled();

const kept = new Uint8Array(COUNT * KEPT_BYTES);
const start = performance.now();
for (let taken = 0; taken < COUNT; taken++) {
  // With the cache empty, this hashes on the spot. It never waits.
  const { bytes } = service.getId();
  for (let at = 0; at < KEPT_BYTES; at++) kept[taken * KEPT_BYTES + at] = bytes[at];
}
const seconds = (performance.now() - start) / 1000;
const { hits, misses } = service.stats();
await service.stop();

const sorted = new BigUint64Array(kept.buffer).sort();
const duplicates = sorted.filter((value, at) => value === sorted[at - 1]).length;

const shown = (count: number): string => Math.round(count).toLocaleString('en');
console.log(`${shown(COUNT)} IDs in ${seconds.toFixed(1)} s: ${shown(COUNT / seconds)} a second`);
console.log(`${shown(hits)} came from the cache, and ${shown(misses)} were hashed on the spot`);
console.log(`${duplicates} duplicates`);
