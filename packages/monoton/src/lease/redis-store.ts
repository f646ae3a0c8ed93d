import { invalid } from '@ids/core/internal';
import { FORMAT, type LeaseStore, type Terms } from './store.js';

/** What is needed of a client or cluster from `ioredis` or `redis`. */
export interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>;
}

// A namespace is one hash: it lies in one Cluster slot, and cannot be evicted in part. Its fields are
// format, layout and nodes, and for each node N, holder:N, expires:N and ceiling:N.

const PRELUDE = `
  local key, holder = KEYS[1], ARGV[1]
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local function get(field) return redis.call('HGET', key, field) end
  local function set(...) redis.call('HSET', key, ...) end
  local function after(ms) return string.format('%.0f', now + ms) end`;

const CLAIM = `${PRELUDE}
  local ttl, format, layout, maxNode = ARGV[2], ARGV[3], ARGV[4], tonumber(ARGV[5])
  if not get('format') then set('format', format, 'layout', layout, 'nodes', 0) end
  if get('format') ~= format or get('layout') ~= layout then
    return { get('format'), get('layout') or '' }
  end
  local node, nodes = 0, tonumber(get('nodes'))
  while node < nodes and tonumber(get('expires:' .. node)) > now do node = node + 1 end
  if node > maxNode then return { format, layout } end
  if node == nodes then set('nodes', nodes + 1, 'ceiling:' .. node, 0) end
  set('holder:' .. node, holder, 'expires:' .. node, after(ttl))
  return { format, layout, tostring(node), get('ceiling:' .. node) }`;

// Ceilings can pass 2^53, which Lua's numbers cannot hold, so they are compared as text.
const RENEW = `${PRELUDE}
  local ttl, node, ceiling = ARGV[2], ARGV[3], ARGV[4]
  if get('holder:' .. node) ~= holder then return 0 end
  local old = get('ceiling:' .. node)
  if #ceiling < #old or (#ceiling == #old and ceiling < old) then ceiling = old end
  set('expires:' .. node, after(ttl), 'ceiling:' .. node, ceiling)
  return 1`;

const RELEASE = `${PRELUDE}
  local node, ceiling = ARGV[2], ARGV[3]
  if get('holder:' .. node) ~= holder then return 0 end
  set('holder:' .. node, '', 'expires:' .. node, 0, 'ceiling:' .. node, ceiling)
  return 1`;

export function redisStore(client: RedisClient, terms: Terms): LeaseStore {
  if (typeof client?.eval !== 'function') {
    throw invalid('client', 'a client from ioredis or redis', client);
  }
  const key = `ids:monoton:${terms.namespace}`;

  function run(script: string, ...values: (string | number | bigint)[]): Promise<unknown> {
    const args = [terms.holder, ...values.map(String)];
    // ioredis takes arguments as the protocol does; redis takes an object.
    const rest = 'defineCommand' in client ? [1, key, ...args] : [{ keys: [key], arguments: args }];
    return client.eval(script, ...(rest as never[]));
  }

  return {
    async claim() {
      const reply = await run(CLAIM, terms.ttlMs, FORMAT, terms.layout, terms.maxNode);
      const [format, layout, node, ceiling] = (reply as unknown[]).map(String);
      return { format, layout, ...(node && { node: Number(node), ceiling: BigInt(ceiling) }) };
    },
    async renew(node, ceiling) {
      return Number(await run(RENEW, terms.ttlMs, node, ceiling)) === 1;
    },
    async release(node, ceiling) {
      await run(RELEASE, node, ceiling);
    },
  };
}
