// Two generators with one node would make the same IDs. So each writes the places that it takes in
// the node's ledger, which every copy of this package in the thread shares.
import { sharedState } from '@ids/core/internal';
import type { Limits } from '../format/layout.js';
import type { Time } from '../format/time.js';
import { advance, type Cursor, isAhead } from '../order.js';
import { type Gap, isLeap, takeFromGap } from './gaps.js';

/** The highest place taken on one node. Other releases read and write these same fields. */
export interface Ledger extends Cursor {
  /** The highest counter taken in any tick. Those above it are free in every tick. */
  highestCounter: number;
  /** The stretches of time that were leapt over, oldest first. Version 1.0 records none. */
  gaps?: Gap[];
}

/**
 * Reserves a place that no other thread will use, and puts all later readings above the given one.
 * Shared memory counts in steps, so the place itself may lie up to one step below the given one.
 */
export type SkipPast = (time: Time, counter: number) => readonly [time: Time, counter: number];

interface Ledgers {
  readonly builtIn: Map<string, Ledger>;
  readonly custom: WeakMap<object, Map<string, Ledger>>;
}

export function createLedger(): Ledger {
  return { time: -1, counter: 0, highestCounter: -1, gaps: [] };
}

/**
 * The thread's ledger of this name. Built-in sequencers all tell the same time, so they share ledgers.
 * The ticks of a `customSequencer` can mean anything, so it has ledgers of its own.
 */
export function sharedLedger(name: string, customSequencer: object | undefined): Ledger {
  const { builtIn, custom } = sharedState<Ledgers>('monoton/ledgers', () => ({
    builtIn: new Map(),
    custom: new WeakMap(),
  }));
  let ledgers = builtIn;
  if (customSequencer) {
    ledgers = custom.get(customSequencer) ?? new Map();
    custom.set(customSequencer, ledgers);
  }
  const ledger = ledgers.get(name) ?? createLedger();
  ledgers.set(name, ledger);
  return ledger;
}

/** Moves `cursor` on, if need be, to a place that is free in this thread, and records that place. */
function record(ledger: Ledger, cursor: Cursor, limits: Limits): void {
  const { max } = limits;
  ledger.gaps ??= [];
  const isBehind = cursor.time < ledger.time;
  if (isBehind && ledger.highestCounter < max) {
    // Another generator's clock is ahead. With a counter that is free in every tick, this one can
    // keep to its own time.
    cursor.counter = Math.max(cursor.counter, ledger.highestCounter + 1);
  } else if (!isBehind || !takeFromGap(ledger.gaps, cursor, limits)) {
    if (isLeap(ledger.time, cursor.time, limits)) {
      // The gap gets at least half of the counters, and the branch above gets the rest.
      ledger.highestCounter = Math.max(ledger.highestCounter, Math.floor(max / 2));
      const { time, counter, highestCounter } = ledger;
      ledger.gaps.push({ time, counter, end: cursor.time, max: highestCounter });
    }
    advance(ledger, cursor.time, cursor.counter, max);
    cursor.time = ledger.time;
    cursor.counter = ledger.counter;
  }
  if (cursor.counter > ledger.highestCounter) ledger.highestCounter = cursor.counter;
}

/**
 * Takes the cursor's place or, if another generator has had it, moves the cursor to a later one.
 * Other threads cannot see the ledger, so with a shared sequencer a later place must be reserved from
 * them too, and then checked against the ledger again.
 */
export function takePlace(
  ledger: Ledger,
  cursor: Cursor,
  limits: Limits,
  skipPast?: SkipPast,
): void {
  for (let isRetry = false; ; isRetry = true) {
    const wanted = { time: cursor.time, counter: cursor.counter };
    record(ledger, cursor, limits);
    if (!skipPast || !isAhead(wanted, cursor.time, cursor.counter)) return;
    // The counters that are left lie between two steps of the shared memory. Stop offering them.
    if (isRetry) ledger.highestCounter = limits.max;
    let place = skipPast(cursor.time, cursor.counter);
    while (!isAhead(cursor, ...place)) place = skipPast(...place);
    [cursor.time, cursor.counter] = place;
  }
}
