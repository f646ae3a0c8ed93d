import { IdError, invalid } from '@ids/core/internal';
import { checkClient } from '../check-client.js';
import { FORMAT, type Grant, type LeaseStore, type Terms } from '../store.js';
import { OPEN, RELEASE, RENEW, REPLY_MARK, SURVEY, TAKE_FREE, TAKE_NEW } from './scripts.js';

/** What is needed of a client or cluster from `ioredis` or `redis`. */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>;
}

const EXPECTED =
  "a client from ioredis or redis, or an object whose eval(script, { keys, arguments }) resolves to Redis's reply";

/** Runs a script on one key, and resolves to the lines of its reply. */
async function evaluate(
  client: RedisClient,
  script: string,
  key: string,
  args: string[],
): Promise<string[]> {
  // ioredis takes arguments as the protocol does; redis takes an object.
  const rest = 'defineCommand' in client ? [1, key, ...args] : [{ keys: [key], arguments: args }];
  let reply: unknown;
  try {
    reply = await client.eval(script, ...(rest as never[]));
  } catch (error) {
    // A client that wants other arguments trips over these. A failed `fetch` is a TypeError too, but
    // has a cause.
    if (!(error instanceof TypeError) || error.cause) throw error;
    const message = `client must be ${EXPECTED}, but its eval threw: ${error.message}`;
    throw new IdError('INVALID_ARGUMENT', message, { cause: error });
  }
  const [mark, ...lines] = String(reply).split('\n');
  if (mark !== REPLY_MARK) throw invalid('client', EXPECTED, client);
  return lines;
}

export function redisStore(client: RedisClient, { namespace, layout, ttlMs }: Terms): LeaseStore {
  checkClient(client, 'eval', EXPECTED);

  const run = (script: string, ...values: (string | number | bigint)[]): Promise<string[]> =>
    evaluate(client, script, `ids:monoton:${namespace}`, values.map(String));
  const grantIn = ([record, ceiling]: string[]): Grant | undefined =>
    record ? { record, ceiling: BigInt(ceiling) } : undefined;

  return {
    async open() {
      const [format, stored] = await run(OPEN, FORMAT, layout);
      return { format, layout: stored };
    },
    async survey(recordedNodes) {
      const [serverTime, nodes, ...records] = await run(SURVEY, recordedNodes);
      const free = records.map((record) => {
        const [node, ceiling] = record.split(' ');
        return { node: Number(node), ceiling: BigInt(ceiling) };
      });
      return { free, recordedNodes: Number(nodes), serverTime: Number(serverTime) };
    },
    async takeFree(holder, node) {
      return grantIn(await run(TAKE_FREE, holder, node, ttlMs));
    },
    // Drawn nodes have records of their own kind here, so `firstDrawn` is not needed to tell them.
    async takeNew(holder, node, _firstDrawn, now) {
      return grantIn(await run(TAKE_NEW, holder, node, ttlMs, now));
    },
    async renew(holder, record, ceiling) {
      const [outcome] = await run(RENEW, holder, record, ttlMs, ceiling);
      return outcome === 'renewed';
    },
    async release(holder, record, ceiling) {
      await run(RELEASE, holder, record, ceiling);
    },
  };
}
