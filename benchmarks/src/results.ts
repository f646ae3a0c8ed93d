// What a run measures. Measuring, judging and reporting all meet here, and so need not know each other.
import type { Effort } from './effort.js';
import type { Latency } from './probes/cache.js';
import type { CacheCost, Footprint } from './probes/memory.js';
import type { RuntimeName } from './runtimes.js';

/** Times by the name of the case. A case that a runtime does not have is left out. */
export type Times = Record<string, number>;

/** Instructions for each call, by the name of the case. */
export type Counts = Record<string, number>;

export interface RuntimeResults {
  readonly name: RuntimeName;
  readonly version: string;
  readonly nanoseconds: Times;
  /** From `import` to the first ID, of the installed packages and of a bundle. */
  readonly startUpMs: Times;
  readonly bundledStartUpMs: Times;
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
  readonly counts: Counts;
  /** The ratios that were over twice their target, and again when they were measured in full. */
  readonly farMisses: readonly string[];
}

// The cases that time a loop of their own.
export const WARM = 'getId(), warm cache';
export const WARM_512 = 'getId(), warm cache of SHA3-512';
export const SUSTAINED = 'getId().asHex(), sustained';
export const SUSTAINED_PEER = 'hash-wasm, sustained';
