// One ring, its reader, and whatever fills it: workers or, failing those, this thread.
import type { Hasher } from '../hashers/hasher.js';
import { canUseWorkers } from './host.js';
import { type FillerEvents, InlineFiller } from './inline-filler.js';
import { Reader } from './reader.js';
import { createRing, type Ring, store, WATCHED_LEVEL, wakeWorkers } from './ring.js';
import { WorkerPool } from './worker-pool.js';

export interface CacheSetup extends FillerEvents {
  readonly size: number;
  readonly threads: number;
  readonly hasher: Hasher;
  /** The code of a worker, if one can do what `hasher` does. */
  readonly workerSource: string | undefined;
  readonly onWorkerFailure: () => void;
}

export class Cache {
  readonly reader: Reader;
  readonly #ring: Ring;
  readonly #inline: InlineFiller;
  readonly #pool: WorkerPool | undefined;
  #watched = false;

  constructor(setup: CacheSetup) {
    const { size, threads, hasher, workerSource, onProgress, onWorkerFailure } = setup;
    const source = canUseWorkers() ? workerSource : undefined;
    this.#ring = createRing(size, hasher.digestLength, source !== undefined);
    this.reader = new Reader(this.#ring, () => this.#requestFill());
    this.#inline = new InlineFiller(this.#ring, hasher, setup);
    if (source !== undefined) {
      this.#pool = new WorkerPool(this.#ring, {
        source,
        module: hasher.module,
        threads,
        onFilled: onProgress,
        onFailure: () => {
          onWorkerFailure();
          this.#requestFill();
          // The worker may have died between reaching the watched level and saying so.
          if (this.#watched) onProgress();
        },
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
    if (this.workers === 0) this.#inline.fillSlice();
  }

  /**
   * Sees that `onProgress` is called by the time the cache is `percent` full, and keeps the process
   * alive until the watch is ended with `undefined`.
   */
  watch(percent: number | undefined): void {
    this.#watched = percent !== undefined;
    store(this.#ring, WATCHED_LEVEL, Math.ceil((this.#ring.capacity * (percent ?? 0)) / 100));
    this.#pool?.keepAlive(this.#watched);
    if (this.#watched) this.#requestFill();
  }

  /** The fullest that the cache has been since the last call. */
  takePeakPercent(): number {
    return (this.reader.takePeak() * 100) / this.#ring.capacity;
  }

  async close(): Promise<void> {
    this.#inline.close();
    await this.#pool?.close();
  }

  // A pool that has lost its last worker never gains one, so the two kinds of writer never meet.
  #requestFill(): void {
    if (this.workers > 0) wakeWorkers(this.#ring);
    else if (this.#watched) this.#inline.hurry();
    else this.#inline.schedule();
  }
}
