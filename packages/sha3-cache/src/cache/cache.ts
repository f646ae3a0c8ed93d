import type { Hasher } from '../hashers/hasher.js';
import { BATCH } from '../hashers/memory-map.js';
import { Reader } from './reader.js';
import { append, createRing, freeSlots, type Ring, wakeWorkers } from './ring.js';
import { canUseWorkers } from './threads.js';
import { WorkerPool } from './worker-pool.js';

/** How long the calling thread hashes before it lets other work run. */
const SLICE_MS = 1;
// Some runtimes stop the clock while code runs.
const MAX_BATCHES_PER_SLICE = 16;

export interface CacheSetup {
  readonly size: number;
  readonly threads: number;
  readonly hasher: Hasher;
  /** The code of a worker, if one can do what `hasher` does. */
  readonly workerSource: string | undefined;
  readonly onWorkerFailure: () => void;
}

/** One ring, and whatever fills it: workers or, failing those, short slices of this thread. */
export class Cache {
  readonly reader: Reader;
  readonly #ring: Ring;
  readonly #hasher: Hasher;
  readonly #pool: WorkerPool | undefined;
  #closed = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor({ size, threads, hasher, workerSource, onWorkerFailure }: CacheSetup) {
    const source = canUseWorkers() ? workerSource : undefined;
    this.#hasher = hasher;
    this.#ring = createRing(size, hasher.digestLength, source !== undefined);
    this.reader = new Reader(this.#ring, () => this.#requestFill());
    if (source !== undefined) {
      const onFailure = (): void => {
        onWorkerFailure();
        this.#requestFill();
      };
      this.#pool = new WorkerPool(this.#ring, {
        source,
        module: hasher.module,
        threads,
        onFailure,
      });
      this.#pool.start();
    }
    this.#requestFill();
  }

  get workers(): number {
    return this.#pool?.size ?? 0;
  }

  /** Answers misses: adds a worker if one more is allowed, and sees that filling goes on. */
  reinforce(): void {
    this.#pool?.grow();
    this.#requestFill();
  }

  /** Hashes on this thread for a moment, unless workers do the filling. */
  fillSlice(): void {
    // With no workers there is no other writer, and so no need of the lock.
    if (this.workers > 0 || this.#closed) return;
    const deadline = performance.now() + SLICE_MS;
    for (let batch = 0; batch < MAX_BATCHES_PER_SLICE && performance.now() < deadline; batch++) {
      const count = Math.min(BATCH, freeSlots(this.#ring));
      if (count === 0) return;
      append(this.#ring, this.#hasher.hashBatch(count));
    }
    this.#requestFill();
  }

  close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    return this.#pool?.close() ?? Promise.resolve();
  }

  #requestFill(): void {
    if (this.workers > 0) {
      wakeWorkers(this.#ring);
    } else if (this.#timer === undefined) {
      this.#scheduleSlice();
    }
  }

  #scheduleSlice(): void {
    try {
      this.#timer = setTimeout(() => {
        this.#timer = undefined;
        try {
          this.fillSlice();
        } catch {
          // Nobody could catch it here. A missing random source throws from `getId` as well.
        }
      });
      this.#timer.unref?.();
    } catch {
      // Edge runtimes forbid timers outside a request. Misses will ask again.
    }
  }
}
