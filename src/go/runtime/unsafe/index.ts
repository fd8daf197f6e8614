/** Package unsafe, as compiled code calls it. */
import { runtimeError } from '../errors.ts';
import type { Int } from '../integers.ts';
import { layoutOf } from '../layout.ts';
import { addressOf } from '../pointers.ts';
import { MAX_ALLOCATION, nilSlice, type Slice } from '../slices.ts';
import { basicType, Kind, type Type } from '../types.ts';
import { type Location, locate, locateSlice, nilIfZero, nowhere } from './locations.ts';
import { bytesOf, type Origin, originOf, passing, sharedString } from './strings.ts';
import { pointerAt, sliceAt } from './views.ts';

export { fromUintptr, toUintptr } from './addresses.ts';
export { locatedElement, locatedField } from './locations.ts';
export { literalOrigin, newOrigin, originAt, passing, setOrigin, substringOrigin } from './strings.ts';

/** For any value that has an address. There is nothing to reach behind that of a map, a channel or a function. */
export function toUnsafePointer(type: Type, value: object | null): Location | null {
  if (value === null || type.kind === Kind.UnsafePointer) return value as Location | null;
  if (type.kind === Kind.Pointer) return locate(type.shape.elem, value);
  return type.kind === Kind.Slice ? locateSlice(type.shape.elem, value as Slice) : nowhere(addressOf(type, value));
}

export const fromUnsafePointer = (type: Type, at: Location | null): object | null =>
  at && pointerAt(type.shape.elem, at);

export const unsafeAdd = (at: Location | null, bytes: Int): Location | null =>
  nilIfZero((at ?? nowhere(0)).plus(bytes));

/** Where the elements of `unsafe.Slice` or `unsafe.String` start, after Go's checks. */
export function checkedStart(elem: Type, pointer: object | null, length: Int, caller: string): Location | null {
  const at = pointer && locate(elem, pointer);
  const bytes = Number(length) * layoutOf(elem).size;
  if (!at && length > 0 && length < 2 ** 63) throw runtimeError(`unsafe.${caller}: ptr is nil and len is not zero`);
  const wraps = () => at?.type === null && BigInt(at.address()) + BigInt(bytes) > 2n ** 64n;
  if (length < 0 || length >= 2 ** 63 || bytes > MAX_ALLOCATION || wraps()) {
    throw runtimeError(`unsafe.${caller}: len out of range`);
  }
  return at;
}

export function unsafeSlice(elem: Type, pointer: object | null, length: Int): Slice {
  const at = checkedStart(elem, pointer, length, 'Slice');
  return at ? sliceAt(elem, at, Number(length), Number(length)) : nilSlice;
}

export function unsafeString(pointer: object | null, length: Int): string {
  passing.result = sharedString(checkedStart(basicType(Kind.Uint8), pointer, length, 'String'), Number(length));
  return passing.result.text;
}

export function sliceData(elem: Type, s: Slice): object | null {
  const at = locateSlice(elem, s);
  return at && pointerAt(elem, at);
}

export function stringData(text: string, origin?: Origin): object | null {
  const at = bytesOf(originOf(text, origin));
  return at && pointerAt(basicType(Kind.Uint8), at);
}
