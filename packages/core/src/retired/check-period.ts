import { checkDate } from '../checks/arguments.js';
import { invalid } from '../checks/messages.js';

/** Returns the Unix milliseconds of two `Date`s that are in order and from `min` to `max`. */
export function checkPeriod(from: Date, to: Date, min?: number, max?: number): [number, number] {
  const start = checkDate('from', from, min, max);
  const end = checkDate('to', to, min, max);
  if (end < start) throw invalid('to', 'no earlier than from', to);
  return [start, end];
}
