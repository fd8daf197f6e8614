import * as go from '../../runtime/index.ts';

export {
  cloneValue as clone,
  fieldPointer,
  fromUnsafePointer as fromUnsafe,
  makeMap,
  makeSlice,
  unsafeSlice,
  zeroValue as zeroOf,
} from '../../runtime/index.ts';

export const newVariable = (type: go.Type): unknown => go.newPointer(type);

// An opaque pointer in the library may hold a primitive, which has no identity to give an address to.
export const toUnsafe = (type: go.Type, value: unknown): unknown =>
  go.toUnsafePointer(type, value === null ? null : Object(value));

export function capacityOf(type: go.Type, value: unknown): number {
  return type.kind === go.Kind.Chan ? go.channelCapacity(value as go.Channel | null) : (value as go.Slice).c;
}

function asSlice(type: go.Type, value: unknown): go.Slice {
  return type.kind === go.Kind.Array ? go.sliceFrom(value as go.Elements) : (value as go.Slice);
}

const elementToCreate = ({ shape }: go.Type): go.Type | undefined =>
  go.isAggregate(shape.elem) ? shape.elem : undefined;

export function elementPointer(type: go.Type, value: unknown, i: number): unknown {
  const { a, o } = asSlice(type, value);
  return go.elementPointer(type.shape.elem, a, o + i);
}

export function subslice(type: go.Type, value: unknown, low: number, high: number, limit: number): go.Slice {
  return go.subslice(asSlice(type, value), low, high, limit, elementToCreate(type));
}

export function copyElements(toType: go.Type, to: unknown, fromType: go.Type, from: unknown): number {
  return go.copySlice(asSlice(toType, to), asSlice(fromType, from), toType.shape.elem);
}

export function extended(type: go.Type, slice: go.Slice, count: number): go.Slice {
  const longer = go.extend(slice, count, type.shape.elem);
  // Reslicing creates the structs that become visible.
  return count === 0
    ? slice
    : subslice(type, { a: longer.a, o: longer.o, l: slice.l, c: longer.c }, 0, longer.l, longer.c);
}

export const clearSlice = (type: go.Type, slice: go.Slice): void => go.clearSlice(slice, type.shape.elem);

export function mapGet(map: go.GoMap | null, key: unknown): [unknown, boolean] {
  const value = map?.get(key);
  return value === undefined ? [null, false] : [value, true];
}

export function mapSet(map: go.GoMap | null, key: unknown, value: unknown): void {
  (map ?? go.nilMapWrite()).set(key, value);
}

export function mapDelete(map: go.GoMap | null, key: unknown): void {
  map?.delete(key);
}

export const clearMap = (map: go.GoMap | null): void => map?.clear();

export const newCursor = (map: go.GoMap | null): go.MapIterator => new go.MapIterator(map);

export function advance(cursor: go.MapIterator): [unknown, unknown, boolean] {
  return cursor.next() ? [cursor.key, cursor.value, true] : [null, null, false];
}

export const makeChan = (elem: go.Type, buffer: go.Int): go.Channel => go.makeChannel(buffer, go.layoutOf(elem).size);

export const asChannel = (channel: unknown): unknown => channel;
