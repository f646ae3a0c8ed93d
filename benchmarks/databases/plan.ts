// Which keys are measured under which workloads.
import { KEYS, type Key, MONOTON, PEER_UUID_V7, UUID_V7, WHOLE_MS_UUID_V7 } from './keys.ts';
import type { Workload } from './workload.ts';

export interface Trial {
  readonly workload: Workload;
  readonly keys: readonly Key[];
  /** How often each table is filled. Sizes need only one round. */
  readonly rounds?: number;
}

/** The workload whose sizes the docs show and the targets judge. */
export const EIGHT_WRITERS: Workload = {
  name: '8 writers',
  hours: 8,
  writers: 8,
  rowsPerSecond: 2000,
  delayMs: 0.1,
};

/** The workload whose times the docs show. */
export const LONG_RUN: Workload = { ...EIGHT_WRITERS, name: '8 writers, for longer', hours: 20 };

const ONE_WRITER: Workload = { ...EIGHT_WRITERS, name: '1 writer', writers: 1 };

function asBytes(key: Key): Key {
  return { ...key, columns: key.columns.filter(({ storage }) => storage === 'bytes') };
}

/** Shows what a UUIDv7 gains from the millisecond's fraction, and how much delay undoes that. */
function fractionTrial(rowsPerSecond: number, delayMs: number): Trial {
  const name = `8 writers, ${rowsPerSecond} rows a second, delays of ${delayMs} ms`;
  return {
    workload: { ...EIGHT_WRITERS, name, rowsPerSecond, delayMs },
    keys: [UUID_V7, WHOLE_MS_UUID_V7].map(asBytes),
  };
}

export const FULL_PLAN: readonly Trial[] = [
  { workload: EIGHT_WRITERS, keys: KEYS },
  { workload: LONG_RUN, keys: KEYS, rounds: 3 },
  { workload: ONE_WRITER, keys: KEYS },
  ...[2000, 20_000].flatMap((rate) => [0, 0.1, 1].map((delayMs) => fractionTrial(rate, delayMs))),
];

/** Only what the targets need. */
export const QUICK_PLAN: readonly Trial[] = [
  { workload: EIGHT_WRITERS, keys: [UUID_V7, MONOTON, PEER_UUID_V7].map(asBytes) },
];
