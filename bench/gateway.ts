import { randomUUID } from 'node:crypto';
import { openBackend } from '../jobs/backend/backend.ts';
import { createMetrics } from '../jobs/metrics.ts';
import { createService } from '../jobs/service.ts';
import type { Adapter, Responder } from '../src/chat/adapter.ts';
import type { Reply } from '../src/chat/reply.ts';
import { createLog } from '../src/log.ts';
import { type Environment, readSettings } from '../src/settings.ts';
import { loadCatalogue } from '../src/teach/index.ts';

const platform = 'bench';

const refuse = async (): Promise<never> => {
  throw new Error('the benchmark only runs code');
};

/** A gateway in this process, whose platform is a function call: all of the product's path but a platform's client. */
export async function openGateway(environment: Environment) {
  const settings = readSettings({ ...environment, GOCOACH_LOG_LEVEL: 'warn' });
  const log = createLog(settings);
  const backend = await openBackend(settings, log);
  const service = createService({ settings, backend, catalogue: loadCatalogue(), metrics: createMetrics(), log });
  const waiting = new Map<unknown, (reply: Reply) => void>();
  const adapter: Adapter = {
    platform,
    async deliver({ data }, reply) {
      waiting.get(data.id)?.(reply);
      return { kind: 'sent', platform, data };
    },
    ...{ start: refuse, stop: refuse, update: refuse, delete: refuse, post: refuse, check: refuse },
  };
  service.deliverTo(adapter);

  return {
    async run(source: string, user: string): Promise<void> {
      const id = randomUUID();
      const answered = new Promise<Reply>((resolve) => waiting.set(id, resolve));
      const responder: Responder = {
        reply: async (reply) => waiting.get(id)?.(reply),
        defer: async () => ({ kind: 'target', platform, data: { id } }),
        ...{ form: refuse, remove: refuse, mayManageChannel: refuse },
      };
      const origin = { platform, scope: platform, channel: platform, user };
      const snippet = { source, repairs: [] };
      await service.bot.handle({ id, origin, via: 'command', command: 'run', options: {}, snippet }, responder);
      const reply = await answered.finally(() => waiting.delete(id));
      if (reply.status !== 'ok') throw new Error(JSON.stringify(reply.blocks));
    },
    async close(): Promise<void> {
      await service.close();
      await backend.close();
    },
  };
}
