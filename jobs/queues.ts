/** The queues, what travels in them, and how they are consumed. */
import { DelayedError, type JobsOptions } from 'bullmq';
import type { Program } from '../commands/support/records.ts';
import type { ReplyTarget } from '../src/chat/adapter.ts';
import type { Reply } from '../src/chat/reply.ts';
import type { Request, Revision } from '../src/chat/request.ts';
import type { Logger } from '../src/log.ts';
import { messageOf } from '../src/setup-error.ts';
import type { Store } from '../src/store/store.ts';
import type { Backend, Connection, RawJob, RawQueue, RawWorker } from './backend/backend.ts';

export interface RunTask {
  request: Request;
  program: Program;
  target: ReplyTarget;
}

export interface DeliveryTask {
  /** The request's. */
  id: string;
  revision?: Revision;
  target: ReplyTarget;
  reply: Reply;
}

export type TipTask = { kind: 'sweep' } | { kind: 'post'; channel: string; day: string };

/** Finished jobs hold users' code and reply tokens, so they go at once. The store remembers what was answered. */
export const JOB_OPTIONS = {
  removeOnComplete: true,
  removeOnFail: true,
  attempts: 40,
  backoff: { type: 'custom' },
  stackTraceLimit: 0,
} satisfies JobsOptions;

export interface TaskQueue<T> {
  name: string;
  raw: RawQueue;
  /** Does nothing while a job with this id exists. */
  add(id: string, task: T): Promise<void>;
  has(id: string): Promise<boolean>;
  /** Jobs that are waiting, running or due for another try. */
  size(): Promise<number>;
  close(): Promise<void>;
}

/** A process's view of the store and the queues, over one connection. */
export interface Link {
  store: Store;
  runs: TaskQueue<RunTask>;
  /** One for each platform, since a gateway may hold the tokens of only one. */
  deliveries(platform: string): TaskQueue<DeliveryTask>;
  tips(platform: string): TaskQueue<TipTask>;
  opened(): TaskQueue<never>[];
}

/** Processes with the same `lane` share their queues. */
export function linkTo(connection: Connection, lane = ''): Link {
  const queues = new Map<string, TaskQueue<unknown>>();
  function open(base: string): TaskQueue<unknown> {
    const name = lane ? `${base}-${lane}` : base;
    const queue = queues.get(name) ?? taskQueue(name, connection);
    queues.set(name, queue);
    return queue;
  }
  return {
    store: connection.store,
    runs: open('runs'),
    deliveries: (platform) => open(`deliveries-${platform}`),
    tips: (platform) => open(`tips-${platform}`),
    opened: () => [...queues.values()],
  };
}

function taskQueue(name: string, connection: Connection): TaskQueue<unknown> {
  // A BullMQ queue asks Redis for its version once. If that one command fails, as it does in an outage or on a
  // machine too busy to read the answer in time, every later call fails too. Such a queue is replaced.
  let current: RawQueue | undefined;
  function open(): RawQueue {
    const queue = connection.queue(name);
    queue.waitUntilReady().catch(() => {
      current = undefined;
      return queue.close().catch(() => {});
    });
    return queue;
  }
  const raw = () => (current ??= open());
  return {
    name,
    get raw() {
      return raw();
    },
    add: async (id, task) => void (await raw().add(name, JSON.stringify(task), { ...JOB_OPTIONS, jobId: id })),
    has: async (id) => (await raw().getJobState(id)) !== 'unknown',
    size: async () => Object.values(await raw().getJobCounts('waiting', 'active', 'delayed')).reduce((a, b) => a + b),
    close: async () => current?.close(),
  };
}

/** Thrown by a processor whose job must wait. That does not count as a failure. */
export class NotYet extends Error {
  readonly waitMs: number;

  constructor(waitMs: number) {
    super('not yet');
    this.waitMs = waitMs;
  }
}

/** A failure that says when the next try can succeed. */
export class TryAgain extends Error {
  readonly afterMs: number;

  constructor(message: string, afterMs = 0) {
    super(message);
    this.afterMs = afterMs;
  }
}

/** `setbacks` counts the earlier tries that failed, or whose process died. */
export type Processor<T> = (task: T, setbacks: number) => Promise<void>;

export interface ConsumerSetup {
  backend: Backend;
  log: Logger;
  takeoverMs: number;
}

/** A quarter of a second, doubling up to a minute: the 40 attempts last half an hour. */
function backoffStrategy(attemptsMade: number, _type?: string, error?: Error): number {
  return Math.max(Math.min(250 * 2 ** (attemptsMade - 1), 60_000), error instanceof TryAgain ? error.afterMs : 0);
}

export function consume<T>(
  { backend, log, takeoverMs }: ConsumerSetup,
  queue: TaskQueue<T>,
  concurrency: number,
  processor: Processor<T>,
): RawWorker {
  async function attempt(job: RawJob, token?: string): Promise<void> {
    try {
      await processor(JSON.parse(job.data), job.attemptsMade + job.stalledCounter);
    } catch (err) {
      if (err instanceof NotYet) {
        await job.moveToDelayed(Date.now() + err.waitMs, token);
        throw new DelayedError();
      }
      const last = job.attemptsMade + 1 >= JOB_OPTIONS.attempts;
      const fields = { queue: queue.name, job: job.id, attempt: job.attemptsMade + 1 };
      const cause = err instanceof TryAgain ? { cause: err.message } : { err };
      log[last ? 'error' : 'warn'](
        { ...fields, ...cause },
        last ? 'job abandoned' : 'job failed; it will be tried again',
      );
      // The message is stored with the job, and a NUL in it would leave the job stuck on the embedded database.
      throw err instanceof TryAgain ? err : new Error(JSON.stringify(messageOf(err)));
    }
  }
  return backend.worker(queue.name, attempt, {
    concurrency,
    lockDuration: takeoverMs,
    stalledInterval: takeoverMs / 2,
    // A job that BullMQ gave up on would go unanswered, so processors count setbacks and give up in words.
    maxStalledCount: JOB_OPTIONS.attempts,
    runRetryDelay: 500,
    settings: { backoffStrategy },
  });
}
