import type { Int } from '../integers.ts';
import { decodeRune, toText } from '../strings.ts';
import { Kind, type Type } from '../types.ts';
import { show } from './show.ts';
import { sight } from './sightings.ts';

export function wrappedAround(suspect: number, op: '+' | '-' | '*', a: Int, b: Int, result: Int): boolean {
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

/** `a == b` was false. They are near if rounding alone can explain the gap. */
export function nearlyEqual(suspect: number, type: Type, a: number, b: number): boolean {
  const tolerance = type.kind === Kind.Float32 ? 1e-6 : 1e-13;
  const scale = a === 0 || b === 0 ? 1 : Math.max(Math.abs(a), Math.abs(b));
  if (!Number.isFinite(scale) || !(Math.abs(a - b) <= tolerance * scale)) return false;
  return sight(suspect, { left: show(type, a), right: show(type, b) });
}

const MAX_INSPECTED = 1000;

function isValidText(s: string): boolean {
  for (let i = 0; i < s.length; ) {
    const width = decodeRune(s, i) & 7;
    if (width === 1 && s.charCodeAt(i) >= 0x80) return false;
    i += width;
  }
  return true;
}

const isWideText = (s: string): boolean => s.length <= MAX_INSPECTED && /[\x80-\xff]/.test(s) && isValidText(s);

/** The length of `text` is taken, and `use` makes something of it. Would a count of runes have given something else? */
export function measuredText(suspect: number, text: string, use: (length: number) => unknown): boolean {
  if (!isWideText(text)) return false;
  const runes = [...toText(text)].length;
  return use(runes) !== use(text.length) && sight(suspect, { text, bytes: text.length, runes });
}

/** `part` was made from the bytes of a text. */
export const brokenText = (suspect: number, part: string): boolean =>
  part.length <= MAX_INSPECTED && !isValidText(part) && sight(suspect);
