import { CASES, HEADLINE } from './cases.js';
import { type Contestant, enter, probe } from './children.js';
import { type Effort, FULL } from './effort.js';
import { alternate, jobsFor } from './rounds.js';
import { median } from './statistics.js';
import { HASH_PEER, SUSTAINED, SUSTAINED_PEER, suspects, WARM } from './targets.js';

type Times = Record<string, number>;

/** The cases that time a loop of their own. */
const LOOPS: Record<string, () => number> = {
  [WARM]: () => probe('cache', 'warm'),
  [SUSTAINED]: () => probe('cache', 'sustained'),
  [SUSTAINED_PEER]: () => probe('speed', 'inOneLoop', HASH_PEER),
};

/**
 * The median window of each case. A shared machine changes speed many times a second, so the cases
 * take short turns, and all meet the same noise.
 */
async function race(names: string[], rounds: number, turns: number): Promise<Times> {
  const windows = Object.fromEntries(names.map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    const field = new Map<string, Contestant>();
    for (const name of names) field.set(name, await enter(name, turns));
    for (let forwards = true; field.size > 0; forwards = !forwards) {
      for (const [name, contestant] of forwards ? [...field] : [...field].reverse()) {
        const times = await contestant.takeTurn();
        windows[name].push(...times);
        if (times.length > 0) field.delete(name);
      }
    }
  }
  return Object.fromEntries(names.map((name) => [name, median(windows[name])]));
}

async function measureNamed(names: string[], effort: Effort): Promise<Times> {
  const headline = names.filter((name) => name in HEADLINE);
  const minor = names.filter((name) => name in CASES && !(name in HEADLINE));
  const loops = names.filter((name) => name in LOOPS);
  return {
    ...(await race(headline, effort.rounds, effort.turns)),
    ...(await race(minor, effort.minorRounds, effort.turns)),
    ...alternate(
      effort.rounds,
      jobsFor(loops, (name) => LOOPS[name]()),
    ),
  };
}

/** Nanoseconds per call of the cases whose names match. */
export function measureSpeeds(only: RegExp, effort: Effort): Promise<Times> {
  const names = Object.keys({ ...CASES, ...LOOPS }).filter((name) => only.test(name));
  return measureNamed(names, effort);
}

/** One burst of noise can spoil a quick run, so a failing pair is measured again in full. */
export async function measureAllSpeeds(effort: Effort): Promise<Times> {
  const times = await measureSpeeds(/./, effort);
  return { ...times, ...(await measureNamed([...new Set(suspects(times))], FULL)) };
}
