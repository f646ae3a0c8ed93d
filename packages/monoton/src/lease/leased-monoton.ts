import { bindMethod, checkOptions, checkSignal, makeAsyncDisposable } from '@ids/core/internal';
import { Monoton } from '../monoton.js';
import type { Keeper } from './keeper.js';

/** Options for a call that waits for the server. */
export interface WaitOptions {
  /** Stops the waiting: the call then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A generator on a leased node. While it holds no lease, `next` throws `LEASE_LOST`. */
export interface LeasedMonoton extends Monoton {
  /** The node of the current lease or, while none is held, of the last. */
  readonly node: number;
  /** Whether a lease is held now, for a health check. */
  readonly held: boolean;
  /** Resolves when a lease is held. Rejects with `LEASE_LOST` if none ever will be again. */
  ready(options?: WaitOptions): Promise<void>;
  /** Stops issuing IDs at once and for good, and frees the node. Safe to call twice. */
  release(options?: WaitOptions): Promise<void>;
  /** The same as {@link release}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}

// The interface above is what users see, so that the keeper stays out of the published types.
const Leased = class LeasedMonoton extends Monoton {
  declare [Symbol.asyncDispose]: () => Promise<void>;
  readonly #keeper: Keeper;

  constructor(keeper: Keeper) {
    super(keeper.generator);
    this.#keeper = keeper;
    keeper.onNewNode = (node) => Reflect.set(this, 'node', node);
    for (const name of ['ready', 'release']) bindMethod(this, name);
    makeAsyncDisposable(this, () => this.release());
  }

  get held(): boolean {
    return this.#keeper.isHeld();
  }

  async ready(options: WaitOptions = {}): Promise<void> {
    const { signal } = checkOptions(options);
    checkSignal(signal);
    if (signal?.aborted) throw signal.reason;
    await this.#keeper.ready(signal);
  }

  async release(options?: WaitOptions): Promise<void> {
    // As a listener, it is passed whatever the event has, such as the name of a process's signal.
    const signal = options?.signal;
    checkSignal(signal);
    await this.#keeper.release(signal);
  }
};

export function leasedMonoton(keeper: Keeper): LeasedMonoton {
  return new Leased(keeper);
}
