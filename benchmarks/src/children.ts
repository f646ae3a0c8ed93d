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
  /** Nanoseconds per call over one short window. */
  takeTurn(): Promise<number>;
  leave(): void;
}

export async function enter(name: string): Promise<Contestant> {
  const child = fork(CHILD, ['speed', 'serveTurns', name], {
    execArgv: ['--no-deprecation'],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  const reply = (): Promise<number> =>
    new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`${name} ended early`));
      child.once('exit', fail).once('message', (time: number) => {
        child.off('exit', fail);
        resolve(time);
      });
    });
  await reply();
  return {
    takeTurn() {
      child.send('go');
      return reply();
    },
    leave: () => child.disconnect(),
  };
}
