/** Power series for small arguments and Hankel's expansion for large ones. The last digits can differ from Go's. */
import type { Int } from '../../runtime/index.ts';
import { fixed, ln, ONE, over, pi, times, unfixed } from './fixed-point.ts';

const EULER = (57721566490153286060651209008240243104216n * ONE) / 10n ** 41n;

/** Both kinds, of order 0 or 1, at a positive `x`. */
function bothKinds(order: number, x: number): [first: number, second: number] {
  if (x === Infinity) return [0, 0];
  if (x > 25) return hankel(order, x);
  if (x >= 2 ** -60) return powerSeries(order, x);
  return order === 0 ? [1, (Math.log(x) - Math.LN2 + unfixed(EULER)) * (2 / Math.PI)] : [x / 2, -2 / Math.PI / x];
}

function powerSeries(order: number, x: number): [first: number, second: number] {
  const half = fixed(x / 2);
  const shift = BigInt(order);
  let term = order === 0 ? ONE : half;
  let harmonics = shift * ONE;
  let first = 0n;
  let weighted = order === 0 ? 0n : over(ONE, half);
  for (let k = 1n; term !== 0n; k++) {
    first += term;
    weighted += times(term, harmonics);
    term = -times(times(term, half), half) / (k * (k + shift));
    harmonics += ONE / k + ONE / (k + shift);
  }
  return [unfixed(first), unfixed(over(2n * times(ln(half) + EULER, first) - weighted, pi()))];
}

function hankel(order: number, x: number): [first: number, second: number] {
  const parts = [0, 0];
  for (let k = 0, term = 1; Math.abs(term) > 1e-19; k++) {
    parts[k % 2] += k % 4 < 2 ? term : -term;
    term *= (4 * order - (2 * k + 1) ** 2) / ((k + 1) * 8 * x);
  }
  const [sum, difference] = [Math.sin(x) + Math.cos(x), Math.sin(x) - Math.cos(x)];
  const [cos, sin] = order === 0 ? [sum, difference] : [difference, -sum];
  const scale = Math.sqrt(Math.PI) * Math.sqrt(x);
  return [(parts[0] * cos - parts[1] * sin) / scale, (parts[0] * sin + parts[1] * cos) / scale];
}

function climb(kind: 0 | 1, order: number, x: number): number {
  if (order < 2) return bothKinds(order, x)[kind];
  let [previous, current] = [climb(kind, 0, x), climb(kind, 1, x)];
  for (let k = 1; k < order && Number.isFinite(current); k++) {
    [previous, current] = [current, ((2 * k) / x) * current - previous];
  }
  return current;
}

const parity = (order: number): number => (order % 2 === 0 ? 1 : -1);

export function Jn(n: Int, x: number): number {
  const order = Math.abs(Number(n));
  const size = Math.abs(x);
  if (Number.isNaN(x)) return x;
  if (x === 0 || size === Infinity) return order === 0 && x === 0 ? 1 : 0;
  // Climbing is stable only while the order is below x; beyond that, the ratios are found from above.
  const stable = Math.min(order, Math.max(Math.floor(size), 1));
  let value = climb(0, stable, size);
  let ratio = 0;
  for (let k = order + 40 + Math.ceil(10 * Math.cbrt(order)); order > stable && k > stable; k--) {
    ratio = 1 / ((2 * k) / size - ratio);
    if (k <= order) value *= ratio;
  }
  return n < 0 === x < 0 ? value : parity(order) * value;
}

export function Yn(n: Int, x: number): number {
  if (!(x >= 0)) return Number.NaN;
  if (x === Infinity) return 0;
  const order = Math.abs(Number(n));
  return (n < 0 ? parity(order) : 1) * (x === 0 ? -Infinity : climb(1, order, x));
}

export const J0 = (x: number): number => Jn(0, x);
export const J1 = (x: number): number => Jn(1, x);
export const Y0 = (x: number): number => Yn(0, x);
export const Y1 = (x: number): number => Yn(1, x);
