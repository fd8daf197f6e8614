import { join } from 'node:path';
import { createPostgresBackend, withBackend } from 'bullmq';
import type { Logger } from '../../src/log.ts';
import { messageOf, SetupError } from '../../src/setup-error.ts';
import { deleteExpired, embeddedStore } from '../../src/store/embedded.ts';
import type { Backend, Connection } from './backend.ts';
import { openDatabase } from './database.ts';
import { lockFolder } from './folder-lock.ts';

const VACUUM_EVERY_MS = 5 * 60_000;

export async function openEmbedded(dataDir: string, log: Logger): Promise<Backend> {
  const unlock = lockFolder(dataDir);
  const folder = join(dataDir, 'database');
  const { db, query, pool } = await openDatabase(folder).catch((error) => {
    unlock();
    throw new SetupError(
      `Cannot open the database in ${folder} (${messageOf(error)}). Restore it from a backup, or move it away to start empty.`,
    );
  });
  const { Queue, Worker } = withBackend(createPostgresBackend);
  const report = (err: Error) => log.warn({ err }, 'queue error');

  // PGlite has no background processes: nothing else reclaims removed jobs or recycles the write-ahead log.
  async function vacuum() {
    await deleteExpired(query);
    await db.exec('VACUUM');
    await db.exec('CHECKPOINT');
  }
  let vacuuming = Promise.resolve();
  const timer = setInterval(() => {
    vacuuming = vacuum().catch(report);
  }, VACUUM_EVERY_MS).unref();
  await deleteExpired(query);

  const connection: Connection = {
    store: embeddedStore(query),
    queue: (name) => new Queue<string>(name, { connection: pool }).on('error', report),
  };
  return {
    kind: 'embedded',
    prompt: connection,
    patient: connection,
    worker: (name, processor, options) =>
      new Worker<string>(name, processor, { ...options, connection: pool }).on('error', report),
    connected: () => true,
    check: async () => [{ name: 'Storage', result: 'ok', detail: `the embedded database in ${folder} opens` }],
    async close() {
      clearInterval(timer);
      await vacuuming;
      await db.close();
      unlock();
    },
  };
}
