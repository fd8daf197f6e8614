import { toText } from '../runtime/strings.ts';
import type * as tree from '../syntax/tree.ts';
import type { ArrayType, Type } from '../types/index.ts';
import { sizeOf, underlying } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { constantOperand } from './constants.ts';
import { descriptor } from './descriptors.ts';
import { operand } from './expressions.ts';
import { convertInteger, rangeOf, truncate } from './integers.ts';
import {
  basicKind,
  elemOf,
  integerKind,
  isByte,
  isComplex,
  isFloat,
  isString,
  isUntypedNil,
  kindOf,
  shapeOf,
} from './kinds.ts';
import { step } from './probes.ts';
import { STACK_BUFFER_BYTES } from './stack-buffers.ts';
import { unsafeConversion } from './unsafe.ts';
import { variableOf } from './usage.ts';
import { clone, owned, zero } from './values.ts';

/** `x` as a value of `type`, to which it is assignable. */
export function assignable(body: Body, x: Operand, type: Type): Operand {
  if (isUntypedNil(x.type)) return { code: zero(body.unit, type), type };
  if (kindOf(type) !== 'interface' || kindOf(x.type) === 'interface') return { ...x, type };
  return step(body, 'box', (value, to) => box(body, value, to))(x, type);
}

function box(body: Body, x: Operand, type: Type): Operand {
  const code = `({t:${descriptor(body.unit, x.type)},v:${owned(body.unit, x)}})`;
  return { code: body.ordered && isBoxedEarly(body, x) ? body.hoist(code) : code, type, source: x.source };
}

/**
 * Go reads variables after the calls of a statement. But it boxes bytes, booleans and larger structs and arrays from an
 * address, and stores one that has none, or lives in registers, before the calls to its right are made.
 */
function isBoxedEarly(body: Body, { type, source }: Operand): boolean {
  const shape = underlying(type);
  const parts = shape.kind === 'struct' ? shape.fields.length : shape.kind === 'array' ? shape.length : 1;
  if (parts === 1 && sizeOf(type) !== 1) return false;
  if (!source || body.info.types.get(source)?.mode !== 'variable') return true;
  const variable = variableOf(body.info, source);
  const inRegisters = shape.kind !== 'array' && sizeOf(type) <= 32 && parts <= 4;
  return variable !== null && variable.role !== 'package' && !body.scope.usage.addressed.has(variable) && inRegisters;
}

/** The value of `e` as a `type`, copied if anything else refers to it. */
export function ownedValue(body: Body, e: tree.Expr, type: Type): string {
  return owned(body.unit, assignable(body, operand(body, e), type));
}

export function conversion(body: Body, call: tree.Call): Operand {
  const type = body.typeOf(call);
  const constant = body.info.types.get(call.args[0])?.value;
  // Converting a constant to a type parameter is no constant expression, but it must round as one.
  if (constant && constant.kind !== 'string' && (integerKind(type) || isFloat(type) || isComplex(type))) {
    return constantOperand(body, constant, type);
  }
  const x = operand(body, call.args[0]);
  if (isUntypedNil(x.type) || kindOf(type) === 'interface') return assignable(body, x, type);
  if (integerKind(type) && integerKind(x.type)) return convertInteger(body, x, type);
  if (isString(x.type) && kindOf(type) === 'slice') {
    const bytes = isByte(elemOf(type));
    const convert = (s: string) => {
      if (constant?.kind !== 'string')
        return body.call(bytes ? 'stringToBytes' : 'stringToRunes', s, roomFor(body, call, s));
      return body.call(
        bytes ? 'stringToBytes' : 'stringToRunes',
        s,
        bytes ? constant.value.length : runeCount(constant.value),
      );
    };
    return { code: body.inOrder(body.reusing([x.code], convert)), type };
  }
  if (kindOf(x.type) === 'slice' && kindOf(type) === 'array') {
    const { length } = underlying(type) as ArrayType;
    const copy = clone(body.unit, type, body.call('arrayView', x.code, length));
    return { code: length === 0 ? `(${x.code},${zero(body.unit, type)})` : copy, type, fresh: true };
  }
  return { code: converted(body, x, type), type, fresh: x.fresh };
}

/** The capacity of `[]byte(s)` or `[]rune(s)` where it stays off the heap. Bytes that are only read are the string's own. */
function roomFor(body: Body, call: tree.Call, s: string): string | number {
  const fate = body.scope.learner ? body.unit.stackBuffers(body.info).fateOf(call) : null;
  if (!fate || fate.escapes) return 0;
  return isByte(elemOf(body.typeOf(call))) && !fate.changes ? `${s}.length` : STACK_BUFFER_BYTES;
}

const runeCount = (bytes: string): number => [...toText(bytes)].length;

function converted(body: Body, x: Operand, type: Type): string {
  const { code } = x;
  const [from, to] = [basicKind(x.type), basicKind(type)];
  if (from === to && from !== null) return code;
  if (from === 'unsafe.Pointer' || to === 'unsafe.Pointer') return unsafeConversion(body, x, type);
  const integer = integerKind(type);
  if (integer?.bits === 64) return body.call(integer.signed ? 'floatToInt64' : 'floatToUint64', code);
  if (to === 'uint32') return `(${body.call('lowWord', body.call('floatToInt64', code))}>>>0)`;
  if (integer) return truncate(integer, body.call('floatToInt32', code));
  if (isFloat(type)) {
    const wide = integerKind(x.type) && !rangeOf(x);
    if (to === 'float32') return wide ? body.call('intToFloat32', code) : `$fround(${code})`;
    return wide ? body.reusing([code], (n) => `typeof ${n}==="number"?${n}:Number(${n})`) : code;
  }
  if (to === 'complex64') return body.call('toComplex64', code);
  if (to === 'string') {
    if (integerKind(x.type)) return body.call('encodeRune', code);
    return body.call(isByte(elemOf(x.type)) ? 'bytesToString' : 'runesToString', code);
  }
  const toArrayPointer = kindOf(x.type) === 'slice' && kindOf(type) === 'pointer';
  return toArrayPointer ? body.call('arrayView', code, shapeOf(elemOf(type), 'array').length) : code;
}
