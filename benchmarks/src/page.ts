// What a browser's page runs. probes/browser.ts bundles it.
import { PORTABLE } from './cases/portable.js';
import { timeTurns } from './turns.js';

/** Provided by the process that drives the browser. */
declare function awaitTurn(): Promise<unknown>;

export function serveTurns(name: string, turns: number): Promise<number[] | null> {
  return timeTurns(PORTABLE[name], turns, awaitTurn);
}
