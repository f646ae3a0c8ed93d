// How often a lease is renewed, how far ahead it reserves time, and when it lapses.
import { readTimer } from '@ids/core/internal';
import { tickAt } from '../format/time.js';

// An outage of up to three fifths of the lease's length goes unnoticed.
const RENEWALS_PER_TTL = 5;
/** Two clocks cannot be read at one instant, and `Date.now()` drops fractions. */
const READING_ERROR_MS = 10;

export function renewalInterval(ttlMs: number): number {
  return ttlMs / RENEWALS_PER_TTL;
}

/**
 * How many ticks a ceiling lies ahead of the holder's time. The clock may step a whole `ttlMs` ahead
 * just as a renewal is due, and that renewal needs time to be answered: hence two more intervals.
 */
export function ceilingReach(ttlMs: number, nanosecondsPerTick: number | undefined): bigint {
  return tickAt(Math.ceil(ttlMs + 2 * renewalInterval(ttlMs)), nanosecondsPerTick) + 1n;
}

/** A moment by two clocks: the timer may stop while the machine sleeps, and the wall clock may be set. */
export interface Moment {
  readonly timer: number;
  readonly wall: number;
}

export function currentMoment(): Moment {
  return { timer: readTimer(), wall: Date.now() };
}

/** Whether `ttlMs` has passed since a moment, or the machine may have slept for longer than that. */
export function hasLapsed(since: Moment, ttlMs: number): boolean {
  const elapsed = readTimer() - since.timer;
  const sleptOrStepped = Date.now() - since.wall - elapsed;
  const isInTime = elapsed < ttlMs && sleptOrStepped <= ttlMs + READING_ERROR_MS;
  return !isInTime;
}
