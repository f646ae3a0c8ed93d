// The three clocks: whole milliseconds, the wall clock refined to microseconds, and a monotonic one.
import { currentSeed, onReseed } from '../thread/reseed.js';
import type { Clock } from '../types.js';
import { currentTimer, type Timer } from './timer.js';

const MICROSECOND = 0.001;

/** Whole Unix milliseconds. It looks `Date` up on each call, so fake timers take effect. */
export function dateClock(): number {
  return Date.now();
}

/**
 * What to add to `elapsed`, a reading of `timer`, to get the wall time. `timeOrigin` has that to the
 * microsecond, until the machine sleeps or its clock is set.
 */
function wallOffset({ timeOrigin = 0 }: Timer, elapsed: number, wall: number): number {
  return Math.abs(timeOrigin + elapsed - wall) < 1 ? timeOrigin : wall - elapsed;
}

/** No suspend is this short, so the system's wall clock need not be read twice within it. */
const RECHECK_MS = 0.005;
/** An offset that is further out than rounding explains has been overtaken by a change of clock. */
const MAX_DRIFT_MS = 2;
/** A value not measured yet. It fails every comparison, so the first reading measures it. */
const UNKNOWN = Number.NaN;

/** The state of {@link wallClock}. In module variables, fractions would be boxed on every write. */
interface Refinement {
  /** Kept, as Node's `performance` is a slow getter. */
  timer: Timer;
  /** The `Date.now` that this state was made for. */
  readonly readWall: Clock;
  readonly recheckMs: number;
  /** What to add to the timer's reading to get the wall time. */
  offset: number;
  /** The timer's reading when the wall clock was last read. */
  checkedAt: number;
  /** The timer's last reading. */
  readAt: number;
}

let refined: Refinement | undefined;

function dropRefinement(): void {
  refined = undefined;
}

function createRefinement(): Refinement {
  onReseed(dropRefinement);
  return {
    timer: currentTimer(),
    readWall: Date.now,
    // A faked `Date.now` can move at any moment, so it is read every time.
    recheckMs: `${Date.now}`.includes('[native code]') ? RECHECK_MS : 0,
    offset: UNKNOWN,
    checkedAt: UNKNOWN,
    readAt: UNKNOWN,
  };
}

/** Corrects the offset, if need be, so that the refined time lies in the wall's millisecond. */
function followWall(state: Refinement, elapsed: number): number {
  const wall = Date.now();
  if (!(Math.abs(elapsed + state.offset - wall) < MAX_DRIFT_MS)) {
    // The timer itself may be why: a fake one that has since been removed, or a stub.
    state.timer = currentTimer();
    state.readAt = state.timer.now();
    state.offset = wallOffset(state.timer, state.readAt, wall);
  }
  const time = Math.min(Math.max(state.readAt + state.offset, wall), wall + 1 - MICROSECOND);
  state.offset = time - state.readAt;
  state.checkedAt = state.readAt;
  return time;
}

/**
 * `Date.now()`, refined to microseconds. It follows the system clock through suspends and
 * adjustments, so it can go back.
 */
export function wallClock(): number {
  if (refined?.readWall !== Date.now) refined = createRefinement();
  const state = refined;
  const elapsed = state.timer.now();
  // A timer that has not moved is coarse or faked, and proves nothing.
  const justChecked = elapsed > state.readAt && elapsed - state.checkedAt < state.recheckMs;
  state.readAt = elapsed;
  return justChecked ? elapsed + state.offset : followWall(state, elapsed);
}

/** No count of reseeds is 0, so an anchor with this one is set again at the next reading. */
const NOT_ANCHORED = 0;

/**
 * A monotonic clock that is anchored now, to the timer now in place. Node's `performance` is a
 * getter, and looking it up for each reading would add a seventh to the cost.
 */
export function createMonotonicClock(): Clock {
  const anchor = { timer: currentTimer(), offset: UNKNOWN, reseeds: NOT_ANCHORED };

  function setAnchor(): void {
    anchor.timer = currentTimer();
    anchor.offset = wallOffset(anchor.timer, anchor.timer.now(), Date.now());
    anchor.reseeds = Number.isNaN(anchor.offset) ? NOT_ANCHORED : currentSeed();
  }

  setAnchor();
  return () => {
    // The anchor means nothing to the timer of a restored snapshot.
    if (anchor.reseeds !== currentSeed()) setAnchor();
    return anchor.offset + anchor.timer.now();
  };
}

let monotonic: { readonly timer: Timer; readonly read: Clock; last: number } | undefined;

/**
 * Unix milliseconds, anchored to the wall clock once and unmoved by later changes to it. It may stand
 * still while the machine sleeps. On a host with no `performance`, it is the latest wall time seen.
 */
export function monotonicClock(): number {
  const timer = currentTimer();
  if (monotonic?.timer !== timer) monotonic = { timer, read: createMonotonicClock(), last: 0 };
  if (timer !== Date) return monotonic.read();
  monotonic.last = Math.max(monotonic.last, Date.now() || 0);
  return monotonic.last;
}
