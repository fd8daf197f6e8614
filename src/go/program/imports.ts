/** Resolves imports as the go command does, before anything is compiled. */
import { NO_POS } from '../syntax/position.ts';
import type { ImportDecl } from '../syntax/tree.ts';
import type { Package } from '../types/model.ts';
import { goHasPackage, isInternal } from './go-api.ts';
import { importPath } from './missing-imports.ts';
import { reject, rejectUnsupported } from './problems.ts';
import type { SourcePackage } from './sources.ts';

export interface Library {
  /** Null for a package that we do not have. */
  importPackage(path: string): Package | null;
}

/** Where Go is installed by default; the message for an unknown package names it. */
const GO_SOURCES = '/usr/local/go/src';

const isWithin = (path: string, folder: string): boolean => path === folder || path.startsWith(`${folder}/`);

function rejectInternal(decl: ImportDecl, importer: SourcePackage): never {
  const message = `use of internal package ${importPath(decl)} not allowed`;
  return reject(decl.pos, 'internal-import', message, `package ${importer.path}\n\t`);
}

function checkOwnImport(decl: ImportDecl, importer: SourcePackage, imported: SourcePackage): void {
  if (decl.pos === NO_POS && importer.parsed.length === 0) return;
  const parts = imported.path.split('/');
  const internal = parts.lastIndexOf('internal');
  const from = importer.path.replace(/_test$/, '');
  if (internal >= 0 && !isWithin(from, parts.slice(0, internal).join('/'))) rejectInternal(decl, importer);
  if (imported.name === 'main' && importer.path !== `${imported.path}_test`) {
    reject(decl.pos, 'import-of-program', `import "${imported.path}" is a program, not an importable package`);
  }
}

/** Rejects a path that is wrong in Go too; returns why we cannot import one that is right, or null if we can. */
function checkOutsideImport(
  decl: ImportDecl,
  importer: SourcePackage,
  modulePath: string | null,
  library: Library,
): string | null {
  const path = importPath(decl);
  if (/^\.\.?(?:\/|$)/.test(path)) {
    reject(
      decl.pos,
      'relative-import',
      `"${path}" is relative, but relative import paths are not supported in module mode`,
    );
  }
  if (path === 'C') return 'cgo (import "C") is not available here';
  if (goHasPackage(path)) {
    if (isInternal(path)) rejectInternal(decl, importer);
    return path === 'unsafe' || library.importPackage(path) ? null : `package ${path} is not available here`;
  }
  if (!path.split('/')[0].includes('.')) {
    reject(decl.pos, 'unknown-package', `package ${path} is not in std (${GO_SOURCES}/${path})`);
  }
  if (modulePath && isWithin(path, modulePath)) {
    reject(decl.pos, 'unknown-package', `no required module provides package ${path}; to add it:\n\tgo get ${path}`);
  }
  return `${path} is a third-party package, and only the standard library is available here`;
}

/** The packages that `entry` needs, each after those that it imports, and `entry` last. */
export function orderPackages(
  entry: SourcePackage,
  packages: SourcePackage[],
  modulePath: string | null,
  library: Library,
): SourcePackage[] {
  const own = new Map(packages.filter(({ files }) => files.length > 0).map((source) => [source.path, source]));
  const needs = new Map<SourcePackage, Set<SourcePackage>>();
  const trail: { source: SourcePackage; line: string }[] = [];
  let unavailable: string | null = null;

  function visit(source: SourcePackage, line: string): void {
    const looped = trail.some((step) => step.source === source);
    trail.push({ source, line });
    if (looped) {
      const lines = trail.filter((step) => step.source.parsed.length > 0).map((step) => step.line);
      reject(NO_POS, 'import-cycle', `${lines.join('\n\t')}: import cycle not allowed`);
    }
    if (!needs.has(source)) {
      const direct = new Set<SourcePackage>();
      needs.set(source, direct);
      for (const file of source.files) {
        for (const decl of file.imports) {
          const path = importPath(decl);
          const imported = goHasPackage(path) ? undefined : own.get(path);
          if (imported) {
            checkOwnImport(decl, source, imported);
            direct.add(imported);
            visit(imported, file.name ? `imports ${path} from ${file.name.replace(/.*\//, '')}` : `package ${path}`);
          } else {
            const reason = checkOutsideImport(decl, source, modulePath, library);
            unavailable ??= reason;
          }
        }
      }
    }
    trail.pop();
  }

  visit(entry, `package ${entry.path}`);
  if (unavailable) rejectUnsupported(unavailable);

  // The specification's order of initialisation: again and again, the first by path whose imports are all done.
  const waiting = [...needs.keys()].sort((a, b) => (a.path < b.path ? -1 : 1));
  const ordered: SourcePackage[] = [];
  while (waiting.length > 0) {
    const [next] = waiting.splice(
      waiting.findIndex((source) => needs.get(source)?.size === 0),
      1,
    );
    for (const direct of needs.values()) direct.delete(next);
    ordered.push(next);
  }
  return ordered;
}
