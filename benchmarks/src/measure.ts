// A whole run of the suite.
import { cpus } from 'node:os';
import { driftsOf, type Part, pairingsOf, readBaseline } from './baseline.js';
import { SCHEMES } from './cases/ours.js';
import { probe, probeBeside, probeOn } from './children.js';
import { measureCommand } from './command.js';
import { type Effort, FULL } from './effort.js';
import { casesIn } from './pairings.js';
import type { Latency } from './probes/cache.js';
import type { CacheCost, Footprint } from './probes/memory.js';
import type { Results, RuntimeResults, Times } from './results.js';
import { alternate, jobsFor, once, twoAtATime } from './rounds.js';
import { HOME, type RuntimeName } from './runtimes.js';
import { measureSpeeds } from './speeds.js';

/** The IDs whose memory is measured. */
const KEPT_IDS = [...Object.keys(SCHEMES), 'uuidv7()', "typeid('user')", 'prefixed shortId()'];

function announced<Result>(what: string, measure: () => Result): Result {
  console.error(`Measuring ${what}...`);
  return measure();
}

type Measure = (isWanted: (name: string) => boolean, effort: Effort) => Times | Promise<Times>;

/** One burst of noise can spoil a quick run, so a pair that would fail it is measured again in full. */
async function confirmed(
  part: Part,
  runtime: RuntimeName,
  effort: Effort,
  measure: Measure,
): Promise<Times> {
  const times = await measure(() => true, effort);
  if (effort === FULL) return times;
  const failing = driftsOf({ part, runtime, times }, readBaseline()).filter(
    (drift) => drift.isRegression,
  );
  if (failing.length === 0) return times;
  const suspects = casesIn(failing.map(({ pairing }) => pairing));
  return { ...times, ...(await measure((name) => suspects.includes(name), FULL)) };
}

function measureStartUp(
  runtime: RuntimeName,
  isWanted: (name: string) => boolean,
  { starts }: Effort,
): Times {
  const names = casesIn(pairingsOf('first ID', runtime)).filter(isWanted);
  return alternate(
    starts,
    jobsFor(names, (name) => probeOn(runtime, 'plain', 'startUp', name)),
  );
}

async function measureRuntime(name: RuntimeName, effort: Effort): Promise<RuntimeResults> {
  return {
    name,
    version: probeOn<string>(name, name === 'Chromium' ? 'browser' : 'speed', 'version'),
    nanoseconds: await confirmed('speed', name, effort, (...args) => measureSpeeds(name, ...args)),
    startUpMs: await confirmed('first ID', name, effort, (...args) =>
      measureStartUp(name, ...args),
    ),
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
    commandMs: await announced('the command', () =>
      confirmed('command', HOME, effort, measureCommand),
    ),
    latency: announced('latency', () =>
      once(
        jobsFor(['hits', 'misses', 'overrun'], (kind) => probe<Latency>('cache', 'latency', kind)),
      ),
    ),
    footprints: await announced('memory', () =>
      twoAtATime(KEPT_IDS, (name) =>
        probeBeside<Footprint>('memory', 'footprint', name, String(effort.memoryIds)),
      ),
    ),
    caches: once(
      jobsFor(['100000', '1000000'], (size) => probe<CacheCost>('memory', 'cacheCost', size)),
    ),
  };
}
