/** The two roles, each made of the queues that it consumes. A process may play either or both. */
import { setTimeout } from 'node:timers/promises';
import { commands } from '../commands/index.ts';
import type { Resources } from '../commands/support/command.ts';
import { openRecords } from '../commands/support/records.ts';
import type { Adapter, Bot } from '../src/chat/adapter.ts';
import type { Logger } from '../src/log.ts';
import type { Sandbox } from '../src/sandbox/index.ts';
import type { Settings } from '../src/settings.ts';
import type { Catalogue } from '../src/teach/index.ts';
import type { Backend, RawWorker } from './backend/backend.ts';
import { deliveryProcessor } from './deliveries.ts';
import { createBot } from './intake.ts';
import type { Metrics } from './metrics.ts';
import { consume, type Link, linkTo } from './queues.ts';
import { runProcessor } from './runs.ts';
import { scheduleSweeps, tipProcessor } from './tips.ts';

export interface ServiceSetup {
  settings: Pick<Settings, 'limits' | 'fairness' | 'takeoverMs' | 'sandboxes'>;
  backend: Backend;
  catalogue: Catalogue;
  metrics: Metrics;
  log: Logger;
  /** Queues of its own, apart from those that gateways and workers share. */
  lane?: string;
}

export interface Service {
  /** What adapters are started with. */
  bot: Bot;
  link: Link;
  work(sandbox: Sandbox): void;
  deliverTo(adapter: Adapter): void;
  postTipsTo(adapter: Adapter): Promise<void>;
  /** Finishes the jobs under way and closes the queues. Jobs that have not started stay in them. */
  close(): Promise<void>;
}

const DELIVERIES_AT_ONCE = 16;
const TIPS_AT_ONCE = 4;
const FLUSH_MS = 3000;

export function createService({ settings, backend, catalogue, metrics, log, lane }: ServiceSetup): Service {
  const prompt = linkTo(backend.prompt, lane);
  const link = backend.patient === backend.prompt ? prompt : linkTo(backend.patient, lane);
  const resourcesOver = ({ store }: Link): Resources => ({
    records: openRecords(store),
    catalogue,
    limits: settings.limits,
    commands,
  });
  const resources = resourcesOver(link);
  const consumer = { backend, log, takeoverMs: settings.takeoverMs };
  const producers: RawWorker[] = [];
  const deliverers = new Map<string, RawWorker>();

  /** Gives the replies that are ready a moment to go out. */
  async function flush(platform: string): Promise<void> {
    const deadline = Date.now() + FLUSH_MS;
    const waiting = async () => (await prompt.deliveries(platform).raw.getJobCounts('waiting')).waiting;
    while (backend.connected() && Date.now() < deadline && (await waiting()) > 0) {
      await setTimeout(20);
    }
  }

  return {
    bot: createBot({
      resources: resourcesOver(prompt),
      prompt,
      patient: link,
      fairness: settings.fairness,
      metrics,
      log,
    }),
    link: prompt,

    work(sandbox) {
      producers.push(
        consume(consumer, link.runs, settings.sandboxes, runProcessor({ resources, link, sandbox, metrics, log })),
      );
    },

    deliverTo(adapter) {
      const { platform } = adapter;
      prompt.deliveries(platform); // so that its size is reported from the start
      const processor = deliveryProcessor({ adapter, link, metrics, log });
      deliverers.set(platform, consume(consumer, link.deliveries(platform), DELIVERIES_AT_ONCE, processor));
    },

    async postTipsTo(adapter) {
      const queue = link.tips(adapter.platform);
      const processor = tipProcessor({
        adapter,
        queue,
        records: resources.records,
        catalogue,
        clock: Date.now,
        metrics,
        log,
      });
      await scheduleSweeps(queue);
      producers.push(consume(consumer, queue, TIPS_AT_ONCE, processor));
    },

    async close() {
      // Without Redis no job can be finished, and waiting for that would never end.
      const close = (worker: RawWorker) => worker.close(!backend.connected());
      await Promise.all(producers.map(close));
      await Promise.all([...deliverers].map(([platform, worker]) => flush(platform).finally(() => close(worker))));
      await Promise.all([...new Set([...prompt.opened(), ...link.opened()])].map((queue) => queue.close()));
    },
  };
}

/** Removes a lane's queues and whatever is in them. */
export async function discardLane(backend: Backend, lane: string, platform: string): Promise<void> {
  const link = linkTo(backend.prompt, lane);
  for (const { raw } of [link.runs, link.deliveries(platform), link.tips(platform)]) {
    await raw.obliterate({ force: true }).finally(() => raw.close());
  }
}
