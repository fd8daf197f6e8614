import { type Int, remainder } from './integers.ts';

// Between a 64-bit integer and its two signed 32-bit halves. A typed array does that without bigint arithmetic.

const WORD = 2 ** 32;
/** A high half below this makes a safe integer. */
const SAFE_HIGH = 2 ** 21;

/** The low half, then the high one; the host is taken to be little-endian. */
export const words = new Int32Array(2);
const signed = new BigInt64Array(words.buffer);
const unsigned = new BigUint64Array(words.buffer);

/** Returns the low half, and leaves the high one in `words[1]`. */
export function split(n: Int): number {
  if (typeof n === 'number') {
    words[1] = (n | 0) === n ? n >> 31 : Math.floor(n / WORD);
    return n | 0;
  }
  signed[0] = n;
  return words[0];
}

export function joinUnsigned(high: number, low: number): Int {
  if (high >>> 21 === 0) return high === 0 && low >= 0 ? low : high * WORD + (low >>> 0);
  words[0] = low;
  words[1] = high;
  return unsigned[0];
}

export function joinSigned(high: number, low: number): Int {
  if (high === low >> 31) return low;
  if (high < SAFE_HIGH && (high > -SAFE_HIGH || (high === -SAFE_HIGH && low !== 0))) return high * WORD + (low >>> 0);
  words[0] = low;
  words[1] = high;
  return signed[0];
}

/** Makes a field that is kept in the properties `low` and `high` read and write whole. */
export function defineHalved(prototype: object, key: string, low: string, high: string, isSigned: boolean): void {
  const join = isSigned ? joinSigned : joinUnsigned;
  Object.defineProperty(prototype, key, {
    get(this: Record<string, number>) {
      return join(this[high], this[low]);
    },
    set(this: Record<string, number>, value: Int) {
      this[low] = split(value);
      this[high] = words[1];
    },
  });
}

/** Wraps any integer to an int64. */
export function int64(n: bigint): Int {
  signed[0] = n;
  return joinSigned(words[1], words[0]);
}

/** Wraps any integer to a uint64. */
export function uint64(n: bigint): Int {
  unsigned[0] = n;
  return joinUnsigned(words[1], words[0]);
}

/** The high half of the unsigned product of two halves. */
export function carryOfProduct(a: number, b: number): number {
  const lower = Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16);
  const upper = Math.imul(a & 0xffff, b >>> 16) + (lower & 0xffff);
  return (Math.imul(a >>> 16, b >>> 16) + (lower >>> 16) + (upper >>> 16)) | 0;
}

export function remainderOfHalves(high: number, low: number, m: Int, isSigned: boolean): Int {
  if (typeof m !== 'number' || m <= 0 || m >= WORD)
    return remainder((isSigned ? joinSigned : joinUnsigned)(high, low), m);
  if (isSigned && high < 0) return 0 - naturalRemainder(low === 0 ? -high : ~high, -low | 0, m);
  return naturalRemainder(high, low, m);
}

function naturalRemainder(high: number, low: number, m: number): number {
  let rest = (high >>> 0) * 65536 + (low >>> 16);
  if (high >>> 21 !== 0) rest -= Math.floor(rest / m) * m;
  rest = rest * 65536 + (low & 0xffff);
  rest -= Math.floor(rest / m) * m;
  return rest < 2 ** 31 ? rest | 0 : rest;
}

export function onesIn(half: number): number {
  const pairs = (half - ((half >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The four quarters of a 128-bit product, from the lowest. */
export const product = new Int32Array(4);

/** Leaves the whole unsigned product in `product`. */
export function multiplyHalves(aHigh: number, aLow: number, bHigh: number, bLow: number): void {
  product[0] = Math.imul(aLow, bLow);
  const second = (carryOfProduct(aLow, bLow) >>> 0) + (Math.imul(aHigh, bLow) >>> 0) + (Math.imul(aLow, bHigh) >>> 0);
  product[1] = second;
  const crossed = (carryOfProduct(aHigh, bLow) >>> 0) + (carryOfProduct(aLow, bHigh) >>> 0);
  const third = crossed + (Math.imul(aHigh, bHigh) >>> 0) + ((second / WORD) | 0);
  product[2] = third;
  product[3] = carryOfProduct(aHigh, bHigh) + ((third / WORD) | 0);
}
