import { unparen } from '../syntax/index.ts';
import type { Pos } from '../syntax/position.ts';
import type { ArithmeticOp, Binary, BinaryOp, ComparisonOp, Expr, Unary } from '../syntax/tree.ts';
import { whyNotAssignable } from './assignability.ts';
import { spend } from './budget.ts';
import { channelElement } from './channels.ts';
import {
  asInteger,
  boolConstant,
  compare,
  fold,
  intConstant,
  isInfinite,
  isZero,
  negated,
  squaredModulus,
} from './constants.ts';
import { type Context, record, report } from './context.ts';
import { singleValue, valueOrType } from './expressions.ts';
import { identical } from './identity.ts';
import { underlying } from './instances.ts';
import { isBlank, type Message, msg } from './message.ts';
import type { Constant, Type } from './model.ts';
import { constantOperand, kindWord, type Operand, operand, valueOperand } from './operand.ts';
import {
  defaultType,
  hasNil,
  isAddable,
  isBoolean,
  isInteger,
  isInterface,
  isInvalid,
  isNumeric,
  isOrdered,
  isString,
  isTypeParam,
  isUnsigned,
  isUntyped,
} from './predicates.ts';
import { sizeOf } from './sizes.ts';
import { requireVariableType } from './type-expressions.ts';
import { specificTypes, whyIncomparable } from './type-sets.ts';
import { basicType, pointerTo, untypedBool, untypedInt } from './universe.ts';
import { isComparison, reportMisfit, represent, requireType, settle } from './untyped.ts';

const INTEGER_LIMIT = 1n << 512n;
const LONG_STRING = 2 ** 20;
/** Enough to write the smallest float64 as `1.0 / (1 << n)`. */
const LARGEST_SHIFT = 1074n;

const OPERATION_NAMES: Partial<Record<BinaryOp, string>> = {
  '+': 'addition ',
  '-': 'subtraction ',
  '*': 'multiplication ',
  '^': 'bitwise XOR ',
  '<<': 'shift ',
};

/** The result of a constant operation, which must fit its type or, if it has none, the compiler's limits. */
export function boundedConstant(c: Context, e: Expr, at: Pos, type: Type, value: Constant): Operand | null {
  const x = constantOperand(e, type, value);
  if (isInfinite(value)) return report(c, at, 'constant-overflow', 'constant result is not representable');
  // A few lines that each double a string would otherwise fill the memory.
  if (value.kind === 'string' && value.value.length > LONG_STRING) spend(value.value.length / 64);
  if (!isUntyped(type)) {
    const fitted = represent(value, type);
    return typeof fitted === 'string' ? reportMisfit(c, x, underlying(type), fitted) : constantOperand(e, type, fitted);
  }
  if (value.kind !== 'int' || (value.value < INTEGER_LIMIT && value.value > -INTEGER_LIMIT)) return x;
  const name =
    e.kind === 'Binary' ? OPERATION_NAMES[e.op] : e.kind === 'Unary' && e.op === '^' ? 'bitwise complement ' : '';
  return report(c, at, 'constant-overflow', `constant ${name ?? ''}overflow`);
}

function checkIndirection(c: Context, e: Unary): Operand | null {
  const x = valueOrType(c, e.x);
  if (!x) return null;
  if (x.mode === 'type') return operand('type', e, pointerTo(requireVariableType(c, e.x, x.type)));
  let elem: Type | null = null;
  for (const pointer of specificTypes(x.type).map(underlying)) {
    if (pointer.kind !== 'pointer') {
      elem = null;
      break;
    }
    if (elem && !identical(elem, pointer.elem)) {
      return report(c, x, 'not-a-pointer', msg`invalid operation: pointers of ${x} must have identical base types`);
    }
    elem = pointer.elem;
  }
  return elem
    ? operand('variable', e, elem)
    : report(c, x, 'not-a-pointer', msg`invalid operation: cannot indirect ${x}`);
}

function foldUnary(op: Unary['op'], value: Constant, type: Type): Constant {
  if (value.kind === 'bool') return boolConstant(!value.value);
  if (op !== '^' || value.kind !== 'int') return op === '-' ? negated(value) : value;
  return intConstant(isUnsigned(type) ? BigInt.asUintN(8 * sizeOf(type), ~value.value) : ~value.value);
}

export function checkUnary(c: Context, e: Unary): Operand | null {
  if (e.op === '*') return checkIndirection(c, e);
  const x = singleValue(c, e.x);
  if (!x) return null;
  if (e.op === '&') {
    if (x.mode === 'variable' || unparen(e.x).kind === 'CompositeLit') return valueOperand(e, pointerTo(x.type));
    return report(c, x, 'not-addressable', msg`invalid operation: cannot take address of ${x}`);
  }
  if (e.op === '<-') {
    const elem = channelElement(c, x, x, 'receive');
    c.check.effects++;
    return elem && { ...valueOperand(e, elem), commaOk: true };
  }
  if (e.op === '~') {
    const hint = isInteger(x.type) ? ' (use ^ for bitwise complement)' : '';
    return report(c, e, 'misplaced-tilde', `cannot use ~ outside of interface or type constraint${hint}`);
  }
  const isDefined = e.op === '!' ? isBoolean : e.op === '^' ? isInteger : isNumeric;
  if (!isDefined(x.type))
    return report(c, x, 'undefined-operator', msg`invalid operation: operator ${e.op} not defined on ${x}`);
  return x.value ? boundedConstant(c, e, e.pos, x.type, foldUnary(e.op, x.value, x.type)) : valueOperand(e, x.type);
}

function checkShiftCount(c: Context, y: Operand): Operand | null {
  const count = y.value && asInteger(y.value);
  if (count !== null && count < 0n)
    return report(c, y, 'invalid-shift', msg`invalid operation: negative shift count ${y}`);
  if (isUntyped(y.type)) return requireType(c, y, basicType('uint'));
  if (count !== null && !isInteger(y.type))
    return record(c, constantOperand(y.expr, basicType('uint'), intConstant(count)));
  return isInteger(y.type)
    ? y
    : report(c, y, 'invalid-shift', msg`invalid operation: shift count ${y} must be integer`);
}

function checkShift(c: Context, e: Binary, op: ArithmeticOp, x: Operand, written: Operand): Operand | null {
  const shifted = x.value && asInteger(x.value);
  if (!isInteger(x.type) && !(isUntyped(x.type) && shifted !== null)) {
    return report(c, x, 'invalid-shift', msg`invalid operation: shifted operand ${x} must be integer`);
  }
  const y = checkShiftCount(c, written);
  if (!y) return null;
  // A shifted untyped constant takes its type from the place of the whole shift; `settle` checks it then.
  if (shifted === null || !y.value) return valueOperand(e, x.type);
  const count = asInteger(y.value);
  if (count === null || count > LARGEST_SHIFT) {
    return report(c, y, 'invalid-shift', msg`invalid operation: invalid shift count ${written}`);
  }
  const value = fold(intConstant(shifted), op, intConstant(count));
  return boundedConstant(c, e, e.opPos, isInteger(x.type) ? x.type : untypedInt, value);
}

/** Whether it is worth trying to give an untyped operand the other's type. */
function mightMix(x: Operand, y: Operand): boolean {
  if (!isUntyped(x.type) && !isUntyped(y.type)) return false;
  if (isNumeric(x.type) !== isNumeric(y.type)) return false;
  if (isInterface(x.type) || isInterface(y.type)) return true;
  if (isBoolean(x.type) !== isBoolean(y.type) || isString(x.type) !== isString(y.type)) return false;
  if (x.mode === 'nil') return hasNil(y.type);
  if (y.mode === 'nil') return hasNil(x.type);
  return underlying(x.type).kind !== 'pointer' && underlying(y.type).kind !== 'pointer';
}

/** Brings two operands to one type where one of them is untyped. Those that plainly do not mix are left as they are. */
export function matchOperands(c: Context, x: Operand, y: Operand): [Operand, Operand] | null {
  if (x.type === y.type || !mightMix(x, y)) return [x, y];
  const left = requireType(c, x, y.type);
  const right = left && requireType(c, y, left.type);
  return left && right && [left, right];
}

type Objection = {
  culprit: Operand;
  code: 'mismatched-types' | 'not-comparable' | 'undefined-operator';
  reason: Message;
};

function undefinedComparison(op: ComparisonOp, culprit: Operand, x: Operand, y: Operand): Objection {
  const code = 'undefined-operator';
  if (isTypeParam(x.type) || isTypeParam(y.type)) {
    const param = isTypeParam(x.type) ? x : y;
    return { culprit, code, reason: msg`type parameter ${param.type} cannot use operator ${op}` };
  }
  const kind = underlying(culprit.type).kind === 'basic' ? culprit.type : kindWord(culprit.type);
  return { culprit, code, reason: msg`operator ${op} not defined on ${kind}` };
}

/** Null if the operands, already matched, may be compared. */
export function objectToComparison(x: Operand, op: ComparisonOp, y: Operand): Objection | null {
  if (whyNotAssignable(x, y.type) && whyNotAssignable(y, x.type)) {
    return { culprit: y, code: 'mismatched-types', reason: msg`mismatched types ${x.type} and ${y.type}` };
  }
  if (op !== '==' && op !== '!=') {
    const unordered = [x, y].find((side) => !isOrdered(side.type));
    return unordered ? undefinedComparison(op, unordered, x, y) : null;
  }
  if (x.mode === 'nil' || y.mode === 'nil') {
    return hasNil((x.mode === 'nil' ? y : x).type) ? null : undefinedComparison(op, y, x, y);
  }
  for (const culprit of [x, y]) {
    const why = whyIncomparable(culprit.type);
    if (!why) continue;
    const reason = isBlank(why) ? msg`${kindWord(culprit.type)} can only be compared to nil` : why;
    return { culprit, code: 'not-comparable', reason };
  }
  return null;
}

function checkComparison(c: Context, e: Binary, op: ComparisonOp, x: Operand, y: Operand): Operand | null {
  const objection = objectToComparison(x, op, y);
  if (objection)
    return report(c, objection.culprit, objection.code, msg`invalid operation: ${e} (${objection.reason})`);
  if (x.value && y.value && !isTypeParam(x.type) && !isInterface(x.type) && identical(x.type, y.type)) {
    return constantOperand(e, untypedBool, boolConstant(compare(x.value, op, y.value)));
  }
  for (const side of [x, y]) if (isUntyped(side.type)) settle(c, side.expr, defaultType(side.type), null);
  return valueOperand(e, untypedBool);
}

function domainOf(op: BinaryOp): (t: Type) => boolean {
  if (op === '&&' || op === '||') return isBoolean;
  if (op === '+') return isAddable;
  return op === '-' || op === '*' || op === '/' ? isNumeric : isInteger;
}

/** `shown` is the operation as messages quote it, which for `x += y` is not the expression. */
export function applyBinary(
  c: Context,
  e: Binary,
  left: Operand,
  right: Operand,
  shown: Expr | Message = e,
): Operand | null {
  const { op } = e;
  if (isInvalid(left.type) || isInvalid(right.type)) return null;
  if (op === '<<' || op === '>>') return checkShift(c, e, op, left, right);
  const matched = matchOperands(c, left, right);
  if (!matched) return null;
  const [x, y] = matched;
  if (isComparison(op)) return checkComparison(c, e, op, x, y);
  if (!identical(x.type, y.type))
    return report(
      c,
      x,
      'mismatched-types',
      msg`invalid operation: ${shown} (mismatched types ${x.type} and ${y.type})`,
    );
  if (!domainOf(op)(x.type))
    return report(c, x, 'undefined-operator', msg`invalid operation: operator ${op} not defined on ${x}`);
  if ((op === '/' || op === '%') && y.value && (x.value || isInteger(x.type))) {
    const vanishes = isZero(y.value) || (y.value.kind === 'complex' && squaredModulus(y.value).num === 0n);
    if (vanishes) return report(c, y, 'division-by-zero', 'invalid operation: division by zero');
  }
  return x.value && y.value
    ? boundedConstant(c, e, e.opPos, x.type, fold(x.value, op, y.value))
    : valueOperand(e, x.type);
}

/** Walks the left spine in a loop, since a sum of thousands of terms is that deep. */
export function checkBinary(c: Context, e: Binary): Operand | null {
  const spine = [e];
  let first = e.x;
  for (; first.kind === 'Binary'; first = first.x) spine.push(first);
  let x = singleValue(c, first);
  for (const operation of spine.reverse()) {
    const y = singleValue(c, operation.y);
    x = record(c, x && y && applyBinary(c, operation, x, y));
  }
  return x;
}
