import type { Redis } from 'ioredis';
import type { Entry, Store } from './store.ts';

const RECORD = 'gocoach:record:';
const GROUP = 'gocoach:group:';
const PAGE = 200;

// A record is a hash. A group is a sorted set of keys, scored by expiry, so that it can shed expired
// members on each write and expire with its last one.
const WRITE = `
local key, mode, expected, value, group, expiresAt, now = unpack(ARGV)
local old = redis.call('HMGET', KEYS[1], 'value', 'group')
if mode == 'create' and old[1] then return 0 end
if mode == 'replace' and old[1] ~= expected then return 0 end
if old[2] and old[2] ~= '' then redis.call('ZREM', '${GROUP}' .. old[2], key) end
redis.call('DEL', KEYS[1])
if mode == 'delete' then return 1 end
redis.call('HSET', KEYS[1], 'value', value, 'group', group, 'expiresAt', expiresAt)
if expiresAt ~= '' then redis.call('PEXPIREAT', KEYS[1], expiresAt) end
if group ~= '' then
  local members = '${GROUP}' .. group
  redis.call('ZADD', members, expiresAt == '' and '+inf' or expiresAt, key)
  redis.call('ZREMRANGEBYSCORE', members, '-inf', now)
  local last = redis.call('ZRANGE', members, -1, -1, 'WITHSCORES')[2]
  if last == 'inf' then redis.call('PERSIST', members) elseif last then redis.call('PEXPIREAT', members, last) end
end
return 1`;

declare module 'ioredis' {
  interface RedisCommander {
    writeRecord(key: string, ...args: (string | number)[]): Promise<number>;
  }
}

export function redisStore(redis: Redis): Store {
  redis.defineCommand('writeRecord', { numberOfKeys: 1, lua: WRITE });

  async function write(mode: 'put' | 'create' | 'replace' | 'delete', entry: Entry, expected = ''): Promise<boolean> {
    const { key, value, group = '', expiresAt = '' } = entry;
    return (await redis.writeRecord(RECORD + key, key, mode, expected, value, group, expiresAt, Date.now())) === 1;
  }

  async function allKeys(): Promise<string[]> {
    const keys = new Set<string>(); // SCAN may return a key twice
    for await (const page of redis.scanStream({ match: `${RECORD}*`, count: 1000 })) {
      for (const key of page as string[]) keys.add(key.slice(RECORD.length));
    }
    return [...keys];
  }

  async function read(key: string): Promise<Entry | undefined> {
    const [value, group, expiresAt] = await redis.hmget(RECORD + key, 'value', 'group', 'expiresAt');
    if (value === null) return undefined;
    return { key, value, ...(group && { group }), ...(expiresAt && { expiresAt: Number(expiresAt) }) };
  }

  return {
    get: async (key) => (await redis.hget(RECORD + key, 'value')) ?? undefined,
    put: async (entry) => void (await write('put', entry)),
    delete: async (key) => void (await write('delete', { key, value: '' })),
    swap: (entry, expected) => write(expected === undefined ? 'create' : 'replace', entry, expected),
    async *list(group) {
      const keys = group === undefined ? await allKeys() : await redis.zrangebyscore(GROUP + group, Date.now(), '+inf');
      for (let at = 0; at < keys.length; at += PAGE) {
        for (const entry of await Promise.all(keys.slice(at, at + PAGE).map(read))) if (entry) yield entry;
      }
    },
  };
}
