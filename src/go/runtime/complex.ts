/** Immutable. */
export interface Complex {
  re: number;
  im: number;
}

export const complex = (re: number, im: number): Complex => ({ re, im });
export const toComplex64 = (z: Complex): Complex => complex(Math.fround(z.re), Math.fround(z.im));
export const complexEqual = (a: Complex, b: Complex): boolean => a.re === b.re && a.im === b.im;
export const complexNegate = (z: Complex): Complex => complex(-z.re, -z.im);
export const complexAdd = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const complexSubtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);

export const complexMultiply = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

/** Smith's method, with C99's rules for zeros and infinities. */
export function complexDivide(a: Complex, b: Complex): Complex {
  const flat = Math.abs(b.re) >= Math.abs(b.im);
  const ratio = flat ? b.im / b.re : b.re / b.im;
  const scale = flat ? b.re + ratio * b.im : b.im + ratio * b.re;
  const quotient = flat
    ? complex((a.re + a.im * ratio) / scale, (a.im - a.re * ratio) / scale)
    : complex((a.re * ratio + a.im) / scale, (a.im * ratio - a.re) / scale);
  if (!Number.isNaN(quotient.re) || !Number.isNaN(quotient.im)) return quotient;

  if (b.re === 0 && b.im === 0) return scaled(a, 1 / b.re);
  const conjugate = (z: Complex) => complex(z.re, -z.im);
  if (isInfinite(a) && isFiniteComplex(b)) return scaled(complexMultiply(direction(a), conjugate(b)), Infinity);
  if (isInfinite(b) && isFiniteComplex(a)) return scaled(complexMultiply(a, conjugate(direction(b))), 0);
  return quotient;
}

const scaled = (z: Complex, factor: number): Complex => complex(z.re * factor, z.im * factor);
const isInfinite = (z: Complex): boolean => Math.abs(z.re) === Infinity || Math.abs(z.im) === Infinity;
const isFiniteComplex = (z: Complex): boolean => Number.isFinite(z.re) && Number.isFinite(z.im);

function direction(z: Complex): Complex {
  const unit = (x: number) => (Math.abs(x) === Infinity ? 1 : 0) * (x < 0 || Object.is(x, -0) ? -1 : 1);
  return complex(unit(z.re), unit(z.im));
}
