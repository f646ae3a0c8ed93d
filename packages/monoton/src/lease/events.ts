/** What `onEvent` is told. */
export interface LeaseEvent {
  /**
   * - `acquired`: a lease is held, the first or a new one.
   * - `renewal-failed`: a renewal failed, or had no answer when the next was due. IDs still flow.
   * - `lost`: no lease is held, so `next()` throws.
   * - `released`: `release()` has stopped the generator for good.
   */
  readonly type: 'acquired' | 'renewal-failed' | 'lost' | 'released';
  /** The node of the lease that the event is about. */
  readonly node: number;
  /** For `renewal-failed`, why it failed. For `lost`, the `LEASE_LOST` error. */
  readonly cause?: unknown;
}

export type LeaseListener = (event: LeaseEvent) => unknown;

/** Calls the listener once the caller's own work is done, so that nothing it does can upset that. */
export function notify(listener: LeaseListener | undefined, event: LeaseEvent): void {
  Promise.resolve(event)
    .then(listener)
    .catch(() => {});
}
