import { unparen } from '../syntax/index.ts';
import type { Block, Expr, Field, FuncDecl, FuncLit, FuncType, Index } from '../syntax/tree.ts';
import { type Context, declare, type FunctionBody, inNewScope, record, report, whenComplete } from './context.ts';
import { instantiateNamed, mappingOf, substitute, unalias, underlying } from './instances.ts';
import { declareTypeParam, declareTypeParams } from './interfaces.ts';
import { counted, msg } from './message.ts';
import type { Func, Signature, Type, TypeParam, Var } from './model.ts';
import { type Operand, operand, valueOperand } from './operand.ts';
import { isBasic, isGeneric } from './predicates.ts';
import { checkStatements } from './statements.ts';
import { isTerminating } from './termination.ts';
import { fieldTypes, resolveGenericType, variableType } from './type-expressions.ts';
import { invalidType, newSignature, newVar, pointerTo, sliceOf } from './universe.ts';

const fieldVar = (c: Context, role: Var['role'], field: Field, type: Type): Var =>
  newVar(role, field.name?.name ?? '', field.pos, c.check.pkg, type);

function resolveParams(c: Context, role: 'param' | 'result', fields: Field[]): Var[] {
  const resolve = (e: Expr) =>
    e.kind === 'DotsType' ? record(c, operand('type', e, sliceOf(variableType(c, e.elem)))).type : variableType(c, e);
  return fieldTypes(fields, resolve).map((type, i) => fieldVar(c, role, fields[i], type));
}

/** Declares the parameters in the scope of `c`, after their types are resolved: `func(int int)` is fine. */
export function resolveSignature(
  c: Context,
  e: FuncType,
  signature = newSignature([], []),
  receiver: Field | null = null,
): Signature {
  signature.params = resolveParams(c, 'param', e.params);
  signature.results = resolveParams(c, 'result', e.results);
  signature.variadic = e.params.at(-1)?.type.kind === 'DotsType';
  if (receiver?.name && signature.receiver) declare(c, receiver.name, signature.receiver);
  for (const [i, { name }] of e.params.entries()) if (name) declare(c, name, signature.params[i]);
  for (const [i, { name }] of e.results.entries()) if (name) declare(c, name, signature.results[i]);
  return signature;
}

/** Takes a receiver's type apart, as in `*List[T]`. */
export function receiverSyntax(e: Expr): { pointer: boolean; base: Expr; instance: Index | null } {
  const outer = unparen(e);
  const pointer = outer.kind === 'Unary' && outer.op === '*';
  const inner = pointer ? unparen(outer.x) : outer;
  return inner.kind === 'Index'
    ? { pointer, base: inner.x, instance: inner }
    : { pointer, base: inner, instance: null };
}

function resolveGenericReceiver(c: Context, e: Index, params: TypeParam[]): Type {
  const generic = resolveGenericType(c, e.x);
  for (const [i, name] of e.indices.entries()) {
    if (name.kind !== 'Ident')
      report(c, name, 'invalid-receiver', msg`receiver type parameter ${name} must be an identifier`);
    params.push(declareTypeParam(c, name.kind === 'Ident' ? name : null, name.pos, i));
  }
  const fail = (message: Parameters<typeof report>[3]) => report(c, e.x, 'invalid-receiver', message) ?? invalidType;
  if (generic === invalidType) return generic;
  if (!isGeneric(generic)) return fail(msg`${generic} is not a generic type`);
  if (generic.kind !== 'named') return fail(msg`cannot define new methods on generic alias type ${generic}`);
  if (generic.typeParams.length !== params.length) {
    const declared = counted(params.length, 'type parameter');
    return fail(`receiver declares ${declared}, but receiver base type declares ${generic.typeParams.length}`);
  }
  const mapping = mappingOf(generic.typeParams, params);
  for (const [i, from] of generic.typeParams.entries()) {
    params[i].constraint = substitute(from.constraint, mapping);
    c.check.flows.push({ from, to: params[i], argument: from, pos: params[i].object.pos });
  }
  return record(c, operand('type', e, instantiateNamed(generic, params))).type;
}

function checkReceiverBase(c: Context, e: Expr, type: Type, hasTypeParams: boolean): void {
  const outer = unalias(type);
  const written = outer.kind === 'pointer' ? outer.elem : type;
  const base = unalias(written);
  if (base === invalidType) return;
  if (base.kind === 'basic' || (base.kind === 'named' && base.object.pkg !== c.check.pkg)) {
    report(c, e, 'non-local-receiver', msg`cannot define new methods on non-local type ${written}`);
  } else if (base.kind !== 'named') report(c, e, 'invalid-receiver', msg`invalid receiver type ${type}`);
  else if (base.origin && !hasTypeParams) {
    report(c, e, 'invalid-receiver', msg`cannot define new methods on instantiated type ${base}`);
  } else if (underlying(base).kind === 'pointer' || underlying(base).kind === 'interface') {
    report(c, e, 'invalid-receiver', msg`invalid receiver type ${written} (pointer or interface type)`);
  } else if (isBasic(base, 'unsafe.Pointer')) {
    report(c, e, 'invalid-receiver', msg`invalid receiver type ${written} (unsafe.Pointer)`);
  }
}

function resolveReceiver(c: Context, field: Field, params: TypeParam[]): Var {
  const { pointer, base, instance } = receiverSyntax(field.type);
  let type = instance ? resolveGenericReceiver(c, instance, params) : variableType(c, field.type);
  if (instance && pointer && type !== invalidType) type = record(c, operand('type', field.type, pointerTo(type))).type;
  whenComplete(c, () => checkReceiverBase(c, base, type, instance !== null));
  return fieldVar(c, 'receiver', field, type);
}

/** `c` has the scope that holds the parameters. */
function checkBody(c: Context, signature: Signature, typeParams: TypeParam[], block: Block): void {
  const body: FunctionBody = { signature, typeParams, locals: [] };
  checkStatements({ ...c, body }, block.body);
  if (signature.results.length > 0 && !isTerminating(c.info, block))
    report(c, block.end - 1, 'missing-return', 'missing return');
  for (const local of body.locals) {
    if (!c.check.used.has(local)) report(c, local, 'unused-variable', `declared and not used: ${local.name}`);
  }
}

export function checkFuncDecl(outer: Context, func: Func, decl: FuncDecl): void {
  const c = inNewScope(outer);
  const signature = newSignature([], []);
  func.type = signature;
  if (decl.receiver) signature.receiver = resolveReceiver(c, decl.receiver, signature.receiverTypeParams);
  declareTypeParams(c, decl.typeParams, signature.typeParams);
  resolveSignature(c, decl.type, signature, decl.receiver);
  record(c, operand('type', decl.type, signature));
  const { body } = decl;
  if (body)
    whenComplete(c, () => checkBody(c, signature, [...signature.receiverTypeParams, ...signature.typeParams], body));
  else if (decl.typeParams.length > 0 && !c.check.options.library) {
    report(c, decl.name, 'missing-body', 'generic function is missing function body');
  }
}

export function checkFuncLit(outer: Context, e: FuncLit): Operand {
  const c = inNewScope(outer);
  const signature = resolveSignature(c, e.type);
  record(c, operand('type', e.type, signature));
  const { effects } = c.check;
  whenComplete(c, () => checkBody(c, signature, c.body?.typeParams ?? [], e.body));
  c.check.effects = effects;
  return valueOperand(e, signature);
}
