import { boundsError, runtimeError, sliceBounds } from './errors.ts';
import { halvedElement, moveHalves, zeroHalved } from './halved-arrays.ts';
import type { Int } from './integers.ts';
import { allocationSize, layoutOf } from './layout.ts';
import { reserve } from './process.ts';
import { writeString } from './strings.ts';
import { isAggregate, Kind, type Type } from './types.ts';
import { assignValue, cloneValue, zeroValue } from './values.ts';

/**
 * A Go array, or what backs a slice. Bytes are always in a `Uint8Array`; other small numbers and booleans are in a
 * typed array when there are many, so a boolean element may read as 0 or 1 (`elementAt` knows). See also `HalvedArray`.
 */
export interface Elements {
  [index: number]: unknown;
  length: number;
  slice(start?: number, end?: number): Elements;
  fill(value: never, start?: number, end?: number): unknown;
}

/** Immutable: array, offset, length, capacity. Structs and arrays beyond the length may not exist yet. */
export interface Slice {
  a: Elements;
  o: number;
  l: number;
  c: number;
}

export const nilSlice: Slice = { a: [], o: 0, l: 0, c: 0 };

/** A slice of all of `a`. */
export const sliceFrom = (a: Elements): Slice => ({ a, o: 0, l: a.length, c: a.length });

const PACKED: Record<number, (new (length: number) => Elements) | undefined> = {
  [Kind.Bool]: Uint8Array,
  [Kind.Int8]: Int8Array,
  [Kind.Int16]: Int16Array,
  [Kind.Int32]: Int32Array,
  [Kind.Uint16]: Uint16Array,
  [Kind.Uint32]: Uint32Array,
  [Kind.Float32]: Float32Array,
  [Kind.Float64]: Float64Array,
};

/** Typed arrays are compact but slow to allocate. */
const PACK_FROM = 16384;
/** A plain array of floats starts as one of integers, and is converted by the first store. */
const PACK_FLOATS_FROM = 64;

const isPacked = (elem: Type, length: number): boolean =>
  elem.kind === Kind.Uint8 ||
  (elem.kind === Kind.Float64 && length >= PACK_FLOATS_FROM) ||
  (length >= PACK_FROM && PACKED[elem.kind] !== undefined);

/** `length` zero values, of which only the first `live` need exist. */
export function newArray(elem: Type, length: number, live = length): Elements {
  if (elem === halvedElement) return zeroHalved(length);
  if (length >= PACK_FROM) reserve(length * (layoutOf(elem).size || 8));
  if (isPacked(elem, length)) return new (PACKED[elem.kind] ?? Uint8Array)(length);
  // The engine learns what each `new Array` comes to hold. Sharing one would box every number.
  if (elem.kind === Kind.Float64 || elem.kind === Kind.Float32) return zeroFloats(length);
  if (elem.kind >= Kind.Int && elem.kind <= Kind.Uintptr) return zeroIntegers(length);
  const a = new Array<unknown>(length);
  if (!isAggregate(elem)) return a.fill(zeroValue(elem));
  materialise(a, 0, live, elem);
  return a;
}

const zeroFloats = (length: number): number[] => new Array<number>(length).fill(0);

function zeroIntegers(length: number): number[] {
  // `fill` is a call into the engine's runtime, which costs more than a short loop.
  const a = new Array<number>(length);
  if (length > 32) return a.fill(0);
  for (let i = 0; i < length; i++) a[i] = 0;
  return a;
}

function materialise(a: Elements, from: number, to: number, elem: Type): void {
  for (let i = from; i < to; i++) a[i] ??= zeroValue(elem);
}

export const elementAt = (a: Elements, index: number, elem: Type): unknown =>
  elem.kind === Kind.Bool ? !!a[index] : a[index];

/** The most that Go will try to allocate. */
export const MAX_ALLOCATION = 2 ** 48;

const isAbsurd = (count: Int, size: number): boolean =>
  count < 0 || count >= 2 ** 63 || Number(count) * size > MAX_ALLOCATION;

export function makeSlice(elem: Type, length: Int, capacity: Int = length): Slice {
  const { size } = layoutOf(elem);
  if (isAbsurd(length, size)) throw runtimeError('makeslice: len out of range');
  if (isAbsurd(capacity, size) || capacity < length) throw runtimeError('makeslice: cap out of range');
  const l = Number(length);
  const c = Number(capacity);
  return { a: newArray(elem, c, l), o: 0, l: l | 0, c: c | 0 };
}

/** `s[low:high:max]`. For a slice of structs or arrays, pass `elem`: newly visible elements may need creating. */
export function subslice(s: Slice, low: Int, high: Int, max: Int | null, elem?: Type): Slice {
  const end = max ?? s.c;
  if (!(low >= 0 && low <= high && high <= end && end <= s.c)) sliceBounds(low, high, max, s.c, 'capacity');
  if (s.c === 0) return s;
  if (elem && high > s.l) materialise(s.a, s.o + s.l, s.o + (high as number), elem);
  const from = (low as number) | 0;
  // Without capacity it stays where it was, so as not to point past the array.
  return {
    a: s.a,
    o: from === end ? s.o : s.o + from,
    l: ((high as number) - from) | 0,
    c: ((end as number) - from) | 0,
  };
}

export function sliceArray(a: Elements, low: Int, high: Int, max: Int | null): Slice {
  if (!((max ?? high) <= a.length)) sliceBounds(low, high, max, a.length, 'length');
  return subslice(sliceFrom(a), low, high, max);
}

/** `s` with `count` more elements, for the caller to store. */
export function extend(s: Slice, count: number, elem: Type): Slice {
  if (count === 0) return s;
  const l = s.l + count;
  return l <= s.c ? { a: s.a, o: s.o, l, c: s.c } : regrow(s, l, grownCapacity(s.c, l, elem), elem);
}

export function grownCapacity(old: number, needed: number, elem: Type): number {
  const { size, hasPointers } = layoutOf(elem);
  if (size === 0) return needed;
  let wanted = old;
  if (needed > 2 * old) wanted = needed;
  else if (old < 256) wanted = 2 * old;
  else while (wanted < needed) wanted += Math.floor((wanted + 768) / 4);
  return Math.floor(allocationSize(wanted * size, hasPointers) / size);
}

/** Growth inside a stack buffer: to the next size class. */
export function regrowStepwise(s: Slice, length: number, elem: Type): Slice {
  const { size } = layoutOf(elem);
  return regrow(s, length, Math.floor(allocationSize(length * size, false) / size), elem);
}

/** A copy of `s` in a new array. */
export function regrow(s: Slice, length: number, capacity: number, elem: Type): Slice {
  const { a: old, o, l } = s;
  let a: Elements;
  if (elem.kind === Kind.Uint8) {
    a = newArray(elem, capacity);
    moveBytes(a, 0, old, o, l);
  } else if (elem === halvedElement) {
    a = zeroHalved(capacity);
    moveHalves(a, 0, old, o, l);
  } else if (isPacked(elem, capacity) || !Array.isArray(old) || l === 0) {
    a = newArray(elem, capacity, 0);
    for (let i = 0; i < l; i++) a[i] = old[o + i];
  } else {
    if (capacity >= PACK_FROM) reserve(capacity * layoutOf(elem).size);
    a = (l === old.length ? old : old.slice(o, o + l)).concat(newArray(elem, capacity - l, 0));
    if (isAggregate(elem)) for (let i = 0; i < l; i++) a[i] = cloneValue(elem, a[i]);
  }
  return { a, o: 0, l: length | 0, c: capacity | 0 };
}

export function moveBytes(to: Elements, at: number, from: Elements, start: number, count: number): void {
  if (count > 64) (to as Uint8Array).set((from as Uint8Array).subarray(start, start + count), at);
  else if (to === from && at > start) for (let i = count - 1; i >= 0; i--) to[at + i] = from[start + i];
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

/** `copy`, for natives. Compiled code has a loop of its own for each element type. */
export function copySlice(to: Slice, from: Slice, elem: Type): number {
  const count = Math.min(to.l, from.l);
  const backwards = to.a === from.a && to.o > from.o;
  for (let n = 0; n < count; n++) {
    const i = backwards ? count - 1 - n : n;
    storeElement(to.a, to.o + i, from.a[from.o + i], elem);
  }
  return count;
}

/** Stores a copy of `value`; in place where the element exists, so that pointers to it stay valid. */
export function storeElement(a: Elements, index: number, value: unknown, elem: Type): void {
  if (isAggregate(elem) && a[index] !== undefined) assignValue(elem, a[index], value);
  else a[index] = cloneValue(elem, value);
}

export function copyString(to: Slice, from: string): number {
  const count = Math.min(to.l, from.length);
  writeString(to.a as Uint8Array, to.o, from, count);
  return count;
}

export function clearSlice({ a, o, l }: Slice, elem: Type): void {
  const zero = zeroValue(elem);
  if (isAggregate(elem)) for (let i = 0; i < l; i++) assignValue(elem, a[o + i], zero);
  else a.fill(zero as never, o, o + l);
}

/** `(*[length]T)(s)`: an array that shares the slice's elements. */
export function arrayView(s: Slice, length: number): Elements | null {
  if (s.l < length) {
    throw boundsError(`cannot convert slice with length ${s.l} to array or pointer to array with length ${length}`);
  }
  if (s === nilSlice) return null;
  const { a, o } = s;
  if (o === 0 && a.length === length) return a;
  // Converting the same slice again gives an equal pointer.
  const last = lastViews.get(a);
  if (last?.length === length && views.get(last)?.o === o) return last;
  const view = Array.isArray(a) ? shiftedArray(a, o, length) : (a as Uint8Array).subarray(o, o + length);
  lastViews.set(a, view);
  views.set(view, s);
  return view;
}

/** The slice that each array from `arrayView` shows. */
export const views = new WeakMap<object, Slice>();

const lastViews = new WeakMap<Elements, Elements>();

export function shiftedArray(a: unknown[], offset: number, length: number): unknown[] {
  const shifted = (key: string | symbol) => (typeof key === 'string' && /^\d/.test(key) ? offset + Number(key) : key);
  return new Proxy(a, {
    get: (_, key) => (key === 'length' ? length : Reflect.get(a, shifted(key))),
    set: (_, key, value) => Reflect.set(a, shifted(key), value),
  });
}
