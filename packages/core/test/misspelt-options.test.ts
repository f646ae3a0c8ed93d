import { expect, it } from 'vitest';
import { refuseMisspeltOptions } from '../src/internal.js';

const NAMES = { node: ['workerId'], initialTime: ['epoch'], clock: [], after: [] };
const check = (options) => () => refuseMisspeltOptions(options, NAMES);

it.each([
  ['initial_time', 'initialTime'],
  ['INITIAL-TIME', 'initialTime'],
  ['initalTime', 'initialTime'],
  ['initialTiime', 'initialTime'],
  ['initailTime', 'initialTime'],
  ['initialTine', 'initialTime'],
  ['epoch', 'initialTime'],
  ['worker_id', 'node'],
  ['Node', 'node'],
  ['clok', 'clock'],
  ['clockk', 'clock'],
  ['afetr', 'after'],
])('refuses %s, and names %s', (name, option) => {
  expect(check({ [name]: 0 })).toThrow(`${name} is not an option: did you mean ${option}?`);
  expect(check({ [name]: 0, [option]: 0 })).not.toThrow();
  expect(check({ [name]: undefined })).not.toThrow();
});

it.each([
  'port',
  'mode',
  'note',
  'nodes',
  'code',
  'lock',
  'block',
  'click',
  'alter',
  'time',
  'toString',
  '',
])('ignores "%s"', (name) => expect(check({ [name]: 1 })).not.toThrow());

it('runs no getter of a name that it ignores', () => {
  const get = () => expect.unreachable();
  expect(check(Object.defineProperty({}, 'port', { get, enumerable: true }))).not.toThrow();
});
