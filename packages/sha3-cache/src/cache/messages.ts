// What the cache and its workers tell each other.
import type { Ring } from './ring.js';

/** What a worker is told when it starts. */
export interface Assignment {
  readonly ring: Ring;
  /** The worker's number, from 1, which marks the lock as its own. */
  readonly worker: number;
  /** It ends after a period of this length that it has mostly slept through. */
  readonly reviewMs: number;
  readonly module: WebAssembly.Module | undefined;
}

/** What a worker tells its parent. Node reports the last two by itself. */
export type Report = 'filled' | 'finished' | 'failed';
