import { Exp, Log, Pow } from './exponential.ts';
import { fixed, ln, ONE, over, pi, times, unfixed } from './fixed-point.ts';
import { polynomial } from './polynomial.ts';
import { Sin } from './trigonometric.ts';

// From Moshier's Cephes: a rational approximation between 2 and 3, and a correction to Stirling's formula.
const NEAR_OVER = [
  1.6011952247675185e-4, 1.1913514700658638e-3, 1.0421379756176158e-2, 4.763678004571372e-2, 0.20744822764843598,
  0.4942148268014971, 1,
];
const NEAR_UNDER = [
  -2.3158187332412014e-5, 5.396055804933034e-4, -4.456419138517973e-3, 1.1813978522206043e-2, 3.5823639860549865e-2,
  -0.23459179571824335, 7.14304917030273e-2, 1,
];
const FAR = [
  7.873113957930937e-4, -2.2954996161337813e-4, -2.6813261780578124e-3, 3.4722222160545866e-3, 8.333333333334822e-2,
];

const EULER = 0.5772156649015329;
const isPole = (x: number): boolean => x <= 0 && Number.isInteger(x);
const signAt = (x: number): number => (x < 0 && Math.floor(x) % 2 !== 0 ? -1 : 1);
const distanceToWhole = (x: number): number => Math.abs(x - Math.round(x));

export function Gamma(x: number): number {
  if (x === 0) return 1 / x;
  if (isPole(x) || !(x > -Infinity)) return Number.NaN;
  if (x > 33) return stirling(x).reduce((a, b) => a * b);
  if (x < -33) {
    const [first, second] = stirling(-x);
    const swing = Math.abs(x * Sin(Math.PI * distanceToWhole(x)));
    const product = swing * first * second;
    return signAt(x) * (product === Infinity ? Math.PI / swing / first / second : Math.PI / product);
  }
  let scale = 1;
  let at = x;
  while (at >= 3) scale *= --at;
  for (; at < 2; at++) {
    if (Math.abs(at) < 1e-9) return scale / ((1 + EULER * at) * at);
    scale /= at;
  }
  return (scale * polynomial(at - 2, NEAR_OVER)) / polynomial(at - 2, NEAR_UNDER);
}

/** Two factors, since their product may overflow where its reciprocal is wanted. */
function stirling(x: number): [number, number] {
  if (x > 200) return [Infinity, 1];
  const correction = 1 + (1 / x) * polynomial(1 / x, FAR);
  const ROOT_TWO_PI = 2.5066282746310007;
  if (x <= 143.01608) return [Pow(x, x - 0.5) / Exp(x), ROOT_TWO_PI * correction];
  const half = Pow(x, 0.5 * x - 0.25);
  return [half, ROOT_TWO_PI * correction * (half / Exp(x))];
}

/** B(2n) / (2n (2n - 1)), for the Bernoulli numbers B, from the highest n down. */
const STIRLING_TERMS = [
  [-3617, 122400],
  [1, 156],
  [-691, 360360],
  [1, 1188],
  [-1, 1680],
  [1, 1260],
  [-1, 360],
  [1, 12],
];
const STIRLING = STIRLING_TERMS.map(([numerator, denominator]) => numerator / denominator);

export function Lgamma(x: number): [lgamma: number, sign: number] {
  if (!Number.isFinite(x)) return [x, 1];
  return isPole(x) ? [Infinity, 1] : [logGamma(x), signAt(x)];
}

function logGamma(x: number): number {
  if (Math.abs(x) < 2 ** -70) return -Log(Math.abs(x));
  if (x < 0) return Log(Math.PI / Math.abs(x * Sin(Math.PI * distanceToWhole(x)))) - logGamma(-x);
  if (x === 1 || x === 2) return 0;
  if (x < 8) return preciseLogGamma(x);
  return (x - 0.5) * (Log(x) - 1) + (0.4189385332046727 + (1 / x) * polynomial(1 / (x * x), STIRLING));
}

let halfLogTwoPi: bigint | undefined;

/** Near 1 and 2 the result is a small difference of large terms. */
function preciseLogGamma(x: number): number {
  let at = fixed(x);
  let skipped = ONE;
  for (; at < 40n * ONE; at += ONE) skipped = times(skipped, at);
  const square = times(at, at);
  const tail = STIRLING_TERMS.reduce((sum, [n, d]) => over(sum, square) + (BigInt(n) * ONE) / BigInt(d), 0n);
  halfLogTwoPi ??= ln(2n * pi()) / 2n;
  return unfixed(times(at - ONE / 2n, ln(at)) - at + halfLogTwoPi + over(tail, at) - ln(skipped));
}
