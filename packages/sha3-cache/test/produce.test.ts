// A worker's loop, run on this thread with a scripted clock and reader.
import { describe, expect, it, vi } from 'vitest';
import { Reader } from '../src/cache/reader.js';
import { CLOSED, createRing, LOCK, WATCHED_LEVEL } from '../src/cache/ring.js';
import { produce, runWorker } from '../src/workers/produce.js';

/**
 * Runs a worker whose every batch is 4 digests and takes `hashMs`. Each time it sleeps, `onSleep`
 * says for how long. The ring is closed after 10 seconds. Returns when the worker ended.
 */
function run(ring, { hashMs = 0, onSleep, onFilled = () => {} }) {
  let now = 0;
  let made = 0;
  let looks = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => {
    if (++looks > 10_000) expect.fail('the worker spins');
    return 5000 + now;
  });
  vi.spyOn(Atomics, 'wait').mockImplementation((_, cell, __, timeout) => {
    now += Math.min(timeout, onSleep(cell));
    if (now >= 10_000) ring.header[CLOSED] = 1;
  });
  const hashBatch = () => {
    now += hashMs;
    return new Uint8Array(Int32Array.from({ length: 4 }, () => made++).buffer);
  };
  produce({ ring, worker: 1, reviewMs: 1000 }, { hashBatch }, onFilled);
  return now;
}

function drain(reader) {
  const numbers = [];
  for (let bytes = reader.take(); bytes; bytes = reader.take()) numbers.push(bytes[0]);
  return numbers;
}

it.each([
  ['is never woken', 0, () => Infinity, 1000],
  ['works a tenth of the time', 10, () => 90, 1000],
  ['works half the time', 50, () => 50, 10_000],
  ['works for two seconds, then rests', 50, (sleeps) => (sleeps <= 20 ? 50 : Infinity), 3000],
])('a worker that %s ends when it should', (_, hashMs, sleepMs, end) => {
  const ring = createRing(4, 4, true);
  const reader = new Reader(ring, () => {});
  let sleeps = 0;
  const onSleep = () => {
    drain(reader);
    return sleepMs(++sleeps);
  };
  expect(run(ring, { hashMs, onSleep })).toBe(end);
});

it('writes each digest once, and none while another worker holds the lock', () => {
  const ring = createRing(3, 4, true);
  const reader = new Reader(ring, () => {});
  ring.header[LOCK] = 2;
  const taken = [];
  const onSleep = (cell) => {
    taken.push(drain(reader));
    if (cell === LOCK) ring.header[LOCK] = 0;
    return 400;
  };
  run(ring, { onSleep });
  expect(taken).toEqual([[], [0, 1, 2], [3, 4, 5], [6, 7, 8]]);
});

it.each([
  [0, []],
  [5, [8]],
  [8, [8]],
])('reports once when the ring reaches a watched level of %i', (level, expected) => {
  const ring = createRing(12, 4, true);
  const reader = new Reader(ring, () => {});
  ring.header[WATCHED_LEVEL] = level;
  const reportedAt = [];
  run(ring, { onSleep: () => Infinity, onFilled: () => reportedAt.push(reader.count()) });
  expect(reportedAt).toEqual(expected);
});

describe('runWorker', () => {
  const hasherFor = () => ({ hashBatch: () => new Uint8Array(16) });

  function watchedAssignment() {
    const ring = createRing(4, 4, true);
    ring.header[WATCHED_LEVEL] = 4;
    return { ring, worker: 1, reviewMs: 5 };
  }

  it('takes its assignment from workerData on Node', () => {
    const threads = { workerData: watchedAssignment(), parentPort: { postMessage: vi.fn() } };
    vi.spyOn(process, 'getBuiltinModule').mockImplementation(
      (name) => ({ worker_threads: threads })[name],
    );
    runWorker(hasherFor);
    expect(threads.parentPort.postMessage.mock.calls).toEqual([['filled']]);
  });

  it.each([undefined, {}])('takes it from a message on the web, where process is %o', (stub) => {
    const self = { postMessage: vi.fn() };
    const realProcess = process;
    vi.stubGlobal('self', self).stubGlobal('process', stub);
    try {
      runWorker(hasherFor);
    } finally {
      vi.stubGlobal('process', realProcess);
    }
    self.onmessage({ data: watchedAssignment() });
    self.onmessageerror();
    expect(self.postMessage.mock.calls).toEqual([['filled'], ['finished'], ['failed']]);
  });
});
