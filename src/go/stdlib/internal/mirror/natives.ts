import * as go from '../../../runtime/index.ts';
import { compareKeys } from './key-order.ts';

export {
  isComparable as Comparable,
  load as Load,
  store as Store,
  typeString as TypeString,
} from '../../../runtime/index.ts';

const same = (datum: unknown): unknown => datum;

export { same as AsBool, same as AsInt, same as AsUint, same as AsFloat, same as AsComplex, same as AsString };

export const Bits = (kind: number): number => go.layoutOf(go.basicType(kind)).size * 8;

export const TypeOf = (x: go.Boxed | null): go.Type | null => (x === null ? null : x.t);
export const DatumOf = (x: go.Boxed): unknown => x.v;
export const Box = (t: go.Type, v: unknown): unknown => (t.kind === go.Kind.Interface ? v : { t, v });
export const Unbox = (t: go.Type, x: go.Boxed): unknown => (t.kind === go.Kind.Interface ? x : x.v);

export const KindOf = (type: go.Type): number => type.kind;
export const Elem = (type: go.Type): go.Type => type.shape.elem;
export const Key = (type: go.Type): go.Type => type.shape.key;
export const HasMethods = (type: go.Type): boolean => type.methods.length > 0;
export const NumField = (type: go.Type): number => type.shape.fields.length;
export const FieldName = (type: go.Type, i: number): string => type.shape.fields[i].name;
export const FieldType = (type: go.Type, i: number): go.Type => type.shape.fields[i].type;
export const FieldPkgPath = (type: go.Type, i: number): string => type.shape.fields[i].pkgPath;
export const FieldEmbedded = (type: go.Type, i: number): boolean => type.shape.fields[i].embedded;

export function PkgPath(type: go.Type): string {
  return type.declaration?.pkgPath ?? (type.kind === go.Kind.UnsafePointer ? 'unsafe' : '');
}

export function Implements(type: go.Type, wanted: go.Type): boolean {
  return wanted.kind === go.Kind.Interface && go.missingMethod(type, wanted) === null;
}

export function Bytes(type: go.Type, value: unknown): unknown {
  return type.kind === go.Kind.Array ? go.sliceFrom(value as go.Elements) : value;
}

export const IsNil = (_: go.Type, value: unknown): boolean => value === null || value === go.nilSlice;

export function Address(type: go.Type, value: unknown): go.Int {
  // An opaque pointer in the library may hold a primitive, which has no identity to give an address to.
  return go.addressOf(type, value === null ? null : Object(value));
}

export function Len(type: go.Type, value: unknown): number {
  switch (type.kind) {
    case go.Kind.Slice:
      return (value as go.Slice).l;
    case go.Kind.Array:
      return type.shape.length;
    case go.Kind.Map:
      return (value as go.GoMap | null)?.size ?? 0;
    case go.Kind.Chan:
      return go.channelLength(value as go.Channel | null);
    default:
      return (value as string).length;
  }
}

export function Index(type: go.Type, value: unknown, i: number): unknown {
  if (type.kind === go.Kind.Array) return go.elementAt(value as go.Elements, i, type.shape.elem);
  const { a, o } = value as go.Slice;
  return go.elementAt(a, o + i, type.shape.elem);
}

export function Field(type: go.Type, struct: go.StructValue, i: number): unknown {
  const field = type.shape.fields[i];
  const value = struct[field.key];
  // What an opaque pointer leads to has no Go fields.
  return value === undefined ? go.zeroValue(field.type) : value;
}

export function SortedEntries(type: go.Type, map: go.GoMap | null): [go.Slice, go.Slice] {
  const entries: [unknown, unknown][] = [];
  for (const iterator = new go.MapIterator(map); iterator.next(); ) entries.push([iterator.key, iterator.value]);
  entries.sort((a, b) => compareKeys(type.shape.key, a[0], b[0]));
  return [go.sliceFrom(entries.map((entry) => entry[0])), go.sliceFrom(entries.map((entry) => entry[1]))];
}
