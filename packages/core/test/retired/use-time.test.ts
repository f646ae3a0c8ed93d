import fc from 'fast-check';
import { expect, it } from 'vitest';
import { resetOrder } from '../../src/index.js';
import { threadOrder, useTime } from '../../src/internal.js';

let schemes = 0;
const createCursor = () => ({ time: -1 });
const newOrder = () => threadOrder(`scheme ${schemes++}`, createCursor);

/** A generator that uses each time once, with ten ticks to its second. */
function nextTime(order, now) {
  order.cursor.time = useTime(order.usedTimes, Math.max(now, order.cursor.time + 1), 10);
  return order.cursor.time;
}

it('goes back on resetOrder, and steps over just the times that it has used', () => {
  const order = newOrder();
  const run = (...times) => times.map((now) => nextTime(order, now));
  expect(run(100, 103, 5000, 5000, 0)).toEqual([100, 103, 5000, 5001, 5002]);
  resetOrder();
  expect(run(99, 99, 105, 4999, 5000, 6000)).toEqual([99, 104, 105, 4999, 5003, 6000]);
  resetOrder();
  expect(run(0, 100, 200)).toEqual([0, 106, 200]);
});

it('never gives a time twice, or one before the clock', () => {
  const steps = fc.array(fc.option(fc.nat(3000), { freq: 3 }), { minLength: 300, maxLength: 600 });
  fc.assert(
    fc.property(steps, (clock) => {
      const order = newOrder();
      const times = [];
      for (const now of clock) {
        if (now === null) resetOrder();
        else if (times[times.push(nextTime(order, now)) - 1] < now) expect.fail(`before ${now}`);
      }
      expect(new Set(times).size).toBe(times.length);
    }),
    { numRuns: 50 },
  );
});

it('keeps its record small, and the wide gaps in it open', () => {
  const order = newOrder();
  const times = [0, 1e9].flatMap((start) =>
    Array.from({ length: 500 }, (_, at) => start + at * 20),
  );
  for (const time of times) nextTime(order, time);
  expect(order.usedTimes.sinceReset).toHaveLength(256);
  resetOrder();
  expect(nextTime(order, 50_000)).toBe(50_000);
  resetOrder();
  const again = times.map((time) => nextTime(order, time));
  expect(again.filter((time) => times.includes(time))).toEqual([]);
});

it('keeps the time between two faked dates free, however many there are', () => {
  const order = newOrder();
  for (let day = 0; day < 1000; day++) {
    nextTime(order, day * 1000);
    resetOrder();
  }
  expect([nextTime(order, 500), nextTime(order, 500_500)]).toEqual([500, 500_500]);
});
