import { layoutOf } from '../layout.ts';
import { Shadows } from '../ordering.ts';
import { load, type Pointer, store } from '../pointers.ts';
import { reserve } from '../process.ts';
import { arrayView, type Elements, type Slice, subslice } from '../slices.ts';
import { isAggregate, Kind, type Shape, type Type } from '../types.ts';
import { readAs, writeAs } from './contents.ts';
import { Location, place, slotsAt } from './locations.ts';
import type { Origin } from './strings.ts';

// Typed pointers and slices made from a location. Where memory has the wanted type they are the ordinary ones; elsewhere
// they are views, which look ordinary to compiled code and convert at each access.

class ScalarView extends Location implements Pointer {
  private readonly elem: Type;
  /** Of the string that was last read. */
  origin?: Origin;

  constructor(elem: Type, { owner, type, offset }: Location) {
    super(owner, type, offset);
    this.elem = elem;
  }

  get v(): unknown {
    const copy: Pointer & { origin?: Origin } = { v: null };
    readAs(this.elem, this, copy);
    this.origin = copy.origin;
    return copy.v;
  }

  set v(value: unknown) {
    writeAs(this.elem, this, value);
  }
}

const made = new WeakSet<object>();

/** Reading a view can fail where the program has not read it, so a picture must not. */
export const isView = (object: object | undefined): boolean =>
  object instanceof ScalarView || made.has(object as object);

function structView(type: Type, at: Location): object {
  const view = {};
  for (const [i, field] of type.shape.fields.entries()) {
    const pointer = () => pointerAt(field.type, at.plus(layoutOf(type).offsets[i]));
    Object.defineProperty(view, field.key, {
      enumerable: true,
      get: () => load(field.type, pointer()),
      set: (value) => store(field.type, pointer(), value),
    });
  }
  made.add(view);
  return place(view, at);
}

/** What the runtime uses of a `Uint8Array`. */
function byteMethods(elem: Type, at: Location, length: number): object {
  const { fill, [Symbol.iterator]: iterator } = Array.prototype;
  return {
    fill,
    [Symbol.iterator]: iterator,
    subarray: (start = 0, end = length) => elementsView(elem, at.plus(start), end - start),
    slice(start = 0, end = length) {
      reserve(end - start);
      return Uint8Array.from(elementsView(elem, at.plus(start), end - start) as Uint8Array);
    },
    set(this: Elements, bytes: Uint8Array, start = 0) {
      for (const [i, byte] of [...bytes].entries()) this[start + i] = byte;
    },
  };
}

function elementsView(elem: Type, at: Location, length: number): Elements {
  const isIndex = (key: string | symbol) => typeof key === 'string' && /^\d/.test(key);
  const pointer = (key: string | symbol) => pointerAt(elem, at.plus(Number(key) * layoutOf(elem).size));
  const view = new Proxy(elem.kind === Kind.Uint8 ? byteMethods(elem, at, length) : [], {
    has: (methods, key) => isIndex(key) || key in methods,
    get: (methods, key) =>
      isIndex(key) ? load(elem, pointer(key)) : key === 'length' ? length : Reflect.get(methods, key),
    set(_, key, value) {
      store(elem, pointer(key), value);
      return true;
    },
  });
  made.add(view);
  return place(view as Elements, at);
}

/** The slice at `at`, if an array there has such elements, and enough. */
function ordinarySlice(elem: Type, at: Location, length: number, capacity: number): Slice | null {
  const { size } = layoutOf(elem);
  const array = slotsAt(at, Math.max(length, capacity) * size).find(
    ({ type, offset }) => type.kind === Kind.Array && type.shape.elem.shape === elem.shape && offset % size === 0,
  );
  if (!array) return null;
  const empty = { a: array.pointer as Elements, o: array.offset / size, l: 0, c: Math.max(length, capacity) };
  // Reslicing creates the structs that become visible.
  return { ...subslice(empty, 0, length, null, isAggregate(elem) ? elem : undefined), c: capacity };
}

export const sliceAt = (elem: Type, at: Location, l: number, c: number): Slice =>
  ordinarySlice(elem, at, l, c) ?? { a: elementsView(elem, at, Math.max(l, c)), o: 0, l, c };

function aggregateView(type: Type, at: Location): object {
  if (type.kind === Kind.Struct) return structView(type, at);
  const { elem, length } = type.shape;
  const slice = ordinarySlice(elem, at, length, length);
  return slice ? (arrayView(slice, length) as Elements) : elementsView(elem, at, length);
}

/** A struct or an array is its own pointer, so equal pointers must be one view. */
const aggregateViews = new Shadows(() => new Map<Shape, object>());

export function pointerAt(elem: Type, at: Location): object {
  const slot = slotsAt(at, layoutOf(elem).size).find(({ type, offset }) => offset === 0 && type.shape === elem.shape);
  if (slot) return slot.pointer;
  if (!isAggregate(elem)) return new ScalarView(elem, at);
  const known = aggregateViews.at(at.owner, at.offset);
  if (!known.has(elem.shape)) known.set(elem.shape, aggregateView(elem, at));
  return known.get(elem.shape) as object;
}
