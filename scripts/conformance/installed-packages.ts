/** The checker, run against the installed standard library where it lies. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseFile } from '../../src/go/syntax/index.ts';
import type { SourceError } from '../../src/go/syntax/position.ts';
import { checkPackage, type Package } from '../../src/go/types/index.ts';

interface Listed {
  ImportPath: string;
  Dir: string;
  GoFiles?: string[];
  /** From a path as written to its vendored one. */
  ImportMap?: Record<string, string>;
}

export interface InstalledPackage {
  pkg: Package;
  files: string[];
  errors: SourceError[];
}

export const goCommand = (...args: string[]): string =>
  execFileSync('go', args, { encoding: 'utf8', maxBuffer: 2 ** 28, env: { ...process.env, CGO_ENABLED: '0' } });

let listing: Map<string, Listed> | undefined;
const loaded = new Map<string, InstalledPackage>();

export function listInstalled(): Map<string, Listed> {
  if (!listing) {
    const objects = goCommand('list', '-json=ImportPath,Dir,GoFiles,ImportMap', 'std').replaceAll('}\n{', '},{');
    const packages: Listed[] = JSON.parse(`[${objects}]`);
    listing = new Map(packages.filter((p) => p.GoFiles && p.ImportPath !== 'unsafe').map((p) => [p.ImportPath, p]));
  }
  return listing;
}

export function checkInstalled(path: string): InstalledPackage | undefined {
  const listed = listInstalled().get(path);
  if (!listed || loaded.has(path)) return loaded.get(path);
  const files = (listed.GoFiles ?? []).map((name) => join(listed.Dir, name));
  const parsed = files.map((file, index) => parseFile(file, readFileSync(file, 'utf8'), index));
  const importPackage = (written: string) => checkInstalled(listed.ImportMap?.[written] ?? written)?.pkg ?? null;
  const trees = parsed.map(({ file }) => file);
  const { pkg, errors } = checkPackage(path, trees, { importPackage, allErrors: true });
  pkg.library = true;
  // Those functions are written in assembly, or linked in from another package.
  const typeErrors = errors.filter(({ code }) => code !== 'missing-body');
  loaded.set(path, { pkg, files, errors: [...parsed.flatMap((each) => each.errors), ...typeErrors] });
  return loaded.get(path);
}

/** Every syntax and type error in a file that is a package of its own, in source order. */
export function errorsOfFile(path: string, source: string): SourceError[] {
  const { file, errors, whole } = parseFile(path, source, 0);
  if (!whole) return errors;
  const importPackage = (imported: string) => checkInstalled(imported)?.pkg ?? null;
  const checked = checkPackage('main', [file], { importPackage, allErrors: true });
  return [...errors, ...checked.errors].sort((a, b) => a.pos - b.pos);
}
