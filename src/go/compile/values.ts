import type { ArrayType, Struct, Type, Var } from '../types/index.ts';
import { sizeOf, underlying } from '../types/index.ts';
import type { Operand } from './body.ts';
import { descriptor } from './descriptors.ts';
import { variableHalves } from './halves.ts';
import { basicKind, integerKind, isAggregate, isByte, isComplex, isString } from './kinds.ts';
import { isHalvedElement, isHalvedField } from './mixing.ts';
import { fieldKey } from './names.ts';
import type { Unit } from './unit.ts';

// Zero values, copies and comparisons. Each type gets functions of its own, so that the engine can specialise them.

function helper(unit: Unit, name: string, type: Type, params: string, body: () => string): string {
  const symbol = `$${name}${unit.typeIds.of(underlying(type))}`;
  return unit.define(symbol, () => `function ${symbol}(${params}){${body()}}`);
}

/** The properties that hold a struct's fields. */
function slotsOf(unit: Unit, type: Struct): { key: string; type: Type; blank: boolean }[] {
  return type.fields.flatMap((field, i) => {
    const { low, high } = variableHalves(fieldKey(field, i));
    const keys = isHalvedField(unit, field) ? [low, high] : [fieldKey(field, i)];
    return keys.map((key) => ({ key, type: field.type, blank: field.name === '_' }));
  });
}

/** All of a struct's values are written this way, and so share a hidden class. */
function fromSlots(unit: Unit, type: Struct, codes: string[]): string {
  const keys = slotsOf(unit, type).map(({ key }) => key);
  if (keys.length === type.fields.length) return `({${keys.map((key, i) => `${key}:${codes[i]}`)}})`;
  // Pointers and the library know nothing of halves, and reach such a field through its class.
  const symbol = `$Struct${unit.typeIds.of(type)}`;
  const accessor = (field: Var, i: number) => {
    const { low, high } = variableHalves(fieldKey(field, i));
    const names = [fieldKey(field, i), low, high].map((name) => `"${name}"`);
    return `${unit.rt('defineHalved')}(${symbol}.prototype,${names},${integerKind(field.type)?.signed});`;
  };
  unit.define(symbol, () => {
    const stores = keys.map((key, i) => `this.${key}=a${i};`).join('');
    const accessors = type.fields.map((field, i) => (isHalvedField(unit, field) ? accessor(field, i) : ''));
    return `function ${symbol}(${keys.map((_, i) => `a${i}`)}){${stores}}${accessors.join('')}`;
  });
  return `(new ${symbol}(${codes}))`;
}

/** A struct whose fields have the given code. */
export function structLiteral(unit: Unit, type: Struct, fields: string[]): string {
  const slots = (code: string, i: number) =>
    isHalvedField(unit, type.fields[i]) ? [`${unit.rt('split')}(${code})`, `${unit.rt('words')}[1]`] : code;
  return fromSlots(unit, type, fields.flatMap(slots));
}

export function arrayLiteral(unit: Unit, elem: Type, elements: string[]): string {
  if (isHalvedElement(unit, elem)) return `${unit.rt('halvedFrom')}([${elements}])`;
  return isByte(elem) ? `new Uint8Array([${elements}])` : `[${elements}]`;
}

/** For the runtime's functions that allocate elements. */
export function elementType(unit: Unit, elem: Type): string {
  if (isHalvedElement(unit, elem)) return unit.rt('halvedElement');
  const shape = underlying(elem);
  if (shape.kind !== 'array' || !isHalvedElement(unit, shape.elem)) return descriptor(unit, shape);
  const symbol = `$Halved${shape.length}`;
  unit.define(symbol, () => `var ${symbol};`);
  return `(${symbol}??=${unit.rt('arrayOf')}(${shape.length},${unit.rt('halvedElement')}))`;
}

export const structZero = (unit: Unit, type: Struct): string =>
  helper(
    unit,
    'zero',
    type,
    '',
    () =>
      `return ${fromSlots(
        unit,
        type,
        slotsOf(unit, type).map((slot) => zero(unit, slot.type)),
      )}`,
  );

export function zeroArray(unit: Unit, elem: Type, length: number): string {
  if (isHalvedElement(unit, elem)) return `${unit.rt('zeroHalved')}(${length})`;
  if (length <= 64 && isByte(elem)) return `new Uint8Array(${length})`;
  if (length <= 16 && underlying(elem).kind !== 'array') return `[${new Array(length).fill(zero(unit, elem))}]`;
  return `${unit.rt('newArray')}(${elementType(unit, elem)},${length})`;
}

export function zero(unit: Unit, type: Type): string {
  const shape = underlying(type);
  if (shape.kind === 'struct') return `${structZero(unit, shape)}()`;
  if (shape.kind === 'array') return zeroArray(unit, shape.elem, shape.length);
  if (shape.kind === 'slice') return unit.rt('nilSlice');
  if (shape.kind !== 'basic' || shape.basic === 'unsafe.Pointer') return 'null';
  if (isComplex(shape)) return `${unit.rt('complex')}(0,0)`;
  return isString(shape) ? '""' : shape.basic === 'bool' ? 'false' : '0';
}

export const structCloner = (unit: Unit, type: Struct): string =>
  helper(
    unit,
    'clone',
    type,
    's',
    () =>
      `return ${fromSlots(
        unit,
        type,
        slotsOf(unit, type).map((slot) => clone(unit, slot.type, `s.${slot.key}`)),
      )}`,
  );

export function clone(unit: Unit, type: Type, code: string): string {
  const shape = underlying(type);
  if (shape.kind === 'struct') return `${structCloner(unit, shape)}(${code})`;
  if (shape.kind !== 'array') return code;
  if (!isAggregate(shape.elem)) return `${code}.slice()`;
  return `${helper(unit, 'clone', shape, 'a', () => `return a.map(x=>${clone(unit, shape.elem, 'x')})`)}(${code})`;
}

/** The value, copied unless nothing else refers to it. */
export const owned = (unit: Unit, value: Operand): string =>
  value.fresh ? value.code : clone(unit, value.type, value.code);

const eachElement = (type: ArrayType, statement: string): string => `for(let i=0;i<${type.length};i++)${statement};`;

/** Overwrites `target`; a struct or array in place, so that pointers into it stay valid. */
export function assign(unit: Unit, type: Type, target: string, source: string): string {
  const shape = underlying(type);
  if (shape.kind !== 'struct' && shape.kind !== 'array') return `${target}=${source}`;
  // Two arrays made from slices may overlap, which `set` allows for.
  if (shape.kind === 'array' && isByte(shape.elem)) return `${target}.set(${source})`;
  if (shape.kind === 'array' && isHalvedElement(unit, shape.elem))
    return `${unit.rt('moveHalves')}(${target},0,${source},0,${shape.length})`;
  const body = () =>
    shape.kind === 'array'
      ? eachElement(shape, assign(unit, shape.elem, 'd[i]', 's[i]'))
      : slotsOf(unit, shape)
          .map((slot) => assign(unit, slot.type, `d.${slot.key}`, `s.${slot.key}`))
          .join(';');
  return `${helper(unit, 'assign', shape, 'd,s', body)}(${target},${source})`;
}

/** Stores into an element that may lie beyond its slice's length, and so may not exist yet. */
export function storeSpare(unit: Unit, elem: Type, element: string, value: Operand): string {
  if (!isAggregate(elem)) return `${element}=${value.code}`;
  return `${element}===undefined?${element}=${owned(unit, value)}:${assign(unit, elem, element, value.code)}`;
}

/** A function of (to, at, from, start, count) that copies elements, which may overlap. */
export function mover(unit: Unit, elem: Type): string {
  if (isByte(elem)) return unit.rt('moveBytes');
  if (isHalvedElement(unit, elem)) return unit.rt('moveHalves');
  return helper(unit, 'move', elem, 'd,j,s,k,n', () => {
    const step = storeSpare(unit, elem, 'd[j+i]', { code: 's[k+i]', type: elem });
    return `if(d===s&&j>k)for(let i=n-1;i>=0;i--)${step};else for(let i=0;i<n;i++)${step}`;
  });
}

/** Reading an element: a large array of booleans holds them as 0 and 1. */
export const readElement = (elem: Type, code: string): string => (basicKind(elem) === 'bool' ? `(!!${code})` : code);

export function equal(unit: Unit, type: Type, a: string, b: string): string {
  const shape = underlying(type);
  if (shape.kind === 'interface') return `${unit.rt('interfacesEqual')}(${a},${b})`;
  if (shape.kind === 'pointer' && sizeOf(shape.elem) === 0) return `((${a}===null)===(${b}===null))`;
  if (isComplex(shape)) return `${unit.rt('complexEqual')}(${a},${b})`;
  if ((shape.kind === 'pointer' && !isAggregate(shape.elem)) || basicKind(shape) === 'unsafe.Pointer') {
    return `${unit.rt('pointersEqual')}(${a},${b})`;
  }
  if (shape.kind !== 'struct' && shape.kind !== 'array') return `(${a}===${b})`;
  const body = () => {
    if (shape.kind === 'array') {
      const same = equal(unit, shape.elem, readElement(shape.elem, 'a[i]'), readElement(shape.elem, 'b[i]'));
      return `${eachElement(shape, `if(!${same})return false`)}return true`;
    }
    const tests = slotsOf(unit, shape).map((slot) =>
      slot.blank ? 'true' : equal(unit, slot.type, `a.${slot.key}`, `b.${slot.key}`),
    );
    return `return ${tests.join('&&') || 'true'}`;
  };
  return `${helper(unit, 'equal', shape, 'a,b', body)}(${a},${b})`;
}
