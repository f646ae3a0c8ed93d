// Lets a generator that `resetOrder` has sent back step over the times that it has already used.
import type { Span, UsedTimes } from '../thread/used-times.js';

/** Beyond this, the two closest spans become one, so that a program's record stays small for good. */
const MAX_SPANS_SINCE_RESET = 256;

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
