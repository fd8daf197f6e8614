/** Parses a program's files and groups them into packages. */
import { type ParsedFragment, parseFile, parseFragment } from '../syntax/index.ts';
import { NO_POS, type SourceError } from '../syntax/position.ts';
import type { File } from '../syntax/tree.ts';
import type { Archive } from './archive.ts';
import type { Arrangement } from './fragment.ts';
import { goHasPackage } from './go-api.ts';
import { declaredNames, importPath } from './missing-imports.ts';
import { Rejection, reject } from './problems.ts';

/** What the go command calls a package that is given as files. */
export const UNNAMED_PACKAGE = 'command-line-arguments';

export interface SourcePackage {
  /** Its import path. */
  path: string;
  name: string;
  /** Empty at the top. */
  folder: string;
  parsed: ParsedFragment[];
  files: File[];
  /** Found before type checking, which they do not prevent. */
  errors: SourceError[];
  /** For the package whose `main` was made of a fragment's statements. */
  fragment: (Arrangement & { file: File }) | null;
}

export const isTestFile = (file: File): boolean => file.name.endsWith('_test.go');

export const declaresMain = (file: File): boolean =>
  file.decls.some((decl) => decl.kind === 'FuncDecl' && declaredNames(decl)[0] === 'main');

const folderOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf('/'), 0));

/** With no go.mod, the module's path is whatever the imports put before its folders. */
function impliedModulePath(parsed: ParsedFragment[]): string {
  const folders = [...new Set(parsed.map(({ file }) => folderOf(file.name)))].sort((a, b) => b.length - a.length);
  for (const path of parsed.flatMap(({ file }) => file.imports.map(importPath))) {
    const folder = folders.find((folder) => folder && path.endsWith(`/${folder}`));
    if (folder && !goHasPackage(path) && !path.startsWith('.')) return path.slice(0, -folder.length - 1);
  }
  return 'play.ground';
}

function packagesOfFolder(path: string, folder: string, all: ParsedFragment[], added: Set<string>): SourcePackage[] {
  const stated = all.find(({ file }) => file.packageName.pos !== NO_POS && !isTestFile(file))?.file.packageName.name;
  const name =
    stated ??
    (folder && !all.some(({ file }) => declaresMain(file)) ? folder.replace(/.*\//, '').replace(/\W/g, '_') : 'main');
  const byName = new Map<string, ParsedFragment[]>();
  for (const parsed of all) {
    const { packageName } = parsed.file;
    if (packageName.pos === NO_POS) {
      packageName.name = name;
      if (parsed.errors.length === 0) added.add(`package ${name}`);
    }
    byName.set(packageName.name, [...(byName.get(packageName.name) ?? []), parsed]);
  }
  const isExternalTest = ([first]: ParsedFragment[]) =>
    isTestFile(first.file) && first.file.packageName.name.endsWith('_test');
  const [one, another] = [...byName.values()].filter((group) => !isExternalTest(group)).map(([first]) => first);
  if (another && all.every(({ whole }) => whole)) {
    const describe = ({ file }: ParsedFragment) => `${file.packageName.name} (${file.name.replace(/.*\//, '')})`;
    reject(NO_POS, 'mixed-packages', `found packages ${describe(one)} and ${describe(another)} in ${folder || '.'}`);
  }
  const groups = another && !all.every(({ whole }) => whole) ? [all] : [...byName.values()];
  return groups.map((parsed) => ({
    path: isExternalTest(parsed) ? `${path}_test` : path,
    name: parsed[0].file.packageName.name,
    folder,
    parsed,
    files: parsed.map(({ file }) => file),
    errors: parsed.flatMap(({ errors }) => errors),
    fragment: null,
  }));
}

export function parsePackages(
  { goFiles, module }: Archive,
  lenient: boolean,
  added: Set<string>,
): { packages: SourcePackage[]; modulePath: string | null } {
  const parsed = goFiles.map(({ name, text }, index) =>
    lenient ? parseFragment(name, text, index) : { ...parseFile(name, text, index), statements: [] },
  );
  const tooDeep = parsed.flatMap(({ errors }) => errors).find((error) => error.code === 'too-deep');
  if (tooDeep) throw new Rejection({ kind: 'too-large', cause: tooDeep.message });

  // A lone file's name may be any path, and says nothing of packages.
  const folders = new Map<string, ParsedFragment[]>();
  for (const each of parsed.toSorted((a, b) => (a.file.name < b.file.name ? -1 : 1))) {
    const folder = parsed.length === 1 ? '' : folderOf(each.file.name);
    folders.set(folder, [...(folders.get(folder) ?? []), each]);
  }
  const implied = !module && lenient && folders.size > 1;
  if (implied) added.add('go.mod');
  const modulePath = implied ? impliedModulePath(parsed) : (module?.path ?? null);
  const packages = [...folders].flatMap(([folder, files]) => {
    const path = [modulePath ?? UNNAMED_PACKAGE, folder].filter(Boolean).join('/');
    return packagesOfFolder(path, folder, files, added);
  });
  return { packages, modulePath };
}
