// A whole run of the suite.
import { cpus } from 'node:os';
import { SCHEMES } from './cases/ours.js';
import { probe, probeBeside, probeOn } from './children.js';
import { measureCommand } from './command.js';
import { countInstructions } from './counts/count.js';
import { type Effort, FULL } from './effort.js';
import { measureBundledStartUp, measureStartUp } from './first-ids.js';
import { casesIn } from './pairings.js';
import { farMissesOf, type Measured, type Part, partsOf } from './parts.js';
import type { Latency } from './probes/cache.js';
import type { CacheCost, Footprint } from './probes/memory.js';
import type { Results, RuntimeResults, Times } from './results.js';
import { jobsFor, once, twoAtATime } from './rounds.js';
import type { RuntimeName } from './runtimes.js';
import { measureSpeeds } from './speeds.js';

/** The IDs whose memory is measured. */
const KEPT_IDS = [...Object.keys(SCHEMES), 'uuidv7()', "typeid('user')", 'prefixed shortId()'];

function announced<Result>(what: string, measure: () => Result): Result {
  console.error(`Measuring ${what}...`);
  return measure();
}

type Measure = (
  runtime: RuntimeName,
  isWanted: (name: string) => boolean,
  effort: Effort,
) => Times | Promise<Times>;

const MEASURES: Record<Part, Measure> = {
  speed: measureSpeeds,
  'first ID': measureBundledStartUp,
  command: (_, isWanted, effort) => measureCommand(isWanted, effort),
};

/** One burst of noise can spoil a run, so each pair that would fail it is measured again in full. */
async function confirmedMisses(measured: Measured): Promise<string[]> {
  const targets = farMissesOf(measured).map(({ target }) => target);
  if (targets.length === 0) return [];
  const suspects = casesIn(targets);
  const times = await announced(`${suspects.join(', ')} again`, () =>
    MEASURES[measured.part](measured.runtime, (name) => suspects.includes(name), FULL),
  );
  const again = farMissesOf({ ...measured, times }).filter(({ target }) =>
    targets.includes(target),
  );
  return again.map(({ description }) => description);
}

const everyCase = (): boolean => true;

async function measureRuntime(name: RuntimeName, effort: Effort): Promise<RuntimeResults> {
  return {
    name,
    version: probeOn<string>(name, name === 'Chromium' ? 'browser' : 'speed', 'version'),
    nanoseconds: await measureSpeeds(name, everyCase, effort),
    startUpMs: measureStartUp(name, effort),
    bundledStartUpMs: measureBundledStartUp(name, everyCase, effort),
  };
}

/** A busy machine changes neither of these, so they run together. */
async function measureUntimed(effort: Effort): Promise<Pick<Results, 'footprints' | 'counts'>> {
  const [footprints, counts] = await Promise.all([
    twoAtATime(KEPT_IDS, (name) =>
      probeBeside<Footprint>('memory', 'footprint', name, String(effort.memoryIds)),
    ),
    countInstructions(),
  ]);
  return { footprints, counts };
}

export async function measureAll(effort: Effort): Promise<Results> {
  const runtimes: RuntimeResults[] = [];
  for (const name of effort.runtimes) {
    runtimes.push(await announced(name, () => measureRuntime(name, effort)));
  }
  const results: Results = {
    effort,
    machine: `${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0].model.trim()}`,
    runtimes,
    commandMs: announced('the command', () => measureCommand(everyCase, effort)),
    latency: announced('latency', () =>
      once(
        jobsFor(['hits', 'misses', 'overrun'], (kind) => probe<Latency>('cache', 'latency', kind)),
      ),
    ),
    caches: once(
      jobsFor(['100000', '1000000'], (size) => probe<CacheCost>('memory', 'cacheCost', size)),
    ),
    ...(await announced('memory and instructions', () => measureUntimed(effort))),
    farMisses: [],
  };
  const farMisses: string[] = [];
  for (const measured of partsOf(results)) farMisses.push(...(await confirmedMisses(measured)));
  return { ...results, farMisses };
}
