// Fills a ring from other threads.
import { readTimer } from '@ids/core/internal';
import { CLOSED, type Ring, store, unlock, wakeWorkers } from './ring.js';
import { spawn, type Thread } from './threads.js';

/** How often a worker beyond the first asks whether it is still needed. */
const EXTRA_REVIEW_MS = 2000;
/** Longer than a worker takes to start, so that each can show what it does before the next. */
const GROWTH_PAUSE_MS = 100;
/** After this many, no more workers are started. */
const MAX_FAILURES = 3;

export interface PoolOptions {
  readonly source: string;
  readonly module: WebAssembly.Module | undefined;
  readonly threads: number;
  /** The ring has reached the level that its reader watches for. */
  readonly onFilled: () => void;
  readonly onFailure: () => void;
}

/** The workers of one ring: one for good, and more for as long as demand outruns them. */
export class WorkerPool {
  readonly #workers = new Map<number, Thread>();
  #spawned = 0;
  #spawnedAt = 0;
  #failures = 0;
  #closed = false;
  #keepsAlive = false;
  readonly #ring: Ring;
  readonly #options: PoolOptions;

  constructor(ring: Ring, options: PoolOptions) {
    this.#ring = ring;
    this.#options = options;
  }

  get size(): number {
    return this.#workers.size;
  }

  start(): void {
    this.#add(Infinity);
  }

  grow(): void {
    // The timer goes back when it is `Date` and the clock is set, or when a test swaps it.
    const settled = Math.abs(readTimer() - this.#spawnedAt) > GROWTH_PAUSE_MS;
    if (settled && this.size < this.#options.threads) this.#add(EXTRA_REVIEW_MS);
  }

  /** Sets whether the workers, present and future, keep the process alive. */
  keepAlive(wanted: boolean): void {
    this.#keepsAlive = wanted;
    for (const thread of this.#workers.values()) thread.keepAlive(wanted);
  }

  async close(): Promise<void> {
    this.#closed = true;
    store(this.#ring, CLOSED, 1);
    wakeWorkers(this.#ring);
    await Promise.all(Array.from(this.#workers.values(), (thread) => thread.terminate()));
  }

  #add(reviewMs: number): void {
    if (this.#failures >= MAX_FAILURES) return;
    const ring = this.#ring;
    const { source, module, onFilled, onFailure } = this.#options;
    const worker = ++this.#spawned;
    this.#spawnedAt = readTimer();
    const onEnd = (finished: boolean): void => {
      this.#workers.delete(worker);
      unlock(ring, worker);
      const retired = finished && reviewMs !== Infinity;
      if (this.#closed || retired) return;
      this.#failures++;
      this.#add(reviewMs);
      onFailure();
    };
    try {
      const thread = spawn(source, { ring, worker, reviewMs, module }, { onFilled, onEnd });
      thread.keepAlive(this.#keepsAlive);
      this.#workers.set(worker, thread);
    } catch {
      onEnd(false);
    }
  }
}
