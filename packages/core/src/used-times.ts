// A record of the times that a generator has put in IDs. With it, a generator that `resetOrder` has
// sent back can step over those times, and so cannot make an ID twice.

/** Times from `first` to `last`, in the generator's own unit. */
interface Span {
  first: number;
  last: number;
}

/** Releases share this shape at run time. */
export interface UsedTimes {
  /** The finished spans, in order. */
  readonly past: Span[];
  /** The span in use. It starts at `NaN`, which means that there is none. */
  readonly current: Span;
  /** Times below this are known to be free, and need no search of `past`. */
  freeUntil: number;
}

/** Beyond this, the two closest spans become one, which keeps the record small for good. */
const MAX_SPANS = 64;

export function createUsedTimes(): UsedTimes {
  return { past: [], current: { first: Number.NaN, last: Number.NaN }, freeUntil: -Infinity };
}

function joinClosest(spans: Span[]): void {
  const gaps = spans.slice(1).map((span, at) => span.first - spans[at].last);
  const at = gaps.indexOf(Math.min(...gaps));
  spans.splice(at, 2, { first: spans[at].first, last: spans[at + 1].last });
}

/** Ends the span in use, and starts one at the first free time from `wanted` on. */
function startSpan(used: UsedTimes, wanted: number, maxLength: number): number {
  const { past, current } = used;
  if (!Number.isNaN(current.first)) past.push({ ...current });
  past.sort((a, b) => a.first - b.first);
  if (past.length > MAX_SPANS) joinClosest(past);

  let time = wanted;
  for (const { first, last } of past) if (time >= first && time <= last) time = last + 1;
  const nextUsed = past.find(({ first }) => first > time)?.first ?? Infinity;
  used.freeUntil = Math.min(time + maxLength, nextUsed);
  current.first = time;
  return time;
}

/**
 * Records the use of `wanted`, or of the first later time that was not used before a reset, and
 * returns that time. Between resets, `wanted` must not go back.
 */
export function useTime(used: UsedTimes, wanted: number, ticksPerSecond: number): number {
  const time = wanted < used.freeUntil ? wanted : startSpan(used, wanted, ticksPerSecond);
  used.current.last = time;
  return time;
}
