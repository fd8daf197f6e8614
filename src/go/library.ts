import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import type { CompiledPackage, PackageSummary } from './compile/index.ts';
import { parseFile } from './syntax/index.ts';
import { type CheckedPackage, checkPackage, type Package } from './types/index.ts';

/** What the build leaves for each package of the standard library, beside its two scripts. */
export interface PackageRecord {
  imports: string[];
  /** Its Go source, less what no importer needs: all but generic functions have lost their bodies. */
  declarations: string[];
  summary: PackageSummary;
}

export const RUNTIME_FILE = 'runtime.js';
export const BYTECODE_ENDING = '.bytecode';
export const INDEX_FILE = 'packages.json';

const stem = (path: string): string => path.replaceAll('/', '.');
export const recordFile = (path: string): string => `${stem(path)}.json`;
export const scriptFile = (path: string, concurrent: boolean): string =>
  `${stem(path)}.${concurrent ? 'concurrent' : 'sequential'}.js`;

function cached<T>(load: (key: string) => T, known = new Map<string, T>()): (key: string) => T {
  return (key) => {
    if (!known.has(key)) known.set(key, load(key));
    return known.get(key) as T;
  };
}

export interface Packages {
  importPackage(path: string): Package | null;
  /** These packages and all that they import, in the order of initialisation. */
  closure(paths: string[]): Map<string, CompiledPackage>;
}

/** Type-checks each package's declarations once, when something first needs them. */
export function packagesFrom(has: (path: string) => boolean, read: (path: string) => PackageRecord): Packages {
  const recordOf = cached(read);
  const checkedOf = cached((path): CheckedPackage => {
    const files = recordOf(path).declarations.map((source, i) => parseFile(path, source, i).file);
    const checked = checkPackage(path, files, { importPackage: (other) => checkedOf(other).pkg, library: true });
    if (checked.errors.length > 0) throw new Error(`package ${path} is damaged: ${checked.errors[0].message}`);
    return checked;
  });
  return {
    importPackage: (path) => (has(path) ? checkedOf(path).pkg : null),
    closure(paths) {
      const ordered = new Map<string, CompiledPackage>();
      const visit = (path: string) => {
        if (ordered.has(path) || !has(path)) return;
        const { imports, summary } = recordOf(path);
        imports.forEach(visit);
        ordered.set(path, { checked: () => checkedOf(path), summary });
      };
      paths.forEach(visit);
      return ordered;
    },
  };
}

export interface Library extends Packages {
  /** Compiled once, and run in each new context. */
  script(file: string): Script;
  /** For the build: writes the bytecode of the scripts that have run, which spares a new process compiling it. */
  saveBytecode(): void;
}

export function openLibrary(folder: string): Library {
  const read = (file: string) => readFileSync(join(folder, file), 'utf8');
  const paths = new Set<string>(JSON.parse(read(INDEX_FILE)));
  const bytecodeFile = (file: string) => join(folder, file + BYTECODE_ENDING);
  const scripts = new Map<string, Script>();
  const compile = (file: string) => {
    const cachedData = existsSync(bytecodeFile(file)) ? readFileSync(bytecodeFile(file)) : undefined;
    return new Script(read(file), { filename: `library/${file}`, cachedData });
  };
  return {
    ...packagesFrom(
      (path) => paths.has(path),
      (path) => JSON.parse(read(recordFile(path))),
    ),
    script: cached(compile, scripts),
    saveBytecode() {
      for (const [file, script] of scripts) writeFileSync(bytecodeFile(file), script.createCachedData());
    },
  };
}
