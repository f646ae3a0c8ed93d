import { expect, it } from 'vitest';
import { resetOrder } from '../src/index.js';
import { sharedState, threadOrder } from '../src/internal.js';

const createCursor = () => ({ time: -1 });

it('shares one order, whose first cursor is the one that schemes without resetOrder use', () => {
  const released = sharedState('old/cursor', () => ({ time: 5 }));
  const order = threadOrder('old', createCursor);
  expect(threadOrder('old', createCursor)).toBe(order);
  expect(order.cursor).toBe(released);
  resetOrder();
  expect([order.cursor, released]).toEqual([{ time: -1 }, { time: 5 }]);
});
