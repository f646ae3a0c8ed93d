import { execFileSync, fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CHILD: string = fileURLToPath(new URL('child.js', import.meta.url));

/** Calls a function of `probes/<file>` in a new process, and returns its result. */
export function probe<Result = number>(file: string, ...args: string[]): Result {
  const flags = ['--no-deprecation', ...(file === 'memory' ? ['--expose-gc'] : [])];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, CHILD, file, ...args], { encoding: 'utf8' }),
  );
}

/** A process that holds one case, warmed up, and sleeps between turns. */
export interface Contestant {
  /** Empty until the last turn, and then the nanoseconds per call of its turns. */
  takeTurn(): Promise<number[]>;
}

export async function enter(name: string, turns: number): Promise<Contestant> {
  const child = fork(CHILD, ['speed', 'serveTurns', name, String(turns)], {
    execArgv: ['--no-deprecation'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const reply = (): Promise<number[]> =>
    new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`${name} ended early`));
      child.once('exit', fail).once('message', (times: number[]) => {
        child.off('exit', fail);
        if (times.length > 0) child.disconnect();
        resolve(times);
      });
    });
  await reply();
  return {
    takeTurn() {
      child.send('go');
      return reply();
    },
  };
}
