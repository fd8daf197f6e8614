/** Writes the empty database that a new data folder starts from. It is made once per version of what is in it. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { copyFile, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { packagePath } from '../src/paths.ts';
import { STORE_SCHEMA } from '../src/store/embedded.ts';

export async function buildSeed(): Promise<void> {
  const { dependencies } = JSON.parse(await readFile(packagePath('package.json'), 'utf8'));
  const inputs = [dependencies.bullmq, dependencies['@electric-sql/pglite'], STORE_SCHEMA].join('\n');
  const hash = createHash('sha256').update(inputs).digest('hex').slice(0, 16);
  const cached = packagePath('node_modules', '.cache', 'gocoach', `seed-${hash}.tar.gz`);
  if (!existsSync(cached)) {
    const { openDatabase } = await import('../jobs/backend/database.ts');
    const { db } = await openDatabase();
    await db.exec('CHECKPOINT');
    const archive = await db.dumpDataDir('gzip');
    await db.close();
    await mkdir(dirname(cached), { recursive: true });
    await writeFile(`${cached}.${process.pid}`, new Uint8Array(await archive.arrayBuffer()));
    await rename(`${cached}.${process.pid}`, cached);
  }
  await mkdir(packagePath('dist'), { recursive: true });
  await copyFile(cached, packagePath('dist', 'seed.tar.gz'));
}
