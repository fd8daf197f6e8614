import type { Call } from '../syntax/tree.ts';
import { explain, whyNotAssignable, whyNotForAll } from './assignability.ts';
import { asInteger, intConstant, runeToString } from './constants.ts';
import { type Context, report } from './context.ts';
import { singleValue, skim } from './expressions.ts';
import { identical, identicalIgnoringTags } from './identity.ts';
import { unalias, underlying } from './instances.ts';
import { because, type Message, msg } from './message.ts';
import type { Constant, Type } from './model.ts';
import { constantOperand, type Operand, valueOperand } from './operand.ts';
import {
  defaultType,
  isBasic,
  isComplex,
  isConstantType,
  isFloat,
  isInteger,
  isInterface,
  isInvalid,
  isSliceOf,
  isString,
  isTypeParam,
  isUntyped,
  throughArrayPointer,
} from './predicates.ts';
import { typeSetOf } from './type-sets.ts';
import { represent, settle } from './untyped.ts';

const isReal = (t: Type): boolean => isInteger(t) || isFloat(t);
const isText = (t: Type): boolean => isSliceOf(t, 'uint8') || isSliceOf(t, 'int32');
const isAddress = (t: Type): boolean => t.kind === 'pointer' || isBasic(t, 'uintptr');

/** The conversions, other than assignments, between two types that are not type parameters. */
function converts(from: Type, to: Type): boolean {
  const [source, target] = [underlying(from), underlying(to)];
  if (identicalIgnoringTags(source, target)) return true;
  const [p, q] = [unalias(from), unalias(to)];
  if (p.kind === 'pointer' && q.kind === 'pointer' && !isTypeParam(p.elem) && !isTypeParam(q.elem)) {
    if (identicalIgnoringTags(underlying(p.elem), underlying(q.elem))) return true;
  }
  if ((isReal(source) && isReal(target)) || (isComplex(source) && isComplex(target))) return true;
  if (isString(target)) return isInteger(source) || isText(source);
  if (isString(source)) return isText(target);
  if (isBasic(target, 'unsafe.Pointer')) return isAddress(source);
  if (isBasic(source, 'unsafe.Pointer')) return isAddress(target);
  const array = throughArrayPointer(target);
  return source.kind === 'slice' && array.kind === 'array' && identical(source.elem, array.elem);
}

function whyNotConvertible(x: Operand, to: Type): Message | null {
  const reason = whyNotAssignable(x, to);
  if (!reason) return null;
  const [generalFrom, generalTo] = [isTypeParam(x.type), isTypeParam(to)];
  if (!generalFrom && !generalTo) return converts(x.type, to) ? null : reason;
  const named = (specific: Type, general: Type) => (specific === general ? specific : msg`${specific} (in ${general})`);
  return whyNotForAll(x.type, (source) =>
    whyNotForAll(to, (target) =>
      explain(
        whyNotConvertible({ ...x, type: source }, target),
        msg`cannot convert ${named(source, x.type)} to type ${named(target, to)}`,
      ),
    ),
  );
}

function convertConstant(x: Operand, value: Constant, to: Type): Constant | null {
  if (value.kind === 'int' && isInteger(x.type) && isString(to))
    return { kind: 'string', value: runeToString(value.value) };
  const fitted = represent(value, to);
  return typeof fitted === 'string' ? null : fitted;
}

function whyConstantNotConvertible(x: Operand, value: Constant, to: Type): Message | null {
  const reason = whyNotForAll(to, (type) => {
    if ((isString(x.type) && isText(type)) || convertConstant(x, value, type)) return null;
    return isInteger(x.type) && isInteger(type)
      ? msg`constant ${{ kind: 'constant', value }} overflows ${underlying(type)} (in ${to})`
      : msg`cannot convert ${x} to type ${underlying(type)} (in ${to})`;
  });
  return reason?.parts.length === 0 ? msg`${to} does not contain specific types` : reason;
}

function convert(c: Context, e: Call, x: Operand, to: Type): Operand | null {
  const refuse = (shown: Operand, reason: Message | null) =>
    report(c, x, 'invalid-conversion', because(msg`cannot convert ${shown} to type ${to}`, reason));
  if (x.value && isConstantType(to)) {
    const value = convertConstant(x, x.value, to);
    if (!value && isInteger(x.type) && isInteger(to)) {
      return report(c, x, 'constant-overflow', msg`constant ${{ kind: 'constant', value: x.value }} overflows ${to}`);
    }
    const whole = isInteger(to) ? asInteger(x.value) : null;
    if (!value) return refuse(whole === null ? x : { ...x, value: intConstant(whole) }, null);
    if (value.kind !== 'string' || x.value.kind === 'string') settle(c, x.expr, to, value);
    return constantOperand(e, to, value);
  }
  const reason = x.value && isTypeParam(to) ? whyConstantNotConvertible(x, x.value, to) : whyNotConvertible(x, to);
  if (reason) return refuse(isTypeParam(to) && x.value ? valueOperand(x.expr, x.type) : x, reason);
  if (isUntyped(x.type)) {
    // In `T("a")` and `T(65)` the operand need not be a value of every type that `T` allows.
    const keepsKind = x.value !== null && (!isTypeParam(to) || whyNotAssignable(x, to) !== null);
    const type = isInterface(to) || keepsKind ? defaultType(x.type) : to;
    settle(c, x.expr, type, isTypeParam(to) ? x.value : null);
  }
  return valueOperand(e, to);
}

export function checkConversion(c: Context, e: Call, to: Type): Operand | null {
  if (e.args.length !== 1) {
    const last = e.args.at(-1);
    skim(c, e.args);
    if (last) return report(c, last, 'conversion-argument-count', msg`too many arguments in conversion to ${to}`);
    return report(c, e, 'conversion-argument-count', msg`missing argument in conversion to ${to}`);
  }
  const x = singleValue(c, e.args[0]);
  if (!x || isInvalid(to)) return null;
  const target = underlying(to);
  if (target.kind === 'interface' && (typeSetOf(target).terms || typeSetOf(target).comparable)) {
    const message = msg`cannot use interface ${to} in conversion (contains specific type constraints or is comparable)`;
    return report(c, e, 'constraint-as-type', message);
  }
  if (e.spread) return report(c, e.args[0], 'misplaced-dots', msg`invalid use of ... in conversion to ${to}`);
  return convert(c, e, x, to);
}
