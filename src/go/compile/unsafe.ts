import { walk } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { CheckedPackage, Info, Type } from '../types/index.ts';
import { basicType } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { descriptor } from './descriptors.ts';
import { basicKind, elemOf, integerKind, isString, kindOf } from './kinds.ts';
import { builtinOf } from './usage.ts';
import { elementType } from './values.ts';

/** What a program does with package unsafe, beyond asking for sizes. */
export interface UnsafeUse {
  /** It may move from a part of a variable to the rest, so pointers must remember what they point into. */
  pointers: boolean;
  /** It may ask where the bytes of a string are. */
  strings: boolean;
  /** A function of its own treats a `uintptr` as a pointer. */
  pins: boolean;
}

const POINTER_BUILTINS = ['Add', 'Slice', 'SliceData', 'String', 'StringData'];

/** Whether converting `from` to `unsafe.Pointer` shows the words of a string. */
function holdsString(from: Type): boolean {
  return kindOf(from) === 'pointer' && isString(elemOf(from));
}

export function unsafeUseOf(packages: CheckedPackage[]): UnsafeUse {
  const use = { pointers: false, strings: false, pins: false };
  const visit = (info: Info, call: tree.Call) => {
    const builtin = builtinOf(info, call) ?? '';
    const { mode, type } = info.types.get(call.fun) ?? {};
    const converts = mode === 'type' && !!type && basicKind(type) === 'unsafe.Pointer';
    const from = converts && info.types.get(call.args[0])?.type;
    use.pointers ||= converts || POINTER_BUILTINS.includes(builtin);
    use.strings ||= builtin === 'StringData' || (!!from && holdsString(from));
  };
  for (const { files, info } of packages) {
    for (const file of files.filter(({ imports }) => imports.some(({ path }) => path.value === 'unsafe'))) {
      use.pins ||= file.comments.some(({ text }) => text === '//go:uintptrescapes');
      walk(file, (node) => {
        if (node.kind === 'Call') visit(info, node);
        return true;
      });
    }
  }
  return use;
}

/** A conversion to or from `unsafe.Pointer`. */
export function unsafeConversion(body: Body, x: Operand, type: Type): string {
  if (integerKind(x.type)) return body.call('fromUintptr', x.code);
  if (integerKind(type)) return body.call('toUintptr', x.code, !!body.unit.options.unsafe?.pins);
  if (kindOf(type) === 'pointer') return body.call('fromUnsafePointer', descriptor(body.unit, type), x.code);
  return body.call('toUnsafePointer', descriptor(body.unit, x.type), x.code);
}

export function unsafeBuiltin(body: Body, name: string, [x, y]: Operand[], type: Type): Operand {
  const { unit } = body;
  switch (name) {
    case 'Add':
      return { code: body.call('unsafeAdd', x.code, y.code), type };
    case 'Slice':
      return { code: body.call('unsafeSlice', elementType(unit, elemOf(type)), x.code, y.code), type };
    case 'SliceData':
      return { code: body.call('sliceData', elementType(unit, elemOf(type)), x.code), type };
    case 'StringData':
      return { code: body.call('stringData', x.code, x.origin ?? 'undefined'), type };
    default: {
      // Our string is a copy, but Go reads no byte of one that is thrown away.
      const effects = body.call('checkedStart', elementType(unit, basicType('uint8')), x.code, y.code, '"String"');
      return { code: body.call('unsafeString', x.code, y.code), type, effects };
    }
  }
}
