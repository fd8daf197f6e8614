import { Queue, Worker } from 'bullmq';
import { Redis, type RedisOptions } from 'ioredis';
import type { Check } from '../../src/chat/adapter.ts';
import type { Logger } from '../../src/log.ts';
import { messageOf, SetupError } from '../../src/setup-error.ts';
import { redisStore } from '../../src/store/redis.ts';
import type { Backend, Connection } from './backend.ts';

const PREFIX = 'gocoach:queue';
const retryStrategy = (attempt: number) => Math.min(attempt * 100, 1000);

/** A client whose commands fail at once while Redis is away, so that a user hears "try again" rather than nothing. */
async function connectRedis(url: string): Promise<Redis> {
  const failFast: RedisOptions = { enableOfflineQueue: false, maxRetriesPerRequest: 1, commandTimeout: 2000 };
  const client = new Redis(url, { ...failFast, lazyConnect: true, connectTimeout: 5000, retryStrategy });
  // `connect` rejects with "Connection is closed"; the reason arrives as an event.
  let reason: unknown;
  client.on('error', (error) => {
    reason ??= error;
  });
  try {
    await client.connect();
    await client.ping();
    return client;
  } catch (error) {
    client.disconnect();
    const cause = messageOf(reason ?? error);
    const fix = /NOAUTH|WRONGPASS/.test(cause)
      ? 'Put the right password in REDIS_URL, as redis://:PASSWORD@HOST:PORT.'
      : 'Start it, correct REDIS_URL, or unset that to use the embedded database.';
    throw new SetupError(`Cannot use Redis at ${new URL(url).host} (${cause.replace(/\.$/, '')}). ${fix}`);
  }
}

export async function openRedis(url: string, log: Logger): Promise<Backend> {
  const client = await connectRedis(url);
  const connected = () => client.status === 'ready';
  let away = false;
  client.on('reconnecting', () => {
    if (!away) log.error('Redis is out of reach; reconnecting');
    away = true;
  });
  client.on('ready', () => {
    log.info('Redis is back');
    away = false;
  });
  // During an outage every client reports every attempt; the two lines above say all of that.
  const report = (err: Error) => log[connected() ? 'warn' : 'debug']({ err }, 'queue error');

  const patient = new Redis(url, { maxRetriesPerRequest: null, lazyConnect: true, retryStrategy }).on('error', report);
  const over = (connection: Redis): Connection => ({
    store: redisStore(connection),
    // Nothing reads the event stream, so it is kept short.
    queue: (name) =>
      new Queue<string>(name, { connection, prefix: PREFIX, streams: { events: { maxLen: 100 } } }).on('error', report),
  });

  return {
    kind: 'redis',
    prompt: over(client),
    patient: over(patient),
    worker: (name, processor, options) =>
      new Worker<string>(name, processor, { ...options, connection: patient, prefix: PREFIX }).on('error', report),
    connected,
    check: async () => judgeServer(await client.info()),
    async close() {
      patient.disconnect();
      client.disconnect();
    },
  };
}

/** From INFO, which hosted services allow where they forbid CONFIG. */
function judgeServer(info: string): Check[] {
  const field = (name: string) => new RegExp(`^${name}:(\\S*)`, 'm').exec(info)?.[1];
  const version = field('redis_version') ?? 'of unknown version';
  const policy = field('maxmemory_policy') ?? 'noeviction';
  const faults: [found: boolean, result: Check['result'], detail: string][] = [
    [Number.parseFloat(version) < 6.2, 'failed', `${version} is too old. Use 6.2 or later.`],
    [field('role') === 'slave', 'failed', 'this is a read-only replica. Point REDIS_URL at the primary.'],
    [
      policy !== 'noeviction',
      'warning',
      `under ${policy} it drops jobs and progress when full. Set "maxmemory-policy noeviction".`,
    ],
    [field('aof_enabled') === '0', 'warning', 'a crash would lose recent jobs and progress. Set "appendonly yes".'],
  ];
  const found = faults.flatMap(([isSo, result, detail]): Check[] => (isSo ? [{ name: 'Redis', result, detail }] : []));
  return [{ name: 'Storage', result: 'ok', detail: `Redis ${version} answers` }, ...found];
}
