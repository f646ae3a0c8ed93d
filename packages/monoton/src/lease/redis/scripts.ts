// A namespace is one hash, so it lies in one Cluster slot and cannot be evicted in part. It has:
//
//   format, layout                    what its holders must agree on
//   holder:R, expires:R, ceiling:R    record R
//   nodes                             nodes 0 up to this have records, named by their numbers
//   drawn                             drawn nodes have this many records, named d0, d1 and so on
//   node:R                            the drawn node that record R stands for now
//   floor                             the highest ceiling of any node whose record was reused
//
// Version 1.0 knows only the fields down to `nodes`. The scripts use the same commands that it does, so an
// ACL written for it still serves.

/** Begins every reply. The reply is text that is not JSON, so no client turns a ceiling into a float. */
export const REPLY_MARK = 'ids';

const PRELUDE = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local function get(field) return redis.call('HGET', KEYS[1], field) end
  local function set(...) redis.call('HSET', KEYS[1], ...) end
  local function count(field) return tonumber(get(field) or 0) end
  local function whole(number) return string.format('%.0f', number) end
  local function reply(lines) return '${REPLY_MARK}\\n' .. table.concat(lines, '\\n') end
  -- Ceilings can pass 2^53, which Lua's numbers cannot hold, so they are compared as text.
  local function isBelow(a, b) return #a < #b or (#a == #b and a < b) end
  local function higher(a, b) return isBelow(a, b) and b or a end
  local function isFree(record) return count('expires:' .. record) <= now end
  local function hold(record, holder, ttl, ceiling)
    set('holder:' .. record, holder, 'expires:' .. record, whole(now + ttl), 'ceiling:' .. record, ceiling)
  end
  local function free(record, ceiling)
    set('holder:' .. record, '', 'expires:' .. record, 0, 'ceiling:' .. record, ceiling)
  end
  local function recordOf(node)
    if tonumber(node) < count('nodes') then return node end
    for at = 0, count('drawn') - 1 do
      if get('node:d' .. at) == node then return 'd' .. at end
    end
  end`;

export const OPEN: string = `${PRELUDE}
  if not get('format') then set('format', ARGV[1], 'layout', ARGV[2], 'nodes', 0) end
  return reply { get('format'), get('layout') or '' }`;

// A hash that vanished since it was opened must not come back without its format and layout.
const UNLESS_GONE = `
  if not get('format') then return redis.error_reply('the lease records vanished during a claim') end`;

export const SURVEY: string = `${PRELUDE}${UNLESS_GONE}
  for node = count('nodes'), tonumber(ARGV[1]) - 1 do
    free(node, 0)
    set('nodes', node + 1)
  end
  local lines = { whole(now), whole(count('nodes')) }
  local function list(record, node)
    if isFree(record) then table.insert(lines, node .. ' ' .. get('ceiling:' .. record)) end
  end
  for node = 0, count('nodes') - 1 do list(node, node) end
  for at = 0, count('drawn') - 1 do list('d' .. at, get('node:d' .. at)) end
  return reply(lines)`;

export const TAKE_FREE: string = `${PRELUDE}${UNLESS_GONE}
  local holder, record, ttl = ARGV[1], recordOf(ARGV[2]), ARGV[3]
  if not record or not isFree(record) then return reply {} end
  local ceiling = get('ceiling:' .. record)
  hold(record, holder, ttl, ceiling)
  return reply { record, ceiling }`;

export const TAKE_NEW: string = `${PRELUDE}${UNLESS_GONE}
  local holder, node, ttl, past = ARGV[1], ARGV[2], ARGV[3], ARGV[4]
  if recordOf(node) then return reply {} end
  local at, drawn = 0, count('drawn')
  while at < drawn and not (isFree('d' .. at) and isBelow(get('ceiling:d' .. at), past)) do
    at = at + 1
  end
  local floor = higher(get('floor') or '0', get('ceiling:d' .. at) or '0')
  set('drawn', math.max(drawn, at + 1), 'floor', floor, 'node:d' .. at, node)
  hold('d' .. at, holder, ttl, floor)
  return reply { 'd' .. at, floor }`;

const UNLESS_LOST = `
  local holder, record = ARGV[1], ARGV[2]
  if get('holder:' .. record) ~= holder then return reply {} end`;

export const RENEW: string = `${PRELUDE}${UNLESS_LOST}
  hold(record, holder, ARGV[3], higher(get('ceiling:' .. record), ARGV[4]))
  return reply { 'renewed' }`;

export const RELEASE: string = `${PRELUDE}${UNLESS_LOST}
  free(record, ARGV[3])
  return reply {}`;
