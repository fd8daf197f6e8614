import type { Constant, Rational } from './model.ts';
import { bitLength, isWhole, toFloat } from './rational.ts';

const LONGEST_STRING = 72;

const ESCAPES = new Map([...'\x07\b\f\n\r\t\v"\\'].map((char, i) => [char, `\\${'abfnrtv"\\'[i]}`]));

const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf]{2}|[\s\S]/g;

/** Reads a string constant's bytes as UTF-8. */
export const decodeBytes = (bytes: string): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));

function escapeSequence(bytes: string): string {
  const hex = (code: number, width: number) => code.toString(16).padStart(width, '0');
  if (bytes.length === 1)
    return ESCAPES.get(bytes) ?? (/[ -~]/.test(bytes) ? bytes : `\\x${hex(bytes.charCodeAt(0), 2)}`);
  const char = decodeBytes(bytes);
  if (/[\p{L}\p{M}\p{N}\p{P}\p{S}]/u.test(char)) return char;
  const code = char.codePointAt(0) ?? 0;
  return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
}

/** Bytes as a double-quoted Go literal. */
export const quote = (bytes: string): string => `"${bytes.replace(UTF8_SEQUENCE, escapeSequence)}"`;

/** Like `%g`, which turns to an exponent from `threshold` digits on. */
function general(exponential: string, threshold: number): string {
  const [mantissa, exponentText] = exponential.split('e');
  const exponent = Number(exponentText);
  if (exponent >= -4 && exponent < threshold) return String(Number(exponential));
  return `${Number(mantissa) === Math.trunc(Number(mantissa)) ? Number(mantissa) : mantissa.replace(/0+$/, '')}e${exponentText[0]}${exponentText.slice(1).padStart(2, '0')}`;
}

function realText(r: Rational): string {
  const value = toFloat(r, 64);
  if (Number.isFinite(value) && (value !== 0 || r.num === 0n)) {
    const short = general(value.toExponential(5), 6);
    // Six digits must not make a fraction look like a whole number.
    return isWhole(r) || short.includes('.') ? short : general(value.toExponential(), 6);
  }
  const shift = bitLength(r.num) - bitLength(r.den);
  const near = shift > 0 ? { num: r.num, den: r.den << BigInt(shift) } : { num: r.num << BigInt(-shift), den: r.den };
  const log = (shift + (r.exp ?? 0)) * Math.log10(2);
  const [mantissa, carry] = (toFloat(near, 64) * 10 ** (log - Math.floor(log))).toExponential(5).split('e');
  const exponent = Math.floor(log) + Number(carry);
  return `${Number(mantissa)}e${exponent < 0 ? '' : '+'}${exponent}`;
}

/** A constant as error messages show it: long strings and fractions are shortened. */
export function constantString(c: Constant): string {
  switch (c.kind) {
    case 'string': {
      const chars = [...quote(c.value.slice(0, 4 * LONGEST_STRING))];
      return chars.length > LONGEST_STRING ? `${chars.slice(0, LONGEST_STRING - 3).join('')}...` : chars.join('');
    }
    case 'float':
      return realText(c.value);
    case 'complex':
      return `(${realText(c.re)} + ${realText(c.im)}i)`;
    default:
      return String(c.value);
  }
}
