import { EventEmitter } from 'node:events';
import { existsSync } from 'node:fs';
import { readFile, rename, rm } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { PGlite } from '@electric-sql/pglite';
import { type PgPool, runMigrations } from 'bullmq';
import { packagePath } from '../../src/paths.ts';
import { type Query, STORE_SCHEMA } from '../../src/store/embedded.ts';
import { preparedQuery } from './statements.ts';

/** An empty, migrated database, made by the build: creating one takes seconds and most of a gigabyte. */
const seedPath = () => packagePath('dist', 'seed.tar.gz');

export interface Database {
  db: PGlite;
  query: Query;
  /** The same connection, in the shape that BullMQ's Postgres backend expects. */
  pool: PgPool;
}

/** Opens the database in `folder`, creating it from the seed if need be. With no folder, makes one in memory. */
export async function openDatabase(folder?: string): Promise<Database> {
  // Optimising Postgres's WebAssembly costs 100 MB and a slower start, for a tenth more jobs a second.
  setFlagsFromString('--liftoff-only');
  if (folder !== undefined && !existsSync(folder)) await createFromSeed(folder);
  const db = await PGlite.create(folder);
  const query = preparedQuery(db);
  const pool = poolOver(db, query);
  await runMigrations(pool);
  // Plans are kept, and one made while a table was nearly empty would go on scanning it as it grew.
  await db.exec(`${STORE_SCHEMA} SET search_path TO bullmq, public; SET enable_seqscan TO off`);
  return { db, query, pool };
}

async function createFromSeed(folder: string): Promise<void> {
  // A half-filled folder never opens, so it gets its name only when it is whole.
  const partial = `${folder}.partial`;
  await rm(partial, { recursive: true, force: true });
  const db = await PGlite.create(partial, { loadDataDir: new Blob([await readFile(seedPath())]) });
  await db.close();
  await rename(partial, folder);
}

function poolOver(db: PGlite, prepared: Query): PgPool {
  async function query(sql: string, values?: readonly unknown[]) {
    await setImmediate(); // PGlite never yields by itself, so a burst of jobs would starve timers and sockets
    // Only `exec` takes several statements at once, as migrations have.
    const result = values?.length ? await prepared(sql, values) : (await db.exec(sql)).at(-1);
    const rows = result?.rows ?? [];
    return { rows, rowCount: result?.affectedRows || rows.length };
  }
  async function connect() {
    const client = new EventEmitter();
    const release = db.onNotification((channel, payload) => client.emit('notification', { channel, payload }));
    return Object.assign(client, { query, release });
  }
  return Object.assign(new EventEmitter().setMaxListeners(0), { query, connect, end: async () => {} }) as PgPool;
}
