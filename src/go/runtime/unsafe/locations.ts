import { nilDereference } from '../errors.ts';
import { add, type Int, toSigned, toUnsigned } from '../integers.ts';
import { layoutOf } from '../layout.ts';
import {
  addressOf,
  elementPointer,
  FieldPointer,
  fieldPointer,
  PartPointer,
  type Pointer,
  rawMemory,
} from '../pointers.ts';
import { unsupported } from '../process.ts';
import { type Elements, nilSlice, type Slice, views } from '../slices.ts';
import { arrayOf, isAggregate, Kind, pointerTo, type StructValue, type Type } from '../types.ts';
import { zeroValue } from '../values.ts';

/** A non-nil `unsafe.Pointer`: so many bytes into a variable. One that was made up from a number has no type. */
export class Location {
  /** A pointer to the whole variable. */
  readonly owner: object;
  readonly type: Type | null;
  readonly offset: Int;

  constructor(owner: object, type: Type | null, offset: Int) {
    this.owner = owner;
    this.type = type;
    this.offset = offset;
  }

  /** With `owner`, its identity as a `Pointer`. */
  get key(): string {
    return `+${this.offset}`;
  }

  plus(bytes: Int): Location {
    return new Location(this.owner, this.type, add(this.offset, toSigned(bytes)));
  }

  address(): Int {
    return toUnsigned(add(this.type ? addressOf(pointerTo(this.type), this.owner) : 0, this.offset));
  }
}

const NOWHERE = {};

export const nowhere = (address: Int): Location => new Location(NOWHERE, null, toSigned(address));

/** Where each struct or array lies that is part of a larger variable, or a view of one. */
const placements = new WeakMap<object, Location>();

/** What to do before a program learns where one of these variables is. */
export const onObserved = new WeakMap<object, () => void>();

function position(pointer: object): Pick<Location, 'owner' | 'offset'> {
  if (pointer instanceof Location) return pointer;
  if (!(pointer instanceof PartPointer)) return placements.get(pointer) ?? { owner: pointer, offset: 0 };
  const { owner, offset } = position(pointer.owner);
  return { owner, offset: add(offset, pointer.offset) };
}

function coincide(a: Pointer, b: Pointer): boolean {
  const [x, y] = [position(a), position(b)];
  if (x.owner === y.owner) return x.offset === y.offset;
  for (const { owner } of [x, y]) onObserved.get(owner)?.();
  return false;
}

function placedAddress(object: object): number | undefined {
  onObserved.get(object)?.();
  return (object instanceof Location ? object : placements.get(object))?.address() as number | undefined;
}

export function useRawMemory(): void {
  rawMemory.model ??= { coincide, placedAddress };
}

export function place<T extends object>(part: T, at: Location): T {
  useRawMemory();
  placements.set(part, at);
  return part;
}

function locateArray(elem: Type, a: Elements): Location {
  const slice = views.get(a);
  return (
    placements.get(a) ?? (slice ? locateElement(elem, slice.a, slice.o) : new Location(a, arrayOf(a.length, elem), 0))
  );
}

const locateElement = (elem: Type, a: Elements, index: number): Location =>
  locateArray(elem, a).plus(index * layoutOf(elem).size);

export const locateSlice = (elem: Type, s: Slice): Location | null =>
  s === nilSlice ? null : nilIfZero(locateElement(elem, s.a, s.o));

export const nilIfZero = (at: Location): Location | null => (at.type === null && at.offset === 0 ? null : at);

/** Where a pointer to `elem` points. */
export function locate(elem: Type, pointer: object): Location {
  useRawMemory();
  if (pointer instanceof Location) return pointer.plus(0);
  if (pointer instanceof FieldPointer) return locate(pointer.holder, pointer.owner).plus(pointer.offset);
  if (pointer instanceof PartPointer && typeof pointer.key === 'number') {
    return locateElement(elem, pointer.owner as object as Elements, pointer.key);
  }
  if (elem.kind === Kind.Array) return locateArray(elem.shape.elem, pointer as Elements);
  return placements.get(pointer) ?? new Location(pointer, elem, 0);
}

/** A pointer to a field, from which the way back to the struct can be found. */
export function locatedField(type: Type, struct: StructValue, index: number): object {
  const pointer = fieldPointer(type, struct, index) as object;
  if (pointer instanceof PartPointer || placements.has(pointer)) return pointer;
  return place(pointer, locate(type, struct).plus(layoutOf(type).offsets[index]));
}

export function locatedElement(elem: Type, a: Elements, index: number): object {
  if (!isAggregate(elem)) return elementPointer(elem, a, index) as object;
  if (a[index] === undefined) a[index] = zeroValue(elem);
  const element = a[index] as object;
  return placements.has(element) ? element : place(element, locateElement(elem, a, index));
}

/** A variable, a field or an element, and a number of bytes into it. */
export interface Slot {
  type: Type;
  pointer: object;
  offset: number;
}

function partHolding({ type, pointer, offset }: Slot, size: number): Slot | null {
  if (type.kind === Kind.Struct) {
    const { fields } = type.shape;
    const { offsets } = layoutOf(type);
    const i = fields.findIndex((f, k) => offsets[k] <= offset && offset + size <= offsets[k] + layoutOf(f.type).size);
    if (i < 0) return null;
    return {
      type: fields[i].type,
      pointer: locatedField(type, pointer as StructValue, i),
      offset: offset - offsets[i],
    };
  }
  if (type.kind !== Kind.Array) return null;
  const { elem, length } = type.shape;
  const stride = layoutOf(elem).size;
  const index = Math.floor(offset / stride);
  if (!(index < length) || (offset % stride) + size > stride) return null;
  return { type: elem, pointer: locatedElement(elem, pointer as Elements, index), offset: offset % stride };
}

/** All that holds the `size` bytes at `at`, outermost first. Nothing does, if they are not all in their variable. */
export function slotsAt({ owner, type, offset }: Location, size: number): Slot[] {
  if (!type || offset < 0 || Number(offset) + size > layoutOf(type).size) return [];
  const slots: Slot[] = [{ type, pointer: owner, offset: Number(offset) }];
  for (const slot of slots) {
    const part = partHolding(slot, size);
    if (part) slots.push(part);
  }
  return slots;
}

/** No memory is ever mapped below this address. */
const FIRST_PAGE = 4096;

/** The innermost slot with the byte at `at`. It is a struct only if that byte is padding. */
export function leafAt(at: Location): Slot {
  const leaf = slotsAt(at, 1).at(-1);
  if (leaf) return leaf;
  if (!at.type && at.address() < FIRST_PAGE) nilDereference();
  return unsupported('reaching memory outside the variable that an unsafe.Pointer came from');
}
