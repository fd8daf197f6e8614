/** Compiles the standard library and the runtime into dist/library. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileLibrary } from '../src/go/compile/index.ts';
import {
  BYTECODE_ENDING,
  INDEX_FILE,
  type PackageRecord,
  packagesFrom,
  RUNTIME_FILE,
  recordFile,
  scriptFile,
} from '../src/go/library.ts';
import { parseFile } from '../src/go/syntax/index.ts';
import { columnOf, fileOf, lineOf } from '../src/go/syntax/position.ts';
import { checkPackage, type Package } from '../src/go/types/index.ts';
import { packagePath } from '../src/paths.ts';
import { declarationsOf } from './library/declarations.ts';
import { bundleNatives, bundleRuntime } from './library/javascript.ts';

const SOURCE = packagePath('src/go/stdlib');
const OUTPUT = packagePath('dist/library');
const CACHE = packagePath('node_modules/.cache/gocoach-library');
const COMPILER = ['src/go/syntax', 'src/go/types', 'src/go/compile', 'scripts/library'];

interface Built extends PackageRecord {
  /** Stands for its source, the compiler's and that of all that it imports. */
  hash: string;
  natives: string[];
  sequential: string;
  concurrent: string;
}

const filesBelow = (folder: string, ending: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => file.replaceAll('\\', '/'))
    .sort();

const hashOf = (parts: string[]): string => createHash('sha256').update(JSON.stringify(parts)).digest('hex');

/** Others may be reading the file. */
function replaceFile(file: string, text: string): void {
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

class LibraryError extends Error {}

/** A package that does not compile fails the build, but the others are still written. */
function compileAll(): Map<string, Built> {
  const compiler = hashOf(
    COMPILER.flatMap((folder) =>
      filesBelow(packagePath(folder), '.ts').map((file) => readFileSync(packagePath(folder, file), 'utf8')),
    ),
  );
  const goFiles = filesBelow(SOURCE, '.go');
  const built = new Map<string, Built>();
  const packages = packagesFrom(
    (path) => built.has(path),
    (path) => built.get(path) as Built,
  );

  function compile(path: string, names: string[], sources: string[], imports: string[], hash: string): Built {
    const parsed = sources.map((source, i) => parseFile(names[i], source, i));
    const files = parsed.map(({ file }) => file);
    const importPackage = (other: string) => packages.importPackage(other) as Package;
    const checked = checkPackage(path, files, { importPackage, library: true });
    const errors = [...parsed.flatMap((file) => file.errors), ...checked.errors];
    const lines = errors.map(({ pos, message }) => `${names[fileOf(pos)]}:${lineOf(pos)}:${columnOf(pos)}: ${message}`);
    if (errors.length > 0) throw new LibraryError(lines.join('\n'));
    const natives = files.flatMap((file) =>
      file.decls.flatMap((d) => (d.kind === 'FuncDecl' && !d.body ? d.name.name : [])),
    );
    const declarations = declarationsOf(checked, sources);
    return { hash, imports, natives, declarations, ...compileLibrary(checked, packages.closure(imports)) };
  }

  function build(path: string, importers: string[]): Built {
    const known = built.get(path);
    if (known) return known;
    const names = goFiles.filter((file) => dirname(file) === path);
    if (names.length === 0) throw new LibraryError(`${importers.at(-1)} imports ${path}, which the library lacks`);
    if (importers.includes(path)) throw new LibraryError(`import cycle: ${[...importers, path].join(' → ')}`);
    const sources = names.map((name) => readFileSync(join(SOURCE, name), 'utf8'));
    const blocks = sources.flatMap((source) => source.match(/^import (\([^)]*\)|.*)/gm) ?? []);
    const quoted = blocks.flatMap((block) => block.match(/"[^"]+"/g) ?? []);
    const imports = [...new Set(quoted.map((text) => text.slice(1, -1)))].filter((other) => other !== 'unsafe').sort();
    const hash = hashOf([
      compiler,
      path,
      ...sources,
      ...imports.map((other) => build(other, [...importers, path]).hash),
    ]);
    const cacheFile = join(CACHE, `${hash}.json`);
    if (!existsSync(cacheFile)) replaceFile(cacheFile, JSON.stringify(compile(path, names, sources, imports, hash)));
    const result: Built = JSON.parse(readFileSync(cacheFile, 'utf8'));
    built.set(path, result);
    return result;
  }

  const problems = new Set<string>();
  for (const path of new Set(goFiles.map(dirname))) {
    try {
      build(path, []);
    } catch (error) {
      problems.add(error instanceof LibraryError ? error.message : `${path}: ${(error as Error).stack}`);
    }
  }
  for (const problem of problems) console.error(problem);
  if (problems.size > 0) process.exitCode = 1;
  return built;
}

async function writePackage(path: string, built: Built): Promise<void> {
  const { imports, declarations, summary } = built;
  replaceFile(
    join(OUTPUT, recordFile(path)),
    JSON.stringify({ imports, declarations, summary } satisfies PackageRecord),
  );
  const natives = built.natives.length > 0 ? await bundleNatives(join(SOURCE, path, 'natives.ts'), built.natives) : '';
  for (const concurrent of [false, true]) {
    const code = concurrent ? built.concurrent : built.sequential;
    const script = `$rt.defineUnit(${JSON.stringify(path)},(function($rt){"use strict";${natives}${code}}))`;
    replaceFile(join(OUTPUT, scriptFile(path, concurrent)), script);
  }
}

export async function buildLibrary(): Promise<void> {
  for (const folder of [OUTPUT, CACHE]) mkdirSync(folder, { recursive: true });
  for (const file of filesBelow(OUTPUT, BYTECODE_ENDING)) rmSync(join(OUTPUT, file));
  const built = compileAll();
  await Promise.all([...built].map(([path, result]) => writePackage(path, result)));
  replaceFile(join(OUTPUT, RUNTIME_FILE), await bundleRuntime());
  replaceFile(join(OUTPUT, INDEX_FILE), JSON.stringify([...built.keys()]));
}
