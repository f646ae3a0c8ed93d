/** How thorough a run is. */
export interface Effort {
  /** Rounds for the cases that have targets, and for the rest. */
  readonly rounds: number;
  readonly minorRounds: number;
  /** How many windows each case is timed for in a round. */
  readonly turns: number;
  /** How many IDs the command writes, and over how many memory must stay flat. */
  readonly fileIds: number;
  readonly memoryIds: number;
}

export const FULL: Effort = {
  rounds: 7,
  minorRounds: 3,
  turns: 15,
  fileIds: 10e6,
  memoryIds: 100e6,
};
export const QUICK: Effort = { rounds: 2, minorRounds: 1, turns: 5, fileIds: 2e6, memoryIds: 20e6 };
