/** Bundles the command line and the sandbox's processes into dist/. */
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { packagePath } from '../src/paths.ts';
import { CODE_CACHE_FILE, loadServer } from '../src/sandbox/inside/load-server.ts';

const SANDBOX = packagePath('dist/sandbox');
const GOFMT = '@wasm-fmt/gofmt';
const installed = (specifier: string): string => fileURLToPath(import.meta.resolve(specifier));

const common: BuildOptions = {
  absWorkingDir: packagePath(),
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
};

/** Split, so that a command loads only the chunks that it imports. */
async function buildCommandLine(): Promise<void> {
  rmSync(packagePath('dist/chunks'), { recursive: true, force: true });
  await build({
    ...common,
    entryPoints: ['bin/gocoach.ts'],
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    packages: 'external',
  });
}

const gofmtBeside: Plugin = {
  name: 'gofmt-beside',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^@wasm-fmt\/gofmt$/ }, () => ({ path: './gofmt.cjs', external: true })),
};

/** A child may read only dist/sandbox and dist/library, so all that it needs is put there. CommonJS starts sooner. */
async function buildSandbox(): Promise<void> {
  const inSandbox: BuildOptions = { ...common, outdir: SANDBOX, outExtension: { '.js': '.cjs' }, format: 'cjs' };
  rmSync(join(SANDBOX, CODE_CACHE_FILE), { force: true });
  await Promise.all([
    build({
      ...inSandbox,
      entryPoints: ['main', 'thread', 'server'].map((name) => `src/sandbox/inside/${name}.ts`),
      plugins: [gofmtBeside],
      supported: { 'dynamic-import': false },
    }),
    build({
      ...inSandbox,
      entryPoints: { gofmt: installed(GOFMT) },
      define: { 'import.meta.url': 'ownUrl' },
      banner: { js: "const ownUrl = require('node:url').pathToFileURL(__filename);" },
    }),
  ]);
  copyFileSync(installed(`${GOFMT}/wasm`), join(SANDBOX, 'gofmt.wasm'));
}

export async function buildCode(): Promise<void> {
  await Promise.all([buildCommandLine(), buildSandbox()]);
}

/** Saves the bytecode of all that a first run needs. Call it once the code and the library are built. */
export function cacheBytecode(): void {
  const { server, script } = loadServer(SANDBOX);
  server.rehearsedEngine(packagePath('dist/library')).saveBytecode();
  writeFileSync(join(SANDBOX, CODE_CACHE_FILE), script.createCachedData());
}
