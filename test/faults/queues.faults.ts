import { expect, it, onTestFinished } from 'vitest';
import { openBackend } from '../../jobs/backend/backend.ts';
import { linkTo } from '../../jobs/queues.ts';
import { silentLog } from '../service/support/backends.ts';
import { startRedis } from '../service/support/redis-server.ts';

it('a queue that was first opened while Redis did not answer works once it does', async () => {
  const redis = await startRedis();
  onTestFinished(() => redis.close());
  const backend = await openBackend({ redisUrl: redis.url, dataDir: '' }, silentLog);
  onTestFinished(() => backend.close());

  redis.signal('SIGSTOP');
  const { runs } = linkTo(backend.prompt);
  await expect(runs.size()).rejects.toThrow('timed out');
  redis.signal('SIGCONT');
  expect(await runs.size()).toBe(0);
});
