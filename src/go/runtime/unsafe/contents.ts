import { type Int, toSigned } from '../integers.ts';
import { layoutOf } from '../layout.ts';
import { Shadows } from '../ordering.ts';
import type { Pointer } from '../pointers.ts';
import { unsupported } from '../process.ts';
import { nilSlice, type Slice } from '../slices.ts';
import { typeString } from '../type-names.ts';
import { basicType, Kind, type Type } from '../types.ts';
import { fromUintptr, toUintptr } from './addresses.ts';
import { type Location, leafAt, locate, locateSlice, nowhere, type Slot } from './locations.ts';
import { decodeNumber, encodeNumber, isNumeric } from './numbers.ts';
import { bytesOf, originAt, setOrigin, sharedString } from './strings.ts';
import { pointerAt, sliceAt } from './views.ts';

// Reading and writing memory as another type than it has. Numbers go byte by byte; pointers, strings and slices go word
// by word, so that a pointer which is only moved needs no address.

type Word = Location | null | Int;

const WORD = 8;

const asPointer = (word: Word): Location | null => (typeof word === 'object' ? word : fromUintptr(word));
const asNumber = (word: Word): Int => (typeof word === 'object' ? toUintptr(word) : word);

const opaque = (type: Type): never => unsupported(`treating a ${typeString(type)} as raw memory`);

function wordsIn(type: Type, variable: Pointer): Word[] {
  const { v } = variable;
  switch (type.kind) {
    case Kind.UnsafePointer:
      return [v as Location | null];
    case Kind.Pointer:
      return [v === null ? null : locate(type.shape.elem, v as object)];
    case Kind.String:
      return [bytesOf(originAt(variable, v as string)), (v as string).length];
    case Kind.Slice:
      return [locateSlice(type.shape.elem, v as Slice), (v as Slice).l, (v as Slice).c];
    default:
      return opaque(type);
  }
}

function setWords(type: Type, variable: Pointer, words: Word[]): void {
  const data = asPointer(words[0]);
  const [length, capacity] = words.slice(1).map((word) => Number(toSigned(asNumber(word))));
  if (length < 0 || capacity < 0) unsupported('a negative length made through unsafe.Pointer');
  if (type.kind === Kind.UnsafePointer) variable.v = data;
  else if (type.kind === Kind.Pointer) variable.v = data && pointerAt(type.shape.elem, data);
  else if (type.kind === Kind.Slice) {
    const isNil = !data && length === 0 && capacity === 0;
    variable.v = isNil ? nilSlice : sliceAt(type.shape.elem, data ?? nowhere(0), length, capacity);
  } else if (type.kind === Kind.String) {
    if (!data && length > 0) unsupported('a string that has a length but no bytes');
    const origin = sharedString(data, length);
    variable.v = origin.text;
    setOrigin(variable, origin);
  } else opaque(type);
}

const hasWords = ({ type }: Slot): boolean => !isNumeric(type) && type.kind !== Kind.Struct;

const padding = new Shadows(() => new Uint8Array(1));

/** The bytes of the number, word or padding that `at` is in, and how far into them it is. */
function unitAt(at: Location): { size: number; skip: number; get(): Uint8Array; set(bytes: Uint8Array): void } {
  const leaf = leafAt(at);
  const { type, offset } = leaf;
  const variable = leaf.pointer as Pointer;
  if (type.kind === Kind.Struct) {
    const byte = padding.at(variable, offset);
    return { size: 1, skip: 0, get: () => byte, set: (bytes) => byte.set(bytes) };
  }
  const skip = hasWords(leaf) ? offset % WORD : offset;
  const number = hasWords(leaf) ? basicType(Kind.Uintptr) : type;
  return {
    size: layoutOf(number).size,
    skip,
    get: () => encodeNumber(number, hasWords(leaf) ? asNumber(readWord(at.plus(-skip))) : variable.v),
    set(bytes) {
      if (hasWords(leaf)) writeWords(at.plus(-skip), [decodeNumber(number, bytes) as Int]);
      else variable.v = decodeNumber(number, bytes);
    },
  };
}

function readNumber(type: Type, at: Location): unknown {
  const bytes = new Uint8Array(layoutOf(type).size);
  for (let done = 0; done < bytes.length; ) {
    const { get, size, skip } = unitAt(at.plus(done));
    bytes.set(get().subarray(skip, skip + bytes.length - done), done);
    done += size - skip;
  }
  return decodeNumber(type, bytes);
}

function writeNumber(type: Type, at: Location, value: unknown): void {
  const bytes = encodeNumber(type, value);
  for (let done = 0; done < bytes.length; ) {
    const { get, set, size, skip } = unitAt(at.plus(done));
    const part = bytes.subarray(done, done + size - skip);
    const unit = part.length === size ? new Uint8Array(size) : get();
    unit.set(part, skip);
    set(unit);
    done += part.length;
  }
}

function readWord(at: Location): Word {
  const leaf = leafAt(at);
  if (!hasWords(leaf) || leaf.offset % WORD !== 0) return readNumber(basicType(Kind.Uintptr), at) as Int;
  return wordsIn(leaf.type, leaf.pointer as Pointer)[leaf.offset / WORD];
}

/** The words of one string or slice change together, since half of a new one may make no sense. */
function writeWords(at: Location, words: Word[]): void {
  const leaf = leafAt(at);
  let count = 1;
  if (hasWords(leaf) && leaf.offset % WORD === 0) {
    const all = wordsIn(leaf.type, leaf.pointer as Pointer);
    count = Math.min(words.length, all.length - leaf.offset / WORD);
    all.splice(leaf.offset / WORD, count, ...words.slice(0, count));
    setWords(leaf.type, leaf.pointer as Pointer, all);
  } else writeNumber(basicType(Kind.Uintptr), at, asNumber(words[0]));
  if (count < words.length) writeWords(at.plus(count * WORD), words.slice(count));
}

/** Reads into `variable`, whose type is neither a struct nor an array. */
export function readAs(type: Type, at: Location, variable: Pointer): void {
  if (isNumeric(type)) {
    variable.v = readNumber(type, at);
    return;
  }
  // A string is often read as a slice, though it has no capacity. Go takes whatever lies behind it; we take the length.
  const lacksCapacity = type.kind === Kind.Slice && at.type?.kind === Kind.String && at.offset === 0;
  const offsets = [0, WORD, lacksCapacity ? WORD : 2 * WORD].slice(0, layoutOf(type).size / WORD);
  setWords(
    type,
    variable,
    offsets.map((offset) => readWord(at.plus(offset))),
  );
}

export function writeAs(type: Type, at: Location, value: unknown): void {
  if (isNumeric(type)) writeNumber(type, at, value);
  else writeWords(at, wordsIn(type, { v: value }));
}
