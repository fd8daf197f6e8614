import { createWriteStream } from 'node:fs';
import { access, lstat, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { type Backend, openBackend } from '../jobs/backend/backend.ts';
import { decodeText } from '../src/chat/decode.ts';
import { createLog } from '../src/log.ts';
import { loadEnvironment, readSettings, type Settings } from '../src/settings.ts';
import { messageOf, SetupError } from '../src/setup-error.ts';
import { importEntries, readArchive, writeArchive } from '../src/store/archive.ts';

async function withBackend(settings: Settings, use: (backend: Backend) => Promise<void>): Promise<number> {
  const backend = await openBackend(settings, createLog(settings));
  await use(backend).finally(() => backend.close());
  return 0;
}

export async function exportCommand(args: string[]): Promise<number> {
  const [file = '-', extra] = parseArgs({ args, allowPositionals: true }).positionals;
  if (extra !== undefined) throw new SetupError('export writes one file. Usage: gocoach export [FILE]');
  const settings = readSettings(loadEnvironment());
  if (!settings.redisUrl) {
    // Opening would create a database, and an empty export looks like a good one.
    await access(join(settings.dataDir, 'database')).catch(() => {
      throw new SetupError(
        `There is no data in ${settings.dataDir}. Set GOCOACH_DATA_DIR or REDIS_URL to where the bot keeps it.`,
      );
    });
  }
  return withBackend(settings, async ({ prompt }) => {
    const lines = writeArchive(prompt.store);
    await (file === '-' ? pipeline(lines, process.stdout, { end: false }) : writeWhole(file, lines)).catch((error) => {
      throw new SetupError(`Cannot export to ${file === '-' ? 'stdout' : file}: ${messageOf(error)}.`);
    });
    if (file !== '-') console.error(`Exported to ${file}.`);
  });
}

/** An export that fails half-way must not replace the last good one. A pipe, device or link is written through. */
async function writeWhole(file: string, lines: AsyncIterable<string>): Promise<void> {
  const existing = await lstat(file).catch(() => undefined);
  if (existing && !existing.isFile()) return pipeline(lines, createWriteStream(file, { mode: 0o600 }));
  const partial = `${file}.${process.pid}.partial`;
  try {
    await pipeline(lines, createWriteStream(partial, { mode: 0o600 }));
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}

export async function importCommand(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { overwrite: { type: 'boolean' } },
  });
  if (positionals.length !== 1) throw new SetupError('import reads one file. Usage: gocoach import [--overwrite] FILE');
  const [file] = positionals;
  const name = file === '-' ? 'stdin' : file;
  const settings = readSettings(loadEnvironment());
  const text = await (file === '-' ? buffer(process.stdin) : readFile(file))
    // PowerShell's `>` writes UTF-16.
    .then((bytes) => decodeText(bytes, name).text)
    .catch((error) => {
      throw new SetupError(`Cannot read ${name}: ${messageOf(error)}.`);
    });
  const entries = readArchive(text, name);
  return withBackend(settings, async ({ prompt }) => {
    const { written, unchanged, expired } = await importEntries(prompt.store, entries, values.overwrite ?? false);
    console.error(`Imported ${written} records; ${unchanged} were there already, and ${expired} had expired.`);
  });
}
