// What every release of this package in a thread reads and writes. No field may change its meaning.
import type { Time } from '../format/time.js';
import type { Cursor } from '../order.js';
import type { Gap } from './gaps.js';

/** What has been taken on one node. `time` and `counter` are the latest place. */
export interface Ledger extends Cursor {
  /** No counter above this has been taken in any tick, so those are free even in the past. */
  highestCounter: number;
  /** The stretches of time that were leapt over, oldest first. Not every release records them. */
  gaps?: Gap[];
  /** Present once `resetOrder` has been called. */
  memory?: Memory | undefined;
  /** Set by a release that empties the ledger on `resetOrder`: the latest time that it forgot. */
  rewound?: { readonly usedUntil: Time };
}

/** The ticks that a ledger has used since `resetOrder` was first called. */
export interface Memory {
  /** The ledger as it was when the memory began, which is all that is known of the IDs before. */
  readonly before: Readonly<Ledger>;
  /** The last counter of each tick used since, by the tick's digits. */
  readonly lastCounters: Map<string, number>;
  /** The ledger's latest tick, as the memory last saw it. */
  latest: Time;
}
