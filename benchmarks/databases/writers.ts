// Each writer is a thread of its own, so no two share a generator's state.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Key } from './keys.ts';
import type { Row } from './workload.ts';

export interface WriterJob {
  readonly writer: number;
  readonly keyNames: readonly string[];
  readonly times: readonly number[];
}

/** Resolves to a list for each of the job's times, with an ID of each key. */
async function runWriter(workerData: WriterJob): Promise<string[][]> {
  const thread = new Worker(new URL('writer-thread.ts', import.meta.url), { workerData });
  const [ids] = await once(thread, 'message');
  return ids;
}

/** Resolves to a list for each key, with an ID for each row of the schedule. */
export async function makeIds(keys: readonly Key[], schedule: readonly Row[]): Promise<string[][]> {
  const keyNames = keys.map(({ name }) => name);
  const idsByKey = keys.map(() => new Array<string>(schedule.length));
  for (const writer of new Set(schedule.map((row) => row.writer))) {
    const places = [...schedule.keys()].filter((place) => schedule[place].writer === writer);
    const times = places.map((place) => schedule[place].madeAt);
    const made = await runWriter({ writer, keyNames, times });
    for (const [turn, place] of places.entries()) {
      for (const [key, id] of made[turn].entries()) idsByKey[key][place] = id;
    }
  }
  return idsByKey;
}
