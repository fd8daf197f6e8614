import { layoutOf, nearestFloat } from './binary-float.ts';
import { OUT_OF_RANGE, type Outcome, PARSED } from './outcome.ts';

const SPECIAL = /^(?:[+-]?inf(?:inity)?|nan)/i;
const HEXADECIMAL = /^[+-]?0x(?=_?[\da-f]|\.[\da-f])[\da-f_]*(?:\.[\da-f_]*)?p[+-]?\d[\d_]*/i;
const DECIMAL = /^[+-]?(?=\.?\d)[\d_]*(?:\.[\d_]*)?(?:e[+-]?\d[\d_]*)?/i;

export function floatLength(text: string): number {
  const hexadecimal = HEXADECIMAL.exec(text);
  const number = (hexadecimal ?? DECIMAL.exec(text) ?? SPECIAL.exec(text))?.[0] ?? '';
  const strayUnderscore = hexadecimal ? /[^\da-fx]_|_(?![\da-f])/i : /\D_|_(?!\d)/;
  return number.includes('_') && strayUnderscore.test(number) ? 0 : number.length;
}

/** Converts text that `floatLength` accepts whole. */
export function readFloat(text: string, bits: number): [number, Outcome] {
  const sign = text[0] === '-' ? -1 : 1;
  if (SPECIAL.test(text)) return [/^n/i.test(text) ? Number.NaN : sign * Number.POSITIVE_INFINITY, PARSED];
  const unsigned = text.replace(/^[+-]|_/g, '');
  const size = /^0x/i.test(unsigned) ? readHexadecimal(unsigned.slice(2), bits) : readDecimal(unsigned, bits);
  const value = sign * (bits === 32 ? Math.fround(size) : size);
  return [value, Number.isFinite(value) ? PARSED : OUT_OF_RANGE];
}

function split(text: string, exponentMark: RegExp): { digits: string; places: number; exponent: number } {
  const [mantissa = '', exponent = '0'] = text.split(exponentMark);
  const [whole = '', fraction = ''] = mantissa.split('.');
  return { digits: whole + fraction, places: fraction.length, exponent: Number(exponent) };
}

function readHexadecimal(text: string, bits: number): number {
  const { digits, places, exponent } = split(text, /p/i);
  return nearestFloat(BigInt(`0x${digits}`), 1n, exponent - 4 * places, layoutOf(bits));
}

export function readDecimal(text: string, bits: number): number {
  const double = Number(text);
  if (bits !== 32) return double;
  // Rounding twice goes wrong only beside the midpoint of two float32 values.
  const below = Math.fround(double * (1 - Number.EPSILON));
  if (below === Math.fround(double * (1 + Number.EPSILON))) return below;
  const { digits, places, exponent } = split(text, /e/i);
  const power = 10n ** BigInt(Math.abs(exponent - places));
  return exponent >= places
    ? nearestFloat(BigInt(digits) * power, 1n, 0, layoutOf(32))
    : nearestFloat(BigInt(digits), power, 0, layoutOf(32));
}
