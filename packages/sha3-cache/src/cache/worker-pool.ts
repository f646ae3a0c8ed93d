import { CLOSED, type Ring, unlock, wakeWorkers } from './ring.js';
import { spawn, type Terminate } from './threads.js';

/** How long a worker beyond the first may sit at a full ring. */
const EXTRA_IDLE_MS = 2000;
/** Longer than a worker takes to start, so that each can show what it does before the next. */
const GROWTH_PAUSE_MS = 100;
/** After this many, no more workers are started. */
const MAX_FAILURES = 3;

export interface PoolOptions {
  readonly source: string;
  readonly module: WebAssembly.Module | undefined;
  readonly threads: number;
  readonly onFailure: () => void;
}

/** The workers of one ring: one for good, and more for as long as demand outruns them. */
export class WorkerPool {
  readonly #workers = new Map<number, Terminate>();
  #spawned = 0;
  #spawnedAt = 0;
  #failures = 0;
  #closed = false;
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
    const settled = performance.now() - this.#spawnedAt > GROWTH_PAUSE_MS;
    if (settled && this.size < this.#options.threads) this.#add(EXTRA_IDLE_MS);
  }

  async close(): Promise<void> {
    this.#closed = true;
    Atomics.store(this.#ring.header, CLOSED, 1);
    wakeWorkers(this.#ring);
    await Promise.all(Array.from(this.#workers.values(), (terminate) => terminate()));
  }

  #add(idleMs: number): void {
    if (this.#failures >= MAX_FAILURES) return;
    const ring = this.#ring;
    const options = this.#options;
    const worker = ++this.#spawned;
    this.#spawnedAt = performance.now();
    const onEnd = (finished: boolean): void => {
      this.#workers.delete(worker);
      unlock(ring, worker);
      if (this.#closed || (finished && idleMs !== Infinity)) return;
      this.#failures++;
      this.#add(idleMs);
      options.onFailure();
    };
    try {
      this.#workers.set(
        worker,
        spawn(options.source, { ring, worker, idleMs, module: options.module }, onEnd),
      );
    } catch {
      onEnd(false);
    }
  }
}
