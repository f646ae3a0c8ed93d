// A whole run of the suite.
import { cpus } from 'node:os';
import { driftsOf, type Part, pairingsOf, partsOf, readBaseline } from './baseline.js';
import { SCHEMES } from './cases/ours.js';
import { probe, probeBeside, probeOn } from './children.js';
import { measureCommand } from './command.js';
import { type Effort, FULL } from './effort.js';
import { casesIn, compare } from './pairings.js';
import type { Latency } from './probes/cache.js';
import type { CacheCost, Footprint } from './probes/memory.js';
import type { Ratios, Results, RuntimeResults, Times } from './results.js';
import { alternate, jobsFor, once, twoAtATime } from './rounds.js';
import type { RuntimeName } from './runtimes.js';
import { measureSpeeds } from './speeds.js';

/** The IDs whose memory is measured. */
const KEPT_IDS = [...Object.keys(SCHEMES), 'uuidv7()', "typeid('user')", 'prefixed shortId()'];

function announced<Result>(what: string, measure: () => Result): Result {
  console.error(`Measuring ${what}...`);
  return measure();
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

type Measure = (
  runtime: RuntimeName,
  isWanted: (name: string) => boolean,
  effort: Effort,
) => Times | Promise<Times>;

const MEASURES: Record<Part, Measure> = {
  speed: measureSpeeds,
  'first ID': measureStartUp,
  command: (_, isWanted, effort) => measureCommand(isWanted, effort),
};

/** One burst of noise can spoil a quick run, so each pair that would fail it is measured again in full. */
async function recheck(results: Results): Promise<Ratios> {
  const baseline = readBaseline();
  const ratios: Ratios = {};
  for (const measured of partsOf(results)) {
    const failing = driftsOf(measured, baseline).filter((drift) => drift.isRegression);
    if (failing.length === 0) continue;
    const suspects = casesIn(failing.map(({ pairing }) => pairing));
    const times = await announced(`${suspects.join(', ')} again`, () =>
      MEASURES[measured.part](measured.runtime, (name) => suspects.includes(name), FULL),
    );
    for (const { name, pairing } of failing) {
      const ratio = compare(pairing, times)?.ratio;
      if (ratio !== undefined) ratios[name] = ratio;
    }
  }
  return ratios;
}

const everyCase = (): boolean => true;

async function measureRuntime(name: RuntimeName, effort: Effort): Promise<RuntimeResults> {
  return {
    name,
    version: probeOn<string>(name, name === 'Chromium' ? 'browser' : 'speed', 'version'),
    nanoseconds: await measureSpeeds(name, everyCase, effort),
    startUpMs: measureStartUp(name, everyCase, effort),
  };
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
    footprints: await announced('memory', () =>
      twoAtATime(KEPT_IDS, (name) =>
        probeBeside<Footprint>('memory', 'footprint', name, String(effort.memoryIds)),
      ),
    ),
    caches: once(
      jobsFor(['100000', '1000000'], (size) => probe<CacheCost>('memory', 'cacheCost', size)),
    ),
  };
  return effort === FULL ? results : { ...results, rechecked: await recheck(results) };
}
