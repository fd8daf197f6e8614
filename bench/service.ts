import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Redis } from 'ioredis';
import { type Gocoach, launch, openChat, type Settings } from '../test/service/support/gocoach.ts';
import { startRedis } from '../test/service/support/redis-server.ts';
import { startDiscord } from '../test/standins/discord.ts';
import { until } from '../test/standins/scene.ts';
import { type Figure, goRun, median, ms, newSnippet, save, scratch, times } from './measure.ts';

const newFolder = (): string => mkdtempSync(join(scratch, 'data-'));

async function replyTime(settings: Settings): Promise<number> {
  const chat = openChat(newFolder(), settings);
  const samples: number[] = [];
  for (let i = 0; i < 150; i++) {
    const start = performance.now();
    const { status, text } = await chat.say(newSnippet());
    if (status !== 'ok') throw new Error(text);
    samples.push(performance.now() - start);
    // People pause between messages, and the next context is prepared meanwhile.
    await setTimeout(10);
  }
  await chat.close();
  return median(samples);
}

export async function* reply(): AsyncIterable<Figure> {
  const redis = await startRedis();
  for (const [name, settings] of [
    ['Redis', { REDIS_URL: redis.url }],
    ['embedded', {}],
  ] as const) {
    const ours = await replyTime(settings);
    yield {
      name: `Event to reply, ${name}`,
      ours: ms(ours),
      peer: `go run ${ms(goRun())}`,
      result: `${times(goRun() / ours)} sooner`,
    };
  }
  await redis.close();
}

export async function* start(): AsyncIterable<Figure> {
  const folder = newFolder();
  const samples: number[] = [];
  for (let i = 0; i < 6; i++) {
    const begun = performance.now();
    const chat = openChat(folder);
    await chat.say('/go help');
    samples.push(performance.now() - begun);
    await chat.close();
  }
  yield { name: 'Start to the first answer, embedded', ours: ms(median(samples.slice(1))), peer: '', result: '' };
}

/** The proportional set size of a process and its children, which counts the pages that they share once. */
function megabytes(pid: number): number {
  const own = (Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'latin1'))?.[1]) * 1024) / 1e6;
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'latin1').split(' ').filter(Boolean);
  return children.reduce((sum, child) => sum + megabytes(Number(child)), own);
}

async function goRunsPerSecond(): Promise<number> {
  const files = Array.from({ length: 24 }, () => save(newSnippet()));
  const [count, begun] = [files.length, performance.now()];
  const lane = async () => {
    for (let file = files.pop(); file; file = files.pop())
      await promisify(execFile)('go', ['run', file], { cwd: scratch });
  };
  await Promise.all(Array.from({ length: availableParallelism() }, lane));
  return (count * 1000) / (performance.now() - begun);
}

const USERS = 24;
const JOBS = 1500;
const IDLE_MS = 15_000;

/** A gateway on the Discord stand-in, and one worker, then two. The stand-in and Redis use the same cores. */
export async function* service(): AsyncIterable<Figure> {
  const [redis, discord] = [await startRedis(), await startDiscord()];
  const shared = {
    REDIS_URL: redis.url,
    GOCOACH_MONITOR_PORT: 'off',
    GOCOACH_USER_RATE: '0',
    GOCOACH_SERVER_RATE: '0',
  };
  const running: Gocoach[] = [];
  const add = async (role: string, settings: Settings = {}) => {
    const gocoach = launch(['start', '--role', role], newFolder(), { ...shared, ...settings });
    running.push(gocoach);
    await until(`the ${role}`, () => gocoach.stderr().includes('"ready"'));
    return gocoach.child.pid as number;
  };
  const perSecond = async (jobs: number) => {
    let left = jobs;
    const begun = performance.now();
    const user = async (_: unknown, i: number) => {
      while (left-- > 0) await discord.command('run', { code: newSnippet() }, { user: String(800_000 + i) }).reply();
    };
    await Promise.all(Array.from({ length: USERS }, user));
    return (jobs * 1000) / (performance.now() - begun);
  };

  const pids = {
    gateway: await add('gateway', { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl }),
    worker: await add('worker'),
  };
  await perSecond(USERS);
  await setTimeout(IDLE_MS);
  for (const [role, pid] of Object.entries(pids)) {
    yield { name: `Idle memory of a ${role}`, ours: `${megabytes(pid).toFixed(0)} MB`, peer: '', result: '' };
  }

  const peer = await goRunsPerSecond();
  const client = new Redis(redis.url);
  const counters = async () => {
    const info = await client.info();
    const read = (name: string) => Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)?.[1]);
    return {
      cpu: read('used_cpu_sys') + read('used_cpu_user'),
      commands: read('total_commands_processed'),
      bytes: read('used_memory'),
    };
  };
  for (const workers of ['one worker', 'two workers']) {
    if (workers === 'two workers') await add('worker');
    await perSecond(JOBS / 3);
    const before = await counters();
    const ours = await perSecond(JOBS);
    const after = await counters();
    const name = `Snippets a second, Discord to Redis and back, ${workers}`;
    yield { name, ours: ours.toFixed(0), peer: `go run ${peer.toFixed(1)}`, result: `${times(ours / peer)} as many` };
    if (workers === 'two workers') continue;
    const each = (key: keyof typeof after) => (after[key] - before[key]) / JOBS;
    const cost = `${(each('cpu') * 1000).toFixed(2)} ms of CPU, ${each('commands').toFixed(0)} commands, ${each('bytes').toFixed(0)} bytes kept`;
    yield { name: 'What one snippet costs Redis', ours: cost, peer: '', result: '' };
  }

  client.disconnect();
  for (const { child } of running) child.kill('SIGTERM');
  await Promise.all(running.map(({ ended }) => ended));
  await Promise.all([discord.close(), redis.close()]);
}
