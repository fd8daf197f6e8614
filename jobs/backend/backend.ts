import type { Job, Queue, Worker, WorkerOptions } from 'bullmq';
import type { Check } from '../../src/chat/adapter.ts';
import type { Logger } from '../../src/log.ts';
import type { Settings } from '../../src/settings.ts';
import { checkFormat } from '../../src/store/format.ts';
import type { Store } from '../../src/store/store.ts';

/** Job data is JSON text, because the embedded database refuses a NUL or lone surrogate inside a JSON value. */
export type RawJob = Job<string>;
export type RawQueue = Pick<
  Queue<string>,
  | 'add'
  | 'getJob'
  | 'getJobState'
  | 'getJobCounts'
  | 'getWorkersCount'
  | 'upsertJobScheduler'
  | 'obliterate'
  | 'waitUntilReady'
  | 'close'
>;
export type RawWorker = Pick<Worker<string>, 'close' | 'waitUntilReady'>;
export type RawProcessor = (job: RawJob, token?: string) => Promise<void>;
export type ConsumerOptions = Omit<WorkerOptions, 'connection'>;

export interface Connection {
  store: Store;
  queue(name: string): RawQueue;
}

/** Where queues and records live. */
export interface Backend {
  kind: 'redis' | 'embedded';
  /** Fails at once while Redis is away: for when someone is waiting to hear. */
  prompt: Connection;
  /** Waits for Redis to return: for work that was accepted and must be finished. */
  patient: Connection;
  worker(name: string, processor: RawProcessor, options: ConsumerOptions): RawWorker;
  /** False while Redis is out of reach. */
  connected(): boolean;
  /** For `gocoach doctor`. */
  check(): Promise<Check[]>;
  /** Close workers and queues first. */
  close(): Promise<void>;
}

export async function openBackend(settings: Pick<Settings, 'redisUrl' | 'dataDir'>, log: Logger): Promise<Backend> {
  // Loaded on demand: a process on Redis never pays for the embedded database's WebAssembly.
  const backend = settings.redisUrl
    ? await (await import('./redis.ts')).openRedis(settings.redisUrl, log)
    : await (await import('./embedded.ts')).openEmbedded(settings.dataDir, log);
  try {
    await checkFormat(backend.prompt.store);
  } catch (error) {
    await backend.close();
    throw error;
  }
  return backend;
}
