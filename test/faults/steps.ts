/** What the fault tests do again and again. */
import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, vi } from 'vitest';
import type { Settings } from '../service/support/gocoach.ts';
import { type Exchange, type StandIn, until, type Who } from '../standins/scene.ts';
import { type Cluster, childrenOf, type Member, startCluster } from './cluster.ts';

export const eventually = <T>(check: () => T) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

export async function clusterForTest(storage: 'redis' | 'embedded', settings?: Settings): Promise<Cluster> {
  const cluster = await startCluster(storage, settings);
  onTestFinished(() => cluster.close());
  return cluster;
}

let visitors = 0;

/** Someone new in a channel of their own, so that a reply posted to the channel is known to be theirs. */
export function visitor(more: Who = {}): Who {
  const id = String(700_000 + ++visitors);
  return { user: id, channel: `5${id}`, ...more };
}

export async function expectToRun(platform: StandIn): Promise<void> {
  const reply = await platform.command('run', { code: 'fmt.Println(6 * 7)' }, visitor()).reply();
  expect(reply.text).toMatch(/\b42\b/);
}

const ticksOf = (worker: Member) => new Map(childrenOf(worker).map(({ pid, cpuTicks }) => [pid, cpuTicks]));

/** Waits until no sandbox child is running or warming up, and gives the processor time that each has used. */
export async function untilQuiet(worker: Member): Promise<Map<number, number>> {
  for (;;) {
    const before = ticksOf(worker);
    await setTimeout(300);
    if ([...ticksOf(worker)].every(([pid, used]) => used === before.get(pid))) return before;
  }
}

/** Sends an endless loop to each platform, and returns when `worker` is spinning on them. */
export async function startLoops(worker: Member, platforms: StandIn[]) {
  await expectToRun(platforms[0]);
  const before = await untilQuiet(worker);
  const exchanges = platforms.map((platform) => platform.command('run', { code: 'for {}' }, visitor()));
  const busy = await until('the loops to spin', () => {
    const pids = [...ticksOf(worker)]
      .filter(([pid, used]) => used > (before.get(pid) ?? Infinity) + 10)
      .map(([pid]) => pid);
    return pids.length >= platforms.length && pids;
  });
  return { exchanges, busy };
}

/** Waits until no job is left that could still answer, then expects one reply to each. */
export async function expectOneReplyEach(gateway: Member, exchanges: Exchange[], text: RegExp): Promise<void> {
  await eventually(() => expect(exchanges.filter((exchange) => exchange.replies().length === 0)).toHaveLength(0));
  await eventually(async () => {
    const sizes = (await gateway.get('/metrics')).body.match(
      /(?<=^gocoach_queue_jobs\{queue="(?:runs|deliveries-\w+)"\} )\d+/gm,
    );
    expect(sizes).toEqual(['0', '0', '0']);
  });
  expect(exchanges.map((exchange) => exchange.replies().map((shown) => shown.text))).toEqual(
    exchanges.map(() => [expect.stringMatching(text)]),
  );
}
