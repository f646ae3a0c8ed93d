// Milliseconds for whole runs of the `ids` command, and of what it is compared with.
import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SCHEMES } from './cases/ours.js';
import type { Effort } from './effort.js';
import { measureReading } from './probes/reading.js';
import type { Times } from './results.js';
import { alternate, jobsFor } from './rounds.js';
import { COMMANDS, HOME } from './runtimes.js';

const IDS = fileURLToPath(new URL('bin/ids.js', import.meta.resolve('@ids/cli/package.json')));

function toFileMs(job: string, count: number): number {
  const [how, scheme] = job.split(' ');
  const [node, ...args] =
    how === 'ids'
      ? [process.execPath, IDS, scheme, '-n']
      : [...COMMANDS[HOME], 'plain', 'generateMany', scheme];
  const folder = mkdtempSync(join(tmpdir(), 'ids-'));
  const file = openSync(join(folder, 'ids.txt'), 'w');
  try {
    const start = performance.now();
    execFileSync(node, [...args, String(count)], { stdio: ['ignore', file, 'pipe'] });
    return performance.now() - start;
  } finally {
    closeSync(file);
    rmSync(folder, { recursive: true });
  }
}

export function measureCommand({ rounds, fileIds, logBytes }: Effort): Times {
  // These cannot take short turns, so even a quick run needs a median.
  const runs = Math.max(rounds, 3);
  const jobs = Object.keys(SCHEMES).flatMap((scheme) => [`ids ${scheme}`, `library ${scheme}`]);
  const reading = measureReading({ ids: 200_000, logBytes, runs });
  return {
    ...alternate(
      runs,
      jobsFor(jobs, (job) => toFileMs(job, fileIds)),
    ),
    'ids validate': reading.validateMs,
    'ids inspect --json': reading.inspectJsonMs,
    'ids scan': reading.scanMs,
    'one regular expression': reading.regexMs,
  };
}
