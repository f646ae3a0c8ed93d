import { RUNTIMES, type RuntimeName } from './runtimes.js';

/** How thorough a run is. */
export interface Effort {
  readonly runtimes: readonly RuntimeName[];
  /** Rounds for the cases that are set against another, and for the rest. */
  readonly rounds: number;
  readonly minorRounds: number;
  /** How many turns each case is timed for in a round. */
  readonly turns: number;
  /** How many times each start-up is timed. */
  readonly starts: number;
  /** Over how many IDs memory must stay flat. */
  readonly memoryIds: number;
}

export const FULL: Effort = {
  runtimes: RUNTIMES,
  rounds: 5,
  minorRounds: 2,
  turns: 12,
  starts: 41,
  memoryIds: 100e6,
};

export const QUICK: Effort = {
  runtimes: ['Node 20', 'Bun'],
  rounds: 1,
  // What has no target cannot fail a run.
  minorRounds: 0,
  turns: 7,
  starts: 9,
  memoryIds: 20e6,
};
