import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { reseed } from '@ids/core';
import { describe, expect, it, vi } from 'vitest';
import { draw, runModule } from '#testing';
import { prepareWorkers, startedOn } from './support.js';

const stopped = { code: 'SERVICE_STOPPED' };
/** A hang then fails the test soon. */
const inTime = () => ({ signal: AbortSignal.timeout(30_000) });

describe.each(['threads', 'inline'])('filled() on the %s engine', (engine) => {
  it('resolves although an ID is taken on every turn of the event loop', async () => {
    const service = startedOn(engine, { cacheSize: 20_000 });
    let waiting = true;
    const filled = service.filled(100, inTime()).finally(() => {
      waiting = false;
    });
    while (waiting) {
      service.getId();
      await nextTurn();
    }
    await filled;
    expect(service.getCacheLen()).toBeGreaterThan(19_000);
  });

  it('resolves under fake timers that are never advanced', async () => {
    vi.useFakeTimers();
    const service = startedOn(engine, { cacheSize: 20_000 });
    await service.filled(100, inTime());
    expect(service.getCacheLen()).toBe(20_000);
  });

  it('does not count how full the cache was before the call', async () => {
    const service = startedOn(engine, { cacheSize: 20_000 });
    for (let lap = 0; lap < 3; lap++) {
      await service.filled();
      expect(service.getCacheLen()).toBe(20_000);
      draw(service.getId, 15_000);
    }
  });

  it('serves each caller at its own level, and lets timers run meanwhile', async () => {
    const service = startedOn(engine, { cacheSize: 4_000_000 });
    const full = service.filled().catch((error) => error);
    await service.filled(0.1);
    expect(service.getCacheLen()).toBeGreaterThanOrEqual(4000);
    await sleep(1);
    await service.stop();
    expect(await full).toMatchObject(stopped);
  });

  it.each([
    ['a resize', (service) => service.setCacheSize(30_000), 30_000],
    ['a reseed', reseed, 20_000],
  ])('follows the new cache after %s', async (_, replace, size) => {
    const service = startedOn(engine, { cacheSize: 20_000 });
    const filled = service.filled(100, inTime());
    replace(service);
    await filled;
    expect(service.getCacheLen()).toBe(size);
  });

  it('rejects on stop, disposal or abort', async () => {
    const controller = new AbortController();
    const [a, b, c] = draw(() => startedOn(engine, { cacheSize: 2_000_000 }), 3);
    const outcomes = Promise.allSettled([
      a.filled(),
      b.filled(),
      c.filled(100, { signal: controller.signal }),
    ]);
    controller.abort('enough');
    await Promise.all([a.stop(), b[Symbol.asyncDispose]()]);
    expect((await outcomes).map(({ reason }) => reason.code ?? reason)).toEqual([
      stopped.code,
      stopped.code,
      'enough',
    ]);
    await expect(c.filled(0, { signal: controller.signal })).rejects.toBe('enough');
  });

  it('leaves no listener on its signal', async () => {
    const { signal } = new AbortController();
    const [added, removed] = [
      vi.spyOn(signal, 'addEventListener'),
      vi.spyOn(signal, 'removeEventListener'),
    ];
    await startedOn(engine, { cacheSize: 10 }).filled(100, { signal });
    expect(removed.mock.calls).toEqual([added.mock.calls[0]]);
  });

  it('keeps a process alive under fake timers, and not after an abort', () => {
    const cached = runModule(`
      import { IdsService } from '@ids/sha3-cache';
      ${engine === 'inline' ? 'delete globalThis.SharedArrayBuffer;' : ''}
      globalThis.setTimeout = globalThis.setInterval = () => 1;
      const service = new IdsService().start();
      await service.filled();
      const controller = new AbortController();
      new IdsService().start().filled(100, controller).catch(() => {});
      controller.abort();
      console.log(service.getCacheLen());`);
    expect(cached).toBe(100_000);
  });
});

it('resolves when its worker dies instead of reporting', async () => {
  prepareWorkers(`require('node:worker_threads').parentPort.postMessage = () => process.exit(1);`);
  const service = startedOn('threads', { cacheSize: 20_000 });
  await service.filled(100, inTime());
  expect(service.getCacheLen()).toBe(20_000);
});
