import type { Call, Expr } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { checkBuiltinCall } from './builtins.ts';
import { type Context, report } from './context.ts';
import { checkConversion } from './conversions.ts';
import { requireFinishedType } from './cycles.ts';
import {
  evaluate,
  requireNonGeneric,
  requireSingle,
  requireValueOrType,
  requireValues,
  skim,
  spreadResults,
} from './expressions.ts';
import { underlying } from './instances.ts';
import { inferCall } from './instantiation.ts';
import { joined, type Message, msg, type Part } from './message.ts';
import type { Signature, Type } from './model.ts';
import { type Operand, operand, valueOperand } from './operand.ts';
import { defaultType, isGeneric, isNumeric, isUntyped } from './predicates.ts';
import { sharedUnderlying, specificTypes } from './type-sets.ts';
import { invalidType, untypedNil } from './universe.ts';

function summarize(t: Type): Part {
  if (t === invalidType) return 'unknown type';
  if (!isUntyped(t)) return t;
  return t === untypedNil ? 'nil' : isNumeric(t) ? 'number' : defaultType(t);
}

/** The two lines under a message about a wrong number of arguments or results. */
export function haveAndWant(have: Type[], want: Type[], spread = false, variadic = false): Message {
  const wanted = want.map((t, i) =>
    variadic && i === want.length - 1 && t.kind === 'slice' ? msg`...${t.elem}` : summarize(t),
  );
  return msg`\n\thave (${joined(have.map(summarize), ', ')}${spread ? '...' : ''})\n\twant (${joined(wanted, ', ')})`;
}

/** The values of an argument list, in which a lone call may stand for several. One with an error has the invalid type. */
export function argumentValues(c: Context, exprs: Expr[], allowGeneric: boolean): Operand[] {
  const values = exprs.map((e) => {
    const x = evaluate(c, e);
    const value = requireValues(c, allowGeneric && x?.mode !== 'type' ? x : requireNonGeneric(c, x));
    return (exprs.length === 1 ? value : requireSingle(c, value)) ?? valueOperand(e, invalidType);
  });
  return values.length === 1 ? spreadResults(values[0]) : values;
}

/** The type of the parameter that each of `count` arguments goes to. */
export function parameterTypes(signature: Signature, count: number, spread: boolean): Type[] {
  const types = signature.params.map((param) => param.type);
  const rest = types.at(-1);
  if (!signature.variadic || spread || rest?.kind !== 'slice' || count < types.length - 1) return types;
  return Array.from({ length: count }, (_, i) => (i < types.length - 1 ? types[i] : rest.elem));
}

function fitsArgumentCount(c: Context, e: Call, signature: Signature, args: Operand[]): boolean {
  if (e.spread && !signature.variadic) {
    report(c, e, 'misplaced-dots', msg`cannot use ... in call to non-variadic ${e.fun}`);
    return false;
  }
  if (e.spread && args.length > e.args.length) {
    report(c, e, 'misplaced-dots', msg`cannot use ... with ${args.length}-valued ${e.args[0]}`);
    return false;
  }
  const wanted = parameterTypes(signature, args.length, e.spread).length;
  if (args.length === wanted) return true;
  const lines = haveAndWant(
    args.map((x) => x.type),
    signature.params.map((param) => param.type),
    e.spread,
    signature.variadic,
  );
  if (args.length > wanted)
    report(c, args[wanted], 'too-many-arguments', msg`too many arguments in call to ${e.fun}${lines}`);
  else report(c, args.at(-1) ?? e, 'not-enough-arguments', msg`not enough arguments in call to ${e.fun}${lines}`);
  return false;
}

/** Returns the signature that is called, instantiated if need be; null if that cannot be known. */
export function checkArguments(
  c: Context,
  e: Call,
  callee: Operand,
  declared: Signature,
  written: Operand[],
): Signature | null {
  const fallback = isGeneric(declared) ? null : declared;
  if (!fitsArgumentCount(c, e, declared, written)) return fallback;

  const needsInference = !fallback || written.some((x) => isGeneric(x.type));
  if (needsInference && written.some((x) => x.type === invalidType)) return fallback;
  const call = needsInference ? inferCall(c, e, callee, declared, written) : { signature: declared, args: written };
  if (!call) return fallback;
  const types = parameterTypes(call.signature, written.length, e.spread);
  const use = msg`argument to ${e.fun}`;
  for (const [i, x] of call.args.entries()) assign(c, x, types[i], use);
  return call.signature;
}

function calledSignature(c: Context, x: Operand): Signature | null {
  const types = specificTypes(x.type);
  const other = types.find((type) => underlying(type).kind !== 'signature');
  const shared = other ? msg`${other} is not a function` : sharedUnderlying(types);
  if (shared.kind === 'signature') return shared;
  return report(c, x, 'not-a-function', msg`invalid operation: cannot call ${x}: ${shared}`);
}

export function checkCall(c: Context, e: Call): Operand | null {
  const callee = evaluate(c, e.fun);
  if (callee?.mode === 'builtin') return checkBuiltinCall(c, e, callee);
  if (callee?.mode === 'type') {
    const target = requireNonGeneric(c, callee);
    if (target && requireFinishedType(c, target.type)) return checkConversion(c, e, target.type);
  }
  const fun = callee?.mode === 'type' ? null : requireValueOrType(c, callee);
  const declared = fun && calledSignature(c, fun);
  if (!fun || !declared) {
    if (!fun) skim(c, e.args);
    return null;
  }
  const signature = checkArguments(c, e, fun, declared, argumentValues(c, e.args, true));
  c.check.effects++;
  const results = (signature ?? declared).results.map((result) => result.type);
  if (results.length === 0) return operand('void', e, { kind: 'tuple', types: [] });
  if (!signature) return null;
  if (results.length === 1) return valueOperand(e, results[0]);
  return valueOperand(e, { kind: 'tuple', types: results, names: signature.results.map((result) => result.name) });
}
