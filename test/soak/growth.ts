/** Watches the memory of the processes that live through a soak, and the size of the queues in Redis. */
import type { Redis } from 'ioredis';
import { childrenOf, type Member, processState } from '../faults/cluster.ts';

const MIB = 2 ** 20;

/** How much larger a series may end than it was once warm: a share, and room for noise. */
const GROWTH = 1.15;
const SLACK = { memory: 24 * MIB, queues: MIB / 4 };

/** Below this the heaps are still warming up in the second quarter. */
export const ENOUGH_COMMANDS = 5000;

async function keys(redis: Redis, match: string): Promise<string[]> {
  return (await redis.scanStream({ match, count: 5000 }).toArray()).flat();
}

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function watchGrowth(redis: Redis, gateway: Member, worker: Member) {
  const series = new Map<string, { at: number; bytes: number }[]>();

  /** `at` is how far the run has come, from 0 to 1. */
  async function sample(at: number): Promise<void> {
    const note = (name: string, bytes: number | undefined) => {
      if (bytes) series.set(name, [...(series.get(name) ?? []), { at, bytes }]);
    };
    note('gateway', processState(gateway.pid)?.residentBytes);
    note('worker', processState(worker.pid)?.residentBytes);
    note('largest sandbox child', Math.max(0, ...childrenOf(worker).map(({ residentBytes }) => residentBytes)));
    try {
      note(
        'queues',
        sum(
          await Promise.all(
            (await keys(redis, 'gocoach:queue:*')).map(async (key) => (await redis.memory('USAGE', key)) ?? 0),
          ),
        ),
      );
    } catch {
      // Redis is down on purpose.
    }
  }

  function verdicts() {
    return [...series].map(([name, samples]) => {
      const [, second, third, last] = [0, 1, 2, 3].map((quarter) =>
        median(samples.filter(({ at }) => Math.min(Math.floor(at * 4), 3) === quarter).map(({ bytes }) => bytes)),
      );
      const steady = last <= second * GROWTH + SLACK[name === 'queues' ? 'queues' : 'memory'];
      return {
        name,
        steady,
        mebibytes: [second, third, last].map((bytes) => (bytes / MIB).toFixed(name === 'queues' ? 2 : 0)),
      };
    });
  }

  /** The tables that have a record with no expiry. */
  async function lastingTables(): Promise<string[]> {
    const records = await keys(redis, 'gocoach:record:*');
    const lives = await Promise.all(records.map((key) => redis.pttl(key)));
    return [...new Set(records.filter((_, index) => lives[index] === -1).map((key) => key.split(/[:/]/)[2]))].sort();
  }

  return { sample, verdicts, lastingTables };
}
