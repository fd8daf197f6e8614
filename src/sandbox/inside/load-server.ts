import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type * as Server from './server.ts';

export const CODE_CACHE_FILE = 'server.cache';

/**
 * Loads the bundle of server.ts with the bytecode that the build saved for it, which spares a new process the parsing
 * of the whole compiler. Another version of Node rejects the bytecode, and compiles the source as usual.
 */
export function loadServer(folder: string): { server: typeof Server; script: Script } {
  const filename = join(folder, 'server.cjs');
  const cache = join(folder, CODE_CACHE_FILE);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(`(function(module,require){${readFileSync(filename, 'utf8')}\n})`, {
    filename,
    cachedData,
  });
  const module = { exports: {} as typeof Server };
  script.runInThisContext()(module, createRequire(filename));
  return { server: module.exports, script };
}
