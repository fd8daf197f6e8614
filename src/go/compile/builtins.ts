import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Selection, Type } from '../types/index.ts';
import { alignOf, anyType, offsetsOf, sizeOf, underlying } from '../types/index.ts';
import type { Body, Operand, Range } from './body.ts';
import { assignable } from './conversions.ts';
import { descriptor } from './descriptors.ts';
import { integerOperand, operands } from './expressions.ts';
import { hoistOperand, storeElementHalves } from './halves.ts';
import { integerExtreme } from './integers.ts';
import { elemOf, integerKind, isAggregate, isFloat, isString, kindOf, shapeOf } from './kinds.ts';
import { newMap } from './literals.ts';
import { isHalvedElement } from './mixing.ts';
import { address, valuePlace } from './places.ts';
import { watchElements, watchedMap } from './races.ts';
import { STACK_BUFFER_BYTES } from './stack-buffers.ts';
import { unsafeBuiltin } from './unsafe.ts';
import { builtinOf } from './usage.ts';
import { elementType, mover, owned, storeSpare, zero } from './values.ts';

const LENGTH: Range = [0, 2 ** 31 - 1];

/** The arguments that are values to evaluate. */
export function builtinArguments(body: Body, call: tree.Call): Operand[] {
  const name = builtinOf(body.info, call);
  if (name === 'make') return call.args.slice(1).map((size) => integerOperand(body, size));
  if (name === 'Sizeof' || name === 'Alignof' || name === 'Offsetof') return [];
  return name === 'new' && body.info.types.get(call.args[0])?.mode === 'type' ? [] : operands(body, call.args);
}

export function builtinCall(body: Body, call: tree.Call, args: Operand[]): Operand[] {
  const name = builtinOf(body.info, call) as string;
  const effect = builtinStatement(body, name, call, args);
  if (effect !== null) {
    body.emit(`${effect};`);
    return [];
  }
  const value = builtinValue(body, name, call, args, body.typeOf(call));
  return [{ ...value, code: body.inOrder(value.code) }];
}

function builtinStatement(body: Body, name: string, call: tree.Call, args: Operand[]): string | null {
  const [x, y] = args;
  switch (name) {
    case 'panic':
      return `throw ${body.call('panic', assignable(body, x, anyType).code)}`;
    case 'close':
      return body.call('closeChannel', x.code);
    case 'delete':
      return `(${watchedMap(body, call.args[0], x.code, true)}??${body.rt('emptyMap')}).delete(${assignable(body, y, shapeOf(x.type, 'map').key).code})`;
    case 'clear':
      if (kindOf(x.type) === 'map') return `${watchedMap(body, call.args[0], x.code, true)}?.clear()`;
      return body.call('clearSlice', x.code, elementType(body.unit, elemOf(x.type)));
    case 'print':
    case 'println': {
      const types = args.map((arg) => descriptor(body.unit, underlying(arg.type)));
      return body.call('print', `[${types}]`, `[${args.map((arg) => arg.code)}]`, name === 'println');
    }
    default:
      return null;
  }
}

function builtinValue(body: Body, name: string, call: tree.Call, args: Operand[], type: Type): Operand {
  const [x, y] = args;
  switch (name) {
    case 'len':
    case 'cap':
      return {
        code: measure(body, name, x, call.args[0]),
        type,
        range: name === 'cap' && kindOf(x.type) === 'chan' ? undefined : LENGTH,
      };
    case 'append':
      return { code: call.spread ? appendSlice(body, call, x, y) : appendValues(body, call, x, args.slice(1)), type };
    case 'copy':
      return { code: copy(body, call, x, y), type, range: LENGTH };
    case 'make':
      return { code: make(body, type, args), type };
    case 'new': {
      const elem = elemOf(type);
      const code = x ? owned(body.unit, assignable(body, x, elem)) : zero(body.unit, elem);
      return { ...address(body, valuePlace({ code, type: elem })), type };
    }
    case 'min':
    case 'max':
      return args.reduce((a, b) => extreme(body, name, a, b, type));
    case 'complex':
      return { code: body.call('complex', x.code, y.code), type };
    case 'real':
    case 'imag':
      return { code: `${x.code}.${name === 'real' ? 're' : 'im'}`, type };
    case 'recover':
      return { code: body.hoist(body.call('recover', '$claimed')), type };
    case 'Sizeof':
      return { code: String(sizeOf(body.typeOf(call.args[0]))), type };
    case 'Alignof':
      return { code: String(alignOf(body.typeOf(call.args[0]))), type };
    case 'Offsetof':
      return { code: String(offsetOf(body, unparen(call.args[0]) as tree.Selector)), type };
    default:
      return unsafeBuiltin(body, name, args, type);
  }
}

function offsetOf(body: Body, e: tree.Selector): number {
  const base = body.typeOf(e.x);
  let holder = kindOf(base) === 'pointer' ? elemOf(base) : base;
  let offset = 0;
  for (const index of (body.info.selections.get(e) as Selection).path) {
    const struct = shapeOf(holder, 'struct');
    offset += offsetsOf(struct)[index];
    holder = struct.fields[index].type;
  }
  return offset;
}

function measure(body: Body, name: 'len' | 'cap', x: Operand, source: tree.Expr): string {
  const shape = underlying(x.type);
  switch (shape.kind) {
    case 'slice':
      return `${x.code}.${name === 'len' ? 'l' : 'c'}`;
    case 'map':
      return `(${watchedMap(body, source, x.code, false)}??${body.rt('emptyMap')}).size`;
    case 'chan':
      return body.call(name === 'len' ? 'channelLength' : 'channelCapacity', x.code);
    case 'basic':
      return `${x.code}.length`;
    default:
      return `(${x.code},${shapeOf(shape.kind === 'pointer' ? shape.elem : shape, 'array').length})`;
  }
}

function make(body: Body, type: Type, sizes: Operand[]): string {
  const shape = underlying(type);
  const codes = sizes.map((size) => size.code);
  if (shape.kind === 'map') return `(${[...codes, newMap(body, shape)]})`;
  if (shape.kind === 'chan') return body.call('makeChannel', codes[0] ?? 0, sizeOf(shape.elem));
  return body.call('makeSlice', elementType(body.unit, elemOf(type)), ...codes);
}

function extreme(body: Body, name: 'min' | 'max', x: Operand, y: Operand, type: Type): Operand {
  if (isFloat(type)) return { code: `Math.${name}(${x.code},${y.code})`, type };
  const op = name === 'min' ? '<' : '>';
  if (integerKind(type)) return integerExtreme(body, op, { ...x, type }, { ...y, type });
  return { code: body.reusing([x.code, y.code], (a, b) => `${b}${op}${a}?${b}:${a}`), type };
}

/** The slice named `s` in a new array, with room for `count` more. */
function grow(body: Body, call: tree.Call, s: string, count: number, elem: Type): string {
  const type = elementType(body.unit, elem);
  const onHeap = body.call('extend', s, count, type);
  const room = Math.floor(STACK_BUFFER_BYTES / sizeOf(elem));
  const buffer =
    body.scope.learner && count <= room && room !== Infinity ? body.unit.stackBuffers(body.info).ofAppend(call) : null;
  if (buffer === null) return onHeap;
  if (buffer === 'stepped')
    return `${s}.l+${count}<=${room}?${body.call('regrowStepwise', s, `${s}.l+${count}`, type)}:${onHeap}`;
  const used = body.unit.uniqueName('buffered');
  body.variables.add(used);
  return `${s}.l===0&&!${used}?(${used}=true,${body.call('regrow', s, count, room, type)}):${onHeap}`;
}

function appendValues(body: Body, call: tree.Call, slice: Operand, values: Operand[]): string {
  if (values.length === 0) return slice.code;
  const { unit } = body;
  const elem = elemOf(slice.type);
  const s = body.hoist(slice.code);
  const halved = isHalvedElement(unit, elem);
  const added = values.map((value): Operand => {
    const x = assignable(body, value, elem);
    if (halved) return hoistOperand(body, x);
    return { code: body.hoist(owned(unit, x)), type: elem, fresh: isAggregate(elem) };
  });
  const length = `${s}.l+${values.length}`;
  const grown = grow(body, call, s, values.length, elem);
  const result = body.hoist(`${length}<=${s}.c?{a:${s}.a,o:${s}.o,l:${length},c:${s}.c}:${grown}`);
  for (const [i, value] of added.entries()) {
    const at = `${result}.o+${s}.l${i > 0 ? `+${i}` : ''}`;
    if (halved) body.emit(`${storeElementHalves(body, (use) => use(`${result}.a`, at), value)};`);
    else body.emit(`${storeSpare(unit, elem, `${result}.a[${at}]`, value)};`);
  }
  watchElements(body, call.args[0], result, `${s}.l`, String(values.length), true);
  return result;
}

function appendSlice(body: Body, call: tree.Call, slice: Operand, more: Operand): string {
  const elem = elemOf(slice.type);
  const s = body.hoist(slice.code);
  const from = body.hoist(isString(more.type) ? more.code : assignable(body, more, slice.type).code);
  const count = `${from}.${isString(more.type) ? 'length' : 'l'}`;
  const result = body.hoist(body.call('extend', s, count, elementType(body.unit, elem)));
  const target = `${result}.a,${result}.o+${s}.l`;
  if (isString(more.type)) body.emit(`${body.call('writeString', target, from, count)};`);
  else body.emit(`${mover(body.unit, elem)}(${target},${from}.a,${from}.o,${count});`);
  watchElements(body, call.args[0], result, `${s}.l`, count, true);
  return result;
}

function copy(body: Body, call: tree.Call, target: Operand, source: Operand): string {
  if (isString(source.type)) return body.hoist(body.call('copyString', target.code, source.code));
  const [to, from] = [body.hoist(target.code), body.hoist(source.code)];
  const count = body.hoist(`Math.min(${to}.l,${from}.l)`);
  body.emit(`${mover(body.unit, elemOf(target.type))}(${to}.a,${to}.o,${from}.a,${from}.o,${count});`);
  watchElements(body, call.args.at(-1) as tree.Expr, from, '0', count, false);
  watchElements(body, call.args[0], to, '0', count, true);
  return count;
}
