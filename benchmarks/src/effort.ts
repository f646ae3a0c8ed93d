import { RUNTIMES, type RuntimeName } from './runtimes.js';

/** How thorough a run is. */
export interface Effort {
  readonly runtimes: readonly RuntimeName[];
  /** Rounds for the cases that have targets, and for the rest. Chromium has one. */
  readonly rounds: number;
  readonly minorRounds: number;
  /** How many turns each case is timed for in a round. */
  readonly turns: number;
  /** How many times each start-up is timed. */
  readonly starts: number;
  /** How many IDs the command writes, and over how many memory must stay flat. */
  readonly fileIds: number;
  readonly memoryIds: number;
  /** The size of the log that the command scans. */
  readonly logBytes: number;
}

export const FULL: Effort = {
  runtimes: RUNTIMES,
  rounds: 5,
  minorRounds: 2,
  turns: 12,
  starts: 41,
  fileIds: 10e6,
  memoryIds: 100e6,
  logBytes: 100e6,
};

export const QUICK: Effort = {
  runtimes: ['Node 20', 'Bun'],
  rounds: 1,
  minorRounds: 1,
  turns: 7,
  starts: 9,
  fileIds: 2e6,
  memoryIds: 20e6,
  logBytes: 20e6,
};
