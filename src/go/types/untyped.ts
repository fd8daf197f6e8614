import type { ComparisonOp, Expr } from '../syntax/tree.ts';
import { asInteger, asReal, imaginaryPart, isNumber, realPart } from './constants.ts';
import { type Context, report } from './context.ts';
import { underlying } from './instances.ts';
import { msg } from './message.ts';
import type { Constant, Rational, Type } from './model.ts';
import type { Operand } from './operand.ts';
import {
  defaultType,
  hasNil,
  isBoolean,
  isComplex,
  isFloat,
  isInteger,
  isInvalid,
  isNumeric,
  isString,
  isTypeParam,
  isUnsigned,
  isUntyped,
  widerUntyped,
} from './predicates.ts';
import { fromFloat, toFloat } from './rational.ts';
import { sizeOf } from './sizes.ts';
import { holdsForAll, typeSetOf } from './type-sets.ts';

/** Why an untyped operand cannot take a type. */
export type Misfit = 'mismatch' | 'truncated' | 'overflows';

/** Rounds to a float of that many bytes; an untyped kind keeps the exact value. */
function rounded(r: Rational, t: Type, bytes: number): Rational | null {
  if (isUntyped(t)) return r;
  const value = toFloat(r, bytes === 4 ? 32 : 64);
  return Number.isFinite(value) ? fromFloat(value) : null;
}

function fitNumber(value: Constant, t: Type): Constant | Misfit {
  if (isInteger(t)) {
    const n = asInteger(value);
    if (n === null) return 'truncated';
    const fits = isUntyped(t) || n === (isUnsigned(t) ? BigInt.asUintN : BigInt.asIntN)(8 * sizeOf(t), n);
    return fits ? { kind: 'int', value: n } : value.kind === 'int' ? 'overflows' : 'truncated';
  }
  if (isFloat(t)) {
    const real = asReal(value);
    const float = real && rounded(real, t, sizeOf(t));
    return float ? { kind: 'float', value: float } : 'overflows';
  }
  const re = rounded(realPart(value), t, sizeOf(t) / 2);
  const im = rounded(imaginaryPart(value), t, sizeOf(t) / 2);
  return re && im ? { kind: 'complex', re, im } : 'overflows';
}

/** The constant as a value of type `t`, which is not a type parameter. */
export function represent(value: Constant, t: Type): Constant | Misfit {
  if (isNumber(value)) return isInteger(t) || isFloat(t) || isComplex(t) ? fitNumber(value, t) : 'mismatch';
  return (value.kind === 'bool' ? isBoolean(t) : isString(t)) ? value : 'mismatch';
}

/** What an untyped operand becomes in a place of type `target`. Records nothing. */
export function fitUntyped(x: Operand, target: Type): Operand | Misfit {
  if (!isUntyped(x.type) || isInvalid(target)) return x;
  if (isUntyped(target)) {
    const type = widerUntyped(x.type, target);
    if (!type) return 'mismatch';
    const value = x.value && represent(x.value, type);
    return typeof value === 'string' ? value : { ...x, type, value };
  }
  if (x.mode === 'nil') return hasNil(target) ? x : 'mismatch';
  const type = underlying(target);
  switch (type.kind) {
    case 'basic': {
      if (!x.value)
        return (isBoolean(x.type) ? isBoolean(type) : isNumeric(type)) ? { ...x, type: target } : 'mismatch';
      const value = represent(x.value, type);
      return typeof value === 'string' ? value : { ...x, type: target, value };
    }
    case 'typeParam':
      return holdsForAll(type, (u) => typeof fitUntyped(x, u) !== 'string') ? { ...x, type: target } : 'mismatch';
    case 'interface':
      return typeSetOf(type).methods.length > 0 ? 'mismatch' : fitUntyped(x, defaultType(x.type));
    default:
      return 'mismatch';
  }
}

export function reportMisfit(c: Context, x: Operand, target: Type, misfit: Misfit): null {
  if (misfit === 'truncated') return report(c, x, 'constant-truncated', msg`${x} truncated to ${target}`);
  if (misfit === 'overflows') return report(c, x, 'constant-overflow', msg`${x} overflows ${target}`);
  return report(c, x, 'invalid-conversion', msg`cannot convert ${x} to type ${target}`);
}

const isShift = (op: string): boolean => op === '<<' || op === '>>';
const COMPARISONS = new Set(['==', '!=', '<', '<=', '>', '>=']);
export const isComparison = (op: string): op is ComparisonOp => COMPARISONS.has(op);

/** The operands that take their type from that of a non-constant expression. */
function dependentOperands(e: Expr): Expr[] {
  if (e.kind === 'Paren' || e.kind === 'Unary') return [e.x];
  if (e.kind !== 'Binary' || isComparison(e.op)) return [];
  return isShift(e.op) ? [e.x] : [e.y, e.x];
}

/** Records the type that an untyped expression ends up with, and hands it down to its operands. */
export function settle(c: Context, expr: Expr, type: Type, value: Constant | null): void {
  const work = [{ e: expr, shifted: false }];
  for (let item = work.pop(); item; item = work.pop()) {
    const { e, shifted } = item;
    const known = c.info.types.get(e);
    if (!known || !isUntyped(known.type) || known.mode === 'nil') continue;
    let x: Operand = { ...known, expr: e };
    if (shifted && x.value && !isUntyped(type) && !isInteger(type)) {
      report(c, e, 'invalid-shift', msg`invalid operation: shifted operand ${e} (type ${type}) must be integer`);
      continue;
    }
    if (value) x.value = value;
    else if (x.value && !isTypeParam(type)) {
      const fitted = fitUntyped(x, type);
      if (typeof fitted === 'string') reportMisfit(c, x, type, fitted);
      else x = fitted;
    }
    c.info.types.set(e, { ...x, type });
    if (x.value && e.kind !== 'Paren') continue;
    for (const inner of dependentOperands(e)) work.push({ e: inner, shifted: e.kind === 'Binary' && isShift(e.op) });
  }
}

/** Gives an untyped operand the type that its place asks for. A typed one is returned as it is. */
export function adoptType(c: Context, x: Operand, target: Type): Operand | Misfit {
  const fitted = fitUntyped(x, target);
  if (typeof fitted !== 'string' && fitted.type !== x.type) settle(c, x.expr, fitted.type, fitted.value);
  return fitted;
}

/** Like `adoptType`, and reports a misfit. */
export function requireType(c: Context, x: Operand, target: Type): Operand | null {
  const fitted = adoptType(c, x, target);
  return typeof fitted === 'string'
    ? reportMisfit(c, x, isTypeParam(target) ? target : underlying(target), fitted)
    : fitted;
}
