// Starts the processes that measure, and talks to them.
import { execFile, execFileSync, spawn, spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { COMMANDS, HOME, type RuntimeName } from './runtimes.js';

const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };

/** The `ids` command. */
export const IDS = fileURLToPath(
  new URL('bin/ids.js', import.meta.resolve('@ids/cli/package.json')),
);

/** Calls `use` with a new folder, and then removes the folder. */
export function withFolder<Result>(use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'ids-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Milliseconds for a whole process, from its start to its exit, with its output going to a file. If it
 * `isRefused`, that is its standard error, and it must exit with 1.
 */
export function timeToFile(
  [command, ...args]: readonly string[],
  path: string,
  isRefused: boolean = false,
): number {
  const file = openSync(path, 'w');
  try {
    const start = performance.now();
    const { status, stderr } = spawnSync(command, args, {
      stdio: isRefused ? ['ignore', 'ignore', file] : ['ignore', file, 'pipe'],
    });
    if (status !== Number(isRefused))
      throw new Error(`${args.join(' ')} exited with ${status}: ${stderr}`);
    return performance.now() - start;
  } finally {
    closeSync(file);
  }
}

function commandFor(runtime: RuntimeName, file: string, args: string[]): [string, string[]] {
  const [command, ...flags] = COMMANDS[runtime];
  if (file === 'memory') flags.unshift('--expose-gc');
  return [command, [...flags, file, ...args]];
}

/** Calls a function of `probes/<file>` in a new process of `runtime`, and returns its result. */
export function probeOn<Result = number>(
  runtime: RuntimeName,
  file: string,
  ...args: string[]
): Result {
  return JSON.parse(execFileSync(...commandFor(runtime, file, args), { encoding: 'utf8', env }));
}

/** {@link probe} for what is not timed, and so may run beside other work. */
export async function probeBeside<Result>(file: string, ...args: string[]): Promise<Result> {
  const { stdout } = await promisify(execFile)(...commandFor(HOME, file, args), { env });
  return JSON.parse(stdout);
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
  const file = runtime === 'Chromium' ? 'browser' : 'speed';
  const child = spawn(...commandFor(runtime, file, ['serveTurns', name, String(turns)]), {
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
