import { type Int, uint64 } from '../../runtime/index.ts';

export const scratch = new DataView(new ArrayBuffer(8));

const SMALLEST_NORMAL = 2 ** -1022;

export const Inf = (sign: Int): number => (sign < 0 ? -Infinity : Infinity);
export const IsInf = (f: number, sign: Int): boolean => (f === Infinity && sign >= 0) || (f === -Infinity && sign <= 0);
export const IsNaN = (f: number): boolean => Number.isNaN(f);
export const Signbit = (x: number): boolean => x < 0 || Object.is(x, -0);
export const Copysign = (f: number, sign: number): number => (Signbit(sign) ? -Math.abs(f) : Math.abs(f));

const notANumber = (): number => Number.NaN;

export { notANumber as NaN };

// JavaScript does not keep the bits of a NaN, so each has those of math.NaN().
export function Float64bits(f: number): Int {
  if (Number.isNaN(f)) return 0x7ff8000000000001n;
  scratch.setFloat64(0, f);
  return uint64(scratch.getBigUint64(0));
}

export function Float32bits(f: number): number {
  if (Number.isNaN(f)) return 0x7fc00000;
  scratch.setFloat32(0, f);
  return scratch.getUint32(0);
}

export function Float64frombits(bits: Int): number {
  scratch.setBigUint64(0, BigInt(bits));
  return scratch.getFloat64(0);
}

export function Float32frombits(bits: number): number {
  scratch.setUint32(0, bits);
  return scratch.getFloat32(0);
}

/** The power of two at or below the size of a finite `x` that is not 0. */
export function exponentOf(x: number): number {
  scratch.setFloat64(0, x);
  const biased = (scratch.getUint32(0) >>> 20) & 0x7ff;
  return biased === 0 ? exponentOf(x * 2 ** 64) - 64 : biased - 1023;
}

function powerOfTwo(exponent: number): number {
  scratch.setUint32(0, (exponent + 1023) << 20);
  scratch.setUint32(4, 0);
  return scratch.getFloat64(0);
}

export const isRegular = (x: number): boolean => x !== 0 && Number.isFinite(x);

export function Ldexp(frac: number, exp: Int): number {
  const shift = Number(exp);
  if (shift >= -1022 && shift <= 1023) return frac * powerOfTwo(shift);
  if (!isRegular(frac)) return frac;
  const own = exponentOf(frac);
  const target = own + shift;
  if (target > 1023 || target < -1076) return frac * (target > 0 ? Infinity : 0);
  const half = own >> 1;
  const unit = frac * powerOfTwo(-half) * powerOfTwo(half - own);
  // Only the last multiplication may round.
  return target >= -1022 ? unit * powerOfTwo(target) : unit * powerOfTwo(target + 1022) * SMALLEST_NORMAL;
}

export function Frexp(f: number): [frac: number, exp: number] {
  if (!isRegular(f)) return [f, 0];
  const exp = exponentOf(f) + 1;
  return [Ldexp(f, -exp), exp];
}

export const Logb = (x: number): number => (isRegular(x) ? exponentOf(x) : Math.log(Math.abs(x)));

export function Ilogb(x: number): number {
  if (isRegular(x)) return exponentOf(x);
  return x === 0 ? -(2 ** 31) : 2 ** 31 - 1;
}

function neighbour(x: number, y: number, smallest: number, step: (by: number) => number): number {
  if (Number.isNaN(x) || Number.isNaN(y)) return Number.NaN;
  if (x === y) return x;
  if (x === 0) return Copysign(smallest, y);
  return step(y > x === x > 0 ? 1 : -1);
}

export const Nextafter = (x: number, y: number): number =>
  neighbour(x, y, Number.MIN_VALUE, (by) => Float64frombits(BigInt(Float64bits(x)) + BigInt(by)));

export const Nextafter32 = (x: number, y: number): number =>
  neighbour(x, y, 2 ** -149, (by) => Float32frombits(Float32bits(x) + by));
