import { runtimeError } from './errors.ts';
import type { Int } from './integers.ts';
import { allocationSize, layoutOf, roundUp } from './layout.ts';
import { process, type Site, unsupported } from './process.ts';
import { type Elements, MAX_ALLOCATION, makeSlice, nilSlice, type Slice, subslice, views } from './slices.ts';
import { stringToBytes } from './strings.ts';
import { typeString } from './type-names.ts';
import { isAggregate, Kind, type StructValue, type Type } from './types.ts';
import { assignValue, zeroValue } from './values.ts';

/**
 * A pointer to anything but a struct or an array, which are their own pointers. A variable's is its cell, `{ v }`;
 * one to a field or an element also has the `owner` and the `key` there.
 */
export interface Pointer {
  v: unknown;
  owner?: object;
  key?: string | number;
}

class PartPointer implements Pointer {
  declare readonly owner: StructValue;
  declare readonly key: string | number;
  /** In bytes, from the start of the owner. */
  declare readonly offset: number;
  declare readonly isBool: boolean;

  constructor(owner: object, key: string | number, offset: number, isBool: boolean) {
    this.owner = owner as StructValue;
    this.key = key;
    this.offset = offset;
    this.isBool = isBool;
  }

  get v(): unknown {
    return this.isBool ? !!this.owner[this.key] : this.owner[this.key];
  }

  set v(value: unknown) {
    this.owner[this.key] = value;
  }
}

/** A pointer to a field or element that is neither a struct nor an array. */
export const partPointer = (owner: object, key: string | number, offset: number, isBool = false): Pointer =>
  new PartPointer(owner, key, offset, isBool);

export function fieldPointer(type: Type, struct: StructValue, index: number): unknown {
  const field = type.shape.fields[index];
  return isAggregate(field.type) ? struct[field.key] : partPointer(struct, field.key, layoutOf(type).offsets[index]);
}

export function elementPointer(elem: Type, a: Elements, index: number): unknown {
  return isAggregate(elem) ? a[index] : partPointer(a, index, index * layoutOf(elem).size, elem.kind === Kind.Bool);
}

/** A pointer to a new variable, which takes `value` without copying it. */
export const newPointer = (elem: Type, value = zeroValue(elem)): unknown => (isAggregate(elem) ? value : { v: value });

/** `*pointer`, not copied. */
export const load = (elem: Type, pointer: unknown): unknown => (isAggregate(elem) ? pointer : (pointer as Pointer).v);

export function store(elem: Type, pointer: unknown, value: unknown): void {
  if (isAggregate(elem)) assignValue(elem, pointer, value);
  else (pointer as Pointer).v = value;
}

export function pointersEqual(a: Pointer | null, b: Pointer | null): boolean {
  if (a === b) return true;
  if (!a?.owner || !b?.owner) return false;
  if (a.owner === b.owner) return a.key === b.key;
  const [x, y] = [a.owner, b.owner].map((owner) => views.get(owner) ?? { a: owner, o: 0 });
  return x.a === y.a && x.o + Number(a.key) === y.o + Number(b.key);
}

/** On Go's heap, all variables of size zero have one address. */
export const pointsToNothing = (pointer: Type): boolean => layoutOf(pointer.shape.elem).size === 0;

const ZERO_SIZE_ADDRESS = 0x5a1f40;

const addresses = new WeakMap<object, number>();
let nextAddress = 0xc000012000;

/** Addresses are invented when first asked for. They are stable and distinct, and the parts of one object follow its layout. */
function baseAddress(object: object, size: number): number {
  let address = addresses.get(object);
  if (address === undefined) {
    address = nextAddress;
    nextAddress += roundUp(allocationSize(Math.max(size, 8), false), 8);
    addresses.set(object, address);
  }
  return address;
}

/** A pointer to a struct or array that lies `offset` bytes into `owner`, in a program that may print its address. */
export function placedPart(owner: object, key: string | number, offset: number, ownerSize: number): unknown {
  const part = (owner as StructValue)[key] as object;
  if (!addresses.has(part)) addresses.set(part, baseAddress(owner, ownerSize) + offset);
  return part;
}

/** Gives the structs and arrays inside an object their places in it. */
function placeParts(type: Type, value: object, address: number): void {
  const place = (part: Type, inner: unknown, offset: number) => {
    if (!isAggregate(part) || inner === undefined || addresses.has(inner as object)) return;
    addresses.set(inner as object, address + offset);
    placeParts(part, inner as object, address + offset);
  };
  if (type.kind === Kind.Struct) {
    const { offsets } = layoutOf(type);
    for (const [i, field] of type.shape.fields.entries())
      place(field.type, (value as StructValue)[field.key], offsets[i]);
  } else if (isAggregate(type.shape.elem)) {
    const { elem } = type.shape;
    for (const [i, inner] of (value as unknown[]).entries()) place(elem, inner, i * layoutOf(elem).size);
  }
}

const CODE_START = 0x480000;
const CODE_STRIDE = 32;

/** The start of the learner's function that has this address. */
export function entryAt(address: number): Site | undefined {
  return address > CODE_START ? process.setup.sites[(address - CODE_START) / CODE_STRIDE] : undefined;
}

/** The address that `%p` shows for a pointer, slice, map, channel, function or `unsafe.Pointer`. */
export function addressOf(type: Type, value: unknown): number {
  if (value === null) return 0;
  if (type.kind === Kind.UnsafePointer) return addressOf((value as UnsafePointer).type, (value as UnsafePointer).v);
  if (type.kind === Kind.Slice) {
    if (value === nilSlice) return 0;
    const { a, o } = value as Slice;
    const { size } = layoutOf(type.shape.elem);
    const fresh = !addresses.has(a);
    const base = baseAddress(a, a.length * size);
    if (fresh) placeParts(type, a, base);
    return base + o * size;
  }
  const entry = typeof value === 'function' && process.setup.entries.find(([name]) => name === value.name);
  if (entry) return CODE_START + entry[1] * CODE_STRIDE;
  if (type.kind !== Kind.Pointer) return baseAddress(value as object, 48);
  if (pointsToNothing(type)) return ZERO_SIZE_ADDRESS;
  if (value instanceof PartPointer) {
    const { owner, offset } = value;
    const parts = typeof value.key === 'number' ? (owner.length as number) : Object.keys(owner).length;
    return baseAddress(owner, parts * 24) + offset;
  }
  const { elem } = type.shape;
  const fresh = !addresses.has(value as object);
  const base = baseAddress(value as object, layoutOf(elem).size);
  if (fresh && isAggregate(elem)) placeParts(elem, value as object, base);
  return base;
}

export function sliceData(s: Slice, elem: Type): unknown {
  if (s === nilSlice) return null;
  return s.c === 0 ? newPointer(elem) : elementPointer(elem, subslice(s, 0, 1, null, elem).a, s.o);
}

export const stringData = (s: string): Pointer | null => (s === '' ? null : partPointer(stringToBytes(s).a, 0, 0));

/** `unsafe.Slice`, for a pointer to an element that has `length` - 1 more behind it. */
export function sliceAt(pointer: Pointer | null, length: Int, elem: Type, caller: string): Slice {
  if (length < 0 || Number(length) * layoutOf(elem).size > MAX_ALLOCATION)
    throw runtimeError(`unsafe.${caller}: len out of range`);
  if (pointer === null && length > 0) throw runtimeError(`unsafe.${caller}: ptr is nil and len is not zero`);
  if (pointer === null || length === 0) return pointer ? makeSlice(elem, 0) : nilSlice;
  const { owner, key } = pointer;
  if (typeof key !== 'number' || key + Number(length) > (owner as Elements).length) {
    unsupported(`unsafe.${caller} of memory that is not part of one array of numbers, strings or pointers`);
  }
  return { a: owner as Elements, o: key, l: Number(length), c: Number(length) };
}

/** Remembers the pointer that it came from: there is no memory to reinterpret. */
export interface UnsafePointer extends Pointer {
  type: Type;
}

export function toUnsafePointer(type: Type, pointer: Pointer | null): UnsafePointer | null {
  return pointer && { v: pointer, owner: pointer.owner ?? pointer, key: pointer.key, type };
}

export function fromUnsafePointer(type: Type, pointer: UnsafePointer | null): unknown {
  if (pointer === null) return null;
  if (pointer.type.shape.elem.shape !== type.shape.elem.shape) {
    unsupported(`converting ${typeString(pointer.type)} to ${typeString(type)} through unsafe.Pointer`);
  }
  return pointer.v;
}
