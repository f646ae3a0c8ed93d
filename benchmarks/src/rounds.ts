import { median } from './statistics.js';

type Jobs<Result> = Record<string, () => Result>;

export function jobsFor<Result>(names: string[], job: (name: string) => Result): Jobs<Result> {
  return Object.fromEntries(names.map((name) => [name, () => job(name)]));
}

export function once<Result>(jobs: Jobs<Result>): Record<string, Result> {
  return Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, job()]));
}

/** The median time of each job, over rounds that run them all, forwards and backwards in turn. */
export function alternate(rounds: number, jobs: Jobs<number>): Record<string, number> {
  const entries = Object.entries(jobs);
  const results = Array.from({ length: rounds }, (_, round) =>
    once(Object.fromEntries(round % 2 ? entries.toReversed() : entries)),
  );
  return once(jobsFor(Object.keys(jobs), (name) => median(results.map((round) => round[name]))));
}

/** For work that is not timed. Two at a time keeps a small machine busy, and no job waits for a core. */
export async function twoAtATime<Result>(
  names: string[],
  job: (name: string) => Promise<Result>,
): Promise<Record<string, Result>> {
  const waiting = [...names];
  const results = new Map<string, Result>();
  async function work(): Promise<void> {
    for (let name = waiting.shift(); name; name = waiting.shift()) {
      results.set(name, await job(name));
    }
  }
  await Promise.all([work(), work()]);
  return Object.fromEntries(names.map((name) => [name, results.get(name) as Result]));
}
