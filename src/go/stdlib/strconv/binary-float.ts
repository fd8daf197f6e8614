/** The exact value of a float, and exact rounding to one. */

export interface Layout {
  /** Bits of the significand, the implicit one included. */
  precision: number;
  /** The power of two of the smallest positive value. */
  lowestExponent: number;
}

const FLOAT32: Layout = { precision: 24, lowestExponent: -149 };
const FLOAT64: Layout = { precision: 53, lowestExponent: -1074 };

export function layoutOf(bits: number): Layout {
  return bits === 32 ? FLOAT32 : FLOAT64;
}

export function bitLength(value: bigint): number {
  return value === 0n ? 0 : value.toString(2).length;
}

/** Splits a finite, non-negative float into significand × 2^exponent, as the layout stores it. */
export function decompose(value: number, layout: Layout): [significand: bigint, exponent: number] {
  let exponent = Math.max(Math.floor(Math.log2(value)) - layout.precision + 1, layout.lowestExponent);
  // The logarithm of a value just under a power of two rounds up to that power.
  if (exponent > layout.lowestExponent && value / 2 ** exponent < 2 ** (layout.precision - 1)) exponent--;
  return [BigInt(value / 2 ** exponent), exponent];
}

/** Divides to the nearest integer, and to the even one in a tie. */
export function divideToNearest(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twiceRest = (numerator % denominator) * 2n;
  return twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n) ? quotient + 1n : quotient;
}

/** The float nearest to numerator / denominator × 2^scale. Beyond float32's range, the caller rounds to infinity. */
export function nearestFloat(numerator: bigint, denominator: bigint, scale: number, layout: Layout): number {
  let magnitude = bitLength(numerator) - bitLength(denominator);
  const [top, bottom] = shifted(numerator, denominator, -magnitude);
  if (top >= bottom) magnitude++;
  if (numerator === 0n || magnitude + scale < layout.lowestExponent) return 0;
  if (magnitude + scale > 1024) return Number.POSITIVE_INFINITY;
  const exponent = Math.max(magnitude + scale - layout.precision, layout.lowestExponent);
  return Number(divideToNearest(...shifted(numerator, denominator, scale - exponent))) * 2 ** exponent;
}

/** Multiplies a fraction by 2^by. */
export function shifted(numerator: bigint, denominator: bigint, by: number): [bigint, bigint] {
  return by >= 0 ? [numerator << BigInt(by), denominator] : [numerator, denominator << BigInt(-by)];
}
