// What a run measures. Measuring, judging and reporting all meet here, and so need not know each other.
import type { Effort } from './effort.js';
import type { Latency } from './probes/cache.js';
import type { CacheCost, Footprint } from './probes/memory.js';
import type { RuntimeName } from './runtimes.js';

/** Times by the name of the case. A case that a runtime does not have is left out. */
export type Times = Record<string, number>;

/** One case's time over another's, by the name of the pair. */
export type Ratios = Record<string, number>;

export interface RuntimeResults {
  readonly name: RuntimeName;
  readonly version: string;
  readonly nanoseconds: Times;
  readonly startUpMs: Times;
}

export interface Results {
  readonly machine: string;
  readonly effort: Effort;
  /** The first is Node 20, on which everything below is measured. */
  readonly runtimes: readonly RuntimeResults[];
  readonly commandMs: Times;
  readonly latency: Record<string, Latency>;
  readonly footprints: Record<string, Footprint>;
  readonly caches: Record<string, CacheCost>;
  /** The pairs that a quick run measured again. These are judged in place of its first times. */
  readonly rechecked?: Ratios;
}

// The cases that time a loop of their own.
export const WARM = 'getId(), warm cache';
export const WARM_512 = 'getId(), warm cache of SHA3-512';
export const SUSTAINED = 'getId().asHex(), sustained';
export const SUSTAINED_PEER = 'hash-wasm, sustained';
