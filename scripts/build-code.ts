/** Bundles the command line and the sandbox's processes into dist/. */
import { copyFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { packagePath } from '../src/paths.ts';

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
    bundler.onResolve({ filter: /^@wasm-fmt\/gofmt$/ }, () => ({ path: './gofmt.mjs', external: true })),
};

/** A child may read only dist/sandbox and dist/library, so all that it needs is put there. CommonJS starts sooner. */
async function buildSandbox(): Promise<void> {
  await Promise.all([
    build({
      ...common,
      entryPoints: ['src/sandbox/inside/main.ts', 'src/sandbox/inside/thread.ts'],
      outdir: 'dist/sandbox',
      outExtension: { '.js': '.cjs' },
      format: 'cjs',
      plugins: [gofmtBeside],
    }),
    build({ ...common, entryPoints: [installed(GOFMT)], outfile: 'dist/sandbox/gofmt.mjs', format: 'esm' }),
  ]);
  copyFileSync(installed(`${GOFMT}/wasm`), packagePath('dist/sandbox/gofmt.wasm'));
}

export async function buildCode(): Promise<void> {
  await Promise.all([buildCommandLine(), buildSandbox()]);
}
