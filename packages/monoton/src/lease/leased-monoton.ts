import { bindMethod, checkSignal, makeAsyncDisposable } from '@ids/core/internal';
import { generatorOf, Monoton } from '../monoton.js';
import { checkNamedOptions } from './checks.js';
import { Keeper } from './keeper.js';
import type { LeaseOptions } from './options.js';
import type { LeaseStore, Terms } from './store.js';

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
  /**
   * Resolves when a lease is held. Rejects with `LEASE_LOST` if none ever will be again. If the signal
   * times out first, the last failure is its error's `cause`.
   */
  ready(options?: WaitOptions): Promise<void>;
  /** Stops issuing IDs at once and for good, and frees the node. Safe to call twice. */
  release(options?: WaitOptions): Promise<void>;
  /** The same as {@link release}, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}

const WAIT_NAMES = { signal: ['abortSignal', 'timeout', 'timeoutMs'] };

// The interface above is what users see, so that the keeper stays out of the published types.
const Leased = class LeasedMonoton extends Monoton {
  declare [Symbol.asyncDispose]: () => Promise<void>;
  readonly #keeper: Keeper;

  constructor(store: LeaseStore, terms: Terms, options: LeaseOptions) {
    const { sequencer, initialTime, after, reacquire = false, onEvent } = options;
    // Node 0 only stands in until the first lease, and nobody is given this object before then.
    super({ node: 0, sequencer, initialTime, after });
    this.#keeper = new Keeper(
      { generator: generatorOf(this), store, terms },
      { reacquire, onEvent, onNode: (node) => Reflect.set(this, 'node', node) },
    );
    for (const name of ['ready', 'release']) bindMethod(this, name);
    makeAsyncDisposable(this, () => this.release());
  }

  static async create(store: LeaseStore, terms: Terms, options: LeaseOptions) {
    const monoton = new LeasedMonoton(store, terms, options);
    await monoton.#keeper.start(options.signal);
    return monoton;
  }

  get held(): boolean {
    return this.#keeper.isHeld();
  }

  async ready(options: WaitOptions = {}): Promise<void> {
    const { signal } = checkNamedOptions(options, WAIT_NAMES);
    checkSignal(signal);
    await this.#keeper.ready(signal);
  }

  async release(options?: WaitOptions): Promise<void> {
    // No name is refused: as a listener, it is passed whatever the event has, such as a socket.
    const signal = options?.signal;
    checkSignal(signal);
    await this.#keeper.release(signal);
  }
};

/** Resolves to a generator once it has its first lease. */
export function leasedMonoton(
  store: LeaseStore,
  terms: Terms,
  options: LeaseOptions,
): Promise<LeasedMonoton> {
  return Leased.create(store, terms, options);
}
