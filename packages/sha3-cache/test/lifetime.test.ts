// What a service costs once it is no longer used, or hardly.
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import threads from 'node:worker_threads';
import { expect, it, vi } from 'vitest';
import { draw } from '#testing';
import { IdsService } from '../src/index.js';
import { patiently, replaceWorker } from './support.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** The workers that are started from now on and have not ended. */
function trackWorkers() {
  const { Worker } = threads;
  const running = new Set();
  replaceWorker((...args) => {
    const worker = new Worker(...args);
    running.add(worker);
    return worker.on('exit', () => running.delete(worker));
  });
  return running;
}

const afterCollection = (check) =>
  vi.waitFor(() => {
    collectGarbage();
    check();
  }, patiently);

it('a dropped service is collected and its thread ends, unless a method of it is held', async () => {
  const running = trackWorkers();
  const { getIdFromCache, filled, stop } = new IdsService({ cacheSize: 10 }).start();
  const dropped = draw(() => new WeakRef(new IdsService({ cacheSize: 10 }).start()), 3);
  expect(running.size).toBe(4);
  await afterCollection(() => expect(running.size).toBe(1));
  expect(dropped.map((service) => service.deref())).toEqual([undefined, undefined, undefined]);
  await filled();
  expect(getIdFromCache()).toBeDefined();
  await stop();
});

it('a dropped service that fills inline frees its cache', async () => {
  const buffers = [];
  vi.stubGlobal('SharedArrayBuffer', undefined);
  const construct = (Real, args) => {
    const buffer = new Real(...args);
    if (buffer.byteLength > 32_000) buffers.push(new WeakRef(buffer));
    return buffer;
  };
  vi.stubGlobal('ArrayBuffer', new Proxy(ArrayBuffer, { construct }));
  await new IdsService({ cacheSize: 1000 }).start().filled();
  await sleep(1);
  await afterCollection(() => expect(buffers.map((buffer) => !buffer.deref())).toEqual([true]));
});

it('a dropped service first keeps the promise of its filled()', async () => {
  const running = trackWorkers();
  const filled = new IdsService({ cacheSize: 500_000 }).start().filled();
  await sleep(1);
  collectGarbage();
  await expect(filled).resolves.toBeUndefined();
  await afterCollection(() => expect(running.size).toBe(0));
});

it('extra workers come with misses, and retire under a light but steady demand', async () => {
  // So small a cache reports each ID taken, which wakes every worker.
  const service = new IdsService({ cacheSize: 4, threads: 3 }).start();
  await vi.waitFor(() => {
    draw(service.getIdFromCache, 2000);
    expect(service.stats().workers).toBe(3);
  }, patiently);
  await vi.waitFor(() => {
    service.getId();
    expect(service.stats().workers).toBe(1);
  }, patiently);
  expect(service.stats().workerFailures).toBe(0);
  await service.stop();
});
