// A whole run of the suite.
import { cpus } from 'node:os';
import { SCHEMES } from './cases/ours.js';
import { probe, probeOn } from './children.js';
import { measureCommand } from './command.js';
import { type Effort, FULL } from './effort.js';
import { grossMisses } from './judge.js';
import type { Latency } from './probes/cache.js';
import type { CacheCost, Footprint } from './probes/memory.js';
import type { Results, RuntimeResults, Times } from './results.js';
import { alternate, jobsFor, once } from './rounds.js';
import type { RuntimeName } from './runtimes.js';
import { measureSpeeds } from './speeds.js';
import { SPEED_TARGETS, START_UP_PEER, START_UP_TARGETS } from './targets.js';

function announced<Result>(what: string, measure: () => Result): Result {
  console.error(`Measuring ${what}...`);
  return measure();
}

/** One burst of noise can spoil a quick run, so a pair that would fail it is measured again in full. */
async function measureAllSpeeds(runtime: RuntimeName, effort: Effort): Promise<Times> {
  const times = await measureSpeeds(runtime, () => true, effort);
  if (effort === FULL) return times;
  const suspects = grossMisses(SPEED_TARGETS, runtime, times).flatMap(({ ours, against }) => [
    ours,
    ...against,
  ]);
  return { ...times, ...(await measureSpeeds(runtime, (name) => suspects.includes(name), FULL)) };
}

function measureStartUp(runtime: RuntimeName, effort: Effort): Times {
  // A page loads one bundle, so there is no import to time.
  if (runtime === 'Chromium') return {};
  const names = [START_UP_PEER, ...START_UP_TARGETS.map(({ ours }) => ours)];
  const times = alternate(
    effort.starts,
    jobsFor(names, (name) => probeOn(runtime, 'plain', 'startUp', name)),
  );
  const isSuspect = effort !== FULL && grossMisses(START_UP_TARGETS, runtime, times).length > 0;
  return isSuspect ? measureStartUp(runtime, FULL) : times;
}

async function measureRuntime(name: RuntimeName, effort: Effort): Promise<RuntimeResults> {
  return {
    name,
    version: probeOn<string>(name, name === 'Chromium' ? 'browser' : 'speed', 'version'),
    nanoseconds: await measureAllSpeeds(name, effort),
    startUpMs: measureStartUp(name, effort),
  };
}

export async function measureAll(effort: Effort): Promise<Results> {
  const runtimes: RuntimeResults[] = [];
  for (const name of effort.runtimes) {
    runtimes.push(await announced(name, () => measureRuntime(name, effort)));
  }
  return {
    effort,
    machine: `${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}`,
    runtimes,
    commandMs: announced('the command', () => measureCommand(effort)),
    latency: announced('latency', () =>
      once(
        jobsFor(['hits', 'misses', 'overrun'], (kind) => probe<Latency>('cache', 'latency', kind)),
      ),
    ),
    footprints: announced('memory', () =>
      once(
        jobsFor(
          [
            ...Object.keys(SCHEMES),
            'UUIDv7 generate()',
            'prefixed shortId()',
            'prefixed UUIDv7 generate()',
          ],
          (scheme) => probe<Footprint>('memory', 'footprint', scheme, String(effort.memoryIds)),
        ),
      ),
    ),
    caches: once(
      jobsFor(['100000', '1000000'], (size) => probe<CacheCost>('memory', 'cacheCost', size)),
    ),
  };
}
