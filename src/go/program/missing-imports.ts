import type { Decl, File, ImportDecl } from '../syntax/tree.ts';
import { freeNames } from './free-names.ts';
import { defaultName, goHasName, packagesNamed } from './go-api.ts';
import { importDecl } from './supplied.ts';

/**
 * Where several packages share a name and have the members used, the first here wins. These are also the packages
 * meant when the member is misspelt: `fmt.Printn` lacks a function, while `user.Name` lacks a variable.
 */
// biome-ignore format: a table
const FAMILIAR = [
  'fmt', 'os', 'strings', 'strconv', 'time', 'bufio', 'io', 'sort', 'sync', 'sync/atomic', 'math', 'bytes', 'errors',
  'slices', 'maps', 'context', 'reflect', 'regexp', 'runtime', 'unicode', 'unicode/utf8', 'log', 'log/slog', 'net/http',
  'path/filepath', 'encoding/json', 'testing', 'unsafe', 'math/rand', 'math/rand/v2', 'crypto/rand', 'text/template',
];

const rank = (path: string): number => (FAMILIAR.includes(path) ? FAMILIAR.indexOf(path) : FAMILIAR.length);

function choosePackage(name: string, members: string[]): string | undefined {
  // math/rand and crypto/rand both have Read, but only crypto's is still advised.
  if (name === 'rand' && members.every((member) => member === 'Read')) return 'crypto/rand';
  const scored = packagesNamed(name).map((path) => ({ path, has: members.filter((m) => goHasName(path, m)).length }));
  const [best] = scored.sort((a, b) => b.has - a.has || rank(a.path) - rank(b.path));
  return best && (best.has > 0 || FAMILIAR.includes(best.path)) ? best.path : undefined;
}

export const importPath = (decl: ImportDecl): string => Buffer.from(decl.path.value, 'latin1').toString();

export function declaredNames(decl: Decl): string[] {
  if (decl.kind === 'FuncDecl') return decl.receiver ? [] : [decl.name.name];
  return decl.kind === 'TypeDecl' ? [decl.name.name] : decl.names.map(({ name }) => name);
}

/** Imports each package that a file uses and does not declare. `ownPackages` gives the program's paths by name. */
export function supplyImports(files: File[], ownPackages: Map<string, string>, added: Set<string>): void {
  const packageLevel = new Set(files.flatMap((file) => file.decls.flatMap(declaredNames)));
  const ownNames = new Map([...ownPackages].map(([name, path]) => [path, name]));
  for (const file of files) {
    const imported = new Set(
      file.imports.map((decl) => decl.name?.name ?? ownNames.get(importPath(decl)) ?? defaultName(importPath(decl))),
    );
    const paths = new Set(file.imports.map(importPath));
    const wanted = new Map<string, Set<string>>();
    for (const { ident, parent } of file.decls.flatMap(freeNames)) {
      if (parent?.kind !== 'Selector' || packageLevel.has(ident.name) || imported.has(ident.name)) continue;
      wanted.set(ident.name, (wanted.get(ident.name) ?? new Set()).add(parent.name.name));
    }
    for (const [name, members] of wanted) {
      const own = name === file.packageName.name ? undefined : ownPackages.get(name);
      const path = own ?? choosePackage(name, [...members]);
      // Using a package's own name after importing it under another is a mistake worth seeing.
      if (!path || paths.has(path)) continue;
      file.imports.push(importDecl(path, null));
      added.add(`import "${path}"`);
    }
  }
}
