/**
 * Daily tips. A job scheduler sweeps the subscriptions each minute and queues a post for every channel that is
 * owed one. What is owed follows from the stored records and the clock alone, so a restart, a change of
 * daylight saving or a second gateway needs no case of its own.
 */
import { owedDay } from '../commands/schedule/clock.ts';
import { channelKey, digest, type Records } from '../commands/support/records.ts';
import { tipReply } from '../commands/tip.ts';
import type { Adapter } from '../src/chat/adapter.ts';
import type { Logger } from '../src/log.ts';
import { type Catalogue, chooseTip } from '../src/teach/index.ts';
import { finalFailure } from './deliveries.ts';
import type { Metrics } from './metrics.ts';
import { JOB_OPTIONS, type Processor, type TaskQueue, type TipTask } from './queues.ts';

export interface TipSetup {
  adapter: Pick<Adapter, 'platform' | 'post'>;
  queue: Pick<TaskQueue<TipTask>, 'add'>;
  records: Records;
  catalogue: Catalogue;
  clock: () => number;
  metrics: Metrics;
  log: Logger;
}

const SWEEP: TipTask = { kind: 'sweep' };

/** Safe to call from every gateway at every start. It also sweeps at once, for what fell due during downtime. */
export async function scheduleSweeps(queue: TaskQueue<TipTask>): Promise<void> {
  const template = { data: JSON.stringify(SWEEP), opts: { ...JOB_OPTIONS, attempts: 1 } };
  await queue.raw.upsertJobScheduler('sweep', { pattern: '* * * * *' }, template);
  await queue.add('sweep-at-start', SWEEP);
}

export function tipProcessor({
  adapter,
  queue,
  records,
  catalogue,
  clock,
  metrics,
  log,
}: TipSetup): Processor<TipTask> {
  const { platform } = adapter;
  const postId = (channel: string, day: string) => `tip-${day}-${digest(10, platform, channel)}`;

  async function sweep(): Promise<void> {
    for await (const [key, subscription] of records.subscriptions.all()) {
      // Most subscriptions are ruled out without reading their history.
      if (subscription.platform !== platform || !owedDay(subscription, undefined, clock())) continue;
      const day = owedDay(subscription, await records.tipHistory.get(key), clock());
      const { channel } = subscription;
      if (day) await queue.add(postId(channel, day), { kind: 'post', channel, day });
    }
  }

  async function post(channel: string, day: string): Promise<void> {
    const key = channelKey({ platform, channel });
    const [subscription, history] = await Promise.all([records.subscriptions.get(key), records.tipHistory.get(key)]);
    // Since the sweep, tips may have been turned off, this one posted, or the day may have ended.
    if (!subscription || owedDay(subscription, history, clock()) !== day) return;

    const { tip, posted } = chooseTip(catalogue, history?.posted ?? [], subscription.track);
    const count = (result: string) => metrics.tips.inc({ platform, result });
    try {
      await adapter.post(channel, tipReply(tip, catalogue, 'Go tip of the day'), postId(channel, day));
      count('posted');
      log.info({ platform, channel, day, tip: tip.id }, 'daily tip');
    } catch (error) {
      const { remedy, code } = finalFailure(error, log.child({ platform, channel }), count);
      if (remedy === 'pause') {
        await records.subscriptions.update(key, (current) => current && { ...current, paused: code });
        return;
      }
    }
    // A tip that the platform refuses outright counts as posted, or it would be refused every minute for ever.
    await records.tipHistory.put(key, { lastDay: day, posted });
  }

  return (task) => (task.kind === 'sweep' ? sweep() : post(task.channel, task.day));
}
