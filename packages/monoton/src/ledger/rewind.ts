// After `resetOrder`, IDs must have the clock's time, even if a faked clock has taken the ledger past
// it. So the ledger starts again. It then no longer knows which places are taken, and a test may fake
// the very instant that an earlier one did. So each pass over the same time uses its own part of a tick.
import type { Limits } from '../format/layout.js';
import { compact, later, NANOSECONDS_PER_MS, type Time } from '../format/time.js';
import { advance, type Cursor } from '../order.js';
import { createLedger, type Ledger } from './ledger.js';

/** The multiples of this number have fractions that lie as far apart as any can. */
const GOLDEN_RATIO = 1.618_033_988_749_895;

/** How far through a range this pass starts. The upper half is left for counting on. */
function shareOf(passes: number, irrational: number): number {
  return ((passes * irrational) % 1) / 2;
}

/** Starts the ledger again if it is ahead of `now`, the first reading since the thread's last reset. */
export function rewind(ledger: Ledger, now: Time, resets: number): void {
  if ((ledger.resets ?? 0) === resets) return;
  ledger.resets = resets;
  if (now >= ledger.time) return;
  const { passes = 0, usedUntil = 0 } = ledger.rewound ?? {};
  ledger.rewound = { passes: passes + 1, usedUntil: compact(later(usedUntil, ledger.time)) };
  Object.assign(ledger, createLedger());
}

/** Moves a cursor that the clock has just set to this pass's part of its tick, if that may be used. */
export function setApart({ rewound }: Ledger, cursor: Cursor, { max }: Limits): void {
  if (!rewound || cursor.time > rewound.usedUntil) return;
  cursor.counter += Math.floor(shareOf(rewound.passes, GOLDEN_RATIO) * (max - cursor.counter));
  if (typeof cursor.time === 'bigint') {
    // A nanosecond has few counters, so the rest of the millisecond is shared out as well.
    const rest = NANOSECONDS_PER_MS - (cursor.time % NANOSECONDS_PER_MS);
    cursor.time += BigInt(Math.floor(shareOf(rewound.passes, Math.SQRT2) * Number(rest)));
  }
}

/** For a generator that does not go back: if it wants a tick that may be used, none of those is free. */
export function closeUsedTime(ledger: Ledger, cursor: Cursor, { max }: Limits): void {
  const { rewound } = ledger;
  if (!rewound || cursor.time > rewound.usedUntil) return;
  advance(ledger, rewound.usedUntil, max, max);
  ledger.highestCounter = max;
  ledger.gaps = [];
}
