import threads from 'node:worker_threads';
import { reseed } from '@ids/core';
import { onTestFinished, vi } from 'vitest';
import { IdsService } from '../src/index.js';

const { Worker } = threads;

export const patiently = { timeout: 30_000, interval: 5 };

/** A running service, which is stopped when the test ends. */
export function started(options, Service = IdsService) {
  const service = new Service(options).start();
  onTestFinished(() => service.stop());
  return service;
}

/** The same, filled by `'threads'` or `'inline'`. */
export function startedOn(engine, options, Service) {
  if (engine === 'inline') vi.stubGlobal('SharedArrayBuffer', undefined);
  return started(options, Service);
}

/** Has `make(source, options)` stand in for `new Worker`. */
export function replaceWorker(make) {
  const construct = (_, args) => make(...args);
  vi.spyOn(threads, 'Worker').mockImplementation(new Proxy(class {}, { construct }));
}

/** Has every worker run `prelude` first, with `extra` added to its `workerData`. */
export function prepareWorkers(prelude, extra = {}) {
  replaceWorker(
    (source, options) =>
      new Worker(`{ ${prelude} }\n${source}`, {
        ...options,
        workerData: { ...options.workerData, ...extra },
      }),
  );
}

/** Replaces this thread's CSPRNG, and drops what was drawn from the one before. */
export function replaceCsprng(getRandomValues) {
  vi.stubGlobal('crypto', { getRandomValues });
  reseed();
  onTestFinished(reseed);
}
