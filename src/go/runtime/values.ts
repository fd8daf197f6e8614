import { type Complex, complex, complexEqual } from './complex.ts';
import { runtimeError } from './errors.ts';
import { type Pointer, pointersEqual, pointsToNothing } from './pointers.ts';
import { type Elements, elementAt, newArray, nilSlice } from './slices.ts';
import { typeString } from './type-names.ts';
import { type Boxed, isAggregate, Kind, type StructValue, type Type } from './types.ts';

// Operations on values whose type is known only at run time. The compiler writes its own for the types that it knows.

export function zeroValue(type: Type): unknown {
  const { kind } = type;
  if (kind === Kind.Bool) return false;
  if (kind <= Kind.Float64) return 0;
  if (kind <= Kind.Complex128) return complex(0, 0);
  if (kind === Kind.String) return '';
  if (kind === Kind.Slice) return nilSlice;
  if (kind === Kind.Array) return newArray(type.shape.elem, type.shape.length);
  if (kind !== Kind.Struct) return null;
  const { zero, fields } = type.shape;
  return zero ? zero() : Object.fromEntries(fields.map((field) => [field.key, zeroValue(field.type)]));
}

export function cloneValue(type: Type, value: unknown): unknown {
  if (type.kind === Kind.Struct) {
    const { clone, fields } = type.shape;
    const struct = value as StructValue;
    return clone ? clone(struct) : Object.fromEntries(fields.map((f) => [f.key, cloneValue(f.type, struct[f.key])]));
  }
  if (type.kind !== Kind.Array) return value;
  const { elem } = type.shape;
  return isAggregate(elem) ? (value as unknown[]).map((x) => cloneValue(elem, x)) : (value as Elements).slice();
}

/** Overwrites the struct or array `target` in place. */
export function assignValue(type: Type, target: unknown, source: unknown): void {
  const to = target as StructValue;
  const from = source as StructValue;
  const store = (part: Type, key: string | number) => {
    if (isAggregate(part)) assignValue(part, to[key], from[key]);
    else to[key] = from[key];
  };
  if (type.kind === Kind.Struct) for (const field of type.shape.fields) store(field.type, field.key);
  else for (let i = 0; i < type.shape.length; i++) store(type.shape.elem, i);
}

export function isComparable(type: Type): boolean {
  if (type.kind === Kind.Array) return isComparable(type.shape.elem);
  if (type.kind === Kind.Struct) return type.shape.fields.every((field) => isComparable(field.type));
  return type.kind !== Kind.Slice && type.kind !== Kind.Map && type.kind !== Kind.Func;
}

/** `==` for a comparable type. */
export function valuesEqual(type: Type, a: unknown, b: unknown): boolean {
  switch (type.kind) {
    case Kind.Complex64:
    case Kind.Complex128:
      return complexEqual(a as Complex, b as Complex);
    case Kind.Pointer:
      if (pointsToNothing(type)) return (a === null) === (b === null);
      return pointersEqual(a as Pointer | null, b as Pointer | null);
    case Kind.UnsafePointer:
      return pointersEqual(a as Pointer | null, b as Pointer | null);
    case Kind.Interface:
      return interfacesEqual(a as Boxed | null, b as Boxed | null);
    case Kind.Struct:
      return type.shape.fields.every(
        ({ name, key, type }) => name === '_' || valuesEqual(type, (a as StructValue)[key], (b as StructValue)[key]),
      );
    case Kind.Array: {
      const { elem, length } = type.shape;
      for (let i = 0; i < length; i++) {
        if (!valuesEqual(elem, elementAt(a as Elements, i, elem), elementAt(b as Elements, i, elem))) return false;
      }
      return true;
    }
    default:
      return a === b;
  }
}

export function interfacesEqual(a: Boxed | null, b: Boxed | null): boolean {
  if (a === null || b === null) return a === b;
  if (a.t !== b.t) return false;
  if (!isComparable(a.t)) throw runtimeError(`comparing uncomparable type ${typeString(a.t)}`);
  return valuesEqual(a.t, a.v, b.v);
}
