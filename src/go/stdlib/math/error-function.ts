/** These give the float nearest to the true value. Go's approximations can be off from that in the last digit. */
import { compose } from './exact.ts';
import { exp, fixed, ln, ONE, over, pi, series, times, unfixed } from './fixed-point.ts';
import { Copysign } from './representation.ts';

const SLOPE_AT_ZERO = 1.1283791670955126;

/** Beyond this, Erf rounds to 1. */
const SATURATED = 6;

let knownRootPi: bigint | undefined;

function rootPi(): bigint {
  knownRootPi ??= exp(ln(pi()) / 2n);
  return knownRootPi;
}

function preciseErf(x: number): bigint {
  const square = times(fixed(x), fixed(x));
  const sum = series(fixed(x), (term, n) => (-times(term, square) * (2n * n - 1n)) / (n * (2n * n + 1n)));
  return over(2n * sum, rootPi());
}

export function Erf(x: number): number {
  if (!(Math.abs(x) >= 2 ** -28)) return x + x * 0.1283791670955126;
  return Math.abs(x) < SATURATED ? unfixed(preciseErf(x)) : Math.sign(x);
}

export function Erfc(x: number): number {
  if (Math.abs(x) < SATURATED) return unfixed(ONE - preciseErf(x));
  if (!(x > 0 && x < 28)) return 1 - Math.sign(x);
  // Laplace's continued fraction.
  const at = fixed(x);
  let fraction = at;
  for (let n = 40n; n > 0n; n--) fraction = at + over((n * ONE) / 2n, fraction);
  return compose((ONE << 1280n) / times(times(fraction, rootPi()), exp(times(at, at))), -1280);
}

export function Erfinv(x: number): number {
  const size = Math.abs(x);
  if (!(size < 1)) return size === 1 ? x * Infinity : Number.NaN;
  if (size < 2 ** -28) return x / SLOPE_AT_ZERO;
  // Winitzki's estimate is good to two digits, and each of Halley's steps triples that.
  const logGap = Math.log1p(-size * size);
  const middle = 4.33 + logGap / 2;
  let root = size < 0.01 ? size / SLOPE_AT_ZERO : Math.sqrt(Math.sqrt(middle * middle - logGap / 0.147) - middle);
  for (let step = 0; step < 4; step++) {
    const newton = unfixed(preciseErf(root) - fixed(size)) / (SLOPE_AT_ZERO * Math.exp(-root * root));
    root -= newton / (1 + root * newton);
  }
  return Copysign(root, x);
}

export const Erfcinv = (x: number): number => Erfinv(1 - x);
