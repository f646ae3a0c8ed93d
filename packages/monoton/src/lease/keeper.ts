// Keeps a generator supplied with a lease: the first one and, with `reacquire`, each one after a loss.
import { currentSeed, type IdError } from '@ids/core/internal';
import { compact, later } from '../format/time.js';
import { Generator } from '../generator/generator.js';
import { createLedger } from '../generator/ledger.js';
import type { Settings } from '../generator/options.js';
import { hooksOf } from '../sequencers/hooks.js';
import { takeReading } from '../sequencers/sequencer.js';
import { untilAborted } from './abort.js';
import { claimNode, openNamespace } from './claim.js';
import { Lease, type LeaseContext } from './lease.js';
import { Retries } from './retries.js';
import type { LeaseStore, Terms } from './store.js';

const ignore = (): void => {};

export class Keeper {
  readonly generator: Generator;
  onNewNode: (node: number) => void = ignore;
  /** The current lease or, while none is held, the last. `acquire` sets the first. */
  private lease!: Lease;
  /** The attempts to replace a lost lease, while they last. */
  private retries: Retries | undefined;
  /** The outcome of the last call of `release`. */
  private released: Promise<void> | undefined;
  private readonly context: LeaseContext;

  constructor(
    settings: Settings,
    private readonly store: LeaseStore,
    private readonly terms: Terms,
    private reacquire: boolean,
  ) {
    // A lease can lapse in any pause, so it is checked once a tick only if a pause ends the tick.
    const { showsPauses = false } = hooksOf(settings.sequencer);
    // No other generator has the node, so the ledger is private. The node itself comes with the lease.
    this.generator = new Generator(settings, 0, createLedger(), (time) => {
      if (!this.lease.admit(time)) throw this.lossError();
      return showsPauses;
    });
    this.context = {
      store,
      ttlMs: terms.ttlMs,
      nanosecondsPerTick: settings.layout.nanosecondsPerTick,
      currentTime: () => this.currentTime(),
      onEnd: (lease) => this.replace(lease),
    };
  }

  /** Takes a lease and puts the generator on its node, unless it is no longer wanted by then. */
  async acquire(isWanted: () => boolean): Promise<void> {
    const reseeds = currentSeed();
    await openNamespace(this.store, this.terms);
    if (!isWanted()) return;
    const claim = await claimNode(this.store, this.generator.layout, this.currentTime());
    const lease = new Lease(this.context, claim, reseeds);
    try {
      if (isWanted()) await lease.start();
      if (isWanted()) this.adopt(lease);
    } finally {
      if (this.lease !== lease) lease.release().catch(ignore);
    }
  }

  isHeld(): boolean {
    return this.lease.isHeld();
  }

  async ready(signal: AbortSignal | undefined): Promise<void> {
    while (!this.isHeld()) {
      if (!this.retries) throw this.lossError();
      await this.retries.finished(signal);
    }
  }

  release(signal?: AbortSignal): Promise<void> {
    this.reacquire = false;
    // A lease that is being replaced has been given back already.
    if (this.retries) this.released = Promise.resolve();
    this.stopRetrying();
    // A later call may come after the client has closed. It tries again if need be, but never fails.
    const again = this.released?.catch(() => this.lease.release()).catch(ignore);
    this.released = again ?? this.lease.release();
    return untilAborted(this.released, signal);
  }

  private adopt(lease: Lease): void {
    const { cursor, layout } = this.generator;
    const { node, ceiling } = lease.claim;
    // The earlier holders may have used every counter of the ceiling's tick.
    if (ceiling >= cursor.time) {
      cursor.time = compact(ceiling);
      cursor.counter = layout.maxCounter;
    }
    this.generator.setNode(node);
    this.onNewNode(node);
    this.lease = lease;
    this.stopRetrying();
    // It may have ended since it started, while it was not yet the current lease.
    if (!lease.isHeld()) this.replace(lease);
  }

  private replace(ended: Lease): void {
    if (ended !== this.lease) return;
    this.generator.checkAgain();
    if (!this.reacquire || this.retries) return;
    this.retries = new Retries((isWanted) => this.acquire(isWanted), this.terms.ttlMs);
    ended.release().catch(ignore);
  }

  private stopRetrying(): void {
    this.retries?.stop();
    this.retries = undefined;
  }

  /** The reading is checked here, since the server would keep a bad time for good. */
  private currentTime(): bigint {
    const { sequencer, layout, cursor } = this.generator;
    const [time] = takeReading(sequencer, layout.maxCounter, layout.finalTime);
    return later(time, cursor.time);
  }

  private lossError(): IdError {
    return this.retries
      ? this.lease.lossError('a new one is being taken, so await ready()', this.retries.failure)
      : this.lease.lossError('call leaseNode for a new one');
  }
}
