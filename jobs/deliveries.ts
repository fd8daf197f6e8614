/** Gets each reply to its platform once, and keeps an edited message's one reply at its latest version. */
import { type Adapter, DeliveryError, type SentMessage } from '../src/chat/adapter.ts';
import { plain } from '../src/chat/markup.ts';
import { type Reply, refusal } from '../src/chat/reply.ts';
import type { Revision } from '../src/chat/request.ts';
import type { Logger } from '../src/log.ts';
import type { Store } from '../src/store/store.ts';
import { DAY, HOUR, MINUTE, table } from '../src/store/table.ts';
import type { Metrics } from './metrics.ts';
import { type DeliveryTask, type Link, NotYet, type Processor, TryAgain } from './queues.ts';

interface Answered {
  /** The latest version that has its reply; -1 for none yet. */
  version: number;
  sent?: SentMessage;
  /** The job that is talking to the platform. Two versions at once would each post a reply of their own. */
  holder?: string;
}

interface Asked {
  id: string;
  revision?: Revision;
}

const KEEP_EDITABLE_DAYS = 7;
const HOLDER_RECHECK_MS = 300;

/** After a refused token every attempt fails, and Discord bans an address that makes too many of those. */
const ALERT_RETRY_MS = 5 * MINUTE;

/** Counts and logs a failure to send. Throws if it is worth another try, and otherwise hands it back. */
export function finalFailure(error: unknown, log: Logger, count: (result: string) => void): DeliveryError {
  if (!(error instanceof DeliveryError)) throw error;
  const { remedy, code, message, retryAfterMs } = error;
  count(remedy);
  if (remedy === 'retry') throw new TryAgain(message, retryAfterMs);
  log[remedy === 'alert' ? 'error' : 'warn']({ code }, message);
  if (remedy === 'alert') throw new TryAgain(message, ALERT_RETRY_MS);
  return error;
}

/** What has been answered. */
export function ledgerOf(store: Store) {
  const answered = table<true>(store, { name: 'answered', keepMs: HOUR });
  const editable = table<Answered>(store, { name: 'editable', keepMs: KEEP_EDITABLE_DAYS * DAY });
  return {
    editable,
    async has({ id, revision }: Asked): Promise<boolean> {
      if (revision && ((await editable.get(revision.key))?.version ?? -1) >= revision.version) return true;
      return (await answered.get(id)) !== undefined;
    },
    record: ({ id }: Asked) => answered.put(id, true),
  };
}

export interface DeliverySetup {
  adapter: Adapter;
  link: Link;
  metrics: Metrics;
  log: Logger;
}

export function deliveryProcessor({ adapter, link, metrics, log }: DeliverySetup): Processor<DeliveryTask> {
  const { platform } = adapter;
  const ledger = ledgerOf(link.store);
  const queue = link.deliveries(platform);
  const count = (result: string) => metrics.deliveries.inc({ platform, result });

  /** Undefined if nothing will ever get through. */
  async function send({ id, target, reply }: DeliveryTask, earlier?: SentMessage): Promise<SentMessage | undefined> {
    // If the earlier reply was deleted, the edit gets a new one.
    const routes = [
      ...(earlier ? [(what: Reply) => adapter.update(earlier, what)] : []),
      (what: Reply) => adapter.deliver(target, what),
    ];
    for (const route of routes) {
      let attempt = reply;
      for (const last of [false, true]) {
        try {
          const sent = await route(attempt);
          count(last ? 'substituted' : 'delivered');
          return sent;
        } catch (error) {
          const { remedy, code } = finalFailure(error, log.child({ request: id, platform }), count);
          if (remedy === 'pause') return undefined;
          // The content may be what was refused, by a moderation filter for one. Then say at least that.
          const notice = refusal(
            'This platform refused my reply',
            `It answered ${plain(code)}. A filter may have blocked the output.`,
          );
          attempt = { ...notice, private: reply.private, status: reply.status };
        }
      }
    }
    return undefined;
  }

  async function sendVersion(task: DeliveryTask, { key, version }: Revision): Promise<void> {
    const before = await ledger.editable.get(key);
    const other = before?.holder !== task.id ? before?.holder : undefined;
    if (other !== undefined && (await queue.has(other))) throw new NotYet(HOLDER_RECHECK_MS);
    const held = await ledger.editable.update(key, (now = { version: -1 }) =>
      now.holder === before?.holder && now.version < version ? { ...now, holder: task.id } : undefined,
    );
    if (held && held.version >= version) return count('superseded');
    if (held?.holder !== task.id) throw new NotYet(HOLDER_RECHECK_MS);
    const sent = await send(task, held.sent);
    await ledger.editable.put(key, { version, sent: sent ?? held.sent });
  }

  async function deliver(task: DeliveryTask): Promise<void> {
    if (await ledger.has(task)) return count('superseded');
    if (task.revision) return sendVersion(task, task.revision);
    await send(task);
    await ledger.record(task);
  }

  // After a Redis outage a job's lock may have lapsed while this process is still at work on it.
  const underWay = new Set<string>();
  return async (task) => {
    if (underWay.has(task.id)) throw new NotYet(HOLDER_RECHECK_MS);
    underWay.add(task.id);
    await deliver(task).finally(() => underWay.delete(task.id));
  };
}
