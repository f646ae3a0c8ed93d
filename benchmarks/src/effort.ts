import { RUNTIMES, type RuntimeName } from './runtimes.js';

/** How thorough a run is. */
export interface Effort {
  readonly runtimes: readonly RuntimeName[];
  /** Whether it also measures what has no target, and so cannot fail a run. */
  readonly isComplete: boolean;
  /** Rounds for the cases that are set against another. */
  readonly rounds: number;
  /** How many turns each case is timed for in a round. */
  readonly turns: number;
  /** How many times each start-up is timed. */
  readonly starts: number;
  /** Over how many IDs memory must stay flat. */
  readonly memoryIds: number;
}

export const FULL: Effort = {
  runtimes: RUNTIMES,
  isComplete: true,
  rounds: 5,
  turns: 12,
  starts: 41,
  memoryIds: 100e6,
};

export const QUICK: Effort = {
  runtimes: ['Node 20', 'Bun'],
  isComplete: false,
  rounds: 1,
  turns: 7,
  starts: 9,
  memoryIds: 20e6,
};
