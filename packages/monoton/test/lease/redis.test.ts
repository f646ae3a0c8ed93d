// How the Redis store talks to a client. The end-to-end tests run its scripts on real servers.
import { inspect } from 'node:util';
import { expect, it, vi } from 'vitest';
import { redisStore } from '../../src/lease/redis/store.js';
import { leaseNode } from '../../src/redis.js';
import { failureOf } from './helpers.js';

const TERMS = { namespace: 'orders', layout: 'ours', ttlMs: 1000 };
const BID = { holder: 'me', time: 5n, reach: 7n };

/** A store whose client gives these replies in turn, and throws those that are errors. */
function storeAnswering(...replies) {
  const send = vi.fn(async () => {
    const reply = replies.shift();
    if (reply instanceof Error) throw reply;
    return reply;
  });
  return { store: redisStore({ eval: send }, TERMS), sent: send.mock.calls };
}

it.each([
  [
    (store) => store.survey(2),
    '1 ours 2',
    'ids\n1\nours\n99\n8\n2\n1 18446744073709551617',
    {
      ...{ format: '1', layout: 'ours', serverTime: 99, floor: 8n, counted: 2 },
      free: [{ node: 1, ceiling: 2n ** 64n + 1n }],
    },
  ],
  [(store) => store.survey(0), '1 ours 0', 'ids\n2\n', expect.objectContaining({ format: '2' })],
  [(store) => store.takeFree(BID, 3), 'me 3 1000 5 7', 'ids\n3\n4', { record: '3', usedTime: 4n }],
  [(store) => store.takeNew(BID, 3, { before: 9n }), 'me 3 1000 5 7 9', 'ids\n', undefined],
  [(store) => store.renew('me', 'd0', 9n), 'me d0 1000 9', 'ids\nrenewed', true],
  [(store) => store.renew('me', 'd0', 9n), 'me d0 1000 9', 'ids\n', false],
  [(store) => store.release('me', 'd0', 9n), 'me d0 9', 'ids\n', undefined],
])('%s sends %s, all of which its script reads', async (request, args, reply, result) => {
  const { store, sent } = storeAnswering(reply);
  expect(await request(store)).toEqual(result);
  const [[script, options]] = sent;
  expect(options).toEqual({ keys: ['ids:monoton:orders'], arguments: args.split(' ') });
  expect(new Set(script.match(/ARGV\[\d\]/g)).size).toBe(options.arguments.length);
  // The manual's ACL allows just these.
  expect(new Set(script.match(/(?<=redis\.call\(')\w+/g))).toEqual(
    new Set(['TIME', 'HGET', 'HSET']),
  );
});

it('gives ioredis its arguments as the protocol has them', async () => {
  const client = { defineCommand() {}, eval: vi.fn(async () => Buffer.from('ids\n')) };
  await redisStore(client, TERMS).release('me', 'd0', 9n);
  expect(client.eval.mock.calls[0].slice(1)).toEqual([1, 'ids:monoton:orders', 'me', 'd0', '9']);
});

const full = new Error("OOM command not allowed when used memory > 'maxmemory'.");

it('asks a server that is full to let the script through', async () => {
  const { store, sent } = storeAnswering(full, 'ids\nrenewed');
  expect(await store.renew('me', 'd0', 9n)).toBe(true);
  expect(sent[1][0]).toBe(`#!lua flags=allow-oom\n${sent[0][0]}`);
});

it.each([
  [[full, new Error('ERR Error compiling script')], 0],
  [[full, new Error('READONLY')], 1],
  [[new Error('NO ROOM')], 0],
  [[new TypeError('fetch failed', { cause: full })], 0],
])('after %o, rejects with error %i', async (errors, at) => {
  const { store, sent } = storeAnswering(...errors);
  expect(await failureOf(store.renew('me', 'd0', 9n))).toBe(errors[at]);
  expect(sent).toHaveLength(errors.length);
});

it("keeps a password out of the client's error", async () => {
  const refusal = Object.assign(new Error('WRONGPASS'), { command: { args: ['hunter2'] } });
  const failure = await failureOf(leaseNode({ eval: () => Promise.reject(refusal) }));
  expect([failure.message, inspect(failure).includes('hunter2')]).toEqual(['WRONGPASS', false]);
});

it.each([
  [undefined, 'got undefined'],
  [{}, 'got an object'],
  [{ eval: async () => null }, 'got an object'],
  [{ eval: (_, keys) => keys.map(String) }, 'its eval threw: keys.map', expect.any(TypeError)],
])('refuses a client of the wrong shape (%#)', async (client, words, cause = undefined) => {
  const failure = await failureOf(leaseNode(client));
  expect([failure.code, failure.cause]).toEqual(['INVALID_ARGUMENT', cause]);
  expect(failure.message).toMatch(new RegExp(`^client must be a client from ioredis.*${words}`));
});
