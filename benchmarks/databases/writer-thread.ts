// One writer. Its generators have their default settings, and take the simulated time for the system's.
import { parentPort, workerData } from 'node:worker_threads';
import { START } from './workload.ts';
import type { WriterJob } from './writers.ts';

const { writer, keyNames, times }: WriterJob = workerData;

let now = START;
Date.now = () => Math.floor(now);
Object.defineProperty(globalThis, 'performance', {
  value: { timeOrigin: START, now: () => now - START },
});

// Only now, since a generator may keep the clock that it finds.
const { keyNamed } = await import('./keys.ts');
const generators = keyNames.map((name) => keyNamed(name).createGenerate(writer));

parentPort?.postMessage(
  times.map((time) => {
    now = time;
    return generators.map((generate) => generate());
  }),
);
