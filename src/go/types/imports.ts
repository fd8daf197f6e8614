import type { File, ImportDecl } from '../syntax/tree.ts';
import { decodeBytes } from './constant-text.ts';
import { addError, type Context, declare, report, reportRedeclared } from './context.ts';
import { isExported } from './identity.ts';
import { msg, seeAlso } from './message.ts';
import type { Package, PackageName } from './model.ts';
import { invalidType, unsafePackage } from './universe.ts';

function load(c: Context, decl: ImportDecl, path: string): Package | null {
  const result = path === 'unsafe' ? unsafePackage : c.check.options.importPackage(path);
  if (!result) return report(c, decl.path, 'undefined', `could not import ${path}`);
  if ('members' in result) return result;
  addError(c.check, { pos: decl.path.pos, ...result });
  return null;
}

function mergeIntoFile(c: Context, decl: ImportDecl, packageName: PackageName): void {
  c.scope.names ??= new Map();
  for (const [name, entity] of packageName.imported.members) {
    if (!isExported(name)) continue;
    const other = c.scope.names.get(name);
    if (other) reportRedeclared(c, decl, name, other.pkg === c.check.pkg ? other.pos : 0);
    c.scope.names.set(name, entity);
    c.scope.dotImports?.set(entity, packageName);
  }
}

/** Declares a file's imports in the scope of `c`, and returns those that must be used. */
export function declareImports(c: Context, file: File): PackageName[] {
  const { pkg, broken } = c.check;
  return file.imports.flatMap((decl) => {
    if (decl.path.bad || decl.path.literal !== 'string') return [];
    const path = decodeBytes(decl.path.value);
    const loaded = load(c, decl, path);
    const imported = loaded ?? {
      path,
      name: path.split('/').at(-1) ?? path,
      members: new Map(),
      imports: [],
      library: false,
    };
    if (loaded && !pkg.imports.includes(loaded)) pkg.imports.push(loaded);
    const name = decl.name?.name ?? imported.name;
    if (name === 'init')
      return report(c, decl, 'invalid-init', 'cannot import package as init - init must be a func') ?? [];
    const packageName: PackageName = { kind: 'packageName', name, pos: decl.pos, pkg, type: invalidType, imported };
    if (!loaded) broken.add(packageName);
    if (name !== '.') declare(c, decl.name ?? { kind: 'Ident', name, pos: decl.pos, end: decl.end }, packageName);
    else if (loaded) mergeIntoFile(c, decl, packageName);
    else c.scope.incomplete = true;
    return loaded && name !== '_' ? [packageName] : [];
  });
}

/** A name may not be declared both by an import and at package level. */
export function checkImportClashes(c: Context): void {
  for (const [name, entity] of c.scope.names ?? []) {
    const member = c.check.pkg.members.get(name);
    const source = entity.kind === 'packageName' ? entity : c.scope.dotImports?.get(entity);
    if (!member || !source) continue;
    const how = source === entity ? 'import' : 'dot-import';
    const what = `package ${source.imported.name} (${JSON.stringify(source.imported.path)})`;
    const other = seeAlso(source.pos, `other declaration of ${name}`);
    report(c, member, 'redeclared', msg`${name} already declared through ${how} of ${what}${other}`);
  }
}

export function checkImportUsed(c: Context, packageName: PackageName): void {
  if (c.check.used.has(packageName)) return;
  const { name, imported } = packageName;
  const alias = name === '.' || name === imported.path.split('/').at(-1) ? '' : ` as ${name}`;
  report(c, packageName, 'unused-import', `${JSON.stringify(imported.path)} imported${alias} and not used`);
}
