// Nanoseconds per call, for any set of cases on one runtime.
import { CASES, REPORTED } from './cases/index.js';
import { type Contestant, enter, probe } from './children.js';
import type { Effort } from './effort.js';
import { casesIn, FLOORS, OTHER_KINDS } from './pairings.js';
import { speedPairingsOn } from './parts.js';
import { SUSTAINED, SUSTAINED_PEER, type Times, WARM, WARM_512 } from './results.js';
import { alternate, jobsFor, twoAtATime } from './rounds.js';
import { HOME, type RuntimeName } from './runtimes.js';
import { trimmedMean } from './statistics.js';

/** For the cases that are set against no other. */
const MINOR_ROUNDS = 2;

/** The cases that time a loop of their own. */
const LOOPS: Record<string, () => number> = {
  [WARM]: () => probe('cache', 'warm'),
  [WARM_512]: () => probe('cache', 'warm', 'sha3-512'),
  [SUSTAINED]: () => probe('cache', 'sustained'),
  [SUSTAINED_PEER]: () => probe('speed', 'inOneLoop', 'hash-wasm SHA3-256'),
};

/**
 * The typical turn of each case. A shared machine flips between two speeds many times a second, so
 * the cases take short turns, and all meet the same noise. A median would land on either speed.
 */
async function race(
  runtime: RuntimeName,
  names: string[],
  rounds: number,
  turns: number,
): Promise<Times> {
  const samples = new Map<string, number[]>();
  for (let round = 0; round < rounds; round++) {
    const entered = await twoAtATime(names, (name) => enter(runtime, name, turns));
    const field = new Map<string, Contestant>();
    for (const [name, contestant] of Object.entries(entered)) {
      if (contestant) field.set(name, contestant);
    }
    for (let forwards = true; field.size > 0; forwards = !forwards) {
      for (const [name, contestant] of forwards ? [...field] : [...field].reverse()) {
        const times = await contestant.takeTurn();
        samples.set(name, [...(samples.get(name) ?? []), ...times]);
        if (times.length > 0) field.delete(name);
      }
    }
  }
  return Object.fromEntries(Array.from(samples, ([name, times]) => [name, trimmedMean(times)]));
}

export async function measureSpeeds(
  runtime: RuntimeName,
  isWanted: (name: string) => boolean,
  { isComplete, rounds, turns }: Effort,
): Promise<Times> {
  const wanted = (cases: object): string[] => Object.keys(cases).filter(isWanted);
  const forReport = isComplete ? [...FLOORS, ...OTHER_KINDS] : [];
  const paired = casesIn([...speedPairingsOn(runtime), ...forReport]);
  const field = wanted(CASES).filter((name) => paired.includes(name));
  if (runtime !== HOME) return race(runtime, field, rounds, turns);
  return {
    ...(await race(runtime, field, rounds, turns)),
    ...(await race(runtime, wanted(REPORTED), isComplete ? MINOR_ROUNDS : 0, turns)),
    ...alternate(
      rounds,
      jobsFor(wanted(LOOPS), (name) => LOOPS[name]()),
    ),
  };
}
