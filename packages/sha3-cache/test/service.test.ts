import threads from 'node:worker_threads';
import { reseed } from '@ids/core';
import { describe, expect, it, vi } from 'vitest';
import { BAD_SIZES, draw, expectFairBits, expectIdError, runModule, seededNumbers } from '#testing';
import { sha3Hasher } from '../src/hashers/sha3.js';
import { IdsService } from '../src/index.js';
import * as sip from '../src/sip-hash.js';
import { replaceWorker, started, startedOn } from './support.js';

const stopped = { code: 'SERVICE_STOPPED' };

describe.each(['threads', 'inline'])('the %s engine', (engine) => {
  const start = (options, Service) => startedOn(engine, options, Service);

  it.each([224, 256, 384, 512])('fills with fair sha3-%i IDs', async (bits) => {
    const service = start({ mode: `sha3-${bits}`, cacheSize: 3001 });
    await service.filled();
    const ids = draw(() => service.getIdFromCache(), 3001);
    expect(service.stats()).toMatchObject({
      engine,
      kernel: 'wasm-simd',
      hits: 3001,
      misses: 0,
      workerFailures: 0,
    });
    expect(new Set(ids.map(String)).size).toBe(3001);
    expect(ids[0].bytes.buffer.byteLength).toBe(bits / 8);
    expectFairBits(ids.map((id) => id.bytes));
  });

  it('serves SipHash too', async () => {
    const service = start({ cacheSize: 2000 }, sip.IdsService);
    await service.filled();
    const ids = draw(() => service.getId(), 2000);
    expect(service.stats()).toMatchObject({ engine, hits: 2000 });
    expect(new Set(ids.map((id) => id.value)).size).toBe(2000);
    expectFairBits(ids.map((id) => id.bytes));
  });

  it.each([1, 1000])('refills a cache of %i by itself', async (cacheSize) => {
    const service = start({ cacheSize });
    for (let lap = 0; lap < 3; lap++) {
      await vi.waitFor(() => expect(service.getCacheLen()).toBe(cacheSize), { timeout: 30_000 });
      draw(() => service.getId(), cacheSize);
    }
    expect(service.stats().misses).toBe(0);
  });

  it('is emptied by reseed, and fills again', async () => {
    const service = start({ cacheSize: 200_000 });
    await service.filled();
    reseed();
    expect(service.getCacheLen()).toBeLessThan(100_000);
    await service.filled(50);
    expect(service.getCacheLen()).toBeGreaterThanOrEqual(100_000);
  });

  it('takes start, stop, restart and setCacheSize in any order, during a drain', async () => {
    const service = start({ cacheSize: 500 });
    const next = seededNumbers(9);
    const actions = [
      () => service.start(),
      () => service.stop(),
      () => service.restart(),
      () => service.setCacheSize(1 + Math.floor(next() * 2000)),
      () => service.filled().catch((error) => expect(error).toMatchObject(stopped)),
    ];
    const ids = [];
    const pending = [];
    for (let turn = 0; turn < 120; turn++) {
      pending.push(actions[Math.floor(next() * actions.length)]());
      if (next() < 0.5) await pending.at(-1);
      ids.push(...draw(() => service.getId().asHex(), 300));
    }
    await Promise.all([...pending, service.stop()]);
    expect(new Set(ids).size).toBe(36_000);
    expect(service.stats()).toMatchObject({ engine: 'stopped', workers: 0, workerFailures: 0 });
    expect(service.stats().hits).toBeGreaterThan(0);
  });
});

it('hashes on the spot while stopped, and iterates without end', async () => {
  const service = new IdsService({ mode: 'sha3-224' });
  const [first, second] = service;
  expect([first.bytes.length, `${first}` === `${second}`]).toEqual([28, false]);
  expect([service.getIdFromCache(), service.getCacheLen()]).toEqual([undefined, 0]);
  expect(service.stats()).toMatchObject({ hits: 0, misses: 3, engine: 'stopped' });
  await expect(service.filled()).rejects.toMatchObject(stopped);
});

it('refills while the caller sits in a synchronous loop', () => {
  const service = started({ cacheSize: 1000 });
  const deadline = Date.now() + 60_000;
  while (service.stats().hits < 10_000 && Date.now() < deadline) service.getIdFromCache();
  expect(service.stats().hits).toBe(10_000);
});

// The calling thread takes no lock, so beside a worker it could write the same slots.
it('never fills from the calling thread while it has a worker', async () => {
  const hashBatch = vi.spyOn(sha3Hasher(32), 'hashBatch');
  const service = started({ cacheSize: 1000 });
  for (let lap = 0; lap < 3; lap++) {
    await service.filled();
    draw(service.getId, 3000);
  }
  expect(hashBatch).not.toHaveBeenCalled();
});

it('resizes, and keeps its cache when the size is bad', async () => {
  const service = started({ cacheSize: 10 });
  service.setCacheSize(700);
  await service.filled();
  for (const size of [...BAD_SIZES, 2 ** 24 + 1]) expectIdError(() => service.setCacheSize(size));
  expect(service.getCacheLen()).toBe(700);
});

describe.each([
  ['SHA-3', IdsService],
  ['SipHash', sip.IdsService],
])('the methods of a %s service', (_, Service) => {
  it('work detached', async () => {
    const service = new Service({ cacheSize: 5 });
    const { start, stop, restart, filled, stats } = service;
    const { getId, getIdFromCache, getCacheLen, setCacheSize } = service;
    expect(start()).toBe(service);
    await restart();
    setCacheSize(10);
    await filled();
    expect(getCacheLen()).toBe(10);
    expect(new Set([getId(), getIdFromCache(), ...[1, 2].map(getId)].map(String)).size).toBe(4);
    await stop();
    expect(stats()).toMatchObject({ hits: 4, engine: 'stopped' });
    expect(Object.keys(service)).toEqual([]);
  });

  it("give way to a subclass's", () => {
    class Labelled extends Service {
      label = 'id';
      getCacheLen = () => 7;
      getId() {
        return `${this.label}:${super.getId()}`;
      }
    }
    const { getId, getCacheLen } = new Labelled();
    expect([getId(), getCacheLen()]).toEqual([expect.stringMatching(/^id:[0-9a-f]+$/), 7]);
  });

  it('give way to a later spy, on the prototype or the instance', () => {
    const service = new Service();
    const { getId } = service;
    vi.spyOn(Service.prototype, 'getId').mockReturnValue('prototype');
    expect([getId(), service.getId()]).toEqual(['prototype', 'prototype']);
    vi.spyOn(service, 'stats').mockReturnValue('instance');
    service.getCacheLen = () => 'assigned';
    expect([service.stats(), service.getCacheLen()]).toEqual(['instance', 'assigned']);
  });
});

it('refuses bad arguments at once', async () => {
  for (const size of BAD_SIZES) {
    expectIdError(() => new IdsService({ cacheSize: size }));
    expectIdError(() => new IdsService({ threads: size }));
  }
  for (const options of [null, { threads: 257 }, { mode: 'md5' }]) {
    expectIdError(() => new IdsService(options));
  }
  for (const args of [[101], [-1], [Number.NaN], ['10'], [1, null], [1, { signal: 1 }]]) {
    await expect(started({ cacheSize: 1 }).filled(...args)).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
    });
  }
});

describe('failing workers', () => {
  const { Worker } = threads;

  it.each([
    [
      'cannot start',
      () => {
        throw new Error('no threads');
      },
    ],
    ['crash', (_, options) => new Worker('throw new Error("crash")', options)],
    ['exit', (_, options) => new Worker('process.exit(0)', options)],
  ])('that %s leave the filling to the calling thread', async (_, make) => {
    replaceWorker(make);
    const service = started({ cacheSize: 1000 });
    await vi.waitFor(() => expect(service.getCacheLen()).toBe(1000), { timeout: 30_000 });
    expect(service.stats()).toMatchObject({ engine: 'inline', workers: 0, workerFailures: 3 });
  });

  it('that are killed during a drain cost no ID', async () => {
    const workers = [];
    replaceWorker((...args) => workers[workers.push(new Worker(...args)) - 1]);
    const service = started({ cacheSize: 50_000, threads: 1 });
    const ids = [];
    for (let kill = 0; kill < 2; kill++) {
      await service.filled(1);
      const killed = workers.at(-1).terminate();
      for (let turn = 0; turn < 60_000; turn++) ids.push(service.getId().asHex());
      await killed;
    }
    await service.filled();
    expect(new Set(ids).size).toBe(120_000);
    expect(service.stats()).toMatchObject({ engine: 'threads', workers: 1, workerFailures: 2 });
  });
});

describe('in a process of its own', () => {
  it('filled() keeps it alive, a full cache costs no CPU, and a running service lets it end', () => {
    const { cached, busyMs } = runModule(`
      import { setTimeout as sleep } from 'node:timers/promises';
      import { IdsService } from '@ids/sha3-cache';
      const service = new IdsService().start();
      await service.filled();
      await sleep(300);
      const before = process.cpuUsage();
      await sleep(1000);
      const { user, system } = process.cpuUsage(before);
      console.log(JSON.stringify({ cached: service.getCacheLen(), busyMs: (user + system) / 1000 }));`);
    expect(cached).toBe(100_000);
    expect(busyMs).toBeLessThan(50);
  });

  it('twenty million IDs from several workers hold no repeat and no half-written ID', () => {
    // An ID copied too early keeps 8 bytes of an older one, or of the zeros that the ring starts with.
    // So no first or last 8 bytes may occur twice. Chance does that in one run in 45,000.
    const { repeats, workers } = runModule(`
      import { IdsService } from '@ids/sha3-cache';
      const COUNT = 20_000_000;
      const service = new IdsService({ cacheSize: 4001, threads: 3 }).start();
      const [firsts, lasts] = [0, 1].map(() => new Uint8Array(COUNT * 8));
      const nap = new Int32Array(new SharedArrayBuffer(4));
      while (service.stats().workers < 3) {
        for (let turn = 0; turn < 10_000; turn++) service.getIdFromCache();
      }
      for (let drawn = 0; drawn < COUNT; ) {
        const bytes = service.getIdFromCache()?.bytes;
        if (!bytes) { Atomics.wait(nap, 0, 0, 0.05); continue; }
        for (let at = 0; at < 8; at++) {
          firsts[drawn * 8 + at] = bytes[at];
          lasts[drawn * 8 + at] = bytes[24 + at];
        }
        drawn++;
      }
      const { workers } = service.stats();
      let repeats = 0;
      for (const { buffer } of [firsts, lasts]) {
        new BigUint64Array(buffer).sort();
        const words = new Int32Array(buffer);
        for (let at = 0; at < words.length; at += 2) {
          if (words[at] === (words[at - 2] ?? 0) && words[at + 1] === (words[at - 1] ?? 0)) repeats++;
        }
      }
      console.log(JSON.stringify({ repeats, workers }));`);
    expect({ repeats, workers }).toEqual({ repeats: 0, workers: 3 });
  });
});
