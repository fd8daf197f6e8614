import type * as tree from '../syntax/tree.ts';
import type { MapType, Struct, Type } from '../types/index.ts';
import { underlying } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { ownedValue } from './conversions.ts';
import { descriptor } from './descriptors.ts';
import { integerOperand } from './expressions.ts';
import { address, valuePlace } from './places.ts';
import { arrayLiteral, structLiteral, zero, zeroArray } from './values.ts';

export function compositeLiteral(body: Body, e: tree.CompositeLit): Operand {
  const type = body.typeOf(e);
  const shape = underlying(type);
  // Inside another literal, `{...}` may stand for `&T{...}`.
  if (shape.kind === 'pointer') return { ...address(body, valuePlace(literalOf(body, e, shape.elem))), type };
  return literalOf(body, e, type);
}

function literalOf(body: Body, e: tree.CompositeLit, type: Type): Operand {
  const shape = underlying(type);
  switch (shape.kind) {
    case 'struct':
      return { code: struct(body, e, shape), type, fresh: true };
    case 'map':
      return { code: map(body, e, shape), type };
    case 'array':
      return { code: elements(body, e, shape.elem, shape.length).code, type, fresh: true };
    case 'slice': {
      const { code, length } = elements(body, e, shape.elem, 0);
      return { code: sliceLiteral(code, length), type };
    }
    default:
      throw new Error(`a ${shape.kind} has no literal`);
  }
}

export const sliceLiteral = (array: string, length: number): string => `({a:${array},o:0,l:${length},c:${length}})`;

function struct(body: Body, e: tree.CompositeLit, type: Struct): string {
  const given = new Map<number, string>();
  for (const [i, element] of e.elements.entries()) {
    const keyed = element.kind === 'KeyValue';
    const index = keyed ? type.fields.findIndex((field) => field.name === (element.key as tree.Ident).name) : i;
    const value = ownedValue(body, keyed ? element.value : element, type.fields[index].type);
    if (type.fields[index].name === '_') body.emit(`${value};`);
    else given.set(index, value);
  }
  return structLiteral(
    body.unit,
    type,
    type.fields.map((field, i) => given.get(i) ?? zero(body.unit, field.type)),
  );
}

function elements(body: Body, e: tree.CompositeLit, elem: Type, least: number): { code: string; length: number } {
  const given = new Map<number, string>();
  let index = 0;
  let length = least;
  for (const element of e.elements) {
    if (element.kind === 'KeyValue') index = Number(integerOperand(body, element.key).range?.[0]);
    given.set(index, ownedValue(body, element.kind === 'KeyValue' ? element.value : element, elem));
    length = Math.max(length, ++index);
  }
  if (length - given.size <= 4) {
    const all = Array.from({ length }, (_, i) => given.get(i) ?? zero(body.unit, elem));
    return { code: arrayLiteral(body.unit, elem, all), length };
  }
  const array = body.temp();
  const stores = [...given].map(([i, value]) => `${array}[${i}]=${value},`);
  return { code: `(${array}=${zeroArray(body.unit, elem, length)},${stores.join('')}${array})`, length };
}

export const newMap = (body: Body, type: MapType): string =>
  body.call('makeMap', descriptor(body.unit, underlying(type.key)));

function map(body: Body, e: tree.CompositeLit, type: MapType): string {
  if (e.elements.length === 0) return newMap(body, type);
  const table = body.hoist(newMap(body, type));
  for (const { key, value, pos } of e.elements as tree.KeyValue[]) {
    body.statement(pos, () =>
      body.emit(`${table}.set(${ownedValue(body, key, type.key)},${ownedValue(body, value, type.elem)});`),
    );
  }
  return table;
}
