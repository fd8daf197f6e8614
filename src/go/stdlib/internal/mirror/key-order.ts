import { addressOf, type Boxed, type Complex, Kind, type StructValue, type Type } from '../../../runtime/index.ts';

type Ordered = number | bigint | string | boolean;

/** NaN comes first. */
function compare(a: Ordered, b: Ordered): number {
  if (a < b) return -1;
  return a > b ? 1 : Number(Number.isNaN(b)) - Number(Number.isNaN(a));
}

/** The order in which fmt prints the keys of a map. */
export function compareKeys(type: Type, a: unknown, b: unknown): number {
  switch (type.kind) {
    case Kind.Complex64:
    case Kind.Complex128:
      return compare((a as Complex).re, (b as Complex).re) || compare((a as Complex).im, (b as Complex).im);
    case Kind.Pointer:
    case Kind.UnsafePointer:
    case Kind.Chan:
      return Number(addressOf(type, a)) - Number(addressOf(type, b));
    case Kind.Interface:
      return compareBoxed(a as Boxed | null, b as Boxed | null);
    case Kind.Struct:
      return type.shape.fields.reduce(
        (order, { type, key }) => order || compareKeys(type, (a as StructValue)[key], (b as StructValue)[key]),
        0,
      );
    case Kind.Array:
      for (let i = 0; i < type.shape.length; i++) {
        const order = compareKeys(type.shape.elem, (a as unknown[])[i], (b as unknown[])[i]);
        if (order !== 0) return order;
      }
      return 0;
    default:
      return compare(a as Ordered, b as Ordered);
  }
}

function compareBoxed(a: Boxed | null, b: Boxed | null): number {
  if (a === null || b === null) return compare(a !== null, b !== null);
  return a.t === b.t ? compareKeys(a.t, a.v, b.v) : linkerRank(a.t) - linkerRank(b.t) || a.t.id - b.t.id;
}

/** Go orders different types by where the linker put them, which was observed to follow their kinds like this. */
const LINKER_ORDER: number[] = [
  Kind.Pointer,
  Kind.String,
  Kind.Int8,
  Kind.Uint8,
  Kind.Int16,
  Kind.Uint16,
  Kind.Int32,
  Kind.Uint32,
  Kind.Int64,
  Kind.Uint64,
  Kind.Int,
  Kind.Uint,
  Kind.Uintptr,
  Kind.Complex64,
  Kind.Complex128,
  Kind.Float32,
  Kind.Float64,
  Kind.Bool,
  Kind.Chan,
  Kind.Array,
  Kind.Struct,
];

const linkerRank = (type: Type): number => LINKER_ORDER.indexOf(type.kind);
