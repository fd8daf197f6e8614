/** Writes what `/go doc` shows: the signature and comment of each exported name in our library. Needs its build. */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOCS_FILE, type DocTable } from '../src/go/docs.ts';
import { INDEX_FILE, openLibrary } from '../src/go/library.ts';
import { defaultName, isInternal } from '../src/go/program/go-api.ts';
import {
  type Entity,
  type Func,
  methodSet,
  type Package,
  type Type,
  typeString,
  unalias,
  underlying,
  type Var,
} from '../src/go/types/index.ts';
import { packagePath } from '../src/paths.ts';
import { type Commented, isExportedName, readComments } from './docs/comments.ts';

type Comments = Map<string, Commented>;

function readFolder(folder: string): Comments {
  const files = readdirSync(folder).filter((name) => name.endsWith('.go'));
  const all = files.flatMap((name) => readComments(name, readFileSync(join(folder, name), 'utf8')));
  return new Map(all.map((commented) => [commented.name, commented]));
}

/** The source may leave a variable's type or a constant's value to be worked out. */
function signatureOf(entity: Entity, written: string): string {
  const type = typeString(entity.type, entity.pkg ?? undefined);
  if (entity.kind === 'var') return `var ${entity.name} ${type}`;
  if (entity.kind !== 'const' || entity.value.kind !== 'int' || /= '/.test(written)) return written;
  return `const ${entity.name}${type.startsWith('untyped') ? '' : ` ${type}`} = ${entity.value.value}`;
}

/** The type on which a method is declared, where the one that shows it only embeds that. */
function declarerOf(member: Func | Var): Type | undefined {
  if (member.kind !== 'func' || member.type.kind !== 'signature') return undefined;
  if (member.decl) return member.type.receiver?.type;
  return [...(member.pkg?.members.values() ?? [])].find(({ kind, type }) => {
    const shape = underlying(type);
    return kind === 'typeName' && shape.kind === 'interface' && shape.methods.includes(member);
  })?.type;
}

/** Fields and methods, also those that come from an embedded type or through an alias. */
function membersOf(type: Type, comments: Map<string, Comments>): [string, Commented][] {
  const declaredOn = (owner: Type | undefined, name: string): Commented | undefined => {
    const named = owner && unalias(owner.kind === 'pointer' ? owner.elem : owner);
    if (named?.kind !== 'named') return undefined;
    const inPackage = comments.get(named.object.pkg?.path ?? 'builtin');
    const found = inPackage?.get(`${named.object.name}.${name}`);
    // The method of a small interface is often described with the interface.
    return found && { ...found, doc: found.doc || (inPackage?.get(named.object.name)?.doc ?? '') };
  };
  const shape = underlying(type);
  const fields = shape.kind === 'struct' ? shape.fields : [];
  const methods = methodSet(shape.kind === 'interface' ? type : { kind: 'pointer', elem: type });
  return [...fields, ...methods.map(({ object }) => object)]
    .filter(({ name }) => isExportedName(name))
    .map((member) => {
      const { name } = member;
      const signature =
        name + typeString(member.type, member.pkg ?? undefined).replace(/^(func)?/, (func) => (func ? '' : ' '));
      return [name, declaredOn(type, name) ?? declaredOn(declarerOf(member), name) ?? { name, signature, doc: '' }];
    });
}

function describePackage(pkg: Package, comments: Map<string, Comments>): DocTable[string] {
  const own = comments.get(pkg.path) as Comments;
  const entries: DocTable[string] = {};
  for (const [name, entity] of [...pkg.members].filter(([each]) => isExportedName(each))) {
    const { signature, doc } = own.get(name) as Commented;
    entries[name] = [signatureOf(entity, signature), doc];
    if (entity.kind !== 'typeName') continue;
    for (const [member, found] of membersOf(entity.type, comments)) {
      entries[`${name}.${member}`] = [found.signature, found.doc || doc];
    }
  }
  return entries;
}

export function buildDocs(): void {
  const folder = packagePath('dist/library');
  const library = openLibrary(folder);
  const paths: string[] = JSON.parse(readFileSync(join(folder, INDEX_FILE), 'utf8'));
  const comments = new Map([
    ...readdirSync(packagePath('src/go/predeclared')).map(
      (path) => [path, readFolder(packagePath('src/go/predeclared', path))] as const,
    ),
    ...paths.map((path) => [path, readFolder(packagePath('src/go/stdlib', path))] as const),
  ]);
  const table: DocTable = {};
  for (const [path, own] of [...comments].filter(([each]) => !isInternal(each))) {
    const pkg = library.importPackage(path);
    table[path] = {
      ...(pkg
        ? describePackage(pkg, comments)
        : Object.fromEntries([...own].map(([name, { signature, doc }]) => [name, [signature, doc]]))),
      '': [
        path === 'builtin' ? 'package builtin' : `package ${defaultName(path)} // import "${path}"`,
        own.get('')?.doc ?? '',
      ],
    };
  }
  writeFileSync(packagePath(DOCS_FILE), JSON.stringify(table));
}
