import { type Elements, type Int, nilSlice, type Slice, uint64 } from '../../../runtime/index.ts';
import { bitLength, magnitude } from '../exact.ts';

/**
 * Go's `number`: a bigint that can also pass for the slice of its magnitude's words, as `fmt` and `reflect` expect
 * of the inside of an Int. Zero is the nil slice.
 */
class Words implements Slice {
  declare readonly value: bigint;

  constructor(value: bigint) {
    this.value = value;
  }

  get o(): number {
    return 0;
  }

  get l(): number {
    return Math.ceil(bitLength(this.value) / 64);
  }

  get c(): number {
    return this.l;
  }

  get a(): Elements {
    const hex = magnitude(this.value).toString(16);
    const words: Int[] = [];
    for (let end = hex.length; end > 0; end -= 16) words.push(uint64(BigInt(`0x${hex.substring(end - 16, end)}`)));
    return words;
  }
}

export const wrap = (value: bigint): Slice => (value === 0n ? nilSlice : new Words(value));
export const unwrap = (number: Slice): bigint => (number as Partial<Words>).value ?? 0n;
