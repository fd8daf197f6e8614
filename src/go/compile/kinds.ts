import type { BasicKind, Type } from '../types/index.ts';
import { underlying } from '../types/index.ts';

// What the emitter asks about a type. Type parameters have been substituted by now.

export function basicKind(type: Type): BasicKind | null {
  const shape = underlying(type);
  return shape.kind === 'basic' ? shape.basic : null;
}

/** The underlying type, where the checker has made sure of its kind. */
export const shapeOf = <K extends Type['kind']>(type: Type, _kind: K) => underlying(type) as Extract<Type, { kind: K }>;

export const kindOf = (type: Type): Type['kind'] => underlying(type).kind;

/** Structs and arrays are objects that must be copied, and that serve as their own pointers. */
export const isAggregate = (type: Type): boolean => kindOf(type) === 'struct' || kindOf(type) === 'array';

export const isString = (type: Type): boolean => basicKind(type) === 'string';
export const isByte = (type: Type): boolean => basicKind(type) === 'uint8';
export const isFloat = (type: Type): boolean => basicKind(type)?.startsWith('float') ?? false;
export const isComplex = (type: Type): boolean => basicKind(type)?.startsWith('complex') ?? false;
export const isUntypedNil = (type: Type): boolean => basicKind(type) === 'untyped nil';

export interface IntegerKind {
  bits: number;
  signed: boolean;
}

const INTEGERS = new Map<BasicKind | null, IntegerKind>([
  ['int', { bits: 64, signed: true }],
  ['uint', { bits: 64, signed: false }],
  ['uintptr', { bits: 64, signed: false }],
  ...([8, 16, 32, 64] as const).flatMap((bits): [BasicKind, IntegerKind][] => [
    [`int${bits}`, { bits, signed: true }],
    [`uint${bits}`, { bits, signed: false }],
  ]),
]);

export const integerKind = (type: Type): IntegerKind | undefined => INTEGERS.get(basicKind(type));

/** What a pointer, slice, array, map or channel holds. */
export const elemOf = (type: Type): Type => shapeOf(type, 'slice').elem;
