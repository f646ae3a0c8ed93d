import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SCHEMES } from './cases.js';
import { CHILD, probe } from './children.js';
import type { Effort } from './effort.js';
import type { Latency } from './probes/cache.js';
import type { CacheCost, Footprint } from './probes/memory.js';
import { alternate, jobsFor, once } from './rounds.js';
import { measureAllSpeeds } from './speeds.js';

export interface Results {
  readonly machine: string;
  readonly effort: Effort;
  readonly nanoseconds: Record<string, number>;
  readonly startUpMs: Record<string, number>;
  /** Under the keys `command <scheme>` and `library <scheme>`. */
  readonly toFileMs: Record<string, number>;
  readonly latency: Record<string, Latency>;
  readonly footprints: Record<string, Footprint>;
  readonly caches: Record<string, CacheCost>;
}

const COMMAND = fileURLToPath(new URL('bin/ids.js', import.meta.resolve('@ids/cli/package.json')));

function toFileMs(job: string, count: number): number {
  const [how, scheme] = job.split(' ');
  const args =
    how === 'command' ? [COMMAND, scheme, '-n'] : [CHILD, 'plain', 'generateMany', scheme];
  const folder = mkdtempSync(join(tmpdir(), 'ids-'));
  const file = openSync(join(folder, 'ids.txt'), 'w');
  try {
    const start = performance.now();
    execFileSync(process.execPath, [...args, String(count)], { stdio: ['ignore', file, 'pipe'] });
    return performance.now() - start;
  } finally {
    closeSync(file);
    rmSync(folder, { recursive: true });
  }
}

function announced<Result>(what: string, measure: () => Result): Result {
  console.error(`Measuring ${what}...`);
  return measure();
}

export async function measureAll(effort: Effort): Promise<Results> {
  const schemes = Object.keys(SCHEMES);
  const starters = [...schemes, 'createIdAsSha256()', 'nanoid(14)', 'uuidv7', 'hash-wasm SHA3-256'];
  const runs = schemes.flatMap((scheme) => [`command ${scheme}`, `library ${scheme}`]);
  return {
    effort,
    machine: `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}`,
    nanoseconds: await announced('speed', () => measureAllSpeeds(effort)),
    startUpMs: announced('start-up', () =>
      alternate(
        effort.rounds,
        jobsFor(starters, (name) => probe('plain', 'startUp', name)),
      ),
    ),
    toFileMs: announced('the command', () =>
      alternate(
        effort.rounds,
        jobsFor(runs, (run) => toFileMs(run, effort.fileIds)),
      ),
    ),
    latency: announced('latency', () =>
      once(
        jobsFor(['hits', 'misses', 'overrun'], (kind) => probe<Latency>('cache', 'latency', kind)),
      ),
    ),
    footprints: announced('memory', () =>
      once(
        jobsFor(schemes, (scheme) =>
          probe<Footprint>('memory', 'footprint', scheme, String(effort.memoryIds)),
        ),
      ),
    ),
    caches: once(
      jobsFor(['100000', '1000000'], (size) => probe<CacheCost>('memory', 'cacheCost', size)),
    ),
  };
}
