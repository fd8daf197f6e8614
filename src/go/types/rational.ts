import { spend } from './budget.ts';
import type { Rational } from './model.ts';

/** Fractions are exact up to this size, and are then rounded to `MANTISSA_BITS`, as the spec allows. */
const EXACT_BITS = 4096;
const EXACT_LIMIT = 1n << BigInt(EXACT_BITS);
const MANTISSA_BITS = 512;
const MAX_EXPONENT = 2 ** 31;

export const ZERO: Rational = { num: 0n, den: 1n };

export const whole = (num: bigint): Rational => ({ num, den: 1n });
export const isWhole = (r: Rational): boolean => r.den === 1n && r.exp === undefined;
export const isInfinite = (r: Rational): boolean => (r.exp ?? 0) > MAX_EXPONENT;
export const negate = (r: Rational): Rational => ({ ...r, num: -r.num });

const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export function bitLength(n: bigint): number {
  const hex = abs(n).toString(16);
  return (hex.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

function reduced(num: bigint, den: bigint): Rational {
  let [a, b] = [abs(num), den];
  while (b !== 0n) {
    spend();
    [a, b] = [b, a % b];
  }
  return { num: num / a, den: den / a };
}

/** The nearest `mantissa * 2^exp` with a mantissa of `bits` bits; ties go to even. */
function round(num: bigint, den: bigint, bits: number, minExp: number): { mantissa: bigint; exp: number } {
  const scaled = (exp: number) => (exp < 0 ? [abs(num) << BigInt(-exp), den] : [abs(num), den << BigInt(exp)]);
  const magnitude = bitLength(num) - bitLength(den);
  const [top, bottom] = scaled(magnitude);
  const exp = Math.max(magnitude - bits + (top >= bottom ? 1 : 0), minExp);
  const [n, d] = scaled(exp);
  const twiceRest = (n % d) * 2n;
  let mantissa = n / d;
  if (twiceRest > d || (twiceRest === d && mantissa % 2n === 1n)) mantissa++;
  return { mantissa: num < 0n ? -mantissa : mantissa, exp };
}

/** `num / den * 2^scale`. */
export function fraction(num: bigint, den: bigint, scale = 0): Rational {
  if (num === 0n) return ZERO;
  if (den < 0n) return fraction(-num, -den, scale);
  if (Math.abs(scale) < EXACT_BITS) {
    const top = scale > 0 ? num << BigInt(scale) : num;
    const bottom = scale < 0 ? den << BigInt(-scale) : den;
    if (abs(top) < EXACT_LIMIT && bottom < EXACT_LIMIT) return reduced(top, bottom);
  }
  const rounded = round(num, den, MANTISSA_BITS, Number.NEGATIVE_INFINITY);
  const exp = rounded.exp + scale;
  if (exp < -MAX_EXPONENT) return ZERO;
  if (Math.abs(exp) + MANTISSA_BITS + 1 < EXACT_BITS) return fraction(rounded.mantissa, 1n, exp);
  return { num: rounded.mantissa, den: 1n, exp };
}

export function add(a: Rational, b: Rational): Rational {
  if (a.num === 0n) return b;
  if (b.num === 0n) return a;
  const gap = (a.exp ?? 0) - (b.exp ?? 0);
  if (gap < 0) return add(b, a);
  if (gap > 3 * EXACT_BITS) return a;
  return fraction(((a.num * b.den) << BigInt(gap)) + b.num * a.den, a.den * b.den, b.exp);
}

export const subtract = (a: Rational, b: Rational): Rational => add(a, negate(b));

export const multiply = (a: Rational, b: Rational): Rational =>
  fraction(a.num * b.num, a.den * b.den, (a.exp ?? 0) + (b.exp ?? 0));

export const divide = (a: Rational, b: Rational): Rational =>
  fraction(a.num * b.den, a.den * b.num, (a.exp ?? 0) - (b.exp ?? 0));

export function timesPowerOfTen(r: Rational, exponent: number): Rational {
  let power = whole(1n);
  let square = whole(10n);
  for (let rest = Math.abs(exponent); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) power = multiply(power, square);
    if (rest > 1) square = multiply(square, square);
  }
  return exponent < 0 ? divide(r, power) : multiply(r, power);
}

/** Correctly rounded; infinite where the format overflows, and never a negative zero. */
export function toFloat(r: Rational, bits: 32 | 64): number {
  if (r.exp !== undefined) return r.exp < 0 ? 0 : Number(r.num) * Number.POSITIVE_INFINITY;
  if (r.num === 0n || (r.den === 1n && bits === 64)) return Number(r.num);
  const { mantissa, exp } = bits === 64 ? round(r.num, r.den, 53, -1074) : round(r.num, r.den, 24, -149);
  const half = Math.trunc(exp / 2);
  const value = Number(mantissa) * 2 ** half * 2 ** (exp - half);
  return bits === 64 ? value : Math.fround(value);
}

export function fromFloat(value: number): Rational {
  let doublings = 0;
  let scaled = value;
  for (; !Number.isInteger(scaled); scaled *= 2) doublings++;
  return { num: BigInt(scaled), den: 1n << BigInt(doublings) };
}
