import { walk } from '../../src/go/syntax/index.ts';
import { columnOf, lineOf, type Pos } from '../../src/go/syntax/position.ts';
import type * as tree from '../../src/go/syntax/tree.ts';
import type { CheckedPackage, Entity, Func, Signature } from '../../src/go/types/index.ts';

/** Cuts spans out of a file by position. */
export function slicer(source: string): (from: Pos, to: Pos) => string {
  const bytes = Buffer.from(source);
  const starts = [0, 0];
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) starts.push(at + 1);
  const offset = (pos: Pos) => starts[lineOf(pos)] + columnOf(pos) - 1;
  return (from, to) => bytes.toString('utf8', offset(from), offset(to));
}

/**
 * A package's files with only what an importer can need: exported names, every method, and whatever those mention.
 * Generic functions keep their bodies, as each program compiles its own instances.
 */
export function declarationsOf({ files, info }: CheckedPackage, sources: string[]): string[] {
  const isGeneric = (decl: tree.FuncDecl) => {
    const { typeParams, receiverTypeParams } = (info.defs.get(decl.name) as Func).type as Signature;
    return typeParams.length + receiverTypeParams.length > 0;
  };
  const namesOf = (decl: tree.Decl) =>
    decl.kind === 'ConstDecl' || decl.kind === 'VarDecl' ? decl.names : [decl.name];
  const partsOf = (decl: tree.Decl): (tree.Node | null)[] => {
    if (decl.kind === 'FuncDecl' && !isGeneric(decl)) return [decl.receiver, decl.type];
    return decl.kind === 'VarDecl' && decl.type ? [decl.type] : [decl];
  };

  const decls = files.flatMap((file) => file.decls);
  const declOf = new Map(decls.flatMap((decl) => namesOf(decl).map((name) => [info.defs.get(name), decl] as const)));
  const methodsOf = new Map<Entity | undefined, tree.Decl[]>();
  for (const decl of decls) {
    if (decl.kind !== 'FuncDecl' || !decl.receiver) continue;
    let base = decl.receiver.type;
    while (base.kind === 'Unary' || base.kind === 'Index' || base.kind === 'Paren') base = base.x;
    const type = info.uses.get(base as tree.Ident);
    methodsOf.set(type, [...(methodsOf.get(type) ?? []), decl]);
  }

  const isPublic = (decl: tree.Decl) =>
    !(decl.kind === 'FuncDecl' && decl.receiver) && namesOf(decl).some(({ name }) => /^\p{Lu}/u.test(name));
  const kept = new Set(decls.filter(isPublic));
  const usedImports = new Set<Entity>();
  for (const decl of kept) {
    for (const method of methodsOf.get(info.defs.get(namesOf(decl)[0])) ?? []) kept.add(method);
    const group = decl.kind === 'ConstDecl' ? decls.indexOf(decl) : -1;
    // A constant's value may depend on its place in its group.
    if (decl.kind === 'ConstDecl' && decl.iota > 0) kept.add(decls[group - 1]);
    for (const part of partsOf(decl)) {
      if (!part) continue;
      walk(part, (node) => {
        const entity = node.kind === 'Ident' ? info.uses.get(node) : undefined;
        if (entity?.kind === 'packageName') usedImports.add(entity);
        const other = entity && declOf.get(entity);
        if (other) kept.add(other);
        return true;
      });
    }
  }

  return files.flatMap((file, index) => {
    const text = slicer(sources[index]);
    const own = file.decls.filter((decl) => kept.has(decl));
    if (own.length === 0 && index > 0) return [];
    const used = [...usedImports].filter(({ pos }) => pos >= file.pos && pos <= file.end);
    const imports = file.imports.filter((spec) => used.some(({ pos }) => pos >= spec.pos && pos < spec.end));
    const lines = own.map((decl, i) => {
      if (decl.kind === 'FuncDecl') {
        const head = `func ${decl.receiver ? `(${text(decl.receiver.pos, decl.receiver.end)}) ` : ''}`;
        return head + text(decl.name.pos, decl.body && !isGeneric(decl) ? decl.body.pos : decl.end);
      }
      if (decl.kind === 'TypeDecl') return `type ${text(decl.name.pos, decl.end)}`;
      if (decl.kind === 'VarDecl') return `var ${text(decl.names[0].pos, decl.type?.end ?? decl.end)}`;
      const next = own[i + 1];
      const last = next?.kind !== 'ConstDecl' || next.iota === 0;
      return `${decl.iota === 0 ? 'const (' : ''}${text(decl.names[0].pos, decl.end)}${last ? ')' : ''}`;
    });
    const importLines = imports.map(({ name, path }) => `import ${name?.name ?? ''} ${path.text}`);
    return [`package ${file.packageName.name}`, ...importLines, ...lines].join('\n');
  });
}
