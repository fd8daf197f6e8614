import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pino } from 'pino';
import { afterAll, beforeAll } from 'vitest';
import { type Backend, openBackend } from '../../../jobs/backend/backend.ts';
import { hasRedis, type RedisServer, startRedis } from './redis-server.ts';

export const silentLog = pino({ level: 'silent' });

export const BACKEND_KINDS: Backend['kind'][] = hasRedis ? ['embedded', 'redis'] : ['embedded'];

/** One backend for the tests of the enclosing `describe`. */
export function useBackend(kind: Backend['kind']): () => Backend {
  let dataDir: string;
  let redis: RedisServer | undefined;
  let backend: Backend;
  beforeAll(async () => {
    dataDir = mkdtempSync(join(tmpdir(), 'gocoach-data-'));
    redis = kind === 'redis' ? await startRedis() : undefined;
    backend = await openBackend({ dataDir, redisUrl: redis?.url }, silentLog);
  });
  afterAll(async () => {
    await backend?.close();
    await redis?.close();
    rmSync(dataDir, { recursive: true, force: true });
  });
  return () => backend;
}
