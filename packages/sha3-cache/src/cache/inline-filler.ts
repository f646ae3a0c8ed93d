// Fills a ring from the calling thread, in slices short enough not to hold up other work.
import { readTimer } from '@ids/core/internal';
import type { Hasher } from '../hashers/hasher.js';
import { BATCH } from '../hashers/memory-map.js';
import { afterOneTurn, attempt } from './host.js';
import { append, freeSlots, type Ring } from './ring.js';

const SLICE_MS = 1;
/** Ends a slice on a runtime that stops the clock while code runs. */
const MAX_BATCHES_PER_SLICE = 16;
/** A timer this late is taken for lost: it was a fake one, or the request that set it has ended. */
const LOST_TIMER_MS = 1000;

export interface FillerEvents {
  /** A slice has ended. */
  readonly onProgress: () => void;
  /** A slice has failed, and added nothing more. */
  readonly onError: (error: unknown) => void;
}

/** It takes no lock, so it must be the ring's only writer. */
export class InlineFiller {
  readonly #ring: Ring;
  readonly #hasher: Hasher;
  readonly #events: FillerEvents;
  #closed = false;
  #hurrying = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #timerSetAt = -Infinity;

  constructor(ring: Ring, hasher: Hasher, events: FillerEvents) {
    this.#ring = ring;
    this.#hasher = hasher;
    this.#events = events;
  }

  /** Hashes for a moment, and schedules more if room is left. */
  fillSlice(): void {
    const deadline = readTimer() + SLICE_MS;
    for (let batch = 0; batch < MAX_BATCHES_PER_SLICE; batch++) {
      const count = Math.min(BATCH, freeSlots(this.#ring));
      if (count === 0) return;
      append(this.#ring, this.#hasher.hashBatch(count));
      if (readTimer() >= deadline) break;
    }
    this.schedule();
  }

  /** Asks for a slice in the background, which does not keep the process alive. */
  schedule(): void {
    if (Math.abs(readTimer() - this.#timerSetAt) < LOST_TIMER_MS) return;
    // Edge runtimes forbid timers outside a request. Misses will ask again.
    attempt(() => {
      this.#cancelTimer();
      this.#timer = setTimeout(() => {
        this.#timerSetAt = -Infinity;
        this.#runSlice();
      });
      this.#timerSetAt = readTimer();
      this.#timer.unref?.();
    });
  }

  /** Asks for a slice that someone is waiting for, which needs no timer. */
  hurry(): void {
    if (this.#hurrying) return;
    this.#hurrying = true;
    afterOneTurn(() => {
      this.#hurrying = false;
      this.#runSlice();
    });
  }

  close(): void {
    this.#closed = true;
    this.#cancelTimer();
  }

  #cancelTimer(): void {
    attempt(() => clearTimeout(this.#timer));
  }

  #runSlice(): void {
    if (this.#closed) return;
    try {
      this.fillSlice();
    } catch (error) {
      this.#events.onError(error);
    }
    this.#events.onProgress();
  }
}
