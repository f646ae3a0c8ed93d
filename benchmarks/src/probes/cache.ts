// These time loops of their own, since mitata cannot wait for a cache to fill between samples.
import { IdsService, type Mode } from '@ids/sha3-cache';
import { do_not_optimize } from 'mitata';
import { consume } from '../cases/define.js';
import { median, percentile, timed } from '../statistics.js';

const CACHE_SIZE = 100_000;

/** Runs `drain` on a full cache, lap after lap, and fails if any call missed. */
async function onFullCache(
  laps: number,
  drain: (service: IdsService) => unknown,
  mode?: Mode,
): Promise<void> {
  const service = new IdsService({ cacheSize: CACHE_SIZE, mode }).start();
  for (let lap = 0; lap < laps; lap++) {
    await service.filled();
    await drain(service);
  }
  if (service.stats().misses > 0) throw new Error('a call missed the cache');
}

/** Nanoseconds per `getId()`, every call a hit. */
export async function warm(mode?: Mode): Promise<number> {
  const laps: number[] = [];
  const drain = (service: IdsService): void => {
    for (let turn = 0; turn < CACHE_SIZE; turn++) do_not_optimize(service.getId());
  };
  await onFullCache(15, async (service) => laps.push(await timed(() => drain(service))), mode);
  return (median(laps) * 1e6) / CACHE_SIZE;
}

/** Nanoseconds per `getId().asHex()` over 5 million, from the moment that the service starts. */
export async function sustained(): Promise<number> {
  const service = new IdsService({ cacheSize: 10_000, threads: 1 });
  const elapsed = await timed(() => {
    service.start();
    for (let turn = 0; turn < 5e6; turn++) do_not_optimize(consume(service.getId().asHex()));
  });
  return elapsed / 5;
}

export interface Latency {
  readonly p50: number;
  readonly p99: number;
  readonly worst: number;
}

/** Nanoseconds for single calls of `getId()`, one reading of the timer included. */
export async function latency(kind: string): Promise<Latency> {
  const samples = new Float64Array(11 * CACHE_SIZE).fill(1);
  let taken = 0;
  const drain = (service: IdsService): void => {
    for (let turn = 0; turn < CACHE_SIZE; turn++) {
      const start = performance.now();
      do_not_optimize(service.getId());
      samples[taken++] = (performance.now() - start) * 1e6;
    }
  };
  if (kind === 'hits') {
    await onFullCache(11, drain);
  } else {
    const service = new IdsService();
    if (kind === 'overrun') service.start();
    while (taken < samples.length) drain(service);
  }
  // The first lap is for the compiler.
  const kept = samples.subarray(CACHE_SIZE);
  return { p50: median(kept), p99: percentile(kept, 0.99), worst: percentile(kept, 1) };
}
