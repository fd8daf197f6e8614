import type { ConstDecl, TypeDecl, VarDecl } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { assignAll, declareLocal, reportCountMismatch, store, variableDestination } from './assignments.ts';
import { intConstant } from './constants.ts';
import { type Context, declare, inNewScope, report, runPostponed } from './context.ts';
import { whileDeclaring } from './cycles.ts';
import { singleValue } from './expressions.ts';
import { targetOf } from './instantiation.ts';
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

/** A lone value for several variables is left to the assignment, since a call can supply them all. */
export function checkValueCount(c: Context, decl: ConstDecl | VarDecl): void {
  const { values } = decl.kind === 'ConstDecl' ? sourceOf(decl) : decl;
  const [name, extra] = [decl.names[values.length], values[decl.names.length]];
  if (name && (decl.kind === 'ConstDecl' || values.length > 1))
    report(c, name, 'missing-value', `missing init expr for ${name.name}`);
  else if (extra && values === decl.values) report(c, extra, 'assignment-mismatch', msg`extra init expr ${extra}`);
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

/** Whether each variable has a value of its own, if any. */
export const hasSeparateValues = ({ names, values }: VarDecl): boolean =>
  values.length > 1 || values.length === names.length;

/** Checks the variables from `first` on: one of them where they have separate values, and otherwise all. */
export function checkVariables(c: Context, decl: VarDecl, vars: Var[], first: number): void {
  const type = decl.type && variableType(c, decl.type);
  if (type) for (const v of vars) v.type = type;

  const value = decl.values[first];
  if (decl.values.length === 0) return;
  const destinations = vars.map((v) =>
    variableDestination(v, type, hasSeparateValues(decl) ? 'variable declaration' : 'assignment'),
  );
  if (hasSeparateValues(decl))
    store(c, destinations[0], value ? singleValue(c, value, targetOf(type, vars[0].name)) : null);
  else assignAll(c, destinations, [value], (found) => reportCountMismatch(c, vars.length, [value], found));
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
    checkValueCount(c, decl);
    for (const [i, constant] of constants.entries()) declare(c, decl.names[i], constant);
  } else {
    const vars = decl.names.map(({ name, pos }) => newVar('local', name, pos, c.check.pkg, invalidType));
    if (hasSeparateValues(decl)) for (const [i, v] of vars.entries()) checkVariables(c, decl, [v], i);
    else checkVariables(c, decl, vars, 0);
    checkValueCount(c, decl);
    for (const [i, v] of vars.entries()) declareLocal(c, decl.names[i], v);
  }
}
