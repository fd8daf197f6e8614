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

const aboutText = (text: string) => ({ text, bytes: text.length, runes: [...toText(text)].length });

/** The length of `s` is taken. */
export const measuredText = (suspect: number, s: string): boolean => isWideText(s) && sight(suspect, aboutText(s));

/** A byte is used as a character. */
export const halfCharacter = (suspect: number, byte: number): boolean => byte >= 0x80 && sight(suspect, { byte });

/** `part` was made from the bytes of a text. */
export const brokenText = (suspect: number, part: string): boolean =>
  part.length <= MAX_INSPECTED && !isValidText(part) && sight(suspect);
