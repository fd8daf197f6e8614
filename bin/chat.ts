import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { openBackend } from '../jobs/backend/backend.ts';
import { createMetrics } from '../jobs/metrics.ts';
import { createService, discardLane } from '../jobs/service.ts';
import { terminalAdapter } from '../src/adapters/terminal/index.ts';
import { createLog, warnOfUnknownSettings } from '../src/log.ts';
import { createSandbox } from '../src/sandbox/index.ts';
import { loadEnvironment, readSettings } from '../src/settings.ts';
import { loadCatalogue } from '../src/teach/index.ts';
import { graceFor, withLifetime } from './lifetime.ts';

export async function chatCommand(args: string[]): Promise<number> {
  const { json = false } = parseArgs({ args, options: { json: { type: 'boolean' } } }).values;
  const environment = loadEnvironment();
  // A line of log for each command would bury the conversation.
  const given = readSettings({ ...environment, GOCOACH_LOG_LEVEL: environment.GOCOACH_LOG_LEVEL || 'warn' });
  const settings = { ...given, sandboxes: 1, fairness: { ...given.fairness, userRate: 0, serverRate: 0 } };
  const log = createLog(settings);
  warnOfUnknownSettings(environment, log);

  await withLifetime(log, graceFor(settings.limits.timeMs), async ({ onStop, signalled }) => {
    // The sandbox warms up while the database opens.
    const sandbox = createSandbox({ size: settings.sandboxes, limits: settings.limits });
    onStop(() => sandbox.close());
    const backend = await openBackend(settings, log);
    onStop(() => backend.close());

    const filesDir = join(settings.dataDir, 'files');
    const adapter = terminalAdapter({ input: process.stdin, output: process.stdout, json, filesDir, log });
    // Only this process can answer in this terminal, so its jobs get queues of their own, which end with it.
    // The embedded database has one user at a time, and there the next chat clears up after one that was killed.
    const lane = backend.kind === 'redis' ? `chat-${randomBytes(6).toString('hex')}` : 'chat';
    const discard = () => discardLane(backend, lane, adapter.platform);
    if (backend.kind === 'redis') onStop(discard);
    else await discard();

    const service = createService({
      settings,
      backend,
      catalogue: loadCatalogue(),
      metrics: createMetrics(),
      log,
      lane,
    });
    onStop(() => service.close());
    service.work(sandbox);
    service.deliverTo(adapter);
    await adapter.start(service.bot);
    onStop(() => adapter.stop());
    // With --json each line out answers one line in, which leaves no place for a tip.
    if (!json) await service.postTipsTo(adapter);
    await Promise.race([adapter.finished, signalled]);
  });
  return 0;
}
