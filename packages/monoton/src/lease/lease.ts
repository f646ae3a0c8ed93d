// One lease of one node, from its claim until it is lost or released.
import { currentSeed, IdError, offReseed, onReseed, readTimer } from '@ids/core/internal';
import { compact, later, type Time, tickAt } from '../format/time.js';
import type { Claim } from './claim.js';
import type { LeaseStore } from './store.js';

// An outage of up to three fifths of the lease's length goes unnoticed.
const RENEWALS_PER_TTL = 5;

export interface LeaseContext {
  readonly store: LeaseStore;
  readonly ttlMs: number;
  readonly nanosecondsPerTick: number | undefined;
  /** The time that the generator's next ID would have. */
  currentTime(): Time;
  /** Called once, when the lease ends for any reason. */
  onEnd(lease: Lease): void;
}

/**
 * Admits only times up to the ceiling that the server has confirmed. The next holder starts above that,
 * so this alone makes IDs unique. The deadline only stops a holder that may have been replaced.
 */
export class Lease {
  private ceiling: Time = -1;
  /** The highest time that this or any earlier holder has used. */
  private lastTime: Time;
  // By two clocks: the timer may stop while the machine sleeps, and the wall clock may be set back.
  private timerDeadline = Infinity;
  private wallDeadline = Infinity;
  private timer: ReturnType<typeof setInterval> | undefined;
  /** Completes the words "the lease", once it has ended. */
  private ending: string | undefined;
  /** Why the last renewal has not succeeded. */
  private failure: unknown;
  private unansweredRenewals = 0;
  private readonly endAsCopied = (): void => this.end('may have been copied with a snapshot');

  /** `reseeds` is what `currentSeed()` gave before the holder's token was drawn. */
  constructor(
    private readonly context: LeaseContext,
    readonly claim: Claim,
    private readonly reseeds: number,
  ) {
    this.lastTime = claim.ceiling;
  }

  /** Obtains the first ceiling, and then renews in the background. */
  async start(): Promise<void> {
    onReseed(this.endAsCopied);
    if (this.reseeds !== currentSeed()) this.endAsCopied();
    await this.renew();
    if (!this.isHeld()) throw this.lossError('call leaseNode again');
    const renewQuietly = (): Promise<void> =>
      this.renew().catch((failure: unknown) => {
        this.failure = failure;
      });
    this.timer = setInterval(renewQuietly, this.context.ttlMs / RENEWALS_PER_TTL);
    this.timer.unref?.();
  }

  /** Ends the lease if its deadline has passed, since a timer may be late to do so. */
  isHeld(): boolean {
    if (this.ending) return false;
    if (readTimer() < this.timerDeadline && Date.now() < this.wallDeadline) return true;
    if (this.unansweredRenewals > 0) {
      this.failure ??= new Error(
        'a renewal got no answer: the server is down, or the pool is busy',
      );
    }
    this.end('was not renewed in time');
    return false;
  }

  /** Whether an ID may have this time. If so, the time counts as used. */
  admit(time: Time): boolean {
    if (!this.isHeld()) return false;
    if (time > this.ceiling) {
      this.end('does not cover the time that the clock has leapt to');
      return false;
    }
    this.lastTime = time;
    return true;
  }

  /** Says why the lease ended, and then `advice`. The cause is the last renewal's, unless given. */
  lossError(advice: string, cause: unknown = this.failure): IdError {
    const message = `the lease of node ${this.claim.node} ${this.ending}: ${advice}`;
    return new IdError('LEASE_LOST', message, cause ? { cause } : {});
  }

  /** Ends the lease at once, and then frees its node. */
  async release(): Promise<void> {
    this.end('was released');
    // Another copy of this snapshot may still be using the node.
    if (this.reseeds !== currentSeed()) return;
    await this.context.store.release(this.claim.holder, this.claim.record, BigInt(this.lastTime));
  }

  private async renew(): Promise<void> {
    if (!this.isHeld()) return;
    const { store, ttlMs, nanosecondsPerTick } = this.context;
    // Counted from before the request, so that these pass no later than the server's deadline.
    const timerDeadline = readTimer() + ttlMs;
    const wallDeadline = Date.now() + ttlMs;
    const from = later(this.context.currentTime(), this.lastTime);
    const ceiling = from + tickAt(ttlMs, nanosecondsPerTick) + 1n;

    this.unansweredRenewals++;
    try {
      const isOurs = await store.renew(this.claim.holder, this.claim.record, ceiling);
      if (!isOurs) this.end('is no longer in the records of the server');
      if (!this.isHeld()) return;
    } finally {
      this.unansweredRenewals--;
    }
    this.failure = undefined;
    // Renewals overlap when the server is slow, and may be answered out of order.
    if (ceiling > this.ceiling) this.ceiling = compact(ceiling);
    if (timerDeadline > this.timerDeadline || this.timerDeadline === Infinity) {
      this.timerDeadline = timerDeadline;
      this.wallDeadline = wallDeadline;
    }
  }

  private end(reason: string): void {
    if (this.ending) return;
    this.ending = reason;
    clearInterval(this.timer);
    offReseed(this.endAsCopied);
    this.context.onEnd(this);
  }
}
