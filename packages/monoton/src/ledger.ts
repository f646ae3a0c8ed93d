import { sharedState } from '@ids/core/internal';
import { advance, type Cursor } from './cursor.js';
import { type Layout, layoutName } from './layout.js';
import { hooksOf, type Sequencer } from './sequencer.js';

/**
 * What all of a thread's generators for one node have issued: the highest time and counter, and the
 * highest counter of any tick. Releases share this shape at run time.
 */
export interface Ledger extends Cursor {
  highestCounter: number;
}

// Built-in sequencers all tell the same time, so they share ledgers. Another sequencer's ticks can
// mean anything, so it is compared only with itself.
interface Ledgers {
  readonly builtIn: Map<string, Ledger>;
  readonly custom: WeakMap<Sequencer, Map<string, Ledger>>;
}

export function ledgerFor(sequencer: Sequencer, layout: Layout, node: number): Ledger {
  const { builtIn, custom } = sharedState<Ledgers>('monoton/ledgers', () => ({
    builtIn: new Map(),
    custom: new WeakMap(),
  }));
  const ledgers = hooksOf(sequencer).now
    ? builtIn
    : (custom.get(sequencer) ?? new Map<string, Ledger>());
  custom.set(sequencer, ledgers);
  const key = `${layoutName(layout)}, node ${node}`;
  const ledger = ledgers.get(key) ?? { time: -1, counter: 0, highestCounter: -1 };
  ledgers.set(key, ledger);
  return ledger;
}

/** Moves `cursor` on, if need be, to a place that no generator has used, and records that place. */
export function claim(ledger: Ledger, cursor: Cursor, max: number): void {
  if (cursor.time < ledger.time && ledger.highestCounter < max) {
    // Another generator's clock is ahead. A counter never used in any tick lets this one keep to its own.
    cursor.counter = Math.max(cursor.counter, ledger.highestCounter + 1);
  } else {
    advance(ledger, cursor.time, cursor.counter, max);
    cursor.time = ledger.time;
    cursor.counter = ledger.counter;
  }
  if (cursor.counter > ledger.highestCounter) ledger.highestCounter = cursor.counter;
}
