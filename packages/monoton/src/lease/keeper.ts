// Keeps a generator supplied with a lease: the first one and, with `reacquire`, each one after a loss.
import type { IdError } from '@ids/core/internal';
import { hooksOf } from '../sequencers/hooks.js';
import { explainAbort, untilAborted } from './abort.js';
import { claimNode, type Lessee } from './claim.js';
import { type LeaseListener, notify } from './events.js';
import { Lease } from './lease.js';
import { Retries } from './retries.js';

export interface KeeperOptions {
  readonly reacquire: boolean;
  readonly onEvent: LeaseListener | undefined;
  /** Called before the generator's first ID on each node. */
  readonly onNode: (node: number) => void;
}

const ignore = (): void => {};

export class Keeper {
  /** The current lease or, while none is held, the last. `start` sets the first. */
  private lease!: Lease;
  /** The attempts to replace a lost lease, while they last. */
  private retries: Retries | undefined;
  private isReleased = false;
  /** The outcome of the last call of `release`. */
  private released: Promise<void> | undefined;

  constructor(
    private readonly lessee: Lessee,
    private readonly options: KeeperOptions,
  ) {
    // A lease can lapse in any pause, so it is checked once a tick only if a pause ends the tick.
    const { showsPauses = false } = hooksOf(lessee.generator.sequencer);
    lessee.generator.guardWith((time) => {
      if (!this.lease.admit(time)) throw this.lossError();
      return showsPauses;
    });
  }

  /** Takes the first lease, in one attempt. If `signal` aborts, no lease is kept. */
  async start(signal: AbortSignal | undefined): Promise<void> {
    try {
      await untilAborted(
        this.acquire(() => !signal?.aborted),
        signal,
      );
    } catch (error) {
      // The abort may have come just after the lease did.
      if (this.lease) this.release().catch(ignore);
      this.lessee.store.close?.();
      throw error;
    }
  }

  isHeld(): boolean {
    return this.lease.isHeld();
  }

  async ready(signal: AbortSignal | undefined): Promise<void> {
    try {
      if (signal?.aborted) throw signal.reason;
      while (!this.isHeld()) {
        if (!this.retries) throw this.lossError();
        await this.retries.finished(signal);
      }
    } catch (error) {
      const loss = this.isHeld() ? undefined : this.lossError();
      if (loss) explainAbort(error, loss.cause ?? loss);
      throw error;
    }
  }

  release(signal?: AbortSignal): Promise<void> {
    if (!this.isReleased) {
      notify(this.options.onEvent, { type: 'released', node: this.lease.claim.node });
    }
    this.isReleased = true;
    // A lease that is being replaced is already being given back, and nobody need wait for that.
    if (this.retries) this.released = Promise.resolve();
    this.stopRetrying();
    // A later call may come after the client has closed. It tries again if need be, but never fails.
    const again = this.released?.catch(() => this.lease.release()).catch(ignore);
    this.released = again ?? this.lease.release();
    this.lessee.store.close?.();
    return untilAborted(this.released, signal);
  }

  /** Takes a lease and puts the generator on its node, unless it is no longer wanted by then. */
  private async acquire(isWanted: () => boolean): Promise<void> {
    const claim = await claimNode(this.lessee, isWanted);
    if (!claim) return;
    const lease = new Lease(this.lessee, claim);
    if (!lease.isHeld()) {
      lease.release().catch(ignore);
      throw lease.lossError('it ended before its first ID, so try again');
    }
    if (isWanted()) this.adopt(lease);
    else lease.release().catch(ignore);
  }

  private adopt(lease: Lease): void {
    const { node, usedTime } = lease.claim;
    const { onEvent, onNode } = this.options;
    onNode(node);
    this.lessee.generator.takeOver(node, usedTime);
    this.lease = lease;
    this.stopRetrying();
    lease.start({
      onRenewalFailed: (cause) => notify(onEvent, { type: 'renewal-failed', node, cause }),
      onEnd: () => this.handleEnd(),
    });
    notify(onEvent, { type: 'acquired', node });
  }

  private handleEnd(): void {
    this.lessee.generator.checkAgain();
    if (this.isReleased) return;
    const { reacquire, onEvent } = this.options;
    if (reacquire) {
      this.retries = new Retries((isWanted) => this.acquire(isWanted), this.lessee.terms.ttlMs);
      this.lease.release().catch(ignore);
    } else {
      this.lessee.store.close?.();
    }
    notify(onEvent, { type: 'lost', node: this.lease.claim.node, cause: this.lossError() });
  }

  private stopRetrying(): void {
    this.retries?.stop();
    this.retries = undefined;
  }

  private lossError(): IdError {
    return this.retries
      ? this.lease.lossError('a new one is being taken, so await ready()', this.retries.failure)
      : this.lease.lossError('call leaseNode for a new one');
  }
}
