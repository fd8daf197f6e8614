/** Floats as exact binary fractions. */
import { Frexp, Ldexp } from './representation.ts';

/** A finite `x` as mantissa × 2^exponent. */
export function decompose(x: number): [mantissa: bigint, exponent: number] {
  const [fraction, exponent] = Frexp(x);
  return [BigInt(fraction * 2 ** 53), exponent - 53];
}

export const magnitude = (n: bigint): bigint => (n < 0n ? -n : n);

export function bitLength(n: bigint): number {
  const hex = magnitude(n).toString(16);
  return hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The float nearest to mantissa × 2^exponent, with ties going to the even one. */
export function compose(mantissa: bigint, exponent: number): number {
  if (mantissa < 0n) return -compose(-mantissa, exponent);
  const excess = Math.max(bitLength(mantissa) - 53, -1074 - exponent);
  if (excess <= 0) return Ldexp(Number(mantissa), exponent);
  const cut = BigInt(excess);
  const justUnderHalf = (1n << (cut - 1n)) - 1n;
  return Ldexp(Number((mantissa + justUnderHalf + ((mantissa >> cut) & 1n)) >> cut), exponent + excess);
}
