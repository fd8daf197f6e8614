import { divideByZero, runtimeError } from './errors.ts';
import { int64, joinSigned, split, uint64, words } from './halves.ts';

/**
 * A 64-bit integer: a number while it is safe, a bigint only beyond, so that `===` compares values.
 * Compiled code handles 32-bit cases inline and calls these for the rest.
 */
export type Int = number | bigint;

const MAX = Number.MAX_SAFE_INTEGER;
const WORD = 2 ** 32;

const canonical = (n: bigint): Int => (n <= 9007199254740991n && n >= -9007199254740991n ? Number(n) : n);

export function add(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= MAX) return a + b;
  // Tables of costs are full of huge stand-ins for infinity, and `BigInt` of a number is a call into the engine.
  const aLow = split(a);
  const aHigh = words[1];
  const bLow = split(b);
  const low = (aLow + bLow) | 0;
  return joinSigned((aHigh + words[1] + (low >>> 0 < aLow >>> 0 ? 1 : 0)) | 0, low);
}

export function addUnsigned(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && a + b <= MAX) return a + b;
  return uint64(BigInt(a) + BigInt(b));
}

export function subtract(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= MAX) return a - b;
  return int64(BigInt(a) - BigInt(b));
}

export function subtractUnsigned(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && a >= b) return a - b;
  return uint64(BigInt(a) - BigInt(b));
}

// Adding 0 turns -0 into 0.
export function multiply(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a * b) <= MAX) return a * b + 0;
  return int64(BigInt(a) * BigInt(b));
}

export function multiplyUnsigned(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number' && a * b <= MAX) return a * b;
  return uint64(BigInt(a) * BigInt(b));
}

export function divide(a: Int, b: Int): Int {
  if (b === 0) divideByZero();
  if (typeof a === 'number' && typeof b === 'number') return Math.trunc(a / b) + 0;
  return int64(BigInt(a) / BigInt(b));
}

export function divideUnsigned(a: Int, b: Int): Int {
  return typeof a === 'number' || b === 0 ? divide(a, b) : canonical(a / BigInt(b));
}

/** For both signs. */
export function remainder(a: Int, b: Int): Int {
  if (b === 0) divideByZero();
  if (typeof a === 'number' && typeof b === 'number') return a - Math.trunc(a / b) * b + 0;
  return canonical(BigInt(a) % BigInt(b));
}

const highWord = (n: number): number => Math.floor(n / WORD);

// On two's-complement values these three cannot leave their type's range, so one of each serves both signs.
export function and(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') return joined(highWord(a) & highWord(b), a & b);
  return canonical(BigInt(a) & BigInt(b));
}

export function or(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') return joined(highWord(a) | highWord(b), a | b);
  return canonical(BigInt(a) | BigInt(b));
}

export function xor(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') return joined(highWord(a) ^ highWord(b), a ^ b);
  return canonical(BigInt(a) ^ BigInt(b));
}

export function andNot(a: Int, b: Int): Int {
  if (typeof a === 'number' && typeof b === 'number') return joined(highWord(a) & ~highWord(b), a & ~b);
  return canonical(BigInt(a) & ~BigInt(b));
}

function joined(high: number, low: number): Int {
  const n = high * WORD + (low >>> 0);
  return n >= -MAX ? n : BigInt(n);
}

/** A shift count, checked, and capped where every result is the same. */
export function shiftCount(count: Int): number {
  if (count < 0) throw runtimeError('negative shift amount');
  return count > 64 ? 64 : Number(count);
}

const POWERS = Array.from({ length: 65 }, (_, n) => 2 ** n);

export function shiftLeft(a: Int, count: number): Int {
  if (typeof a === 'number' && Math.abs(a * POWERS[count]) <= MAX) return a * POWERS[count];
  return int64(BigInt(a) << BigInt(count));
}

export function shiftLeftUnsigned(a: Int, count: number): Int {
  if (typeof a === 'number' && a * POWERS[count] <= MAX) return a * POWERS[count];
  return uint64(BigInt(a) << BigInt(count));
}

/** For both signs. */
export function shiftRight(a: Int, count: number): Int {
  return typeof a === 'number' ? Math.floor(a / POWERS[count]) : canonical(a >> BigInt(count));
}

export const toSigned = (n: Int): Int => (typeof n === 'number' ? n : int64(n));

export const toUnsigned = (n: Int): Int => (n >= 0 ? n : uint64(BigInt(n)));

/** A number with the same low 32 bits. */
export const lowWord = (n: Int): number => (typeof n === 'number' ? n : split(n));

/** Rounds once: going through a float64 could round twice. */
export function intToFloat32(n: Int): number {
  if (typeof n === 'number') return Math.fround(n);
  const sticky = (n & 0xfffn) === 0n ? n : (n & ~0xfffn) | 0x800n;
  return Math.fround(Number(sticky));
}

// Out of range, the next three give what amd64 gives.
export function floatToInt64(f: number): Int {
  if (Math.abs(f) <= MAX) return Math.trunc(f) + 0;
  return Math.abs(f) < 2 ** 63 ? BigInt(f) : -(2n ** 63n);
}

export function floatToUint64(f: number): Int {
  if (f < 2 ** 63) return toUnsigned(floatToInt64(f));
  return f < 2 ** 64 ? BigInt(f) : 2n ** 63n;
}

export const floatToInt32 = (f: number): number => (Math.abs(f) < 2 ** 31 ? f | 0 : -(2 ** 31));
