// Runs scripts through the user's client.
import { IdError, invalid } from '@ids/core/internal';
import type { Connection } from '../connection.js';
import { withoutCredentials } from '../credentials.js';
import { ALLOW_OUT_OF_MEMORY, REPLY_MARK } from './scripts.js';

/** What is needed of a client or cluster from `ioredis` or `redis`. */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>;
}

export const EXPECTED_CLIENT =
  "a client from ioredis or redis, or an object whose eval(script, { keys, arguments }) resolves to Redis's reply";

function explain(error: unknown): unknown {
  // A client that wants other arguments trips over ours. A failed `fetch` is a TypeError too, but has
  // a cause.
  if (!(error instanceof TypeError) || error.cause) return error;
  const message = `client must be ${EXPECTED_CLIENT}, but its eval threw: ${error.message}`;
  return new IdError('INVALID_ARGUMENT', message, { cause: error });
}

const says = (error: unknown, words: RegExp): boolean => words.test(Object(error).message);

/**
 * A server at `maxmemory` refuses a script before its first write. Ours add next to nothing, so they ask
 * to be let through. They ask only then, since older servers take the request for a syntax error.
 */
async function sendEvenIfFull(
  send: (script: string) => Promise<unknown>,
  script: string,
): Promise<unknown> {
  try {
    return await send(script);
  } catch (refusal) {
    if (!says(refusal, /\bOOM\b/)) throw refusal;
    return send(ALLOW_OUT_OF_MEMORY + script).catch((error) => {
      throw says(error, /compiling script/) ? refusal : error;
    });
  }
}

/** A cluster from `redis` 4. Its `eval` overlooks the key, tries nodes at random, and may give up. */
interface ClusterOfVersion4 extends RedisClient {
  sendCommand(key: string, isReadOnly: boolean, command: string[]): Promise<unknown>;
}

const isClusterOfVersion4 = (client: RedisClient): client is ClusterOfVersion4 =>
  'masters' in client && 'commandsExecutor' in client;

async function evalOn(
  client: RedisClient,
  script: string,
  key: string,
  args: string[],
): Promise<unknown> {
  // ioredis takes arguments as the protocol does; redis takes an object.
  const rest = 'defineCommand' in client ? [1, key, ...args] : [{ keys: [key], arguments: args }];
  try {
    if (isClusterOfVersion4(client)) {
      return await client.sendCommand(key, false, ['EVAL', script, '1', key, ...args]);
    }
    return await client.eval(script, ...(rest as never[]));
  } catch (error) {
    throw explain(withoutCredentials(error));
  }
}

/** Runs a script on one key, and resolves to the lines of its reply. */
export async function evaluate(
  connection: Connection<RedisClient>,
  script: string,
  key: string,
  args: string[],
): Promise<string[]> {
  const send = (text: string): Promise<unknown> =>
    connection.send((client) => evalOn(client, text, key, args));
  const reply = await sendEvenIfFull(send, script).catch((error) => {
    // Opening a client can fail too, with its URL in the error.
    throw withoutCredentials(error);
  });
  const [mark, ...lines] = String(reply).split('\n');
  if (mark !== REPLY_MARK) throw invalid('client', EXPECTED_CLIENT, connection);
  return lines;
}
