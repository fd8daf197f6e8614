import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Package, Type, Var } from '../types/index.ts';
import { anyType, offsetsOf, sizeOf } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { assignable } from './conversions.ts';
import { integerOperand, operand } from './expressions.ts';
import {
  type ElementUse,
  elementHalves,
  fieldHalves,
  fromHalves,
  hoistOperand,
  type Reach,
  storeElementHalves,
  storeFieldHalves,
  storeHalves,
  variableHalves,
} from './halves.ts';
import { rangeOf, within } from './integers.ts';
import { basicKind, elemOf, integerKind, isAggregate, kindOf, shapeOf } from './kinds.ts';
import { isHalvedElement, isHalvedField, isHalvedVariable } from './mixing.ts';
import { fieldKey, symbolOf } from './names.ts';
import { step } from './probes.ts';
import { watched, watchedWhole } from './races.ts';
import type { Unit } from './unit.ts';
import { COUNTER_LIMIT, type Usage } from './usage.ts';
import { assign, elementType, owned, readElement, zero } from './values.ts';

/** Somewhere that a value lives. Every read and write of the program's memory goes through one. */
export type Place = { type: Type; source?: tree.Expr } & (
  | { kind: 'blank' }
  /** `shared`: pointers to it may exist, so it is a cell, or a struct or array that is never replaced. */
  | { kind: 'variable'; name: string; shared: boolean; variable: Var | null }
  | { kind: 'field'; owner: Operand; index: number }
  /** `container` is a slice or an array. */
  | { kind: 'element'; container: Operand; index: Operand }
  | { kind: 'pointee'; pointer: string }
  | { kind: 'entry'; map: string; key: Operand }
  /** Not addressable. */
  | { kind: 'value'; value: Operand }
);

/** Other units reach a library's variables, so those are all shared. */
const isSharedGlobal = (unit: Unit, usage: Usage, variable: Var): boolean =>
  !unit.options.fileNames || !unit.ownPackage(variable.pkg) || usage.addressed.has(variable);

export function variablePlace(body: Body, variable: Var): Place & { kind: 'variable' } {
  const { unit, usage, locals } = body.scope;
  const type = body.concrete(variable.type);
  if (variable.role === 'package') {
    const symbol = symbolOf(variable);
    const name = unit.ownPackage(variable.pkg) ? symbol : unit.external(variable.pkg as Package, symbol);
    return { kind: 'variable', type, name, shared: isSharedGlobal(unit, usage, variable), variable };
  }
  if (!locals.has(variable)) locals.set(variable, unit.uniqueName(variable.name));
  return {
    kind: 'variable',
    type,
    name: locals.get(variable) as string,
    shared: usage.addressed.has(variable),
    variable,
  };
}

/** What a new variable's JavaScript binding starts as, given a value that it may keep. */
export const initialiser = (place: Place & { kind: 'variable' }, code: string): string =>
  place.shared && !isAggregate(place.type) ? `{v:${code}}` : code;

export function declare(body: Body, variable: Var, value: Operand | null): void {
  step(body, 'declare', (v, x) => bind(body, v, x))(variable, value);
}

export const isHalved = (body: Body, { variable, shared }: Place & { kind: 'variable' }): boolean =>
  variable !== null && !shared && isHalvedVariable(body.unit, body.scope.usage, variable);

export function bind(body: Body, variable: Var, value: Operand | null): void {
  const place = variablePlace(body, variable);
  if (isHalved(body, place)) {
    const { high, low } = variableHalves(place.name);
    body.emit(`let ${high}=0,${low}=0;${value ? `${storeHalves(body, place.name, value)};` : ''}`);
    return;
  }
  const code = value ? owned(body.unit, assignable(body, value, place.type)) : zero(body.unit, place.type);
  body.emit(`let ${place.name}=${initialiser(place, code)};`);
}

export const valuePlace = (value: Operand): Place => ({ kind: 'value', type: value.type, value });

export const pointee = (pointer: Operand): Place => ({
  kind: 'pointee',
  type: elemOf(pointer.type),
  pointer: pointer.code,
});

/** A struct or array, or a pointer to one, as the object that holds its parts. Using the parts of nil panics by itself. */
const throughPointer = (x: Operand): Operand =>
  kindOf(x.type) === 'pointer' ? { code: x.code, type: elemOf(x.type) } : x;

/** Follows field indices from `base`, through any pointers on the way. */
export function fieldPlace(body: Body, base: Place, path: number[]): Place {
  let place = base;
  for (const index of path) {
    const owner = throughPointer(load(body, place));
    place = { kind: 'field', type: shapeOf(owner.type, 'struct').fields[index].type, owner, index };
  }
  return place;
}

export function placeOf(body: Body, e: tree.Expr): Place {
  return { ...locate(body, unparen(e)), source: unparen(e) };
}

/** An operand of which only a part is wanted: a struct or an array is then not read whole. */
export function container(body: Body, e: tree.Expr): Operand {
  return isAggregate(body.typeOf(e)) ? load(body, placeOf(body, e)) : operand(body, e);
}

function locate(body: Body, e: tree.Expr): Place {
  if (e.kind === 'Ident' && e.name === '_') return { kind: 'blank', type: anyType };
  const name = e.kind === 'Selector' && !body.info.selections.has(e) ? e.name : e;
  const entity = name.kind === 'Ident' ? (body.info.uses.get(name) ?? body.info.defs.get(name)) : null;
  if (entity?.kind === 'var') return variablePlace(body, entity);
  if (e.kind === 'Unary' && e.op === '*') return pointee(operand(body, e.x));
  const selection = e.kind === 'Selector' && body.info.selections.get(e);
  if (selection && selection.kind === 'field')
    return fieldPlace(body, valuePlace(container(body, e.x)), selection.path);
  if (e.kind !== 'Index' || kindOf(body.typeOf(e.x)) === 'basic' || kindOf(body.typeOf(e.x)) === 'signature') {
    return valuePlace(operand(body, e));
  }
  const whole = throughPointer(container(body, e.x));
  const type = elemOf(whole.type);
  if (kindOf(whole.type) !== 'map')
    return { kind: 'element', type, container: whole, index: integerOperand(body, e.indices[0]) };
  const key = assignable(body, operand(body, e.indices[0]), shapeOf(whole.type, 'map').key);
  return { kind: 'entry', type, map: whole.code, key };
}

/** Evaluates the place's operands now, so that it can be used more than once or after other stores. */
export function pin(body: Body, place: Place): Place {
  const pinned = (x: Operand): Operand => ({ ...hoistOperand(body, x), place: undefined });
  switch (place.kind) {
    case 'field':
      return { ...place, owner: pinned(place.owner) };
    case 'element':
      return { ...place, container: pinned(place.container), index: pinned(place.index) };
    case 'pointee':
      return { ...place, pointer: body.hoist(place.pointer) };
    case 'entry':
      return { ...place, map: body.hoist(place.map), key: pinned({ ...place.key, code: owned(body.unit, place.key) }) };
    default:
      return place;
  }
}

/** `index`, after a bounds check. A bigint fails it like any other index that is too large. */
export function checkedIndex(body: Body, index: Operand, name: string, length: string): string {
  const natural = within(rangeOf(index), [0, Infinity]);
  return `(${natural ? '' : `${name}>=0&&`}${name}<${length}?${name}:${body.call('outOfRange', name, length)})`;
}

function withElement(body: Body, place: Place & { kind: 'element' }, use: ElementUse): string {
  const { container, index } = place;
  if (kindOf(container.type) === 'slice') {
    return body.reusing([container.code, index.code], (s, i) =>
      use(`${s}.a`, `${s}.o+${checkedIndex(body, index, i, `${s}.l`)}`),
    );
  }
  const { length } = shapeOf(container.type, 'array');
  if (within(rangeOf(index), [0, length - 1])) return `(${use(container.code, index.code)})`;
  return body.reusing([container.code, index.code], (a, i) => use(a, checkedIndex(body, index, i, String(length))));
}

export function elementOperand(body: Body, type: Type, reach: Reach): Operand {
  if (isHalvedElement(body.unit, type)) return elementHalves(body, type, reach);
  const element = reach((array, at) => `${array}[${at}]`);
  return { code: readElement(type, element), type };
}

const keyOf = ({ owner, index }: Place & { kind: 'field' }): string =>
  fieldKey(shapeOf(owner.type, 'struct').fields[index], index);

const isHalvedPart = (body: Body, { owner, index }: Place & { kind: 'field' }): boolean =>
  isHalvedField(body.unit, shapeOf(owner.type, 'struct').fields[index]);

/** The map entry's value, or `undefined`. */
export function lookup(body: Body, entry: Place & { kind: 'entry' }): string {
  const { map, key } = watched(body, entry, false) as typeof entry;
  return `(${map}??${body.rt('emptyMap')}).get(${key.code})`;
}

/** The value there. Of a struct or an array this is the object, not a copy. */
export function load(body: Body, place: Place): Operand {
  const value = {
    ...contents(body, place.kind === 'entry' ? place : watched(body, place, false)),
    source: place.source,
  };
  return locates(body, place) && isAggregate(place.type) ? { ...value, place } : value;
}

/** `load` for a value that is used whole. */
export const read = (body: Body, place: Place): Operand => watchedWhole(body, place, load(body, place), false);

function contents(body: Body, place: Place): Operand {
  const { type } = place;
  switch (place.kind) {
    case 'variable': {
      if (isHalved(body, place)) return fromHalves(body, type, variableHalves(place.name));
      const counts = place.variable && body.scope.usage.counters.has(place.variable) && integerKind(type)?.bits === 64;
      const code = place.shared && !isAggregate(type) ? `${place.name}.v` : place.name;
      return { code, type, range: counts ? [-COUNTER_LIMIT, COUNTER_LIMIT] : undefined };
    }
    case 'field':
      if (isHalvedPart(body, place)) return fieldHalves(body, type, place.owner.code, keyOf(place));
      return { code: `${place.owner.code}.${keyOf(place)}`, type };
    case 'element':
      return elementOperand(body, type, (use) => withElement(body, place, use));
    case 'pointee':
      return { code: isAggregate(type) ? body.call('notNil', place.pointer) : `${place.pointer}.v`, type };
    case 'entry':
      return { code: `(${lookup(body, place)}??${zero(body.unit, type)})`, type };
    case 'value':
      return place.value;
    case 'blank':
      throw new Error('the blank identifier has no value');
  }
}

export function store(body: Body, place: Place, value: Operand): void {
  step(body, 'store', (to, x) => write(body, watched(body, to, true), x))(place, value);
}

function write(body: Body, place: Place, source: Operand): void {
  const { unit } = body;
  if (place.kind === 'blank') {
    body.emit(`${source.effects ?? source.code};`);
    return;
  }
  const value = assignable(body, source, place.type);
  const { type } = place;
  const into = (code: string, v: string) => assign(unit, type, watchedWhole(body, place, { code, type }, true).code, v);
  if (place.kind === 'variable' && isHalved(body, place)) body.emit(`${storeHalves(body, place.name, value)};`);
  else if (place.kind === 'variable' && !place.shared) body.emit(`${place.name}=${owned(unit, value)};`);
  else if (place.kind === 'field' && isHalvedPart(body, place))
    body.emit(`${storeFieldHalves(body, place.owner.code, keyOf(place), value)};`);
  else if (place.kind === 'element' && isHalvedElement(unit, type))
    body.emit(`${storeElementHalves(body, (use) => withElement(body, place, use), value)};`);
  else if (place.kind === 'entry') {
    const parts = [place.map, owned(unit, place.key), owned(unit, value)];
    body.emit(`${body.reusing(parts, (m, k, v) => `(${m}??${body.call('nilMapWrite')}).set(${k},${v})`)};`);
  } else {
    // Go evaluates the value before it checks the place.
    const stored = (v: string) =>
      place.kind === 'element'
        ? withElement(body, place, (array, at) => into(`${array}[${at}]`, v))
        : into(contents(body, place).code, v);
    body.emit(`${body.reusing([value.code], stored)};`);
  }
}

/** In a program that uses `unsafe.Pointer` or finalizers, a pointer to a part remembers the whole. */
const locates = (body: Body, place: Place): boolean =>
  body.scope.learner &&
  !!(body.unit.options.unsafe?.pointers || body.unit.options.heap?.watches) &&
  (place.kind === 'field' || place.kind === 'element');

/** A struct or array to which, or into which, a pointer is about to be made. */
export const located = (body: Body, x: Operand): Operand => (x.place ? { ...x, code: address(body, x.place).code } : x);

function locatedAddress(body: Body, place: Place & { kind: 'field' | 'element' }): string {
  if (place.kind === 'field') {
    const owner = body.call('notNil', located(body, place.owner).code);
    return body.call('locatedField', elementType(body.unit, place.owner.type), owner, place.index);
  }
  return withElement(body, { ...place, container: located(body, place.container) }, (array, at) =>
    body.call('locatedElement', elementType(body.unit, place.type), body.call('notNil', array), at),
  );
}

function aggregateAddress(body: Body, place: Place): string {
  const placed = body.scope.learner && body.unit.showsAddresses;
  if (placed && place.kind === 'field') {
    const struct = shapeOf(place.owner.type, 'struct');
    return body.call(
      'placedPart',
      place.owner.code,
      `"${keyOf(place)}"`,
      offsetsOf(struct)[place.index],
      sizeOf(struct),
    );
  }
  if (!placed || place.kind !== 'element') return load(body, place).code;
  const size = sizeOf(place.type);
  return withElement(body, place, (array, at) =>
    body.reusing([array, at], (a, i) => body.call('placedPart', a, i, `${i}*${size}`, `${a}.length*${size}`)),
  );
}

export function address(body: Body, place: Place): Operand {
  const type: Type = { kind: 'pointer', elem: place.type };
  if (locates(body, place)) return { code: locatedAddress(body, place as Place & { kind: 'field' | 'element' }), type };
  if (isAggregate(place.type)) return { code: aggregateAddress(body, place), type };
  switch (place.kind) {
    case 'variable':
      return { code: place.name, type };
    case 'pointee':
      return { code: body.call('notNil', place.pointer), type };
    case 'field': {
      const offset = offsetsOf(shapeOf(place.owner.type, 'struct'))[place.index];
      return {
        code: body.call('partPointer', body.call('notNil', place.owner.code), `"${keyOf(place)}"`, offset),
        type,
      };
    }
    case 'element': {
      const isBool = basicKind(place.type) === 'bool';
      const pointer = (array: string, at: string) =>
        body.reusing([array, at], (a, i) =>
          body.call('partPointer', body.call('notNil', a), i, `${i}*${sizeOf(place.type)}`, isBool),
        );
      return { code: withElement(body, place, pointer), type };
    }
    default:
      return { code: `({v:${load(body, place).code}})`, type };
  }
}
