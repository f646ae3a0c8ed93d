import { once } from 'node:events';
import { CASES } from '../cases/index.js';
import { timed } from '../statistics.js';
import { timeTurns, warmUp } from '../turns.js';

/** Prints an empty list, and waits for the parent to answer. */
export function awaitTurn(): Promise<unknown> {
  const answer = once(process.stdin, 'data');
  console.log('[]');
  return answer;
}

export function serveTurns(name: string, turns: string): Promise<number[] | null> {
  return timeTurns(CASES[name], Number(turns), awaitTurn);
}

/** Nanoseconds per call over a million in one loop: the counterpart of the cache's long run. */
export async function inOneLoop(name: string): Promise<number> {
  const loop = warmUp((await CASES[name]()) as () => unknown);
  return timed(() => loop(1e6));
}

export function version(): string {
  return process.versions.bun ?? process.versions.deno ?? process.versions.node;
}
