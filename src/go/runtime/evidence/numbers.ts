import { split, words } from '../halves.ts';
import type { Int } from '../integers.ts';
import { Kind, type Type } from '../types.ts';
import { show } from './show.ts';
import { isSighted, sight } from './sightings.ts';

/** Whether `n` is natural and below 2^62, so that two such have a sum of either 64-bit type. */
export function leavesRoom(n: Int): boolean {
  split(n);
  return words[1] >>> 30 === 0;
}

export function wrappedAround(suspect: number, op: '+' | '-' | '*', a: Int, b: Int, result: Int): boolean {
  // No allowance limits this check, so large numbers that did not wrap are let go by a rough sum.
  const rough = op === '+' ? Number(a) + Number(b) : op === '-' ? Number(a) - Number(b) : Number(a) * Number(b);
  if (isSighted(suspect) || (typeof result === 'bigint' && Math.abs(rough - Number(result)) < 2 ** 32)) return false;
  const [x, y] = [BigInt(a), BigInt(b)];
  const exact = op === '+' ? x + y : op === '-' ? x - y : x * y;
  return exact !== BigInt(result) && sight(suspect, { sum: `${a} ${op} ${b}`, exact: `${exact}`, result: `${result}` });
}

export const unsignedProductWraps = (suspect: number, a: Int, b: Int): boolean =>
  b >= 0 && wrappedAround(suspect, '*', a, b, BigInt.asUintN(64, BigInt(a) * BigInt(b)));

export function narrowed(suspect: number, n: Int, bits: number, signed: boolean): boolean {
  const result = (signed ? BigInt.asIntN : BigInt.asUintN)(bits, BigInt(n));
  return result !== BigInt(n) && sight(suspect, { value: `${n}`, result: `${result}` });
}

export function droppedFraction(suspect: number, a: Int, b: Int, result: Int): boolean {
  if (BigInt(a) % BigInt(b) === 0n) return false;
  return sight(suspect, { dividend: `${a}`, divisor: `${b}`, result: `${result}` });
}

/** Someone could have typed it: it has few digits. */
const isShort = (x: number): boolean => Number(x.toPrecision(9)) === x;

function isRoundingGap(a: number, b: number): boolean {
  const gap = Math.abs(a - b);
  if (a === 0 || b === 0) return gap < 1e-9 && gap > 1e-20 && !isShort(gap);
  const scale = Math.max(Math.abs(a), Math.abs(b));
  if (isShort(a) === isShort(b)) return gap <= 1e-13 * scale;
  // Beside a round number, the errors of a long sum still show for what they are, and so does a `float32`.
  return gap <= 1e-10 * scale || Math.fround(a) === b || Math.fround(b) === a;
}

/** `a == b` was false. They are near if rounding alone can explain the gap. */
export function nearlyEqual(suspect: number, type: Type, a: number, b: number): boolean {
  if (!Number.isFinite(a - b)) return false;
  const scale = a === 0 || b === 0 ? 1 : Math.max(Math.abs(a), Math.abs(b));
  const isNear = type.kind === Kind.Float32 ? Math.abs(a - b) <= 1e-6 * scale : isRoundingGap(a, b);
  return isNear && sight(suspect, { left: show(type, a), right: show(type, b) });
}
