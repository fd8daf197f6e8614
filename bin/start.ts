import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { openBackend } from '../jobs/backend/backend.ts';
import { rateLimit } from '../jobs/fairness.ts';
import { createMetrics } from '../jobs/metrics.ts';
import { createService } from '../jobs/service.ts';
import { createLog, warnOfUnknownSettings } from '../src/log.ts';
import { createSandbox } from '../src/sandbox/index.ts';
import { type Environment, loadEnvironment, readSettings, type Settings } from '../src/settings.ts';
import { messageOf, SetupError } from '../src/setup-error.ts';
import { HOUR } from '../src/store/table.ts';
import { loadCatalogue } from '../src/teach/index.ts';
import { chatCommand } from './chat.ts';
import { graceFor, withLifetime } from './lifetime.ts';
import { serveMonitor } from './monitor.ts';
import { platformAdapters } from './platforms.ts';

type Role = 'gateway' | 'worker' | 'both';

/** Discord resets the token of a bot that logs in 1,000 times in a day, which a crash loop would. */
const LOGINS_PER_HOUR = 30;

export async function startCommand(args: string[]): Promise<number> {
  const { role } = parseArgs({ args, options: { role: { type: 'string' } } }).values;
  if (role !== undefined && role !== 'gateway' && role !== 'worker') {
    throw new SetupError(`--role must be gateway or worker, not ${JSON.stringify(role)}.`);
  }
  const environment = loadEnvironment();
  const settings = readSettings(environment);
  if (role && !settings.redisUrl) {
    throw new SetupError(
      `--role ${role} needs REDIS_URL, where gateways and workers meet. Set it, or leave out --role.`,
    );
  }
  if (role !== 'worker' && !settings.discord && !settings.slack) {
    if (!role) return chatCommand([]);
    throw new SetupError(
      'A gateway needs DISCORD_TOKEN, or SLACK_BOT_TOKEN and SLACK_APP_TOKEN. Set them for at least one platform.',
    );
  }
  await serve(settings, role ?? 'both', environment);
  return 0;
}

async function serve(settings: Settings, role: Role, environment: Environment): Promise<void> {
  const log = createLog(settings).child({ role });
  warnOfUnknownSettings(environment, log);
  if (role === 'worker' && (settings.discord || settings.slack)) {
    log.warn('a worker does not use bot tokens; keep them out of its environment');
  }

  await withLifetime(log, graceFor(settings.limits.timeMs), async ({ onStop, signalled }) => {
    const backend = await openBackend(settings, log);
    onStop(() => backend.close());
    const metrics = createMetrics();
    const service = createService({ settings, backend, catalogue: loadCatalogue(), metrics, log });
    const sandbox =
      role === 'gateway' ? undefined : createSandbox({ size: settings.sandboxes, limits: settings.limits });
    onStop(() => sandbox?.close());

    let phase = 'starting';
    if (settings.monitor) {
      const problem = () => (phase !== 'ready' ? phase : backend.connected() ? undefined : 'Redis is out of reach');
      const defaultPort = role === 'worker' ? 9465 : 9464;
      onStop(await serveMonitor({ ...settings.monitor, defaultPort, problem, metrics, link: service.link, log }));
    }
    onStop(() => service.close());
    if (sandbox) service.work(sandbox);

    const logins = rateLimit(backend.prompt.store, 'rate-login', LOGINS_PER_HOUR, HOUR);
    for (const adapter of role === 'worker' ? [] : await platformAdapters(settings, log)) {
      const { platform } = adapter;
      for (let waitMs = await logins(platform, Date.now()); waitMs > 0; waitMs = await logins(platform, Date.now())) {
        log.warn({ platform, waitMs }, `over ${LOGINS_PER_HOUR} starts in an hour; waiting before logging in`);
        if (await Promise.race([signalled.then(() => true), setTimeout(waitMs, false)])) return;
      }
      service.deliverTo(adapter);
      await adapter.start(service.bot).catch((error) => {
        throw new SetupError(messageOf(error));
      });
      onStop(() => adapter.stop());
      await service.postTipsTo(adapter);
    }

    // Left alone, V8 lets garbage pile up to four times the live heap before it collects, which looks like a leak.
    setFlagsFromString('--heap-growing-percent=50');
    phase = 'ready';
    log.info({ storage: backend.kind }, 'ready');
    await signalled;
    phase = 'stopping';
    log.info('stopping');
  });
}
