import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CASES, HEADLINE, SCHEMES } from './cases.js';
import { type Effort, FULL } from './effort.js';
import type { Latency } from './probes/cache.js';
import type { CacheCost, Footprint } from './probes/memory.js';
import { SUSTAINED, suspects, WARM } from './targets.js';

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

type Jobs<Result> = Record<string, () => Result>;

const CHILD = fileURLToPath(new URL('child.js', import.meta.url));
const COMMAND = fileURLToPath(new URL('bin/ids.js', import.meta.resolve('@ids/cli/package.json')));

function probe<Result = number>(file: string, ...args: string[]): Result {
  const flags = ['--no-deprecation', ...(file === 'memory' ? ['--expose-gc'] : [])];
  return JSON.parse(
    execFileSync(process.execPath, [...flags, CHILD, file, ...args], { encoding: 'utf8' }),
  );
}

function jobsFor<Result>(names: string[], job: (name: string) => Result): Jobs<Result> {
  return Object.fromEntries(names.map((name) => [name, () => job(name)]));
}

function once<Result>(jobs: Jobs<Result>): Record<string, Result> {
  return Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, job()]));
}

/** The fastest time of each job, over rounds that run them all, forwards and backwards in turn. */
function alternate(rounds: number, jobs: Jobs<number>): Record<string, number> {
  const entries = Object.entries(jobs);
  const results = Array.from({ length: rounds }, (_, round) =>
    once(Object.fromEntries(round % 2 ? entries.toReversed() : entries)),
  );
  return once(
    jobsFor(Object.keys(jobs), (name) => Math.min(...results.map((round) => round[name]))),
  );
}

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

function speedOf(name: string): number {
  if (name in CASES) return probe('speed', 'speed', name);
  return probe('cache', name === WARM ? 'warm' : 'sustained');
}

/** Nanoseconds per call of the cases whose names match. */
export function measureSpeeds(only: RegExp, effort: Effort): Record<string, number> {
  const names = [...Object.keys(CASES), WARM, SUSTAINED].filter((name) => only.test(name));
  const minor = names.filter((name) => name in CASES && !(name in HEADLINE));
  const major = names.filter((name) => !minor.includes(name));
  return {
    ...alternate(effort.rounds, jobsFor(major, speedOf)),
    ...alternate(effort.minorRounds, jobsFor(minor, speedOf)),
  };
}

/** One burst of noise can spoil all of a few rounds, so a failing pair is measured again in full. */
function withSuspectsRetried(nanoseconds: Record<string, number>): Record<string, number> {
  return { ...nanoseconds, ...alternate(FULL.rounds, jobsFor(suspects(nanoseconds), speedOf)) };
}

function announced<Result>(what: string, measure: () => Result): Result {
  console.error(`Measuring ${what}...`);
  return measure();
}

export function measureAll(effort: Effort): Results {
  const schemes = Object.keys(SCHEMES);
  const starters = [...schemes, 'createIdAsSha256()', 'nanoid(14)', 'uuidv7', 'hash-wasm SHA3-256'];
  const runs = schemes.flatMap((scheme) => [`command ${scheme}`, `library ${scheme}`]);
  return {
    effort,
    machine: `Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}`,
    nanoseconds: announced('speed', () => withSuspectsRetried(measureSpeeds(/./, effort))),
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
