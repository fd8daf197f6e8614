import { existsSync } from 'node:fs';
import { build } from 'esbuild';

if (existsSync('bin/gocoach.ts')) {
  await build({
    entryPoints: ['bin/gocoach.ts'],
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    logLevel: 'warning',
  });
}
