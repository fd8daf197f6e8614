/** Every setting, read from the environment and from `.env`, and checked before anything starts. */
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { decodeText } from './chat/decode.ts';
import { DEFAULT_LIMITS, type Limits } from './go/run.ts';
import { messageOf, SetupError } from './setup-error.ts';

export type Environment = Record<string, string | undefined>;

export interface Settings {
  discord?: { token: string; guildId?: string; apiUrl?: string };
  slack?: { botToken: string; appToken: string; apiUrl?: string };
  redisUrl?: string;
  dataDir: string;
  /** How many programs one worker runs at once. */
  sandboxes: number;
  limits: Limits;
  fairness: Fairness;
  /** How long a dead process's job waits before another process takes it over. */
  takeoverMs: number;
  /** Without a port, each role has its own default. */
  monitor?: { host: string; port?: number };
  logLevel: string;
}

export interface Fairness {
  /** Commands a minute; 0 for no limit. */
  userRate: number;
  serverRate: number;
  /** Programs waiting or running, for one user and in all. */
  userQueue: number;
  totalQueue: number;
}

/** Reads a value, or returns `undefined` if it is not what `expected` describes. */
interface Kind<T> {
  expected: string;
  read(text: string): T | undefined;
  /** Never quoted in an error. */
  secret?: boolean;
}

const matching = (pattern: RegExp, expected: string, secret = false): Kind<string> => ({
  expected,
  secret,
  read: (text) => (pattern.test(text) ? text : undefined),
});

const whole = (min: number, max: number): Kind<number> => ({
  expected: `a whole number from ${min} to ${max}`,
  read: (text) => (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined),
});

const url = (schemes: RegExp, expected: string, secret = false): Kind<string> => ({
  expected,
  secret,
  read: (text) => (schemes.test(text) && URL.canParse(text) && new URL(text).hostname ? text : undefined),
});

/** An amount needs its unit: a bare `5000` could mean seconds or milliseconds. */
const amount = (units: Record<string, number>, min: number, max: number, expected: string): Kind<number> => ({
  expected,
  read(text) {
    const [, digits, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]+)$/.exec(text.toLowerCase()) ?? [];
    const value = Math.round(Number(digits) * units[unit]);
    return value >= min && value <= max ? value : undefined;
  },
});

const [KIB, MIB, GIB] = [2 ** 10, 2 ** 20, 2 ** 30];
const BYTES = { k: KIB, kb: KIB, kib: KIB, m: MIB, mb: MIB, mib: MIB, g: GIB, gb: GIB, gib: GIB };
const duration = amount({ ms: 1, s: 1000 }, 100, 120_000, 'a time from 100ms to 120s, with its unit, such as 5s');
const textSize = amount(BYTES, KIB, 8 * MIB, 'a size from 1KiB to 8MiB, with its unit, such as 256KiB');
const apiUrl = url(/^https?:\/\//, 'an http or https address');

const KINDS = {
  DISCORD_TOKEN: matching(/^[\w.-]+$/, 'the token from the Bot page of the developer portal, without "Bot "', true),
  DISCORD_GUILD_ID: matching(/^\d{1,20}$/, "a server's id, digits only"),
  DISCORD_API_URL: apiUrl,
  SLACK_BOT_TOKEN: matching(/^xoxb-\S+$/, 'the Bot User OAuth Token, which starts with xoxb-', true),
  SLACK_APP_TOKEN: matching(/^xapp-\S+$/, 'an app-level token, which starts with xapp-', true),
  SLACK_API_URL: apiUrl,
  REDIS_URL: url(/^rediss?:\/\//, 'an address such as redis://:PASSWORD@HOST:6379', true),
  GOCOACH_DATA_DIR: matching(/./, 'a folder'),
  GOCOACH_SANDBOXES: whole(1, 64),
  GOCOACH_TIME_LIMIT: duration,
  GOCOACH_MEMORY_LIMIT: amount(BYTES, 32 * MIB, 4 * GIB, 'a size from 32MiB to 4GiB, with its unit, such as 256MiB'),
  GOCOACH_SOURCE_LIMIT: textSize,
  GOCOACH_OUTPUT_LIMIT: textSize,
  GOCOACH_USER_RATE: whole(0, 1_000_000),
  GOCOACH_SERVER_RATE: whole(0, 1_000_000),
  GOCOACH_USER_QUEUE: whole(1, 1000),
  GOCOACH_TOTAL_QUEUE: whole(1, 100_000),
  GOCOACH_TAKEOVER: duration,
  GOCOACH_MONITOR_HOST: matching(/^[\w.:-]+$/, 'an address to listen on, such as 127.0.0.1'),
  GOCOACH_MONITOR_PORT: {
    expected: 'a port from 0 to 65535, or off',
    read: (text) => (text === 'off' ? text : whole(0, 65535).read(text)),
  } satisfies Kind<number | 'off'>,
  GOCOACH_LOG_LEVEL: matching(/^(debug|info|warn|error|silent)$/, 'debug, info, warn, error or silent'),
};

type Values = { [Name in keyof typeof KINDS]?: ReturnType<(typeof KINDS)[Name]['read']> };

export const SETTING_NAMES = Object.keys(KINDS);

/** The process's environment over the `.env` file of the current folder. */
export function loadEnvironment(): Environment {
  if (!existsSync('.env')) return process.env;
  try {
    const { text } = decodeText(readFileSync('.env'), '.env');
    return { ...parseEnv(text.replaceAll('\r\n', '\n')), ...process.env };
  } catch (error) {
    throw new SetupError(`Cannot read ${resolve('.env')}: ${messageOf(error)}.`);
  }
}

/** One line for each setting that is malformed, or missing beside its partner. */
export function settingProblems(environment: Environment): string[] {
  return readValues(environment).problems;
}

function readValues(environment: Environment): { values: Values; problems: string[] } {
  const values: Record<string, unknown> = {};
  const problems: string[] = [];
  // Compose passes an unset variable as an empty one, and `docker run --env-file` keeps quotes.
  const given = (name: string) => environment[name]?.trim().replace(/^(["'])(.*)\1$/, '$2') || undefined;
  for (const [name, kind] of Object.entries<Kind<unknown>>(KINDS)) {
    const text = given(name);
    if (text === undefined) continue;
    values[name] = kind.read(text);
    if (values[name] !== undefined) continue;
    problems.push(`${name} must be ${kind.expected}${kind.secret ? '' : `, not ${JSON.stringify(text)}`}.`);
  }
  for (const [name, partner] of [
    ['SLACK_BOT_TOKEN', 'SLACK_APP_TOKEN'],
    ['SLACK_APP_TOKEN', 'SLACK_BOT_TOKEN'],
    ['DISCORD_TOKEN', 'DISCORD_GUILD_ID'],
  ] as const) {
    if (given(partner) && !given(name)) {
      problems.push(`${partner} is set, so ${name} is needed too: ${KINDS[name].expected}.`);
    }
  }
  return { values, problems };
}

/** Variables that look like ours and are not, most likely misspelt. */
export function unknownSettings(environment: Environment): string[] {
  return Object.keys(environment).filter((name) => /^(GOCOACH|DISCORD|SLACK)_/.test(name) && !(name in KINDS));
}

/** Throws `SetupError` with the first problem. */
export function readSettings(environment: Environment): Settings {
  const { values: v, problems } = readValues(environment);
  if (problems.length > 0) throw new SetupError(problems[0]);
  const port = v.GOCOACH_MONITOR_PORT;
  return {
    discord: v.DISCORD_TOKEN
      ? { token: v.DISCORD_TOKEN, guildId: v.DISCORD_GUILD_ID, apiUrl: v.DISCORD_API_URL }
      : undefined,
    slack:
      v.SLACK_BOT_TOKEN && v.SLACK_APP_TOKEN
        ? { botToken: v.SLACK_BOT_TOKEN, appToken: v.SLACK_APP_TOKEN, apiUrl: v.SLACK_API_URL }
        : undefined,
    redisUrl: v.REDIS_URL,
    dataDir: resolve(v.GOCOACH_DATA_DIR ?? '.gocoach'),
    sandboxes: v.GOCOACH_SANDBOXES ?? Math.min(Math.max(availableParallelism(), 2), 4),
    limits: {
      timeMs: v.GOCOACH_TIME_LIMIT ?? DEFAULT_LIMITS.timeMs,
      memoryBytes: v.GOCOACH_MEMORY_LIMIT ?? DEFAULT_LIMITS.memoryBytes,
      sourceBytes: v.GOCOACH_SOURCE_LIMIT ?? DEFAULT_LIMITS.sourceBytes,
      outputBytes: v.GOCOACH_OUTPUT_LIMIT ?? DEFAULT_LIMITS.outputBytes,
    },
    fairness: {
      userRate: v.GOCOACH_USER_RATE ?? 30,
      serverRate: v.GOCOACH_SERVER_RATE ?? 300,
      userQueue: v.GOCOACH_USER_QUEUE ?? 3,
      totalQueue: v.GOCOACH_TOTAL_QUEUE ?? 200,
    },
    takeoverMs: v.GOCOACH_TAKEOVER ?? 15_000,
    monitor: port === 'off' ? undefined : { host: v.GOCOACH_MONITOR_HOST ?? '127.0.0.1', port },
    logLevel: v.GOCOACH_LOG_LEVEL ?? 'info',
  };
}

/** For a command that only runs programs, and that a mistake in some other setting should not stop. */
export function readLimits(environment: Environment): Limits {
  return readSettings(Object.fromEntries(Object.entries(environment).filter(([name]) => name.endsWith('_LIMIT'))))
    .limits;
}

export function secretsOf({ discord, slack, redisUrl }: Settings): string[] {
  const password = redisUrl && new URL(redisUrl).password;
  return [discord?.token, slack?.botToken, slack?.appToken, password && `:${password}@`].flatMap((text) => text || []);
}
