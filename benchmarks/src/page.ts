// What a browser's page runs. probes/browser.ts bundles it.
import { OURS } from './cases/ours.js';
import { PEERS } from './cases/peers.js';
import { PUBLIC_FORMS } from './cases/public-forms.js';
import { timeTurns } from './turns.js';

/** Provided by the process that drives the browser. */
declare function awaitTurn(): Promise<unknown>;

export function serveTurns(name: string, turns: number): Promise<number[] | null> {
  return timeTurns({ ...OURS, ...PEERS, ...PUBLIC_FORMS }[name], turns, awaitTurn);
}
