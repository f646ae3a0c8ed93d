// Milliseconds for whole runs of the `ids` command, and of what it is compared with.
import { join } from 'node:path';
import { SCHEMES } from './cases/ours.js';
import { IDS, timeToFile, withFolder } from './children.js';
import type { Effort } from './effort.js';
import { measureReading } from './probes/reading.js';
import type { Times } from './results.js';
import { alternate, jobsFor } from './rounds.js';
import { COMMANDS, HOME } from './runtimes.js';

/** The same in every run, since the start of a process would weigh differently in a longer one. */
export const FILE_IDS = 3e6;
export const LOG_BYTES = 30e6;

function toFileMs(job: string): number {
  const [how, scheme] = job.split(' ');
  const command =
    how === 'ids'
      ? [process.execPath, IDS, scheme, '-n']
      : [...COMMANDS[HOME], 'plain', 'generateMany', scheme];
  return withFolder((folder) =>
    timeToFile([...command, String(FILE_IDS)], join(folder, 'ids.txt')),
  );
}

export function measureCommand(isWanted: (name: string) => boolean, { rounds }: Effort): Times {
  const jobs = Object.keys(SCHEMES).flatMap((scheme) => [`ids ${scheme}`, `library ${scheme}`]);
  return {
    ...alternate(rounds, jobsFor(jobs.filter(isWanted), toFileMs)),
    ...measureReading(isWanted, { ids: 200_000, logBytes: LOG_BYTES, runs: rounds }),
  };
}
