/** Gateways and workers as processes on Redis. Redis, and whatever asks, use the same cores as they do. */
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Redis } from 'ioredis';
import { type Gocoach, launch, type Settings } from '../test/service/support/gocoach.ts';
import { startRedis } from '../test/service/support/redis-server.ts';
import { startDiscord } from '../test/standins/discord.ts';
import { until } from '../test/standins/scene.ts';
import { openGateway } from './gateway.ts';
import { type Figure, newFolder, newSnippet, save, scratch, times } from './measure.ts';

const USERS = 24;
const JOBS = 2000;
const IDLE_MS = 15_000;
const TICK_MS = 10;

const childrenOf = (pid: number): number[] =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'latin1').split(' ').filter(Boolean).map(Number);

/** The proportional set size of a process and its children, which counts the pages that they share once. */
function megabytes(pid: number): number {
  const own = (Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'latin1'))?.[1]) * 1024) / 1e6;
  return childrenOf(pid).reduce((sum, child) => sum + megabytes(child), own);
}

/** Of a process and its children, living or not. */
function cpuMs(pid: number): number {
  const ticks = readFileSync(`/proc/${pid}/stat`, 'latin1').split(') ')[1].split(' ').slice(11, 15);
  return [...ticks.map((count) => Number(count) * TICK_MS), ...childrenOf(pid).map(cpuMs)].reduce((a, b) => a + b);
}

/** Keeps `lanes` tasks going until `count` are done. */
async function perSecond(count: number, lanes: number, task: (lane: number) => Promise<unknown>): Promise<number> {
  let left = count;
  const begun = performance.now();
  const lane = async (_: unknown, i: number) => {
    while (left-- > 0) await task(i);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return (count * 1000) / (performance.now() - begun);
}

async function openCluster() {
  const [redis, discord] = [await startRedis(), await startDiscord()];
  const settings = {
    REDIS_URL: redis.url,
    GOCOACH_MONITOR_PORT: 'off',
    GOCOACH_USER_RATE: '0',
    GOCOACH_SERVER_RATE: '0',
  };
  const running: Gocoach[] = [];
  async function add(role: string, more: Settings = {}): Promise<number> {
    const gocoach = launch(['start', '--role', role], newFolder(), { ...settings, ...more });
    running.push(gocoach);
    await until(`the ${role}`, () => gocoach.stderr().includes('"ready"'));
    return gocoach.child.pid as number;
  }
  return {
    settings,
    addWorker: () => add('worker'),
    addGateway: () => add('gateway', { DISCORD_TOKEN: discord.token, DISCORD_API_URL: discord.apiUrl }),
    askOnDiscord: (user: number) =>
      discord.command('run', { code: newSnippet() }, { user: String(800_000 + user) }).reply(),
    async close() {
      for (const { child } of running) child.kill('SIGTERM');
      await Promise.all(running.map(({ ended }) => ended));
      await Promise.all([discord.close(), redis.close()]);
    },
  };
}

export async function* idle(): AsyncIterable<Figure> {
  const cluster = await openCluster();
  const pids = { gateway: await cluster.addGateway(), worker: await cluster.addWorker() };
  await perSecond(USERS, USERS, cluster.askOnDiscord);
  await setTimeout(IDLE_MS);
  for (const [role, pid] of Object.entries(pids)) {
    yield { name: `Idle memory of a ${role}`, ours: `${megabytes(pid).toFixed(0)} MB`, peer: '', result: '' };
  }
  await cluster.close();
}

export async function* throughput(): AsyncIterable<Figure> {
  const goRun = () => promisify(execFile)('go', ['run', save(newSnippet())], { cwd: scratch });
  const peer = await perSecond(30, availableParallelism(), goRun);
  const cluster = await openCluster();
  const gateway = await openGateway(cluster.settings);
  const client = new Redis(cluster.settings.REDIS_URL);
  const workers: number[] = [];

  async function counters(gatewayPid?: number) {
    const info = await client.info();
    const read = (name: string) => Number(new RegExp(`^${name}:(.*)`, 'm').exec(info)?.[1]);
    return {
      redis: (read('used_cpu_sys') + read('used_cpu_user')) * 1000,
      commands: read('total_commands_processed'),
      bytes: read('used_memory'),
      workers: workers.reduce((sum, pid) => sum + cpuMs(pid), 0),
      gateway: gatewayPid ? cpuMs(gatewayPid) : 0,
    };
  }

  async function* measure(name: string, ask: (user: number) => Promise<unknown>, gatewayPid?: number) {
    await perSecond(JOBS, USERS, ask);
    const before = await counters(gatewayPid);
    const ours = await perSecond(JOBS, USERS, ask);
    const after = await counters(gatewayPid);
    const result = `${times(ours / peer)} as many`;
    yield { name: `Snippets a second ${name}`, ours: ours.toFixed(0), peer: `go run ${peer.toFixed(1)}`, result };
    if (!gatewayPid) return;
    const each = (key: keyof typeof after, digits = 1) => ((after[key] - before[key]) / JOBS).toFixed(digits);
    const cpu = `CPU: gateway ${each('gateway')} ms, workers ${each('workers')} ms, Redis ${each('redis')} ms`;
    const cost = `${cpu}. Redis: ${each('commands', 0)} commands, ${each('bytes', 0)} bytes kept`;
    yield { name: 'What one of those costs', ours: cost, peer: '', result: '' };
  }

  for (const count of ['one worker', 'two workers']) {
    workers.push(await cluster.addWorker());
    yield* measure(`through Redis, ${count}`, (user) => gateway.run(newSnippet(), String(user)));
  }
  await gateway.close();
  yield* measure('from the Discord stand-in, two workers', cluster.askOnDiscord, await cluster.addGateway());
  client.disconnect();
  await cluster.close();
}
