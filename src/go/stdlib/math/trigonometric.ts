/** The coefficients are those published with Moshier's Cephes library. */
import { bitLength, compose, decompose } from './exact.ts';
import { pi } from './fixed-point.ts';
import { polynomial } from './polynomial.ts';
import { Copysign, isRegular } from './representation.ts';

const SINE = [
  1.5896230157654656e-10, -2.5050747762857807e-8, 2.7557313621385722e-6, -1.984126982958954e-4, 8.333333333322118e-3,
  -0.1666666666666663,
];
const COSINE = [
  -1.1358536521387682e-11, 2.087570084197473e-9, -2.755731417929674e-7, 2.4801587288851704e-5, -1.3888888888873056e-3,
  4.1666666666666595e-2,
];
const TANGENT_OVER = [-13093.693918138379, 1153516.6483858742, -17956525.197648488];
const TANGENT_UNDER = [1, 13681.296347069296, -1320892.3444021097, 25008380.18233579, -53869575.592945464];
const ARC_OVER = [
  -0.8750608600031904, -16.157537187333652, -75.00855792314705, -122.88666844901361, -64.85021904942025,
];
const ARC_UNDER = [1, 24.858464901423062, 165.02700983169885, 432.88106049129027, 485.3903996359137, 194.5506571482614];

/** What Math.PI / 2 leaves out of a right angle. */
const RIGHT_ANGLE_REST = 6.123233995736766e-17;

/** The last reduced angle was this many right angles, modulo 4, more than what `reduce` returned. */
let quadrant = 0;

function reduce(size: number): number {
  if (size >= 2 ** 29) return reduceHuge(size);
  const eighths = (size * 1.2732395447351628) | 0;
  const even = eighths + (eighths & 1);
  quadrant = (even >> 1) & 3;
  return size - even * 0.7853981256484985 - even * 3.774894707930798e-8 - even * 2.6951514290790595e-15;
}

const WIDE = 1280n;
let eighthsPerRadian: bigint | undefined;

function reduceHuge(size: number): number {
  eighthsPerRadian ??= (4n << (2n * WIDE)) / pi(1n << WIDE);
  const [mantissa, exponent] = decompose(size);
  const product = (mantissa * eighthsPerRadian) << BigInt(exponent);
  const eighths = Number((product >> WIDE) & 7n);
  const fraction = BigInt.asUintN(Number(WIDE), product);
  const dropped = bitLength(fraction) - 53;
  quadrant = ((eighths + 1) >> 1) & 3;
  return (compose(fraction >> BigInt(dropped), dropped - Number(WIDE)) - (eighths & 1)) * (Math.PI / 4);
}

/** The sine of `size` plus some right angles. */
function wave(size: number, rightAngles: number): number {
  if (!Number.isFinite(size)) return Number.NaN;
  const angle = reduce(size);
  const square = angle * angle;
  const turn = quadrant + rightAngles;
  const value =
    turn & 1
      ? 1 - 0.5 * square + square * square * polynomial(square, COSINE)
      : angle + angle * square * polynomial(square, SINE);
  return turn & 2 ? -value : value;
}

export const Sin = (x: number): number => (x === 0 ? x : wave(Math.abs(x), x < 0 ? 2 : 0));
export const Cos = (x: number): number => wave(Math.abs(x), 1);
export const Sincos = (x: number): [sin: number, cos: number] => [Sin(x), Cos(x)];

export function Tan(x: number): number {
  if (!isRegular(x)) return Math.tan(x);
  const angle = reduce(Math.abs(x));
  const square = angle * angle;
  const bend = square > 1e-14 ? (square * polynomial(square, TANGENT_OVER)) / polynomial(square, TANGENT_UNDER) : 0;
  const slope = angle + angle * bend;
  return Math.sign(x) * (quadrant & 1 ? -1 / slope : slope);
}

function smallArc(x: number): number {
  const square = x * x;
  return x * ((square * polynomial(square, ARC_OVER)) / polynomial(square, ARC_UNDER)) + x;
}

export function Atan(x: number): number {
  const size = Math.abs(x);
  if (size <= 0.66) return Copysign(smallArc(size), x);
  if (size > 2.414213562373095) return Copysign(Math.PI / 2 - smallArc(1 / size) + RIGHT_ANGLE_REST, x);
  return Copysign(Math.PI / 4 + smallArc((size - 1) / (size + 1)) + RIGHT_ANGLE_REST / 2, x);
}

export function Atan2(y: number, x: number): number {
  if (!isRegular(x) || !isRegular(y)) return Math.atan2(y, x);
  const angle = Atan(y / x);
  if (x > 0) return angle;
  return angle <= 0 ? angle + Math.PI : angle - Math.PI;
}

export function Asin(x: number): number {
  const opposite = Math.abs(x);
  const adjacent = Math.sqrt(1 - x * x);
  return Copysign(opposite > 0.7 ? Math.PI / 2 - Atan(adjacent / opposite) : Atan(opposite / adjacent), x);
}

export const Acos = (x: number): number => Math.PI / 2 - Asin(x);
