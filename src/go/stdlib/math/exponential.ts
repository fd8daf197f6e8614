import type { Int } from '../../runtime/index.ts';
import { polynomial } from './polynomial.ts';
import { Copysign, exponentOf, Frexp, isRegular, Ldexp } from './representation.ts';

export const Expm1 = Math.expm1;
export const Log1p = Math.log1p;

/** `x * y + z` with the product's rounding error carried along, for values far from overflow and underflow. */
function fused(x: number, y: number, z: number): number {
  const xHigh = x * 134217729 - (x * 134217729 - x);
  const yHigh = y * 134217729 - (y * 134217729 - y);
  const xLow = x - xHigh;
  const yLow = y - yHigh;
  const product = x * y;
  const productError = xHigh * yHigh - product + xHigh * yLow + xLow * yHigh + xLow * yLow;
  const sum = product + z;
  const zPart = sum - product;
  return sum + (product - (sum - zPart) + (z - zPart) + productError);
}

const INVERSE_FACTORIALS = [5040, 720, 120, 24, 6, 2, 1].map((n) => 1 / n);

/** Shibata's method (2010), as processors with fused multiply-add run it: a sixteenth of the argument, squared back. */
export function Exp(x: number): number {
  if (!(Math.abs(x) < 750)) return Math.exp(x);
  const twos = x * Math.LOG2E + 2 ** 52 * 1.5 - 2 ** 52 * 1.5;
  const small = fused(-twos, 2.8235290563031577e-13, x - twos * 0.693147180559663) / 16;
  let series = 1 / 40320;
  for (let i = 0; i < INVERSE_FACTORIALS.length; i++) series = fused(series, small, INVERSE_FACTORIALS[i]);
  let minusOne = series * small;
  for (let i = 0; i < 3; i++) minusOne *= minusOne + 2;
  return twos > 1023 ? Infinity : Ldexp(fused(minusOne, minusOne + 2, 1), twos);
}

// The split of ln 2 and the minimax coefficients are those published with Sun's fdlibm.
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;
const EXP_SERIES = [4.1381367970572385e-8, -1.6533902205465252e-6, 6.613756321437934e-5, -2.7777777777015593e-3, 1 / 6];
const LOG_ODD = [0.14798198605116586, 0.1818357216161805, 0.2857142874366239, 0.6666666666666735];
const LOG_EVEN = [0.15313837699209373, 0.22222198432149784, 0.3999999999940942];

export function Exp2(x: number): number {
  if (!(x >= -1074 && x < 1024)) return x < 0 ? 0 : x * Infinity;
  const whole = Math.trunc(x + Copysign(0.5, x));
  const high = (x - whole) * LN2_HIGH;
  const low = (whole - x) * LN2_LOW;
  const rest = high - low;
  const bend = rest - rest * rest * polynomial(rest * rest, EXP_SERIES);
  return Ldexp(1 - (low - (rest * bend) / (2 - bend) - high), whole);
}

export function Log(x: number): number {
  if (!(x > 0 && x < Infinity)) return Math.log(x);
  // On amd64, Go reads a subnormal number as if it had a leading 1.
  let twos = Math.max(exponentOf(x), -1023);
  let unit = twos === -1023 ? 1 + Ldexp(x, 1022) : Ldexp(x, -twos);
  if (unit > Math.SQRT2) {
    unit /= 2;
    twos++;
  }
  const offset = unit - 1;
  const ratio = offset / (2 + offset);
  const square = ratio * ratio;
  const fourth = square * square;
  const series = square * polynomial(fourth, LOG_ODD) + fourth * polynomial(fourth, LOG_EVEN);
  const halfSquare = 0.5 * offset * offset;
  return twos * LN2_HIGH - (halfSquare - (ratio * (halfSquare + series) + twos * LN2_LOW) - offset);
}

export const Log10 = (x: number): number => Log(x) * Math.LOG10E;

export function Log2(x: number): number {
  const [fraction, twos] = Frexp(x);
  return fraction === 0.5 ? twos - 1 : twos + Log(fraction) * Math.LOG2E;
}

/** Go's result is the product or quotient of two exactly rounded powers, which is not always the nearest float. */
export function Pow10(n: Int): number {
  if (n < -323 || n > 308) return n < 0 ? 0 : Infinity;
  const fine = Number(n) % 32;
  const coarse = Number(`1e${Number(n) - fine}`);
  return n < 0 ? coarse / Number(`1e${-fine}`) : coarse * Number(`1e${fine}`);
}

export function Pow(x: number, y: number): number {
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (!isRegular(x) || !isRegular(y) || Math.abs(y) >= 2 ** 63) return x ** y;
  if (y === 0.5) return Math.sqrt(x);
  if (y === -0.5) return 1 / Math.sqrt(x);
  const whole = Math.trunc(Math.abs(y)) + (Math.abs(y) % 1 > 0.5 ? 1 : 0);
  const fraction = Math.abs(y) - whole;
  let result = fraction === 0 ? 1 : Exp(fraction * Log(x));
  // Squaring runs on a base kept between 1 and 2, with the powers of two counted apart, so nothing overflows early.
  let baseTwos = exponentOf(x);
  let base = Ldexp(x, -baseTwos - 1) * 2;
  let twos = 0;
  for (let rest = whole; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) {
      result *= base / 2;
      twos += baseTwos + 1;
    }
    base *= base;
    baseTwos *= 2;
    if (base >= 2) {
      base /= 2;
      baseTwos++;
    }
  }
  return y < 0 ? Ldexp(1 / result, -twos) : Ldexp(result, twos);
}

// Hart's approximation 2029 for sinh, and the one from Moshier's Cephes for tanh.
const SINH_OVER = [-26.30563213397497, -2894.211355989564, -89912.72022039509, -630767.3640497717];
const SINH_UNDER = [1, -173.6789535582337, 15215.17378790019, -630767.3640497717];
const TANH_OVER = [-0.9643991794250523, -99.28772310019185, -1614.6876844170845];
const TANH_UNDER = [1, 112.81167849163293, 2235.4883906010045, 4844.063053251255];

export function Sinh(x: number): number {
  if (Math.abs(x) <= 0.5) return (polynomial(x * x, SINH_OVER) * x) / polynomial(x * x, SINH_UNDER);
  const grown = Exp(Math.abs(x));
  return Copysign((grown - 1 / grown) / 2, x);
}

export function Cosh(x: number): number {
  const grown = Exp(Math.abs(x));
  return (grown + 1 / grown) / 2;
}

export function Tanh(x: number): number {
  if (Math.abs(x) >= 0.625) return Copysign(1 - 2 / (Exp(2 * Math.abs(x)) + 1), x);
  const square = x * x;
  return x === 0 ? x : x + (x * square * polynomial(square, TANH_OVER)) / polynomial(square, TANH_UNDER);
}

/** Beyond this, adding 1 to a square changes nothing. */
const HUGE = 2 ** 28;

export function Asinh(x: number): number {
  const size = Math.abs(x);
  if (size < 1 / HUGE) return x;
  if (size > HUGE) return Copysign(Log(size) + Math.LN2, x);
  const root = Math.sqrt(x * x + 1);
  return Copysign(size > 2 ? Log(2 * size + 1 / (root + size)) : Log1p(size + (x * x) / (1 + root)), x);
}

export function Acosh(x: number): number {
  if (x < 1) return Number.NaN;
  if (x >= HUGE) return Log(x) + Math.LN2;
  if (x > 2) return Log(2 * x - 1 / (x + Math.sqrt(x * x - 1)));
  const excess = x - 1;
  return Log1p(excess + Math.sqrt(2 * excess + excess * excess));
}

export const Atanh = Math.atanh;
