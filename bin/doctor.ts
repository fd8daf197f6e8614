import { parseArgs } from 'node:util';
import { type Backend, openBackend } from '../jobs/backend/backend.ts';
import { FolderInUse } from '../jobs/backend/folder-lock.ts';
import { linkTo } from '../jobs/queues.ts';
import type { Check } from '../src/chat/adapter.ts';
import { createLog, type Logger } from '../src/log.ts';
import { createSandbox } from '../src/sandbox/index.ts';
import { loadEnvironment, readSettings, type Settings, settingProblems, unknownSettings } from '../src/settings.ts';
import { messageOf } from '../src/setup-error.ts';
import { loadCatalogue } from '../src/teach/index.ts';
import { platformAdapters } from './platforms.ts';

const MARKS = { ok: '✓', warning: '!', failed: '✗' };

/** Exits 1 if anything failed; warnings alone leave it at 0. */
export async function doctorCommand(args: string[]): Promise<number> {
  parseArgs({ args });
  let failed = false;
  for await (const { name, result, detail } of examine()) {
    console.log(`${MARKS[result]} ${name}: ${detail}`);
    failed ||= result === 'failed';
  }
  return failed ? 1 : 0;
}

async function* examine(): AsyncIterable<Check> {
  const environment = loadEnvironment();
  const problems = settingProblems(environment);
  for (const name of unknownSettings(environment)) {
    yield {
      name: 'Settings',
      result: 'warning',
      detail: `${name} is not a setting and is ignored. Check its spelling against docs/operating.md.`,
    };
  }
  for (const detail of problems) yield { name: 'Settings', result: 'failed', detail };
  if (problems.length > 0) return;
  yield { name: 'Settings', result: 'ok', detail: 'all are well formed' };

  const settings = readSettings(environment);
  const log = createLog({ ...settings, logLevel: 'silent' });
  const attempt = (name: string, check: () => Promise<Check[]>) =>
    check().catch((error): Check[] => [{ name, result: 'failed', detail: messageOf(error) }]);

  yield* await attempt('Lessons', async () => [
    { name: 'Lessons', result: 'ok', detail: `${loadCatalogue().lessons.length} are built` },
  ]);
  yield* await attempt('Sandbox', () => checkSandbox(settings));
  yield* await attempt('Storage', () => checkStorage(settings, log));
  const adapters = await platformAdapters(settings, log);
  for (const adapter of adapters) yield* await attempt(adapter.platform, () => adapter.check());
  if (adapters.length === 0) {
    const detail =
      'no token is set, which is right for a worker or a terminal chat. For a bot, set DISCORD_TOKEN, or SLACK_BOT_TOKEN and SLACK_APP_TOKEN.';
    yield { name: 'Platforms', result: 'warning', detail };
  }
}

async function checkSandbox({ limits }: Settings): Promise<Check[]> {
  const sandbox = createSandbox({ size: 1, limits });
  const { status, cause, stdout } = await sandbox
    .run({ source: 'fmt.Print(6 * 7)', mode: 'fragment' })
    .finally(() => sandbox.close());
  if (stdout === '42') return [{ name: 'Sandbox', result: 'ok', detail: 'it runs Go' }];
  const fix =
    status === 'timeout' || status === 'memory'
      ? 'Raise that limit.'
      : 'Run "npm run build", or install gocoach again.';
  return [{ name: 'Sandbox', result: 'failed', detail: `a one-line program ended as ${status} (${cause}). ${fix}` }];
}

async function checkStorage(settings: Settings, log: Logger): Promise<Check[]> {
  let backend: Backend;
  try {
    backend = await openBackend(settings, log);
  } catch (error) {
    if (!(error instanceof FolderInUse)) throw error;
    const detail = `not checked, because gocoach is running on ${settings.dataDir}. Its /health endpoint says how it is.`;
    return [{ name: 'Storage', result: 'warning', detail }];
  }
  try {
    return [...(await backend.check()), ...(backend.kind === 'redis' ? [await checkWorkers(backend)] : [])];
  } finally {
    await backend.close();
  }
}

async function checkWorkers(backend: Backend): Promise<Check> {
  const { raw } = linkTo(backend.prompt).runs;
  const count = await raw.getWorkersCount().finally(() => raw.close());
  if (count > 0) return { name: 'Workers', result: 'ok', detail: `${count} connected` };
  const detail =
    'none is connected to this Redis, so code would wait for ever. Run "gocoach start", or "gocoach start --role worker".';
  return { name: 'Workers', result: 'warning', detail };
}
