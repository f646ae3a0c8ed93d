import { expect, it } from 'vitest';
import { expectIdError } from '#testing';
import { Monoton } from '../src/index.js';
import { unusedNode } from './helpers.js';

const FUTURE_ID = '1VeQ4rbg0000000J';

it.each([
  ['initialTime', { node: 1, epoch: 5 }],
  ['initialTime', { node: 1, initial_time: 5 }],
  ['initialTime', { node: 1, initalTime: 5 }],
  ['sequencer', { node: 1, sequenser: {} }],
  ['after', { node: 1, After: FUTURE_ID }],
  ['node', { workerId: 1 }],
])('names %s, given %o', (option, options) => {
  expect(expectIdError(() => new Monoton(options)).message).toContain(`did you mean ${option}?`);
});

it('takes a wider configuration', () => {
  const options = { node: 1, port: 3000, nodeId: 'web-1', initialTime: 0, epoch: 7, host: 'a' };
  expect(new Monoton(options).node).toBe(1);
});

it('takes null for `after`, as the highest ID of an empty table', () => {
  expect(new Monoton({ node: unusedNode(), after: null }).next() < FUTURE_ID).toBe(true);
});

it.each(['ord_', 'order_line_'])('takes an `after` with the prefix %s', (prefix) => {
  const id = new Monoton({ node: unusedNode(), after: prefix + FUTURE_ID }).next();
  expect(id.slice(0, 12)).toBe('1VeQ4rbg0001');
});

it.each(['', `_${FUTURE_ID}`, `ord-${FUTURE_ID}`, 'ord_', 5])('refuses %o as `after`', (after) => {
  expectIdError(() => new Monoton({ node: 1, after }), 'INVALID_ID');
});
