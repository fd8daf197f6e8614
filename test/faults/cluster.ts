/** Real gocoach processes, both stand-in platforms and, if asked for, a real Redis. Linux only: it reads /proc. */
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { type Gocoach, launch, type Settings, temporaryFolder } from '../service/support/gocoach.ts';
import { startRedis } from '../service/support/redis-server.ts';
import { startDiscord } from '../standins/discord.ts';
import { until } from '../standins/scene.ts';
import { startSlack } from '../standins/slack.ts';

export type Role = 'gateway' | 'worker' | 'both';
export type LogLine = Record<string, string | number>;

export interface Member extends Gocoach {
  pid: number;
  /** The answer of its monitor endpoint. */
  get(path: string): Promise<{ status: number; body: string }>;
  kill(signal?: NodeJS.Signals): Promise<number | string>;
}

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

export async function startCluster(
  storage: 'redis' | 'embedded',
  given: Settings = {},
  onLog?: (line: LogLine) => void,
) {
  const folder = temporaryFolder();
  const [discord, slack, redis] = await Promise.all([
    startDiscord(),
    startSlack(),
    storage === 'redis' ? startRedis() : undefined,
  ]);
  const shared: Settings = {
    GOCOACH_MONITOR_PORT: '0',
    GOCOACH_SANDBOXES: '2',
    GOCOACH_TAKEOVER: '3s',
    GOCOACH_TIME_LIMIT: '3s',
    ...(redis && { REDIS_URL: redis.url }),
    ...given,
  };
  const tokens: Settings = {
    DISCORD_TOKEN: discord.token,
    DISCORD_API_URL: discord.apiUrl,
    SLACK_BOT_TOKEN: slack.botToken,
    SLACK_APP_TOKEN: slack.appToken,
    SLACK_API_URL: slack.apiUrl,
  };
  const members: Member[] = [];

  async function start(role: Role): Promise<Member> {
    const gocoach = launch(['start', ...(role === 'both' ? [] : ['--role', role])], folder, {
      ...shared,
      ...(role !== 'worker' && tokens),
    });
    let port: unknown;
    let ready = false;
    createInterface(gocoach.child.stderr).on('line', (text) => {
      const line: LogLine = text.startsWith('{') ? JSON.parse(text) : { level: 'error', msg: text };
      port ??= line.port;
      ready ||= line.msg === 'ready';
      onLog?.(line);
    });
    const member: Member = {
      ...gocoach,
      pid: gocoach.child.pid ?? 0,
      async get(path) {
        const response = await fetch(`http://127.0.0.1:${port}${path}`);
        return { status: response.status, body: await response.text() };
      },
      kill(signal = 'SIGKILL') {
        gocoach.child.kill(signal);
        return gocoach.ended;
      },
    };
    members.push(member);
    await until(`a ${role} to start`, () => ready || gocoach.child.exitCode !== null, 90_000);
    if (!ready) throw new Error(`a ${role} did not start: ${gocoach.stderr()}`);
    return member;
  }

  return {
    folder,
    discord,
    slack,
    platforms: [discord, slack],
    get redis() {
      if (!redis) throw new Error('this cluster has no Redis');
      return redis;
    },
    settings: { ...shared, ...tokens },
    members,
    start,
    async close() {
      await Promise.all(members.map((member) => member.kill()));
      await Promise.all([discord.close(), slack.close(), redis?.close()]);
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export interface ProcessState {
  pid: number;
  parent: number;
  cpuTicks: number;
  residentBytes: number;
}

/** Undefined once it has ended. */
export function processState(pid: number): ProcessState | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    if (fields[0] === 'Z') return undefined;
    const kibibytes = /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0;
    return { pid, parent: Number(fields[1]), cpuTicks: Number(fields[11]), residentBytes: 1024 * Number(kibibytes) };
  } catch {
    return undefined;
  }
}

export function childrenOf({ pid }: Member): ProcessState[] {
  const all = readdirSync('/proc').flatMap((name) => (/^\d+$/.test(name) && processState(Number(name))) || []);
  return all.filter(({ parent }) => parent === pid);
}
