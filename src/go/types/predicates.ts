import { unalias, underlying } from './instances.ts';
import type { BasicKind, Type } from './model.ts';
import { holdsForAll } from './type-sets.ts';
import { basicType, boolType, intType, invalidType, runeType, stringType } from './universe.ts';

const SIGNED: BasicKind[] = ['int', 'int8', 'int16', 'int32', 'int64'];
const UNSIGNED: BasicKind[] = ['uint', 'uint8', 'uint16', 'uint32', 'uint64', 'uintptr'];
const INTEGER: BasicKind[] = [...SIGNED, ...UNSIGNED, 'untyped int', 'untyped rune'];
const FLOAT: BasicKind[] = ['float32', 'float64', 'untyped float'];
const COMPLEX: BasicKind[] = ['complex64', 'complex128', 'untyped complex'];
const STRING: BasicKind[] = ['string', 'untyped string'];
const BOOLEAN: BasicKind[] = ['bool', 'untyped bool'];

/** The test holds for a type parameter when it holds for all of its types. */
function among(...groups: BasicKind[][]): (t: Type) => boolean {
  const kinds = new Set(groups.flat());
  const test = (t: Type) => t.kind === 'basic' && kinds.has(t.basic);
  return (t) => holdsForAll(t, test);
}

export const isBoolean = among(BOOLEAN);
export const isInteger = among(INTEGER);
export const isUnsigned = among(UNSIGNED);
export const isFloat = among(FLOAT);
export const isComplex = among(COMPLEX);
export const isString = among(STRING);
export const isNumeric = among(INTEGER, FLOAT, COMPLEX);
export const isOrdered = among(INTEGER, FLOAT, STRING);
export const isAddable = among(INTEGER, FLOAT, COMPLEX, STRING);
const isScalar = among(INTEGER, FLOAT, COMPLEX, STRING, BOOLEAN);

export const isTypeParam = (t: Type): boolean => unalias(t).kind === 'typeParam';
export const isInterface = (t: Type): boolean => underlying(t).kind === 'interface';
export const isConstantType = (t: Type): boolean => isScalar(t) && !isTypeParam(t);
export const isInvalid = (t: Type): boolean => underlying(t) === invalidType;

const DEFAULTS = new Map<Type, Type>([
  [basicType('untyped bool'), boolType],
  [basicType('untyped string'), stringType],
  [basicType('untyped int'), intType],
  [basicType('untyped rune'), runeType],
  [basicType('untyped float'), basicType('float64')],
  [basicType('untyped complex'), basicType('complex128')],
  [basicType('untyped nil'), basicType('untyped nil')],
]);

export const isUntyped = (t: Type): boolean => DEFAULTS.has(t);
export const defaultType = (t: Type): Type => DEFAULTS.get(t) ?? t;

export function isBasic(t: Type, kind: BasicKind): boolean {
  const type = underlying(t);
  return type.kind === 'basic' && type.basic === kind;
}

export function isSliceOf(t: Type, kind: BasicKind): boolean {
  const type = underlying(t);
  return type.kind === 'slice' && isBasic(type.elem, kind);
}

/** Predeclared and defined types and type parameters have names; type literals do not. */
export function hasName(t: Type): boolean {
  const { kind } = unalias(t);
  return kind === 'basic' || kind === 'named' || kind === 'typeParam';
}

export function hasNil(t: Type): boolean {
  return holdsForAll(t, (u) =>
    u.kind === 'basic' ? u.basic === 'unsafe.Pointer' : u.kind !== 'struct' && u.kind !== 'array',
  );
}

/** A generic type or function that still lacks its type arguments. */
export function isGeneric(t: Type): boolean {
  if (t.kind === 'signature') return t.typeParams.length > 0;
  return (t.kind === 'named' || t.kind === 'alias') && t.typeParams.length > 0 && t.typeArgs.length === 0;
}

/** The underlying type, looking through a pointer to an array as indexing, `len` and `range` do. */
export function throughArrayPointer(u: Type): Type {
  if (u.kind !== 'pointer') return u;
  const elem = underlying(u.elem);
  return elem.kind === 'array' ? elem : u;
}

const NUMERIC_RANK: Type[] = (['int', 'rune', 'float', 'complex'] as const).map((kind) => basicType(`untyped ${kind}`));

/** The kind that two untyped operands have together, or null if they do not mix. */
export function widerUntyped(a: Type, b: Type): Type | null {
  if (a === b) return a;
  const [i, j] = [NUMERIC_RANK.indexOf(a), NUMERIC_RANK.indexOf(b)];
  return i < 0 || j < 0 ? null : NUMERIC_RANK[Math.max(i, j)];
}
