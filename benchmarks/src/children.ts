// Starts the processes that measure, and talks to them.
import { execFileSync, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { COMMANDS, HOME, type RuntimeName } from './runtimes.js';

const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** Calls a function of `probes/<file>` in a new process of `runtime`, and returns its result. */
export function probeOn<Result = number>(
  runtime: RuntimeName,
  file: string,
  ...args: string[]
): Result {
  const [command, ...flags] = COMMANDS[runtime];
  if (file === 'memory') flags.unshift('--expose-gc');
  return JSON.parse(execFileSync(command, [...flags, file, ...args], { encoding: 'utf8', env }));
}

export function probe<Result = number>(file: string, ...args: string[]): Result {
  return probeOn(HOME, file, ...args);
}

/** A process that holds one case, warmed up, and sleeps between turns. */
export interface Contestant {
  /** Empty until the last turn, and then the nanoseconds per call of its turns. */
  takeTurn(): Promise<number[]>;
}

/** Resolves to `undefined` if the runtime does not have the case. */
export async function enter(
  runtime: RuntimeName,
  name: string,
  turns: number,
): Promise<Contestant | undefined> {
  const [command, ...flags] = COMMANDS[runtime];
  const file = runtime === 'Chromium' ? 'browser' : 'speed';
  const child = spawn(command, [...flags, file, 'serveTurns', name, String(turns)], {
    env,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();

  async function reply(): Promise<number[] | null> {
    const { done, value } = await lines.next();
    if (done) throw new Error(`${name} ended early on ${runtime}`);
    const times = JSON.parse(value);
    if (times?.length !== 0) {
      child.stdin.end();
      // Its exit must not fall in another case's turn.
      await lines.next();
    }
    return times;
  }

  if ((await reply()) === null) return undefined;
  return {
    takeTurn() {
      child.stdin.write('\n');
      return reply() as Promise<number[]>;
    },
  };
}
