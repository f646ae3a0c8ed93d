// The order that a scheme's default generators keep within one thread, and `resetOrder`.

import { sharedState } from './shared-state.js';
import { createUsedTimes, recordReset, type UsedTimes } from './used-times.js';

/** Releases share this shape at run time. */
export interface ThreadOrder<Cursor> {
  /** The last ID's place. {@link resetOrder} puts a new cursor here, so do not keep it. */
  cursor: Cursor;
  readonly createCursor: () => Cursor;
  readonly usedTimes: UsedTimes;
}

function threadOrders(): Map<string, ThreadOrder<unknown>> {
  return sharedState('orders', () => new Map());
}

/** The one order that every copy of a scheme shares in this thread. */
export function threadOrder<Cursor>(
  scheme: string,
  createCursor: () => Cursor,
): ThreadOrder<Cursor> {
  const orders = threadOrders();
  const order = orders.get(scheme) ?? {
    // Schemes that do not follow `resetOrder` look for their cursor under this name.
    cursor: sharedState(`${scheme}/cursor`, createCursor),
    createCursor,
    usedTimes: createUsedTimes(),
  };
  orders.set(scheme, order);
  return order as ThreadOrder<Cursor>;
}

/** Releases share this shape at run time. */
function resetRecord(): { hasHappened: boolean } {
  return sharedState('reset', () => ({ hasHappened: false }));
}

/** Whether {@link resetOrder} has been called in this thread. */
export function hasResetOrder(): boolean {
  return resetRecord().hasHappened;
}

/**
 * Makes this thread's ordered generators as new, so that their next IDs have the clock's time. Call it
 * after a test that fakes the time. Later IDs may sort before earlier ones, and differ from them as
 * another thread's would.
 *
 * @example
 * afterEach(() => {
 *   vi.useRealTimers();
 *   resetOrder();
 * });
 */
export function resetOrder(): void {
  resetRecord().hasHappened = true;
  for (const order of threadOrders().values()) {
    // Replaced, not wound back: a copy that holds the old cursor would then repeat itself.
    order.cursor = order.createCursor();
    recordReset(order.usedTimes);
  }
}
