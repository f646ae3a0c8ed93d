import { expect, it, onTestFinished, vi } from 'vitest';
import { monotonicClock, reseed, wallClock } from '../src/index.js';

const HOURS = 8 * 3_600_000;

function shiftWall(milliseconds) {
  const now = Date.now;
  vi.spyOn(Date, 'now').mockImplementation(() => now() + milliseconds);
}

it('wallClock stays within the millisecond of Date.now, at a finer grain', () => {
  const fractions = new Set();
  for (let reading = 0; reading < 20_000; reading++) {
    const before = Date.now();
    const time = wallClock();
    if (time < before || time >= Date.now() + 1) expect.fail(`${time} against ${before}`);
    fractions.add(Math.floor((time % 1) * 1000));
  }
  expect(fractions.size).toBeGreaterThan(100);
});

it.each([HOURS, -HOURS])('when the wall moves by %i, only wallClock follows', (shift) => {
  const before = monotonicClock();
  wallClock();
  shiftWall(shift);
  expect(Math.abs(wallClock() - before - shift)).toBeLessThan(60_000);
  expect(Math.abs(monotonicClock() - before)).toBeLessThan(60_000);
});

it('wallClock follows a faked Date.now on the very next reading', () => {
  const { now } = Date;
  onTestFinished(() => {
    Date.now = now;
  });
  let wall = 1e12;
  Date.now = () => wall;
  let stale = 0;
  for (let reading = 0; reading < 50_000; reading++) {
    wall += 1000;
    if (Math.floor(wallClock()) !== wall) stale++;
  }
  expect(stale).toBe(0);
});

it.each([1.5, -1.5])(
  'wallClock is held to the millisecond when its timer drifts by %d',
  (drift) => {
    // On the real time first, so that nothing is left of another test's timer.
    wallClock();
    let elapsed = 100;
    vi.spyOn(Date, 'now').mockReturnValue(1e12 + 100);
    vi.stubGlobal('performance', { timeOrigin: 1e12 + 0.25, now: () => elapsed });
    const first = wallClock();
    elapsed += drift;
    const second = wallClock();
    vi.unstubAllGlobals();
    expect([first, Math.floor(second)]).toEqual([1e12 + 100.25, 1e12 + 100]);
  },
);

it('wallClock has the millisecond of the wall, however soon it is read again', () => {
  let [elapsed, wall] = [100, 1e12];
  // A bound function prints as native code, as the real Date.now does.
  vi.stubGlobal('Date', { now: (() => wall).bind(null) });
  vi.stubGlobal('performance', { now: () => elapsed });
  const readings = [0, 0.004, 0.002, 0].map((step) => {
    elapsed += step;
    wall += 1000;
    return Math.floor(wallClock()) - 1e12;
  });
  vi.unstubAllGlobals();
  expect(readings).toEqual([1000, 2000, 3000, 4000]);
});

it('wallClock does not enter the next millisecond before the wall does', () => {
  let elapsed = 100;
  vi.stubGlobal('Date', { now: (() => 1e12).bind(null) });
  vi.stubGlobal('performance', { now: () => (elapsed += 0.0007) });
  const milliseconds = new Set(Array.from({ length: 5000 }, () => Math.floor(wallClock())));
  vi.unstubAllGlobals();
  expect(milliseconds).toEqual(new Set([1e12]));
});

it('monotonicClock survives a timer that turns from 0 to the Unix time', () => {
  let elapsed = 0;
  vi.spyOn(Date, 'now').mockReturnValue(1.8e12);
  vi.stubGlobal('performance', { timeOrigin: 0, now: () => elapsed });
  const first = monotonicClock();
  elapsed = 1.8e12;
  const second = monotonicClock();
  vi.unstubAllGlobals();
  expect([first, second]).toEqual([1.8e12, 1.8e12]);
});

it('monotonicClock anchors again after a reseed', () => {
  const before = monotonicClock();
  shiftWall(HOURS);
  reseed();
  expect(monotonicClock() - before).toBeGreaterThan(HOURS - 1);
});

it.each([0, 1_600_000_000_000])('both follow fake timers from %i', (now) => {
  vi.useFakeTimers({ now });
  expect([wallClock(), monotonicClock()].map(Math.floor)).toEqual([now, now]);
  vi.advanceTimersByTime(1500);
  expect([wallClock(), monotonicClock()].map(Math.floor)).toEqual([now + 1500, now + 1500]);
});
