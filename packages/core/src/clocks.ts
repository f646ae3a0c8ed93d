import { currentSeed, onReseed } from './reseed.js';
import type { Clock } from './types.js';

const MICROSECOND = 0.001;

/**
 * What to add to `elapsed`, a reading of `performance.now()`, to get the wall time. `timeOrigin` has
 * that to the microsecond, until the machine sleeps or its clock is set.
 */
function wallOffset(elapsed: number, wall: number): number {
  const lead = performance.timeOrigin + elapsed - wall;
  return lead > -1 && lead < 1 ? performance.timeOrigin : wall - elapsed;
}

/** No suspend is this short, so the system's wall clock need not be read twice within it. */
const RECHECK_MS = 0.005;

/** The state of {@link wallClock}. In module variables, fractions would be boxed on every write. */
interface Refinement {
  /** Kept, as Node's `performance` is a slow getter. */
  timer: typeof performance;
  readonly readWall: Clock;
  readonly recheckMs: number;
  offset: number;
  checkedAt: number;
  readAt: number;
}

let refined: Refinement | undefined;

function dropRefinement(): void {
  refined = undefined;
}

function createRefinement(): Refinement {
  onReseed(dropRefinement);
  // A faked `Date.now` can move at any moment.
  const recheckMs = `${Date.now}`.includes('[native code]') ? RECHECK_MS : 0;
  return {
    timer: performance,
    readWall: Date.now,
    recheckMs,
    offset: 0.5,
    checkedAt: -1.5,
    readAt: -1.5,
  };
}

/** Corrects the offset, if need be, so that the refined time lies in the wall's millisecond. */
function followWall(state: Refinement, reading: number): number {
  const elapsed = state.timer === performance ? reading : performance.now();
  state.timer = performance;
  const wall = Date.now();
  if (!(Math.abs(elapsed + state.offset - wall) < 2)) state.offset = wallOffset(elapsed, wall);
  const time = Math.min(Math.max(elapsed + state.offset, wall), wall + 1 - MICROSECOND);
  state.offset = time - elapsed;
  state.checkedAt = elapsed;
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

/**
 * A monotonic clock that is anchored now, to the timer now in place. Node's `performance` is a
 * getter, and looking it up for each reading would add a seventh to the cost.
 */
export function createMonotonicClock(): Clock {
  const anchor = { timer: performance, offset: 0.5, seed: 0 };

  function dropAnchor(): void {
    anchor.timer = performance;
    anchor.offset = wallOffset(performance.now(), Date.now());
    // An anchor dropped on a bad reading is dropped again next time.
    anchor.seed = Number.isNaN(anchor.offset) ? 0 : currentSeed();
  }

  dropAnchor();
  return () => {
    // The anchor means nothing to the timer of a restored snapshot.
    if (anchor.seed !== currentSeed()) dropAnchor();
    return anchor.offset + anchor.timer.now();
  };
}

let monotonic: { readonly timer: unknown; readonly read: Clock } | undefined;

/**
 * Unix milliseconds, anchored to the wall clock once and unmoved by later changes to it. It may stand
 * still while the machine sleeps.
 */
export function monotonicClock(): number {
  // Fake timers replace `performance`.
  if (monotonic?.timer !== performance) {
    monotonic = { timer: performance, read: createMonotonicClock() };
  }
  return monotonic.read();
}

/** Whole Unix milliseconds. It looks `Date` up on each call, so fake timers take effect. */
export function dateClock(): number {
  return Date.now();
}
