import { fromText } from '../runtime/strings.ts';
import { exprString, unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Type } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { isAggregate, kindOf, shapeOf } from './kinds.ts';
import { fieldKey } from './names.ts';
import type { Place } from './places.ts';
import { rootVariable } from './usage.ts';

// In a program with goroutines, the learner's reads and writes of memory that may be shared go past the race detector.

export const isWatching = (body: Body): boolean => body.scope.learner && body.unit.options.detectsRaces === true;

/** An expression that runs `checks` while this place in the code still has an allowance. */
export function watch(
  body: Body,
  source: tree.Expr,
  writes: boolean,
  checks: (id: number) => string,
  atomic = false,
): string {
  const name = fromText(exprString(unparen(source)));
  const id = body.unit.watches.push({ site: body.site(), name, writes, atomic }) - 1;
  return `${body.rt('sampling')}.allowance[${id}]>0&&(${checks(id)})`;
}

/** It lies in a variable that no other goroutine can reach, or that never changes. */
function isPrivate(body: Body, source: tree.Expr): boolean {
  const root = rootVariable(body.info, source);
  return root !== null && !body.scope.usage.addressed.has(root);
}

/** The same place, whose operands check the access as they are evaluated. Structs and arrays have their own checks. */
export function watched(body: Body, place: Place, writes: boolean): Place {
  const { source } = place;
  if (!isWatching(body) || !source || isPrivate(body, source)) return place;
  if (place.kind === 'entry')
    return { ...place, map: watchedMap(body, source.kind === 'Index' ? source.x : source, place.map, writes) };
  if (isAggregate(place.type)) return place;
  const through = (code: string, check: (id: number, name: string) => string) =>
    body.reusing([code], (name) => `${watch(body, source, writes, (id) => check(id, name))},${name}`);
  switch (place.kind) {
    case 'variable':
      return place.shared
        ? { ...place, name: through(place.name, (id, cell) => body.call('access', id, cell, '"v"')) }
        : place;
    case 'pointee':
      return { ...place, pointer: through(place.pointer, (id, pointer) => body.call('accessPointee', id, pointer)) };
    case 'field': {
      const key = `"${fieldKey(shapeOf(place.owner.type, 'struct').fields[place.index], place.index)}"`;
      const code = through(place.owner.code, (id, owner) => body.call('access', id, owner, key));
      return { ...place, owner: { ...place.owner, code } };
    }
    case 'element': {
      const at = body.temp();
      const sliced = kindOf(place.container.type) === 'slice';
      const check = (id: number, c: string) =>
        sliced ? body.call('accessElements', id, c, at, 1) : body.call('access', id, c, at);
      const code = body.reusing([place.container.code], (c) => {
        return `${at}=${place.index.code},${watch(body, source, writes, (id) => check(id, c))},${c}`;
      });
      return { ...place, container: { ...place.container, code }, index: { ...place.index, code: at } };
    }
    default:
      return place;
  }
}

export function watchedMap(body: Body, source: tree.Expr, map: string, writes: boolean): string {
  if (!isWatching(body)) return map;
  return body.reusing([map], (m) => `${watch(body, source, writes, (id) => body.call('access', id, m, 0))},${m}`);
}

const MAX_PARTS = 24;

/** The owner and key of each number, string and so on inside a struct or an array; of many, the first. */
function partsOf(type: Type, code: string): [string, string][] {
  const parts =
    kindOf(type) === 'struct'
      ? shapeOf(type, 'struct').fields.map((field, i) => ({ type: field.type, key: `"${fieldKey(field, i)}"` }))
      : Array.from({ length: Math.min(shapeOf(type, 'array').length, MAX_PARTS) }, (_, i) => {
          return { type: shapeOf(type, 'array').elem, key: String(i) };
        });
  const found: [string, string][] = [];
  for (const { type: part, key } of parts) {
    if (found.length >= MAX_PARTS) break;
    found.push(...(isAggregate(part) ? partsOf(part, `${code}[${key}]`) : [[code, key] as [string, string]]));
  }
  return found;
}

/** A struct or array that is read or written whole, where it lives. */
export function watchedWhole(body: Body, place: Place, value: Operand, writes: boolean): Operand {
  const { source } = place;
  const inMemory = place.kind !== 'entry' && place.kind !== 'value';
  if (!isWatching(body) || !isAggregate(value.type) || !inMemory || !source || isPrivate(body, source)) return value;
  const code = body.reusing([value.code], (whole) => {
    const checks = (id: number) =>
      partsOf(value.type, whole).map(([owner, key]) => body.call('access', id, owner, key));
    return `${watch(body, source, writes, (id) => checks(id).join() || '0')},${whole}`;
  });
  return { ...value, code };
}

/** Stands for an element of the slice `x`. */
export const elementOf = (x: tree.Expr): tree.Expr => ({
  kind: 'Index',
  x,
  indices: [{ kind: 'Ident', name: '…', pos: x.end, end: x.end }],
  lbrack: x.end,
  pos: x.pos,
  end: x.end,
});

/** An expression that checks an access to `count` elements of the slice named `slice`. */
export function elementsCheck(
  body: Body,
  source: tree.Expr,
  slice: string,
  start: string,
  count: string,
  writes: boolean,
): string {
  return watch(body, elementOf(source), writes, (id) => body.call('accessElements', id, slice, start, count));
}

export function watchElements(...args: Parameters<typeof elementsCheck>): void {
  if (isWatching(args[0])) args[0].emit(`${elementsCheck(...args)};`);
}
