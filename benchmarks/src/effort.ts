/** How thorough a run is. */
export interface Effort {
  /** Rounds for the cases that have targets, and for the rest. */
  readonly rounds: number;
  readonly minorRounds: number;
  /** How many IDs the command writes, and over how many memory must stay flat. */
  readonly fileIds: number;
  readonly memoryIds: number;
}

export const FULL: Effort = { rounds: 7, minorRounds: 3, fileIds: 10e6, memoryIds: 100e6 };
export const QUICK: Effort = { rounds: 3, minorRounds: 1, fileIds: 2e6, memoryIds: 20e6 };
