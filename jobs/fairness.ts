/** Rate limits and each learner's line for the sandbox. Both live in the store, so all processes share them. */
import { digest } from '../commands/support/records.ts';
import type { Store } from '../src/store/store.ts';
import { HOUR, table } from '../src/store/table.ts';
import type { Link } from './queues.ts';

/** `/go forget` must not reset a limit, so these records have no owner, and their keys name nobody. */
const anonymous = (key: string) => digest(16, key);

/** Takes one of `key`'s allowance and returns 0, or takes nothing and returns the milliseconds until there is one. */
export type RateLimit = (key: string, now: number) => Promise<number>;

/** Allows `count` at once, and from then on `count` in each `periodMs`, evenly spread. 0 allows everything. */
export function rateLimit(store: Store, name: string, count: number, periodMs: number): RateLimit {
  // The record is the time at which the allowance will be whole again.
  const refills = table<number>(store, { name, keepMs: periodMs });
  return async (key, now) => {
    if (count === 0) return 0;
    let waitMs = 0;
    await refills.update(anonymous(key), (wholeAt = now) => {
      const next = Math.max(wholeAt, now) + Math.floor(periodMs / count);
      waitMs = Math.max(next - now - periodMs, 0);
      return waitMs > 0 ? undefined : next;
    });
    return waitMs;
  };
}

export type Lines = ReturnType<typeof linesOf>;

/**
 * A learner's programs run one at a time, in order, so their endless loops hold one sandbox and no more.
 * The queue is the authority: an id whose job is not in it was left by a process that died, and is dropped.
 */
export function linesOf({ store, runs }: Link) {
  const lines = table<string[]>(store, { name: `line-${runs.name}`, keepMs: HOUR });
  const remove = async (learner: string, ids: string[]) =>
    (await lines.update(anonymous(learner), (line) => line?.filter((id) => !ids.includes(id)))) ?? [];

  async function live(learner: string, ids: string[]): Promise<string[]> {
    const queued = await Promise.all(ids.map((id) => runs.has(id)));
    const gone = ids.filter((_, index) => !queued[index]);
    if (gone.length > 0) await remove(learner, gone);
    return ids.filter((id) => !gone.includes(id));
  }

  return {
    length: async (learner: string) => (await live(learner, (await lines.get(anonymous(learner))) ?? [])).length,

    /** Both the gateway and the worker call this, once the job exists; the first to arrive gives it its place. */
    async join(learner: string, id: string): Promise<string[]> {
      return (
        (await lines.update(anonymous(learner), (line = []) => (line.includes(id) ? undefined : [...line, id]))) ?? []
      );
    },

    async isFirst(learner: string, id: string): Promise<boolean> {
      const line = await this.join(learner, id);
      return (await live(learner, line.slice(0, line.indexOf(id)))).length === 0;
    },

    /** Gives up the place, and wakes the job behind it. */
    async leave(learner: string, id: string): Promise<void> {
      const [next] = await remove(learner, [id]);
      const job = next === undefined ? undefined : await runs.raw.getJob(next);
      // Promoting fails if the job is not asleep, and then there is nothing to do.
      await job?.promote().catch(() => {});
    },
  };
}
