// The pending `filled()` calls of one service.

interface Waiter {
  readonly percent: number;
  readonly resolve: () => void;
  readonly reject: (reason: unknown) => void;
}

export class Waiters {
  /** Each waiter, with the promise that its caller holds. */
  readonly #pending = new Map<Waiter, Promise<void>>();
  readonly #onChange: () => void;

  /** `onChange` is called when a waiter comes or is aborted. */
  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get size(): number {
    return this.#pending.size;
  }

  add(percent: number, signal: AbortSignal | undefined): Promise<void> {
    if (signal?.aborted) throw signal.reason;
    let waiter!: Waiter;
    const promise = new Promise<void>((resolve, reject) => {
      waiter = { percent, resolve, reject };
    });
    const abort = (): void => {
      this.#pending.delete(waiter);
      waiter.reject(signal?.reason);
      this.#onChange();
    };
    signal?.addEventListener('abort', abort);
    this.#pending.set(waiter, promise);
    this.#onChange();
    return promise.finally(() => signal?.removeEventListener('abort', abort));
  }

  /** The level that will satisfy the next waiter, or `undefined` if there is none. */
  lowestPercent(): number | undefined {
    let lowest: number | undefined;
    for (const { percent } of this.#pending.keys()) lowest = Math.min(lowest ?? percent, percent);
    return lowest;
  }

  /** Resolves those that wait for no more than `percent`. */
  resolveUpTo(percent: number): void {
    for (const waiter of this.#pending.keys()) {
      if (waiter.percent > percent) continue;
      this.#pending.delete(waiter);
      waiter.resolve();
    }
  }

  rejectAll(reason: unknown): void {
    for (const { reject } of this.#pending.keys()) reject(reason);
    this.#pending.clear();
  }

  allSettled(): Promise<unknown> {
    return Promise.allSettled(this.#pending.values());
  }
}
