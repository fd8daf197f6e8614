import { add, type Int } from './integers.ts';
import { allocationSize, layoutOf, roundUp } from './layout.ts';
import { process, type Site } from './process.ts';
import { type Elements, nilSlice, type Slice, views } from './slices.ts';
import { isAggregate, Kind, type StructValue, type Type } from './types.ts';
import type { Location } from './unsafe/locations.ts';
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

export class PartPointer implements Pointer {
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

/** One to a field that knows the struct's type, which `unsafe` needs to reach the other fields. */
export class FieldPointer extends PartPointer {
  declare readonly holder: Type;

  constructor(holder: Type, struct: StructValue, index: number) {
    super(struct, holder.shape.fields[index].key, layoutOf(holder).offsets[index], false);
    this.holder = holder;
  }
}

/** Set once a program uses `unsafe.Pointer`: different objects can then stand for the same memory. */
export const rawMemory = {
  model: null as {
    coincide(a: Pointer, b: Pointer): boolean;
    placedAddress(object: object): number | undefined;
  } | null,
};

/** A pointer to a field or element that is neither a struct nor an array. */
export const partPointer = (owner: object, key: string | number, offset: number, isBool = false): Pointer =>
  new PartPointer(owner, key, offset, isBool);

export function fieldPointer(type: Type, struct: StructValue, index: number): unknown {
  const field = type.shape.fields[index];
  return isAggregate(field.type) ? struct[field.key] : new FieldPointer(type, struct, index);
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
  if (rawMemory.model && a && b && rawMemory.model.coincide(a, b)) return true;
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
/** Between variables, so that arithmetic which strays from one is refused rather than finding another. */
const GAP = 0x10000;

/** Addresses are invented when first asked for. They are stable and distinct, and the parts of one object follow its layout. */
function baseAddress(object: object, size: number): number {
  let address = rawMemory.model?.placedAddress(object) ?? addresses.get(object);
  if (address === undefined) {
    address = nextAddress;
    nextAddress += roundUp(allocationSize(Math.max(size, 8), false), 8) + (rawMemory.model ? GAP : 0);
    addresses.set(object, address);
  }
  return address;
}

/** For a copy that will stand in for `original`. */
export function shareAddress(copy: object, original: object): void {
  const address = addresses.get(original);
  if (address !== undefined) addresses.set(copy, address);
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
export function addressOf(type: Type, value: unknown): Int {
  if (value === null) return 0;
  if (type.kind === Kind.UnsafePointer) return (value as Location).address();
  if (type.kind === Kind.Slice) {
    if (value === nilSlice) return 0;
    const { a, o } = value as Slice;
    const { size } = layoutOf(type.shape.elem);
    const fresh = !addresses.has(a);
    const base = baseAddress(a, a.length * size);
    if (fresh && addresses.has(a)) placeParts(type, a, base);
    return add(base, o * size);
  }
  const entry = typeof value === 'function' && process.setup.entries.find(([name]) => name === value.name);
  if (entry) return CODE_START + entry[1] * CODE_STRIDE;
  if (type.kind !== Kind.Pointer) return baseAddress(value as object, 48);
  if (pointsToNothing(type)) return ZERO_SIZE_ADDRESS;
  if (value instanceof PartPointer) {
    const { owner, offset } = value;
    const isElement = typeof value.key === 'number';
    const size = isElement ? (owner.length as number) * layoutOf(type.shape.elem).size : Object.keys(owner).length * 24;
    return add(baseAddress(owner, value instanceof FieldPointer ? layoutOf(value.holder).size : size), offset);
  }
  const { elem } = type.shape;
  const fresh = !addresses.has(value as object);
  const base = baseAddress(value as object, layoutOf(elem).size);
  if (fresh && addresses.has(value as object) && isAggregate(elem)) placeParts(elem, value as object, base);
  return base;
}
