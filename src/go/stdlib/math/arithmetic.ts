import { compose, decompose } from './exact.ts';
import { Copysign, isRegular, scratch } from './representation.ts';

export const Abs = Math.abs;
export const Ceil = Math.ceil;
export const Floor = Math.floor;
export const Trunc = Math.trunc;
export const Sqrt = Math.sqrt;

export const Round = (x: number): number => (x < 0 ? -Math.round(-x) : Math.round(x));
export const RoundToEven = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * Round(x / 2) : Round(x));
export const Modf = (f: number): [whole: number, fraction: number] => [Math.trunc(f), f % 1];
export const Mod = (x: number, y: number): number => x % y;
export const Dim = (x: number, y: number): number => Math.max(x - y, 0);

// An infinity wins even against NaN.
export const Max = (x: number, y: number): number => (x === Infinity || y === Infinity ? Infinity : Math.max(x, y));
export const Min = (x: number, y: number): number => -Max(-x, -y);

export function Remainder(x: number, y: number): number {
  const step = Math.abs(y);
  const above = Math.abs(x) % step;
  const oddMultiple = Math.abs(x) % (2 * step) >= step;
  const below = step - above;
  const nearest = below < above || (below === above && oddMultiple) ? -below : above;
  return Copysign(1, x) * nearest;
}

export function FMA(x: number, y: number, z: number): number {
  if (!isRegular(x) || !isRegular(y)) return x * y + z;
  if (!Number.isFinite(z)) return z;
  if (z === 0) return x * y;
  const [[mx, ex], [my, ey], [mz, ez]] = [x, y, z].map(decompose);
  const exponent = Math.min(ex + ey, ez);
  return compose(((mx * my) << BigInt(ex + ey - exponent)) + (mz << BigInt(ez - exponent)), exponent);
}

export function Hypot(p: number, q: number): number {
  const long = Max(Math.abs(p), Math.abs(q));
  if (!isRegular(long)) return long;
  const slope = Math.min(Math.abs(p), Math.abs(q)) / long;
  return long * Math.sqrt(1 + slope * slope);
}

/** Kahan's method: a third of the exponent bits, a rational step to 23 bits, and one Newton step. */
export function Cbrt(x: number): number {
  if (!isRegular(x)) return x;
  const size = Math.abs(x);
  const subnormal = size < 2 ** -1022;
  let root = editBits(
    subnormal ? size * 2 ** 54 : size,
    (bits) => bits / 3n + (subnormal ? 696219795n : 715094163n) * 2n ** 32n,
  );
  const cubeRatio = 19 / 35 + ((root * root) / size) * root;
  root *= 5 / 14 + 45 / 28 / (cubeRatio + 99 / 70 - 864 / 1225 / cubeRatio);
  root = editBits(root, (bits) => ((bits >> 30n) + 1n) << 30n);
  const quotient = size / (root * root);
  return Copysign(root + root * ((quotient - root) / (root + root + quotient)), x);
}

function editBits(x: number, edit: (bits: bigint) => bigint): number {
  scratch.setFloat64(0, x);
  scratch.setBigUint64(0, edit(scratch.getBigUint64(0)));
  return scratch.getFloat64(0);
}
