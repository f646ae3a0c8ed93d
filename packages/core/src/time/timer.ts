/** What measures elapsed time: `performance`, or `Date` on a host that has none. */
export interface Timer {
  now(): number;
  /** The wall time at which `now` read 0. `Date` and some polyfills have none. */
  readonly timeOrigin?: number;
}

/** The timer now in place. Fake timers replace it. */
export function currentTimer(): Timer {
  try {
    if (performance.now() >= 0) return performance;
  } catch {
    // Workflow sandboxes and audio worklets have no `performance`, and test set-ups stub it.
  }
  return Date;
}

/** Milliseconds from an arbitrary start, to measure how long something takes. */
export function readTimer(): number {
  return currentTimer().now();
}

/**
 * What to add to `elapsed`, a reading of `timer`, to get the wall time. `timeOrigin` has that to the
 * microsecond, until the machine sleeps or its clock is set.
 */
export function wallOffset({ timeOrigin = 0 }: Timer, elapsed: number, wall: number): number {
  return Math.abs(timeOrigin + elapsed - wall) < 1 ? timeOrigin : wall - elapsed;
}
