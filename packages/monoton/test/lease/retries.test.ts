import { beforeEach, expect, it, vi } from 'vitest';
import { draw } from '#testing';
import { Retries } from '../../src/lease/retries.js';

beforeEach(() => {
  vi.useFakeTimers({ now: 0 });
});

/** Records each attempt's time, and whether it is still wanted. */
function record(outcome, ttlMs = 30_000) {
  const attempts = [];
  const retries = new Retries((isWanted) => {
    attempts.push({ at: Date.now(), isWanted });
    return outcome();
  }, ttlMs);
  const waits = () => attempts.slice(1).map(({ at }, before) => at - attempts[before].at);
  return { retries, attempts, waits };
}

const fail = () => Promise.reject('down');

it.each([
  [30_000, [50, 100, 200, 400, 800, 1600, 3200, 5000, 5000]],
  [300, [50, 100, 200, 300, 300]],
])('with a ttlMs of %i, waits from half to all of %j', async (ttlMs, delays) => {
  const { retries, attempts, waits } = record(fail, ttlMs);
  await vi.advanceTimersByTimeAsync(20_000);
  expect([attempts[0].at, retries.failure]).toEqual([0, 'down']);
  for (const [at, delay] of delays.entries()) {
    expect(waits()[at]).toBeGreaterThanOrEqual(delay / 2);
    expect(waits()[at]).toBeLessThanOrEqual(delay);
  }
});

it('puts a fleet out of step', async () => {
  const fleet = draw(() => record(fail), 20);
  await vi.advanceTimersByTimeAsync(20_000);
  expect(new Set(fleet.map(({ attempts }) => attempts[8].at)).size).toBeGreaterThan(10);
});

it.each([
  [300_000, [5000, 10_000, 20_000, 40_000, 60_000, 60_000]],
  [30_000, [5000, 10_000, 20_000, 30_000, 30_000]],
  [300, [5000, 5000]],
])('with a ttlMs of %i, replaces unanswered attempts after %j', async (ttlMs, patience) => {
  const { retries, attempts, waits } = record(() => new Promise(() => {}), ttlMs);
  await vi.advanceTimersByTimeAsync(patience.reduce((sum, wait) => sum + wait));
  expect(waits()).toEqual(patience);
  expect(retries.failure.message).toMatch(/^an attempt at a new lease got no answer/);
  expect(attempts.filter(({ isWanted }) => isWanted())).toEqual([attempts.at(-1)]);
  retries.stop();
  expect([attempts.at(-1).isWanted(), vi.getTimerCount()]).toEqual([false, 0]);
});

it('keeps the process alive only while someone waits', async () => {
  const timers = vi.spyOn(globalThis, 'setTimeout');
  const isAlive = () => timers.mock.results.at(-1).value.hasRef();
  const { retries } = record(fail);
  expect(isAlive()).toBe(false);
  const controller = new AbortController();
  const waiting = retries.finished(controller.signal).catch((reason) => reason);
  expect(isAlive()).toBe(true);
  await vi.advanceTimersByTimeAsync(1000);
  expect(isAlive()).toBe(true);
  controller.abort('enough');
  expect([await waiting, isAlive()]).toEqual(['enough', false]);
  timers.mockRestore();
});
