// Earlier releases of core and the schemes, which may run in the same thread, expect this record
// beside each cursor. Today's schemes do not use it.

/** Times from `first` to `last`, in the generator's own unit. */
export interface Span {
  first: number;
  last: number;
}

/** Releases share this shape at run time. */
export interface UsedTimes {
  /** The spans from before the last reset, in order. These are the ones to step over. */
  readonly beforeReset: Span[];
  /** The spans since then, in order. The last is `current`. */
  readonly sinceReset: Span[];
  current: Span;
  /** Times below this are known to be free, and belong to `current`. */
  freeUntil: number;
}

export function createUsedTimes(): UsedTimes {
  return { beforeReset: [], sinceReset: [], current: { first: 0, last: 0 }, freeUntil: -Infinity };
}

/** From now on, the generator may come to earlier times. */
export function recordReset(used: UsedTimes): void {
  used.beforeReset.push(...used.sinceReset.splice(0));
  used.beforeReset.sort((a, b) => a.first - b.first);
  used.freeUntil = -Infinity;
}
