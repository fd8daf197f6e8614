import { joinUnsigned, split, words } from './halves.ts';
import type { Int } from './integers.ts';
import { type Elements, newArray, shiftedArray } from './slices.ts';
import { basicType, Kind, Type } from './types.ts';

// A program that hashes, or keeps sets of bits, would allocate a bigint at each store into a []uint64. Its own arrays of
// uint64 hold halves instead. The library's stay plain, so whoever has an array of uint64 may have either kind.

/** Compiled code goes straight to the halves. For all other code it is indexed like any array, though slowly. */
export class HalvedArray implements Elements {
  [index: number]: unknown;
  readonly length: number;
  /** Of each element the low half, then the high one. */
  readonly halves: Int32Array;

  constructor(halves: Elements) {
    this.length = halves.length / 2;
    this.halves = halves as Int32Array;
  }

  slice(start = 0, end = this.length): HalvedArray {
    return new HalvedArray(this.halves.slice(2 * start, 2 * end));
  }

  /** Shares its elements with this one. */
  subarray(start: number, end: number): HalvedArray {
    const { halves } = this;
    return new HalvedArray(
      Array.isArray(halves) ? shiftedArray(halves, 2 * start, 2 * (end - start)) : halves.subarray(2 * start, 2 * end),
    );
  }

  fill(value: Int, start = 0, end = this.length): void {
    const low = split(value);
    for (let i = start; i < end; i++) storeHalvesAt(this, i, low, words[1]);
  }
}

const isIndex = (key: string | symbol): boolean => typeof key === 'string' && key.charCodeAt(0) <= 57;

// An index is a property that no instance has, so the engine looks for it here.
Object.setPrototypeOf(
  HalvedArray.prototype,
  new Proxy(
    {},
    {
      get(base, key, array: HalvedArray) {
        if (!isIndex(key)) return Reflect.get(base, key, array);
        if (Number(key) >= array.length) return undefined;
        const low = halvesAt(array, Number(key));
        return joinUnsigned(words[1], low);
      },
      set(base, key, value: Int, array: HalvedArray) {
        if (!isIndex(key)) return Reflect.set(base, key, value, array);
        storeHalvesAt(array, Number(key), split(value), words[1]);
        return true;
      },
    },
  ),
);

/** Returns the low half of an element, and leaves the high one in `words[1]`. */
function halvesAt(a: Elements, index: number): number {
  const { halves } = a as Partial<HalvedArray>;
  if (halves === undefined) return split(a[index] as Int);
  words[1] = halves[2 * index + 1];
  return halves[2 * index];
}

function storeHalvesAt(a: Elements, index: number, low: number, high: number): void {
  const { halves } = a as Partial<HalvedArray>;
  if (halves === undefined) a[index] = joinUnsigned(high, low);
  else {
    halves[2 * index] = low;
    halves[2 * index + 1] = high;
  }
}

/** The two ranges may overlap. */
export function moveHalves(to: Elements, at: number, from: Elements, start: number, count: number): void {
  const backwards = to === from && at > start;
  for (let n = 0; n < count; n++) {
    const i = backwards ? count - 1 - n : n;
    storeHalvesAt(to, at + i, halvesAt(from, start + i), words[1]);
  }
}

export const zeroHalved = (length: number): HalvedArray => new HalvedArray(newArray(basicType(Kind.Int32), 2 * length));

export function halvedFrom(elements: Elements): HalvedArray {
  const array = zeroHalved(elements.length);
  moveHalves(array, 0, elements, 0, elements.length);
  return array;
}

/** Stands for uint64 as the element of a new array, to ask for one that holds halves. No value has this type. */
export const halvedElement = new Type(Kind.Uint64, null, () => basicType(Kind.Uint64).shape);
