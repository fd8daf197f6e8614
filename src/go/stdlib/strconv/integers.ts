import { MALFORMED, OUT_OF_RANGE, type Outcome, PARSED } from './outcome.ts';

type Integer = number | bigint;

const PREFIX_BASES: Record<string, number> = { b: 2, B: 2, o: 8, O: 8, x: 16, X: 16 };
const NOT_A_DIGIT = 36;
/** Below this, one more digit in any base still gives a safe integer. */
const ROOM_FOR_A_DIGIT = 2 ** 47;

export function integerText(value: Integer, base: number): string {
  return base === 10 ? `${value}` : value.toString(base);
}

function digitValue(code: number): number {
  if (code >= 48 && code <= 57) return code - 48;
  const lower = code | 32;
  return lower >= 97 && lower <= 122 ? lower - 87 : NOT_A_DIGIT;
}

function canonical(value: bigint): Integer {
  const approximate = Number(value);
  return Number.isSafeInteger(approximate) ? approximate : value;
}

/** Go reads from the left and stops at the first fault, so "999x" is out of range for a byte, not malformed. */
export function readUnsigned(text: string, givenBase: number, bits: number): [Integer, Outcome] {
  if (text === '') return [0, MALFORMED];
  let base = givenBase || 10;
  let start = 0;
  if (givenBase === 0 && text[0] === '0') {
    const prefixed = text.length > 2 ? PREFIX_BASES[text.charAt(1)] : undefined;
    base = prefixed ?? 8;
    start = prefixed ? 2 : 1;
  }
  const bound = 2 ** (bits || 64);
  let value: Integer = 0;
  for (let index = start; index < text.length; index++) {
    if (givenBase === 0 && text[index] === '_') continue;
    const digit = digitValue(text.charCodeAt(index));
    if (digit >= base) return [0, MALFORMED];
    value =
      typeof value === 'number' && value < ROOM_FOR_A_DIGIT
        ? value * base + digit
        : BigInt(value) * BigInt(base) + BigInt(digit);
    if (value >= bound) return [canonical(BigInt(bound) - 1n), OUT_OF_RANGE];
  }
  if (givenBase === 0 && /^_|__|_$/.test(text)) return [0, MALFORMED];
  return [typeof value === 'bigint' ? canonical(value) : value, PARSED];
}

export function readSigned(text: string, base: number, bits: number): [Integer, Outcome] {
  const negative = text[0] === '-';
  const [size, outcome] = readUnsigned(negative || text[0] === '+' ? text.slice(1) : text, base, bits);
  if (outcome === MALFORMED) return [0, MALFORMED];
  const bound = 2 ** ((bits || 64) - 1);
  if (!negative) return size < bound ? [size, PARSED] : [canonical(BigInt(bound) - 1n), OUT_OF_RANGE];
  if (size > bound) return [canonical(-BigInt(bound)), OUT_OF_RANGE];
  return [size === 0 ? 0 : -size, PARSED];
}
