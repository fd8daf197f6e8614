import { unparen } from '../syntax/index.ts';
import { assign } from './assignability.ts';
import { type BuiltinCall, badArgument } from './builtins.ts';
import { intConstant } from './constants.ts';
import { report } from './context.ts';
import { requireFinishedType } from './cycles.ts';
import { singleValue, skim } from './expressions.ts';
import { requireIndex } from './indexing.ts';
import { underlying } from './instances.ts';
import { findMember, selectionOf } from './members.ts';
import { msg } from './message.ts';
import { constantOperand, type Operand, valueOperand } from './operand.ts';
import { alignOf, hasVariableSize, offsetsOf, sizeOf } from './sizes.ts';
import { coreType } from './type-sets.ts';
import { basicType, byteType, pointerTo, sliceOf, stringType } from './universe.ts';

const uintptrType = basicType('uintptr');
const TOO_LARGE = 2 ** 63;

export function checkAdd({ c, e, args: [pointer, length] }: BuiltinCall): Operand | null {
  const type = basicType('unsafe.Pointer');
  const sound = assign(c, pointer, type, 'argument to unsafe.Add') && requireIndex(c, length, 'length', true);
  return sound && valueOperand(e, type);
}

/** `Sizeof` and `Alignof`. */
export function checkLayout({ c, e, name, args }: BuiltinCall): Operand | null {
  const x = assign(c, args[0], null, `argument to unsafe.${name}`);
  if (!x || !requireFinishedType(c, x.type, true)) return null;
  if (hasVariableSize(x.type)) return valueOperand(e, uintptrType);
  const bytes = name === 'Sizeof' ? sizeOf(x.type) : alignOf(x.type);
  if (bytes >= TOO_LARGE) return report(c, x, 'type-too-large', msg`${x} is too large`);
  return constantOperand(e, uintptrType, intConstant(bytes));
}

export function checkOffsetof({ c, e }: BuiltinCall): Operand | null {
  const selector = unparen(e.args[0]);
  if (selector.kind !== 'Selector') {
    report(c, e.args[0], 'invalid-argument', msg`invalid argument: ${e.args[0]} is not a selector expression`);
    skim(c, e.args);
    return null;
  }
  const x = singleValue(c, selector.x);
  if (!x) return null;
  const direct = underlying(x.type);
  const base = direct.kind === 'pointer' && underlying(direct.elem).kind === 'struct' ? direct.elem : x.type;
  if (!requireFinishedType(c, base, true)) return null;
  const { name } = selector.name;
  const member = findMember(base, c.check.pkg, name);
  if (!member || member === 'ambiguous') return badArgument(c, x, msg`${base} has no single field ${name}`);
  if (member.object.kind === 'func') return badArgument(c, x, msg`${e.args[0]} is a method value`);
  if (member.indirect) return badArgument(c, x, msg`field ${name} is embedded via a pointer in ${base}`);
  c.info.selections.set(selector, selectionOf(member));
  c.info.uses.set(selector.name, member.object);
  if (hasVariableSize(base)) return valueOperand(e, uintptrType);
  let offset = 0;
  let holder = underlying(base);
  for (const index of member.path) {
    if (holder.kind !== 'struct') break;
    offset += offsetsOf(holder)[index];
    holder = underlying(holder.fields[index].type);
  }
  if (offset >= TOO_LARGE) return report(c, x, 'type-too-large', msg`${x} is too large`);
  return constantOperand(e, uintptrType, intConstant(offset));
}

/** `Slice` and `String`. */
export function checkView({ c, e, name, args: [x, length] }: BuiltinCall): Operand | null {
  if (name === 'String') {
    const sound = assign(c, x, pointerTo(byteType), 'argument to unsafe.String') && requireIndex(c, length, 'length');
    return sound && valueOperand(e, stringType);
  }
  const pointer = coreType(x.type);
  if (pointer?.kind !== 'pointer') return badArgument(c, x, msg`${x} is not a pointer`);
  return requireIndex(c, length, 'length') && valueOperand(e, sliceOf(pointer.elem));
}

/** `SliceData` and `StringData`. */
export function checkData({ c, e, name, args: [x] }: BuiltinCall): Operand | null {
  if (name === 'StringData') {
    return assign(c, x, stringType, 'argument to unsafe.StringData') && valueOperand(e, pointerTo(byteType));
  }
  const slice = coreType(x.type);
  return slice?.kind === 'slice' ? valueOperand(e, pointerTo(slice.elem)) : badArgument(c, x, msg`${x} is not a slice`);
}
