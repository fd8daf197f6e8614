import { type BuildOptions, build, type Plugin } from 'esbuild';
import * as runtime from '../../src/go/runtime/index.ts';
import { packagePath } from '../../src/paths.ts';

const RUNTIME = packagePath('src/go/runtime/index.ts');
const NAMES = Object.keys(runtime);

const common = {
  bundle: true,
  write: false,
  format: 'iife',
  target: 'es2023',
  absWorkingDir: packagePath(),
  logLevel: 'warning',
} satisfies BuildOptions;

/** A script that sets the global `$rt`. A plain object is much quicker to make than a module's getters. */
export async function bundleRuntime(): Promise<string> {
  const contents = `import {${NAMES}} from ${JSON.stringify(RUNTIME)}; globalThis.$rt = {__proto__: null, ${NAMES}};`;
  const { outputFiles } = await build({ ...common, stdin: { contents, resolveDir: packagePath() } });
  return `"use strict";${outputFiles[0].text}`;
}

/** Natives share the context's one runtime instead of bundling their own. */
const sharedRuntime: Plugin = {
  name: 'shared-runtime',
  setup(bundler) {
    bundler.onLoad({ filter: /src[\\/]go[\\/]runtime[\\/]/ }, ({ path }) => {
      if (path !== RUNTIME) return { errors: [{ text: 'a native must import the runtime through its index.ts' }] };
      const exports = NAMES.map((name) => `export const ${name} = /* @__PURE__ */ pick('${name}');`);
      return { contents: `const pick = (name) => $rt[name];${exports.join('')}` };
    });
  },
};

/** Code that declares `$natives`, which has the given exports of `file`. */
export async function bundleNatives(file: string, names: string[]): Promise<string> {
  const aliases = names.map((name, i) => `${JSON.stringify(name)} as native${i}`);
  const members = names.map((name, i) => `${JSON.stringify(name)}: native${i}`);
  const contents = `import {${aliases}} from ${JSON.stringify(file)}; $natives = {__proto__: null, ${members}};`;
  const stdin = { contents, resolveDir: packagePath() };
  const { outputFiles } = await build({ ...common, stdin, plugins: [sharedRuntime] });
  // Using the runtime's namespace as a value would rebuild all of it, as getters, in every run.
  if (outputFiles[0].text.includes('runtime_exports'))
    throw new Error(`${file} must name each export of the runtime that it uses`);
  return `let $natives;${outputFiles[0].text}`;
}
