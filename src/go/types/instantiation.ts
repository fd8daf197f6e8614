import type { Pos } from '../syntax/position.ts';
import type { Call, Expr, Index } from '../syntax/tree.ts';
import { parameterTypes } from './calls.ts';
import { type Context, record, report, whenComplete } from './context.ts';
import { pivotOf } from './diagnostics.ts';
import { skim } from './expressions.ts';
import { whyNotImplemented } from './implements.ts';
import { type Equation, type InferenceFailure, inferTypes } from './inference.ts';
import {
  instantiateAlias,
  instantiateNamed,
  instantiateSignature,
  type Mapping,
  mappingOf,
  substitute,
  typeParamsIn,
  unalias,
  underlying,
} from './instances.ts';
import { type Message, msg, type Part } from './message.ts';
import type { Signature, Type, TypeParam } from './model.ts';
import { type Operand, valueOperand } from './operand.ts';
import { isGeneric } from './predicates.ts';
import { variableType } from './type-expressions.ts';
import { invalidType } from './universe.ts';

/** A place of function type that a value is assigned to. */
export interface Target {
  signature: Signature;
  name: Part;
}

export function targetOf(type: Type | null, name: Part): Target | null {
  const signature = type && underlying(type);
  return signature?.kind === 'signature' ? { signature, name } : null;
}

/** Checks that the type arguments satisfy their constraints; errors go to the written argument, or else to `fallback`. */
function verifyTypeArguments(c: Context, params: TypeParam[], args: Type[], written: Expr[], fallback: Pos): void {
  whenComplete(c, () => {
    const mapping = mappingOf(params, args);
    for (const [i, param] of params.entries()) {
      const reason = whyNotImplemented(args[i], substitute(param.constraint, mapping), 'satisfy');
      if (!reason) continue;
      report(c, written[i] ?? fallback, 'unsatisfied-constraint', reason);
      return;
    }
    for (const [i, to] of params.entries()) {
      if (to.object.pkg !== c.check.pkg) continue;
      const pos = written[i]?.pos ?? fallback;
      for (const from of typeParamsIn(args[i])) c.check.flows.push({ from, to, argument: unalias(args[i]), pos });
    }
  });
}

function typeArguments(c: Context, e: Index): Type[] | null {
  const types = e.indices.map((index) => variableType(c, index));
  return types.includes(invalidType) ? null : types;
}

export function instantiateType(c: Context, e: Index, generic: Type): Type {
  if ((generic.kind !== 'named' && generic.kind !== 'alias') || !isGeneric(generic)) {
    if (generic !== invalidType)
      report(c, e, 'not-generic', msg`invalid operation: ${e} (${generic} is not a generic type)`);
    skim(c, e.indices);
    return invalidType;
  }
  const args = typeArguments(c, e);
  if (!args) return invalidType;
  const wanted = generic.typeParams.length;
  if (args.length !== wanted) {
    const problem = args.length < wanted ? 'not enough' : 'too many';
    const message = `${problem} type arguments for type ${generic.object.name}: have ${args.length}, want ${wanted}`;
    report(c, e, 'type-argument-count', message);
    return invalidType;
  }
  verifyTypeArguments(c, generic.typeParams, args, e.indices, e.pos);
  if (generic.kind === 'alias') return instantiateAlias(generic, args);
  const instance = instantiateNamed(generic, args);
  if (!c.check.instancePlaces.has(instance)) c.check.instancePlaces.set(instance, e.pos);
  return instance;
}

/** Records the instance on each layer of an expression such as `(pkg.F[int])`. */
function instantiateFunction(c: Context, expr: Expr, generic: Signature, args: Type[], fallback: Pos): Operand {
  const signature = instantiateSignature(generic, args);
  let written: Expr[] = [];
  let e = expr;
  for (; e.kind === 'Paren' || e.kind === 'Index'; e = e.x) {
    if (e.kind === 'Index') written = e.indices;
    record(c, valueOperand(e, signature));
  }
  record(c, valueOperand(e, signature));
  if (e.kind === 'Ident' || e.kind === 'Selector') c.info.instances.set(e.kind === 'Ident' ? e : e.name, args);
  verifyTypeArguments(c, generic.typeParams, args, written, fallback);
  return valueOperand(expr, signature);
}

/** `f[A, B]`. With too few arguments the function stays generic, for its context to infer the rest. */
export function applyTypeArguments(c: Context, e: Index, generic: Signature): Operand | null {
  const args = typeArguments(c, e);
  if (!args) return null;
  const wanted = generic.typeParams.length;
  if (args.length > wanted) {
    return report(c, e.indices[wanted], 'type-argument-count', `got ${args.length} type arguments but want ${wanted}`);
  }
  return args.length < wanted
    ? { ...valueOperand(e, generic), partial: args }
    : instantiateFunction(c, e, generic, args, e.lbrack);
}

/** The unknowns of one inference, which may come from several generic functions. */
interface Unknowns {
  params: TypeParam[];
  given: Mapping;
}

/** Restates a signature in new type parameters, since a function may call itself or be passed twice. */
function addUnknowns(unknowns: Unknowns, generic: Signature, partial: Type[] = []): Signature {
  const fresh = generic.typeParams.map((param): TypeParam => ({ ...param }));
  const renaming = mappingOf(generic.typeParams, fresh);
  for (const [i, param] of fresh.entries()) {
    param.constraint = substitute(param.constraint, renaming);
    if (i < partial.length) unknowns.given.set(param, partial[i]);
    unknowns.params.push(param);
  }
  return instantiateSignature(
    generic,
    fresh.map((param, i) => partial[i] ?? param),
  );
}

function listed(params: TypeParam[]): string {
  const names = params.map((param) => param.object.name);
  return names.length < 3 ? names.join(' and ') : `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`;
}

/** `nameOf` says what an argument is called. */
function explainFailure(
  c: Context,
  failure: InferenceFailure,
  params: TypeParam[],
  nameOf: (arg: Operand) => Part,
): Message {
  if (failure.kind === 'other') return failure.message;
  if (failure.kind === 'unknown') {
    const { pkg, pos } = failure.param.object;
    // A place in our library is not where Go's has it.
    return msg`cannot infer ${failure.param}${pkg === c.check.pkg ? msg` (declared at ${{ kind: 'place', pos }})` : ''}`;
  }
  const { arg, param } = failure.equation;
  const expected = failure.expected ? msg`inferred type ${failure.expected} for ${param}` : param;
  const unknown = failure.nothingKnown ? ` (cannot infer ${listed(params)})` : '';
  return msg`type ${arg.type} of ${nameOf(arg)} does not match ${expected}${unknown}`;
}

export function inferCall(
  c: Context,
  e: Call,
  callee: Operand,
  declared: Signature,
  written: Operand[],
): { signature: Signature; args: Operand[] } | null {
  const unknowns: Unknowns = { params: [], given: new Map() };
  const params = parameterTypes(addUnknowns(unknowns, declared, callee.partial), written.length, e.spread);
  const equations = written.map((x, i): Equation => {
    const generic = x.type.kind === 'signature' && isGeneric(x.type) ? x.type : null;
    return { param: params[i], arg: generic ? { ...x, type: addUnknowns(unknowns, generic, x.partial) } : x };
  });
  const solution = inferTypes(unknowns.params, unknowns.given, equations);
  if (!Array.isArray(solution)) {
    const culprit =
      solution.kind === 'mismatch' ? solution.equation.arg : solution.kind === 'other' && solution.culprit;
    const reason = explainFailure(c, solution, unknowns.params, (arg) => arg.expr);
    return report(c, culprit || e.lparen, 'cannot-infer', msg`in call to ${e.fun}, ${reason}`);
  }
  const instantiate = (x: Operand, type: Type): Operand =>
    type.kind === 'signature' && isGeneric(type)
      ? instantiateFunction(
          c,
          x.expr,
          type,
          solution.splice(0, type.typeParams.length),
          x === callee ? e.lparen : pivotOf(x.expr),
        )
      : x;
  const { type } = instantiate(callee, declared);
  return { signature: type.kind === 'signature' ? type : declared, args: written.map((x) => instantiate(x, x.type)) };
}

/** Instantiates a generic function that is used as a value. */
export function inferFromTarget(c: Context, x: Operand, generic: Signature, target: Target | null): Operand | null {
  const unknowns: Unknowns = { params: [], given: new Map() };
  const param = addUnknowns(unknowns, generic, x.partial);
  const equations = target ? [{ param, arg: valueOperand(x.expr, target.signature) }] : [];
  const solution = inferTypes(unknowns.params, unknowns.given, equations);
  if (Array.isArray(solution)) return instantiateFunction(c, x.expr, generic, solution, pivotOf(x.expr));
  const name = target?.name ?? '';
  const reason =
    solution.kind === 'mismatch' && solution.expected
      ? msg`inferred type ${solution.expected} for ${param} does not match type ${solution.equation.arg.type} of ${name}`
      : explainFailure(c, solution, unknowns.params, () => name);
  return report(c, solution.kind === 'mismatch' ? x : pivotOf(x.expr), 'cannot-infer', reason);
}
