// A record of the times that a generator has put in IDs. With it, a generator that `resetOrder` has
// sent back can step over those times, and so cannot make an ID twice.

/** Times from `first` to `last`, in the generator's own unit. */
interface Span {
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

/** Beyond this, the two closest spans become one, so that a program's record stays small for good. */
const MAX_SPANS_SINCE_RESET = 256;

export function createUsedTimes(): UsedTimes {
  return { beforeReset: [], sinceReset: [], current: { first: 0, last: 0 }, freeUntil: -Infinity };
}

function joinClosest(spans: Span[]): void {
  const gaps = spans.slice(1).map((span, at) => span.first - spans[at].last);
  const at = gaps.indexOf(Math.min(...gaps));
  spans.splice(at, 2, { first: spans[at].first, last: spans[at + 1].last });
}

/** Starts a span at the first free time from `wanted` on, and returns that time. */
function startSpan(used: UsedTimes, wanted: number, maxLength: number): number {
  const { beforeReset, sinceReset } = used;
  let time = wanted;
  for (const { first, last } of beforeReset) if (time >= first && time <= last) time = last + 1;
  const nextUsed = beforeReset.find(({ first }) => first > time)?.first ?? Infinity;
  used.freeUntil = Math.min(time + maxLength, nextUsed);

  if (sinceReset.length === MAX_SPANS_SINCE_RESET) joinClosest(sinceReset);
  used.current = { first: time, last: time };
  sinceReset.push(used.current);
  return time;
}

/**
 * Records the use of `wanted`, or of the first later time that was not used before a reset, and
 * returns that time. Between resets, `wanted` must not go back.
 */
export function useTime(used: UsedTimes, wanted: number, ticksPerSecond: number): number {
  if (wanted >= used.freeUntil) return startSpan(used, wanted, ticksPerSecond);
  used.current.last = wanted;
  return wanted;
}

/** From now on, {@link useTime} may be asked for earlier times. */
export function recordReset(used: UsedTimes): void {
  used.beforeReset.push(...used.sinceReset.splice(0));
  used.beforeReset.sort((a, b) => a.first - b.first);
  used.freeUntil = -Infinity;
}
