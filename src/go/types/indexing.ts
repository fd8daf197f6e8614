import type { Expr, Index, SliceExpr } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { type Context, report } from './context.ts';
import { requireFinishedType } from './cycles.ts';
import { evaluate, requireValueOrType, singleValue, skim } from './expressions.ts';
import { identical } from './identity.ts';
import { underlying } from './instances.ts';
import { applyTypeArguments, instantiateType } from './instantiation.ts';
import { msg } from './message.ts';
import type { Type } from './model.ts';
import { type Operand, operand, valueOperand } from './operand.ts';
import { defaultType, isInteger, isInvalid, isString, isTypeParam, throughArrayPointer } from './predicates.ts';
import { sharedUnderlying, specificTypes } from './type-sets.ts';
import { byteType, intType, invalidType, sliceOf } from './universe.ts';
import { represent, requireType, settle } from './untyped.ts';

/** An index or a size: of integer type and, if constant, an `int` that is not negative. */
export function requireIndex(c: Context, written: Operand | null, what = 'index', signed = false): Operand | null {
  const x = written && requireType(c, written, intType);
  if (!x) return null;
  if (!isInteger(x.type)) return report(c, x, 'invalid-index', msg`invalid argument: ${what} ${x} must be integer`);
  if (x.value?.kind !== 'int') return x;
  if (x.value.value < 0n && !signed) {
    return report(c, x, 'negative-index', msg`invalid argument: ${what} ${x} must not be negative`);
  }
  if (typeof represent(x.value, intType) !== 'string') return x;
  return report(c, x, 'constant-overflow', msg`invalid argument: ${what} ${x} overflows int`);
}

/** Returns a constant index's value. A negative `limit` means that the length is not known. */
export function checkBoundedIndex(c: Context, e: Expr, limit: number): bigint | 'variable' | null {
  const x = requireIndex(c, singleValue(c, e));
  if (!x) return null;
  if (x.value?.kind !== 'int') return 'variable';
  if (limit < 0 || x.value.value < limit) return x.value.value;
  return report(c, x, 'index-out-of-bounds', msg`invalid argument: index ${x.value.value} out of bounds [0:${limit}]`);
}

interface Indexed {
  mode: Operand['mode'];
  key: Type | null;
  elem: Type;
  length: number;
}

function indexedAs(x: Operand, type: Type): Indexed | null {
  const direct = underlying(type);
  const u = throughArrayPointer(direct);
  switch (u.kind) {
    case 'array':
      return {
        mode: x.mode === 'variable' || u !== direct ? 'variable' : 'value',
        key: null,
        elem: u.elem,
        length: u.length,
      };
    case 'slice':
      return { mode: 'variable', key: null, elem: u.elem, length: -1 };
    case 'map':
      return { mode: 'mapIndex', key: u.key, elem: u.elem, length: -1 };
    default:
      if (!isString(u)) return null;
      return {
        mode: 'value',
        key: null,
        elem: byteType,
        length: x.value?.kind === 'string' ? x.value.value.length : -1,
      };
  }
}

/** What indexing yields, if it is alike for two types of a type parameter. */
function merge(a: Indexed | null, b: Indexed | null): Indexed | null {
  if (!a || !b || !identical(a.elem, b.elem)) return null;
  if (a.key && b.key ? !identical(a.key, b.key) : a.key !== b.key) return null;
  const length = a.length < 0 || b.length < 0 ? Math.max(a.length, b.length) : Math.min(a.length, b.length);
  return { ...a, mode: b.mode === 'value' ? 'value' : a.mode, length };
}

/** Whether the operand is not a pointer to a type that is unfinished or has had an error. */
function hasUsableBase(c: Context, x: Operand): boolean {
  const type = underlying(x.type);
  return type.kind !== 'pointer' || (requireFinishedType(c, type.elem) && !isInvalid(type.elem));
}

export function checkIndex(c: Context, e: Index): Operand | null {
  const base = evaluate(c, e.x);
  if (base?.mode === 'type') {
    const type = instantiateType(c, e, base.type);
    return type === invalidType ? null : operand('type', e, type);
  }
  if (base?.type.kind === 'signature' && base.type.typeParams.length > 0 && !base.partial) {
    return applyTypeArguments(c, e, base.type);
  }
  const x = requireValueOrType(c, base);
  const forms = x ? specificTypes(x.type).map((type) => indexedAs(x, type)) : [];
  const indexed = forms.length > 0 ? forms.reduce(merge) : null;
  if (!x || !indexed) {
    if (x && (x.mode === 'builtin' || hasUsableBase(c, x)))
      report(c, e.lbrack, 'not-indexable', msg`cannot index ${x}`);
    skim(c, e.indices);
    return null;
  }
  if (e.indices.length > 1) report(c, e.indices[1], 'invalid-index', 'invalid operation: more than one index');
  settle(c, x.expr, defaultType(x.type), null);
  if (indexed.key) assign(c, singleValue(c, e.indices[0]), indexed.key, 'map index');
  else checkBoundedIndex(c, e.indices[0], indexed.length);
  return operand(indexed.mode, e, indexed.elem);
}

/** The type of the slice expression, and the operand's length where that is known. */
function sliced(c: Context, e: SliceExpr, x: Operand): { type: Type; length: number } | null {
  const types = specificTypes(x.type);
  const hasString = types.some(isString);
  const shared = sharedUnderlying(types.map((type) => (isString(type) ? sliceOf(byteType) : type)));
  if (shared.kind === 'message') {
    const reason = types.length === 0 ? msg`no specific type in ${x.type}` : sharedUnderlying(types);
    return report(c, x, 'not-sliceable', msg`cannot slice ${x}: ${reason}`);
  }
  if (hasString) {
    if (e.full) return report(c, e.max ?? e, 'not-sliceable', 'invalid operation: 3-index slice of string');
    settle(c, x.expr, defaultType(x.type), null);
    return { type: defaultType(x.type), length: x.value?.kind === 'string' ? x.value.value.length : -1 };
  }
  if (shared.kind === 'slice') return { type: x.type, length: -1 };
  if (shared.kind === 'array' && x.mode !== 'variable') {
    return report(c, x, 'not-addressable', msg`cannot slice unaddressable value ${x}`);
  }
  const array = throughArrayPointer(shared);
  if (array.kind === 'array') return { type: sliceOf(array.elem), length: array.length };
  return isTypeParam(x.type) || hasUsableBase(c, x) ? report(c, x, 'not-sliceable', msg`cannot slice ${x}`) : null;
}

export function checkSlice(c: Context, e: SliceExpr): Operand | null {
  const x = singleValue(c, e.x);
  const bounds = [e.low, e.high, e.max];
  if (!x) skim(c, bounds);
  const result = x && sliced(c, e, x);
  if (!result) return null;
  const limit = result.length < 0 ? -1 : result.length + 1;
  const constants = bounds.flatMap((bound) => {
    const value = bound && checkBoundedIndex(c, bound, limit);
    return bound && typeof value === 'bigint' ? [{ bound, value }] : [];
  });
  for (const [i, { value }] of constants.entries()) {
    const smaller = constants.slice(i + 1).find((later) => later.value < value);
    if (!smaller) continue;
    report(c, smaller.bound, 'inverted-slice', `invalid slice indices: ${smaller.value} < ${value}`);
    break;
  }
  return valueOperand(e, result.type);
}
