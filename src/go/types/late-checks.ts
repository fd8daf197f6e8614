import type { Expr } from '../syntax/tree.ts';
import { type Context, report } from './context.ts';
import { checkDirectives } from './directives.ts';
import { components } from './graph.ts';
import { componentsOf, underlying } from './instances.ts';
import { msg } from './message.ts';
import type { Type } from './model.ts';
import { sizeOf } from './sizes.ts';
import { typeSetOf } from './type-sets.ts';

const LARGEST_CHANNEL_ELEMENT = 2 ** 16;
const ADDRESS_SPACE = 2 ** 50;

/** Each type literal in the package, with the type that it denotes. */
type Literals = [Expr, Type][];

/** An interface literal may not reach itself without passing through a name: it could never be written out. */
function checkInterfaceLiterals(c: Context, literals: Literals): void {
  const interfaces = literals.filter(([, type]) => type.kind === 'interface');
  if (!interfaces.some(([, type]) => type.kind === 'interface' && type.embedded.length > 0)) return;
  const parts = (t: Type) => {
    if (t.kind === 'interface') return typeSetOf(t).methods.map((method) => method.type);
    return t.kind === 'named' ? [] : componentsOf(t);
  };
  const groups = components(
    interfaces.map(([, type]) => type),
    parts,
  );
  const cycleOf = new Map(
    groups.filter((group) => group.length > 1).flatMap((group) => group.map((type) => [type, group])),
  );
  const reported = new Set<Type[]>();
  for (const [e, type] of interfaces.sort(([a], [b]) => a.pos - b.pos)) {
    const cycle = parts(type)
      .map((part) => cycleOf.get(part))
      .find((group) => group && !reported.has(group));
    if (!cycle) continue;
    report(
      c,
      e,
      'recursive-type',
      'invalid recursive type: anonymous interface refers to itself (see https://go.dev/issue/56103)',
    );
    reported.add(cycle);
  }
}

function checkBodies(c: Context): void {
  for (const decl of c.check.files.flatMap((file) => file.decls)) {
    if (decl.kind !== 'FuncDecl' || decl.body) continue;
    report(c, decl.receiver ? decl.receiver.pos - 1 : decl.name, 'missing-body', 'missing function body');
  }
}

/** The compiler blames the declaration that has the type in it. */
function declarationBefore(c: Context, e: Expr): number {
  let pos = 0;
  for (const [name, entity] of c.info.defs) {
    const isField = entity.kind === 'var' && entity.role === 'field';
    if (name.pos < e.pos && name.pos > pos && !isField) pos = name.pos;
  }
  return pos;
}

function checkSizes(c: Context, literals: Literals): void {
  for (const [e, type] of literals) {
    const fail = (message: Parameters<typeof report>[3]) =>
      report(c, declarationBefore(c, e), 'type-too-large', message);
    if (type.kind === 'chan' && sizeOf(type.elem) >= LARGEST_CHANNEL_ELEMENT)
      fail('channel element type too large (>64kB)');
    if (type.kind === 'array' && sizeOf(type) >= ADDRESS_SPACE && sizeOf(type.elem) < ADDRESS_SPACE) {
      fail(msg`type ${type} larger than address space`);
    }
  }
}

/** The built-in printers have no form for a struct or an array. */
function checkPrinted(c: Context): void {
  for (const call of c.check.prints) {
    for (const arg of call.args) {
      const type = c.info.types.get(arg)?.type;
      for (const printed of type?.kind === 'tuple' ? type.types : type ? [type] : []) {
        const { kind } = underlying(printed);
        if (kind === 'struct' || kind === 'array')
          report(c, call.lparen, 'invalid-argument', msg`illegal types for operand: print\n\t${printed}`);
      }
    }
  }
}

/** What the compiler rejects in a program whose types are sound. Each stage runs only if all is well so far. */
export function runLateChecks(c: Context): void {
  const literals: Literals = [];
  for (const [e, { type }] of c.info.types) {
    if (e.kind === 'InterfaceType' || e.kind === 'ChanType' || e.kind === 'ArrayType') literals.push([e, type]);
  }
  for (const stage of [checkDirectives, checkInterfaceLiterals, checkBodies, checkSizes, checkPrinted])
    if (c.check.errors.length === 0) stage(c, literals);
}
