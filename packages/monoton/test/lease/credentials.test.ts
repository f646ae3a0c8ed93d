import { inspect, types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { withoutCredentials } from '../../src/lease/credentials.js';

class ReplyError extends Error {}
const replyError = (details) => Object.assign(new ReplyError('refused'), { code: 'X' }, details);
const logged = (value) => inspect(value, { depth: null, showHidden: true });

it.each([
  ['no redis://app:hunter2@host:1 here', 'no redis://[hidden] here'],
  ['"REDISS://:hun@ter/2@host" or valkey://a:b@c', '"REDISS://[hidden]" or valkey://[hidden]'],
  ['postgres://app:hunter2 postgresql://app:hunt...', 'postgres://[hidden] postgresql://[hidden]'],
  [
    'https://app:hunter2@host/a@b, see https://host/help',
    'https://[hidden]@host/a@b, see https://host/help',
  ],
  ['host=db PASSWORD=hunter2 user=app', 'host=db PASSWORD=[hidden] user=app'],
  [
    "'HELLO', with args beginning with: 'AUTH' 'hunter2'",
    "'HELLO', with args beginning with: [hidden]",
  ],
])('hides the secret in %s', (text, safe) => {
  expect(withoutCredentials(text)).toBe(safe);
});

it.each([
  { command: { name: 'auth', args: ['app', 'hunter2'] } },
  { input: 'app:hunter2@' },
  { client: { options: { password: 'hunter2' } } },
  { headers: new Map([['key', 'hunter2']]) },
  { request: { Authorization: 'hunter2', token: 'hunter2', secret: 'hunter2' } },
  { cause: new AggregateError([new Error('redis://app:hunter2@host')]) },
  { a: { b: { c: { d: { e: { f: { password: 'hunter2' } } } } } } },
])('copies an error that holds a secret, and keeps its class and code (%#)', (details) => {
  const error = replyError(details);
  const safe = withoutCredentials(error);
  expect(logged(safe)).not.toContain('hunter2');
  expect(logged(error)).toContain('hunter2');
  expect([safe instanceof ReplyError, types.isNativeError(safe)]).toEqual([true, true]);
  expect([safe.message, safe.stack, safe.code]).toEqual(['refused', error.stack, 'X']);
  expect(Object.keys(safe)).toEqual(Object.keys(error));
});

it('keeps arrays, and the errors of another realm, what they are', () => {
  const foreign = runInNewContext("new TypeError('redis://:hunter2@host')");
  const [safe] = withoutCredentials([foreign]);
  expect(`${safe}`).toBe('TypeError: redis://[hidden]');
  expect(withoutCredentials({ args: [1], inputs: 2 })).toEqual({ args: '[hidden]', inputs: 2 });
});

it('copies a DOMException so that it can still be read', () => {
  const { name, message, code } = withoutCredentials(
    new DOMException('redis://:a@b', 'AbortError'),
  );
  expect([name, message, code]).toEqual(['AbortError', 'redis://[hidden]', 20]);
});

it('ends on an error that refers to itself', () => {
  const error = replyError();
  error.cause = error;
  expect(withoutCredentials(error).cause.cause.cause.cause.cause).toBe('[hidden]');
});

it.each([
  replyError({ errno: Number.NaN, args: undefined, meta: { list: [1, null] } }),
  new TypeError('fetch failed', { cause: new DOMException('too slow', 'TimeoutError') }),
  undefined,
])('passes on %s itself, which holds none', (value) => {
  expect(withoutCredentials(value)).toBe(value);
});
