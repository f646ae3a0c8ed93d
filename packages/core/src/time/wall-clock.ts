// The system's clock, in whole milliseconds and refined to microseconds.
import { onReseed } from '../thread/reseed.js';
import type { Clock } from '../types.js';
import { currentTimer, type Timer, wallOffset } from './timer.js';

const MICROSECOND = 0.001;

/** Whole Unix milliseconds. It looks `Date` up on each call, so fake timers take effect. */
export function dateClock(): number {
  return Date.now();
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
  /** The last microsecond of the millisecond that the wall clock last showed. */
  latest: number;
}

let refined: Refinement | undefined;

function dropRefinement(): void {
  refined = undefined;
}

/** A faked `Date.now` can move at any moment. Bun fakes the native one, and leaves no sign of it. */
function mayBeFaked(): boolean {
  return 'Bun' in globalThis || !`${Date.now}`.includes('[native code]');
}

function createRefinement(): Refinement {
  onReseed(dropRefinement);
  return {
    timer: currentTimer(),
    readWall: Date.now,
    recheckMs: mayBeFaked() ? 0 : RECHECK_MS,
    offset: UNKNOWN,
    checkedAt: UNKNOWN,
    readAt: UNKNOWN,
    latest: UNKNOWN,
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
  state.latest = wall + 1 - MICROSECOND;
  const time = Math.min(Math.max(state.readAt + state.offset, wall), state.latest);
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
  const time = elapsed + state.offset;
  // Only the wall clock can say that the next millisecond has begun.
  return justChecked && time <= state.latest ? time : followWall(state, elapsed);
}
