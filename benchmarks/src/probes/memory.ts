import { OURS, SCHEMES } from '../cases/ours.js';
import { timed } from '../statistics.js';

function settledMemory(): NodeJS.MemoryUsage {
  for (let pass = 0; pass < 3; pass++) globalThis.gc?.();
  return process.memoryUsage();
}

export interface Footprint {
  /** Heap bytes for each ID that is kept, and for a flat string of its length. */
  readonly keptBytes: number;
  readonly flatBytes: number;
  /** Growth of the heap, and of memory outside it, from the 10 millionth ID to the last. */
  readonly growthBytes: number;
}

export async function footprint(scheme: string, count: string): Promise<Footprint> {
  const generate = (await (SCHEMES[scheme] ?? OURS[scheme])()) as () => string;
  const discard = (count: number): void => {
    for (let turn = 0; turn < count; turn++) generate();
  };
  const used = (): number => {
    const { heapUsed, external } = settledMemory();
    return heapUsed + external;
  };
  const kept: string[] = Array(200_000).fill('');
  discard(5e6);
  const empty = used();
  // One ID in 25 is kept, so a batch that any of them held on to would show.
  for (let at = 0; at < kept.length; at++) {
    discard(24);
    kept[at] = generate();
  }
  const full = used();
  discard(Number(count) - 10e6);
  return {
    growthBytes: used() - full,
    keptBytes: (full - empty) / kept.length,
    // V8 gives a string a header of 16 bytes, and rounds its size up to 8.
    flatBytes: 16 + Math.ceil(kept[0].length / 8) * 8,
  };
}

export interface CacheCost {
  readonly fillMs: number;
  readonly digestBytes: number;
  /** Resident memory beyond the digests: one worker, and compiled code. */
  readonly otherBytes: number;
}

export async function cacheCost(size: string): Promise<CacheCost> {
  const { IdsService } = await import('@ids/sha3-cache');
  const service = new IdsService({ cacheSize: Number(size) });
  service.getId();
  const before = settledMemory().rss;
  const fillMs = await timed(() => service.start().filled());
  const digestBytes = service.getCacheLen() * 32;
  return { fillMs, digestBytes, otherBytes: settledMemory().rss - before - digestBytes };
}
