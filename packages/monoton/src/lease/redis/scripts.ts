// A namespace is one hash, so it lies in one Cluster slot and cannot be evicted in part. It has:
//
//   format, layout                    what its holders must agree on
//   holder:R, expires:R, ceiling:R    record R
//   nodes                             how many counted nodes there are, whose records have their numbers
//   drawn                             how many records there are for drawn nodes, named d0, d1 and so on
//   node:R                            the drawn node that record R stands for now
//   floor                             the highest ceiling of any drawn node whose record was emptied
//
// The scripts use only TIME, HGET and HSET, since users' ACLs allow no more. That rules out deleting a
// record, so one that is done with is emptied.
//
// A burst of holders leaves many empty records, which every later claim would read. So the `node` of an
// empty record is -N, where N records from it on are empty, and readers jump over them. A holder that
// does not jump cannot make that untrue: it too fills the first empty record, and overwrites its -N.

/** Begins every reply. The reply is text that is not JSON, so no client turns a ceiling into a float. */
export const REPLY_MARK = 'ids';

/** As a script's first line, lets it write on a server that is at `maxmemory`. It needs Redis 7. */
export const ALLOW_OUT_OF_MEMORY = '#!lua flags=allow-oom\n';

const PRELUDE = `
  local time = redis.call('TIME')
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  local function get(field) return redis.call('HGET', KEYS[1], field) end
  local function set(...) redis.call('HSET', KEYS[1], ...) end
  local function count(field) return tonumber(get(field) or 0) end
  local function whole(number) return string.format('%.0f', number) end
  local function reply(lines) return '${REPLY_MARK}\\n' .. table.concat(lines, '\\n') end
  -- Ceilings can pass 2^53, which Lua's numbers cannot hold, so they stay text.
  local function isBelow(a, b) return #a < #b or (#a == #b and a < b) end
  local function higher(a, b) return isBelow(a, b) and b or a end
  local function hold(record, holder, ttl, ceiling)
    set('holder:' .. record, holder, 'expires:' .. record, whole(now + ttl), 'ceiling:' .. record, ceiling)
  end
  local function free(record, ceiling)
    set('holder:' .. record, '', 'expires:' .. record, 0, 'ceiling:' .. record, ceiling)
  end`;

const READING = `
  local function isFree(record) return count('expires:' .. record) <= now end
  -- The drawn records that are not empty, in order.
  local function drawnRecords()
    local records, at, drawn = {}, 0, count('drawn')
    while at < drawn do
      local node = count('node:d' .. at)
      if node >= 0 then table.insert(records, { at = at, name = 'd' .. at, node = node }) end
      at = at + math.max(1, -node)
    end
    return records
  end`;

export const SURVEY: string = `${PRELUDE}${READING}
  local format, layout, wanted = ARGV[1], ARGV[2], tonumber(ARGV[3])
  if not get('format') then set('format', format, 'layout', layout, 'nodes', 0) end
  local lines = { get('format'), get('layout') or '' }
  if lines[1] ~= format or lines[2] ~= layout then return reply(lines) end

  for node = count('nodes'), wanted - 1 do
    free(node, 0)
    set('nodes', node + 1)
  end
  lines = { format, layout, whole(now), get('floor') or '0', whole(count('nodes')) }
  local function list(record, node)
    if isFree(record) then table.insert(lines, whole(node) .. ' ' .. get('ceiling:' .. record)) end
  end
  if wanted > 0 then
    for node = 0, count('nodes') - 1 do list(node, node) end
  else
    for _, record in ipairs(drawnRecords()) do list(record.name, record.node) end
  end
  return reply(lines)`;

const TAKING = `${PRELUDE}${READING}
  -- A hash that vanished since the survey must not come back without its format and layout.
  if not get('format') then return redis.error_reply('the lease records vanished during a claim') end
  local holder, node, ttl, ownTime, reach = ARGV[1], tonumber(ARGV[2]), ARGV[3], ARGV[4], ARGV[5]
  local function sum(a, b)
    local digits, carry = '', 0
    for place = 1, math.max(#a, #b) do
      carry = carry + (tonumber(a:sub(-place, -place)) or 0) + (tonumber(b:sub(-place, -place)) or 0)
      digits, carry = (carry % 10) .. digits, math.floor(carry / 10)
    end
    return (carry > 0 and '1' or '') .. digits
  end
  local function grant(record, used)
    hold(record, holder, ttl, sum(higher(used, ownTime), reach))
    return reply { record, used }
  end
  local existing, records = ARGV[2], {}
  if node >= count('nodes') then
    existing, records = nil, drawnRecords()
    for _, record in ipairs(records) do
      if record.node == node then existing = record.name end
    end
  end`;

export const TAKE_FREE: string = `${TAKING}
  if not existing or not isFree(existing) then return reply {} end
  return grant(existing, get('ceiling:' .. existing))`;

export const TAKE_NEW: string = `${TAKING}
  if existing then return reply {} end
  local before, floor, kept = ARGV[6], get('floor') or '0', {}
  for _, record in ipairs(records) do
    local ceiling = isFree(record.name) and get('ceiling:' .. record.name)
    if ceiling and isBelow(ceiling, before) then
      floor = higher(floor, ceiling)
      -- The floor first, so that a script which is cut short has lost no ceiling.
      set('floor', floor, 'node:' .. record.name, -1)
      free(record.name, 0)
    else
      table.insert(kept, record.at)
    end
  end

  local at = 0
  while kept[at + 1] == at do at = at + 1 end
  table.insert(kept, at + 1, at)
  local drawn = math.max(count('drawn'), at + 1)
  set('drawn', drawn, 'floor', floor, 'node:d' .. at, ARGV[2])
  -- Each run of empty records follows one that is kept.
  for index, keptAt in ipairs(kept) do
    local empty = (kept[index + 1] or drawn) - keptAt - 1
    if empty > 0 then set('node:d' .. (keptAt + 1), -empty) end
  end
  return grant('d' .. at, floor)`;

const UNLESS_LOST = `
  local holder, record = ARGV[1], ARGV[2]
  if get('holder:' .. record) ~= holder then return reply {} end`;

export const RENEW: string = `${PRELUDE}${UNLESS_LOST}
  hold(record, holder, ARGV[3], higher(get('ceiling:' .. record), ARGV[4]))
  return reply { 'renewed' }`;

export const RELEASE: string = `${PRELUDE}${UNLESS_LOST}
  free(record, ARGV[3])
  return reply {}`;
