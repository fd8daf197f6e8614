/** Slow but very precise arithmetic, on bigints that count units of 2^-192. */
import { compose, decompose } from './exact.ts';

const PLACES = 192n;
export const ONE = 1n << PLACES;

export function fixed(x: number): bigint {
  const [mantissa, exponent] = decompose(x);
  return mantissa << (BigInt(exponent) + PLACES);
}

export const unfixed = (x: bigint): number => compose(x, -Number(PLACES));
export const times = (x: bigint, y: bigint): bigint => (x * y) / ONE;
export const over = (x: bigint, y: bigint): bigint => (x << PLACES) / y;

/** Adds up `first` and the terms that `next` makes, for n from 1, until they vanish. */
export function series(first: bigint, next: (term: bigint, n: bigint) => bigint): bigint {
  let sum = 0n;
  for (let term = first, n = 1n; term !== 0n; term = next(term, n++)) sum += term;
  return sum;
}

/** Pi in the units of which `one` is 1, from Machin's formula. */
export function pi(one = ONE): bigint {
  const arccot = (x: bigint) => series(one / x, (term, n) => (-term * (2n * n - 1n)) / ((2n * n + 1n) * x * x));
  return 16n * arccot(5n) - 4n * arccot(239n);
}

export const exp = (x: bigint): bigint => series(ONE, (term, n) => times(term, x) / n);

export function ln(x: bigint): bigint {
  const guess = fixed(Math.log(unfixed(x)));
  const ratio = guess < 0n ? times(x, exp(-guess)) : over(x, exp(guess));
  return guess + series(ratio - ONE, (term, n) => (times(term, ONE - ratio) * n) / (n + 1n));
}
