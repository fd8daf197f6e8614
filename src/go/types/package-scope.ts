import { unparen } from '../syntax/index.ts';
import type { Decl, Expr, FuncDecl, Ident, TypeDecl, VarDecl } from '../syntax/tree.ts';
import { type Context, type Declaration, declare, report } from './context.ts';
import { ensureDeclared } from './cycles.ts';
import {
  checkConstant,
  checkTypeDecl,
  checkValueCount,
  checkVariables,
  hasSeparateValues,
  newConstants,
  newDeclaredType,
} from './declarations.ts';
import { checkFuncDecl, receiverSyntax } from './functions.ts';
import { underlying } from './instances.ts';
import { msg, seeAlso } from './message.ts';
import type { Entity, Func, Named } from './model.ts';
import { invalidType, newVar } from './universe.ts';

/** Puts an entity on the list of those to check. `check` gets a context that notes what it refers to. */
function schedule(c: Context, entity: Declaration['entity'], check: (c: Context) => void): Declaration {
  const declaration: Declaration = {
    entity,
    state: 'waiting',
    references: new Set(),
    initializer: null,
    check() {
      c.check.progress = entity.pos;
      check({ ...c, owner: declaration });
    },
  };
  c.check.declarations.set(entity, declaration);
  return declaration;
}

function declareMember(c: Context, name: Ident, entity: Entity): void {
  const reserved = name.name === 'init' || (name.name === 'main' && c.check.pkg.name === 'main');
  if (reserved && entity.kind !== 'func') report(c, name, 'invalid-init', `cannot declare ${name.name} - must be func`);
  else if (name.name === 'init') c.info.defs.set(name, entity);
  else declare({ ...c, scope: c.scope.parent ?? c.scope }, name, entity);
}

function collectVariables(c: Context, decl: VarDecl): void {
  const { names, values } = decl;
  const vars = names.map(({ name, pos }) => newVar('package', name, pos, c.check.pkg, invalidType));
  const together = !hasSeparateValues(decl);
  const initializer = values.length > 0 ? { lhs: vars, rhs: values[0] } : null;
  const references = new Set<Declaration>();
  let checked = false;
  for (const [i, v] of vars.entries()) {
    declareMember(c, names[i], v);
    const declaration = schedule(c, v, (inner) => {
      if (!together) checkVariables(inner, decl, [v], i);
      else if (!checked) {
        checked = true;
        checkVariables(inner, decl, vars, 0);
      }
    });
    declaration.initializer = together ? initializer : { lhs: [v], rhs: values[i] };
    if (together) declaration.references = references;
  }
}

function collectFunction(c: Context, decl: FuncDecl): void {
  const { name, pos } = decl.name;
  const func: Func = { kind: 'func', name, pos, pkg: c.check.pkg, type: invalidType, decl, origin: null };
  schedule(c, func, (inner) => checkFuncDecl(inner, func, decl));
  if (decl.receiver) {
    c.info.defs.set(decl.name, func);
    return;
  }
  if (name === 'init' || (name === 'main' && c.check.pkg.name === 'main')) {
    if (decl.typeParams.length > 0)
      report(c, decl.typeParams[0], 'invalid-init', `func ${name} must have no type parameters`);
    if (decl.type.params.length > 0 || decl.type.results.length > 0) {
      report(c, pos, 'invalid-init', `func ${name} must have no arguments and no return values`);
    }
    if (name === 'init' && !decl.body) report(c, pos, 'missing-body', 'func init must have a body');
  }
  declareMember(c, decl.name, func);
}

/** Gives a package-level declaration its names, without looking at its types or values. */
export function collectDeclaration(c: Context, decl: Decl): void {
  switch (decl.kind) {
    case 'ConstDecl':
      for (const [i, constant] of newConstants(c, decl).entries()) {
        declareMember(c, decl.names[i], constant);
        schedule(c, constant, (inner) => checkConstant(inner, constant, decl, i));
      }
      checkValueCount(c, decl);
      break;
    case 'TypeDecl': {
      const object = newDeclaredType(c, decl);
      declareMember(c, decl.name, object);
      schedule(c, object, (inner) => checkTypeDecl(inner, object, decl));
      break;
    }
    case 'VarDecl':
      collectVariables(c, decl);
      checkValueCount(c, decl);
      break;
    case 'FuncDecl':
      collectFunction(c, decl);
  }
}

/** The defined type behind a receiver, found from names alone, since methods must be known before any type is checked. */
function receiverBase(c: Context, receiver: Expr, aliases: Map<string, TypeDecl>): Named | null {
  let e = receiverSyntax(receiver).base;
  for (let steps = 0; e.kind === 'Ident' && steps <= aliases.size; steps++) {
    const entity = c.check.pkg.members.get(e.name);
    if (entity?.kind === 'typeName' && entity.type.kind === 'named') return entity.type;
    const target = aliases.get(e.name)?.type;
    if (!target) break;
    const inner = unparen(target);
    e = inner.kind === 'Unary' ? unparen(inner.x) : inner;
  }
  return null;
}

export function attachMethods(c: Context): void {
  const decls = c.check.files.flatMap((file) => file.decls);
  const aliases = new Map(
    decls.flatMap((decl) => (decl.kind === 'TypeDecl' && decl.alias ? [[decl.name.name, decl]] : [])),
  );
  for (const method of c.check.declarations.keys()) {
    if (method.kind !== 'func' || !method.decl?.receiver || method.name === '_') continue;
    const base = receiverBase(c, method.decl.receiver.type, aliases);
    const other = base?.methods.get(method.name);
    if (base && other) {
      const place = { kind: 'place', pos: other.pos } as const;
      report(
        c,
        method,
        'duplicate-member',
        msg`method ${base.object.name}.${method.name} already declared at ${place}`,
      );
    } else if (base) {
      base.methods.set(method.name, method);
      method.complete = () => ensureDeclared(c, method);
    }
  }
}

export function checkFieldsAgainstMethods(c: Context, type: Named): void {
  const struct = underlying(type);
  if (struct.kind !== 'struct' || type.methods.size === 0) return;
  for (const field of struct.fields) {
    const method = type.methods.get(field.name);
    if (!method || field.pkg !== method.pkg) continue;
    const other = seeAlso(field.pos, `other declaration of ${field.name}`);
    report(c, method, 'duplicate-member', msg`field and method with the same name ${field.name}${other}`);
  }
}
