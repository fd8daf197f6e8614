import * as go from '../../runtime/index.ts';
import { listOf } from './types.ts';

const shown = new Map<go.Type, go.Method[]>();

function shownMethods(type: go.Type): go.Method[] {
  let methods = shown.get(type);
  if (!methods) {
    methods = type.methods.filter((method) => method.pkgPath === '' || type.kind === go.Kind.Interface);
    shown.set(type, methods);
  }
  return methods;
}

export const methodCount = (type: go.Type): number => shownMethods(type).length;

export function describeMethod(type: go.Type, i: number): [string, string, go.Type, go.Func | null] {
  const method = shownMethods(type)[i];
  return [method.name, method.pkgPath, method.type, method.func];
}

export function bindMethod(type: go.Type, receiver: unknown, i: number): go.Func {
  const { name, pkgPath } = shownMethods(type)[i];
  const { t, v } = type.kind === go.Kind.Interface ? (receiver as go.Boxed) : { t: type, v: receiver };
  return go.bind(t.m[go.methodKey(name, pkgPath)], v);
}

export function invoke(type: go.Type, func: go.Func, args: go.Slice): unknown {
  const count = type.shape.results.length;
  return go.andThen(func(...listOf<never>(args)), (result) =>
    go.sliceFrom(count > 1 ? (result as unknown[]) : [result]),
  );
}

export function makeFunc(type: go.Type, target: go.Func, body: (args: go.Slice) => unknown): go.Func {
  const count = type.shape.results.length;

  return go.forwarding(target, (...args) =>
    go.andThen(body(go.sliceFrom(args)), (results) => {
      const list = listOf(results as go.Slice);
      return count > 1 ? list : list[0];
    }),
  );
}

function selected(): [number, unknown, boolean] {
  const { index, value } = go.state;
  return [index, value ?? null, value !== undefined];
}

function* selectedLater(): go.Frame {
  yield;
  return selected();
}

export function selectAmong(channels: go.Slice, values: go.Slice, sends: go.Slice, hasDefault: boolean): unknown {
  const offered = listOf(values).map((value, i) => (sends.a[sends.o + i] ? value : undefined));
  return go.select(listOf(channels), offered, hasDefault) ? selected() : selectedLater();
}
