import { IdError } from '@ids/core';
import { currentSeed } from '@ids/core/internal';
import { advance, type Cursor } from '../cursor.js';
import type { Layout } from '../layout.js';
import { checkReading, type Reading, type Sequencer, takeReading } from '../sequencer.js';
import { compact, later, NANOSECONDS_PER_MS, type Time, tickLength } from '../time.js';
import type { LeaseStore } from './store.js';

// An outage of up to three fifths of the lease's length goes unnoticed.
const RENEWALS_PER_TTL = 5;

export interface Grant {
  readonly node: number;
  /** The highest time that any earlier holder may have used. */
  readonly floor: bigint;
  readonly ttlMs: number;
  readonly layout: Layout;
  /** What `currentSeed` gave when the holder's token was drawn. */
  readonly seed: number;
  /** Whether the sequencer's time is sure to change across any pause of a millisecond or more. */
  readonly ticksWithRealTime: boolean;
}

/**
 * Holds a node, and keeps a sequencer's readings between the floor and the ceiling that the server
 * has recorded. That alone makes IDs unique. The deadline only stops a holder that has been replaced.
 */
export class Lease {
  private readonly cursor: Cursor;
  private ceiling: Time = -1;
  private checkedTime: Time = Number.NaN;
  // By two clocks: the timer may stop while the machine sleeps, and the wall clock may be set back.
  private timerDeadline = Infinity;
  private wallDeadline = Infinity;
  private ending: string | undefined;
  private lastFailure: unknown;
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(
    private readonly store: LeaseStore,
    private readonly sequencer: Sequencer,
    private readonly grant: Grant,
  ) {
    this.cursor = { time: compact(grant.floor), counter: sequencer.max };
  }

  /** Obtains the first ceiling, and then renews in the background. */
  async start(): Promise<void> {
    await this.renew();
    this.checkHeld();
    const renewQuietly = (): Promise<void> =>
      this.renew().catch((failure: unknown) => {
        this.lastFailure = failure;
      });
    this.timer = setInterval(renewQuietly, this.grant.ttlMs / RENEWALS_PER_TTL);
    this.timer.unref?.();
  }

  next(): Reading {
    const reading = this.sequencer.next();
    const time = reading?.[0];
    const { cursor } = this;
    const { maxCounter, finalTime } = this.grant.layout;
    if (time !== this.checkedTime || this.grant.seed !== currentSeed()) {
      checkReading(time, reading?.[1], maxCounter, finalTime);
      this.checkHeld();
      if (this.grant.ticksWithRealTime) this.checkedTime = time;
    }
    advance(cursor, time, reading[1], maxCounter);
    if (cursor.time > this.ceiling) {
      this.end('does not cover the time that the clock has leapt to');
      this.checkHeld();
    }
    return [cursor.time, cursor.counter];
  }

  async release(): Promise<void> {
    this.end('was released');
    // Another copy of this snapshot may still be using the node.
    if (this.grant.seed !== currentSeed()) return;
    // A cursor past the ceiling has followed a leap of the clock, and issued nothing there.
    if (this.cursor.time > this.ceiling) this.cursor.time = this.ceiling;
    await this.store.release(this.grant.node, BigInt(this.cursor.time));
  }

  private async renew(): Promise<void> {
    if (!this.isHeld()) return;
    const { node, ttlMs, layout } = this.grant;
    // Counted from before the request, so that these pass no later than the server's deadline.
    const timerDeadline = performance.now() + ttlMs;
    const wallDeadline = Date.now() + ttlMs;
    // The server would keep a bad time for good.
    const [time] = takeReading(this.sequencer, layout.maxCounter, layout.finalTime);
    const span =
      (BigInt(ttlMs) * NANOSECONDS_PER_MS) / tickLength(this.sequencer.nanosecondsPerTick);
    const ceiling = later(time, this.cursor.time) + span + 1n;

    if (!(await this.store.renew(node, ceiling))) {
      this.end('is no longer in the records of the server');
    }
    if (!this.isHeld()) return;
    this.lastFailure = undefined;
    if (ceiling > this.ceiling) this.ceiling = compact(ceiling);
    if (timerDeadline > this.timerDeadline || this.timerDeadline === Infinity) {
      this.timerDeadline = timerDeadline;
      this.wallDeadline = wallDeadline;
    }
  }

  private isHeld(): boolean {
    if (this.grant.seed !== currentSeed()) this.end('may have been copied with a snapshot');
    if (performance.now() >= this.timerDeadline || Date.now() >= this.wallDeadline) {
      this.end('was not renewed in time');
    }
    return this.ending === undefined;
  }

  private checkHeld(): void {
    if (this.isHeld()) return;
    const message = `the lease of node ${this.grant.node} ${this.ending}: call leaseNode for a new one`;
    throw new IdError('LEASE_LOST', message, this.lastFailure ? { cause: this.lastFailure } : {});
  }

  private end(reason: string): void {
    this.ending ??= reason;
    this.checkedTime = Number.NaN;
    clearInterval(this.timer);
  }
}
