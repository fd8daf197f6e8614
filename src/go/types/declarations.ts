import type { ConstDecl, Expr, TypeDecl, VarDecl } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { assignAll, declareLocal, reportCountMismatch, variableDestination } from './assignments.ts';
import { intConstant } from './constants.ts';
import { type Context, declare, inNewScope, report, runPostponed } from './context.ts';
import { whileDeclaring } from './cycles.ts';
import { singleValue } from './expressions.ts';
import { declareTypeParams } from './interfaces.ts';
import { msg } from './message.ts';
import type { Const, Type, TypeName, Var } from './model.ts';
import { isConstantType, isInvalid, isTypeParam } from './predicates.ts';
import { resolveType, variableType } from './type-expressions.ts';
import { invalidType, newNamed, newTypeName, newVar } from './universe.ts';

export const newConstants = (c: Context, decl: ConstDecl): Const[] =>
  decl.names.map(({ name, pos }) => ({
    kind: 'const',
    name,
    pos,
    pkg: c.check.pkg,
    type: invalidType,
    value: intConstant(0),
  }));

/** A spec with a type of its own repeats nothing. */
const sourceOf = (decl: ConstDecl): ConstDecl => (decl.type ? decl : (decl.repeats ?? decl));

export function checkConstantCount(c: Context, decl: ConstDecl): void {
  const source = sourceOf(decl);
  const [name, extra] = [decl.names[source.values.length], source.values[decl.names.length]];
  if (name) report(c, name, 'missing-value', `missing init expr for ${name.name}`);
  else if (extra && source === decl) report(c, extra, 'assignment-mismatch', 'extra init expr');
  else if (extra) report(c, decl, 'assignment-mismatch', msg`extra init expr at ${{ kind: 'place', pos: extra.pos }}`);
}

export function checkConstant(outer: Context, constant: Const, decl: ConstDecl, index: number): void {
  const source = sourceOf(decl);
  const c: Context = { ...outer, iota: decl.iota };
  const type = source.type && resolveType(c, source.type);
  if (source.type && type && !isConstantType(type)) {
    if (!isInvalid(type)) report(c, source.type, 'invalid-constant-type', msg`invalid constant type ${type}`);
    return;
  }
  if (source !== decl) c.repeatedAt = constant.pos;
  const x = index < source.values.length ? singleValue(c, source.values[index]) : null;
  if (x && !x.value) report(c, x, 'not-constant', msg`${x} is not constant`);
  const result = x?.value && type ? assign(c, x, type, 'constant declaration') : x;
  if (!result?.value) return;
  constant.type = type ?? result.type;
  constant.value = result.value;
}

/** `values` are those of `vars`: all of the declaration's, or the one for a single variable. */
export function checkVariables(c: Context, decl: VarDecl, vars: Var[], values: Expr[]): void {
  const type = decl.type && variableType(c, decl.type);
  if (type) for (const v of vars) v.type = type;
  if (type === invalidType) for (const v of vars) c.check.used.add(v);
  if (values.length === 0) return;
  const use = vars.length > 1 && values.length === 1 ? 'assignment' : 'variable declaration';
  const destinations = vars.map((v) => variableDestination(c, v, type, use));
  assignAll(c, destinations, values, (found) => reportCountMismatch(c, decl, vars.length, values, found));
}

/** The name and its type, which is empty until `checkTypeDecl` fills it, so that it can refer to itself. */
export function newDeclaredType(c: Context, decl: TypeDecl): TypeName {
  const object = newTypeName(decl.name.name, decl.name.pos, c.check.pkg, c.body !== null);
  object.type = decl.alias
    ? { kind: 'alias', object, typeParams: [], typeArgs: [], target: invalidType }
    : newNamed(object, null, [], c.body?.typeParams ?? []);
  return object;
}

export function checkTypeDecl(outer: Context, { type }: TypeName, decl: TypeDecl): void {
  if (type.kind !== 'named' && type.kind !== 'alias') return;
  const c = decl.typeParams.length > 0 ? inNewScope(outer) : outer;
  declareTypeParams(c, decl.typeParams, type.typeParams);
  let source: Type = resolveType(c, decl.type);
  if (type.kind === 'named' ? isTypeParam(source) : type.typeParams.some((param) => param === source)) {
    const message = decl.alias
      ? 'cannot use type parameter declared in alias declaration as RHS'
      : 'cannot use a type parameter as RHS in type declaration';
    report(c, decl.type, 'misplaced-type-parameter', message);
    source = invalidType;
  }
  if (type.kind === 'named') type.source = source;
  else type.target = source;
}

export function checkLocalDeclaration(c: Context, decl: ConstDecl | VarDecl | TypeDecl): void {
  if (decl.kind === 'TypeDecl') {
    const object = newDeclaredType(c, decl);
    declare(c, decl.name, object);
    whileDeclaring(c, object, () => checkTypeDecl(c, object, decl));
    runPostponed(c.check);
  } else if (decl.kind === 'ConstDecl') {
    const constants = newConstants(c, decl);
    for (const [i, constant] of constants.entries()) checkConstant(c, constant, decl, i);
    checkConstantCount(c, decl);
    for (const [i, constant] of constants.entries()) declare(c, decl.names[i], constant);
  } else {
    const vars = decl.names.map(({ name, pos }) => newVar('local', name, pos, c.check.pkg, invalidType));
    checkVariables(c, decl, vars, decl.values);
    for (const [i, v] of vars.entries()) declareLocal(c, decl.names[i], v);
  }
}
