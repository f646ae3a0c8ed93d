// What `seedIds` tells the schemes. The generator itself is in `testing/`, and so in no other bundle.
import type { RandomSource } from '../types.js';
import { sharedState } from './shared-state.js';

/** Releases share this shape at run time. */
export interface Seeding {
  /** While a test has set a seed, this gives each 32 bits in place of the platform. */
  nextWord: (() => number) | undefined;
  /** Called whenever a seed is set or undone. */
  readonly listeners: Set<() => void>;
}

let seeding: Seeding | undefined;

/** This thread's seeding, which every copy of core shares. */
export function threadSeeding(): Seeding {
  seeding ??= sharedState('seeding', () => ({ nextWord: undefined, listeners: new Set() }));
  return seeding;
}

/** Whether `seedIds` is in force. */
export function isSeeded(): boolean {
  return threadSeeding().nextWord !== undefined;
}

/**
 * A scheme's `generateAt` counts its IDs. Under each seed it counts afresh, so that a test's IDs do not
 * depend on the tests before it. With a `random` of its own, it is left alone.
 */
export function backfillForEachSeed<Id>(
  createBackfill: () => (date: Date | number) => Id,
  random: RandomSource | undefined,
): (date: Date | number) => Id {
  const unseeded = createBackfill();
  if (random) return unseeded;
  let seeded: { nextWord: Seeding['nextWord']; backfill: typeof unseeded } | undefined;
  return (date) => {
    const { nextWord } = threadSeeding();
    if (!nextWord) return unseeded(date);
    if (seeded?.nextWord !== nextWord) seeded = { nextWord, backfill: createBackfill() };
    return seeded.backfill(date);
  };
}
