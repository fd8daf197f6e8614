import type { SyntaxCode } from './codes.ts';
import type { BasicLit } from './tree.ts';

/** What is wrong with a literal, and at which index of the source. */
export interface Flaw {
  at: number;
  code: SyntaxCode;
  message: string;
}

export interface ScannedLiteral {
  literal: BasicLit['literal'];
  end: number;
  value: string;
  /** Only the first is kept. */
  flaw: Flaw | null;
}

export const utf8Bytes = (text: string): string => Buffer.from(text, 'utf8').toString('latin1');

const PRINTABLE = /^[\p{L}\p{M}\p{N}\p{P}\p{S} ]$/u;
const hex = (n: number, width: number): string => n.toString(16).padStart(width, '0');

/** A code point as Go's `%#U` shows it. */
export function showCodePoint(point: number): string {
  const name = `U+${hex(point, 4).toUpperCase()}`;
  const char = point <= 0x10ffff ? String.fromCodePoint(point) : '';
  return PRINTABLE.test(char) ? `${name} '${char}'` : name;
}

const SIMPLE_ESCAPES = new Map(Object.entries({ a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11, '\\': 92 }));

/** A code point as Go's `%q` shows it. */
function quoteCodePoint(point: number): string {
  for (const [letter, value] of SIMPLE_ESCAPES) if (value === point) return `'\\${letter}'`;
  const char = String.fromCodePoint(point);
  if (PRINTABLE.test(char)) return char === "'" ? `'\\''` : `'${char}'`;
  if (point < 0x80) return `'\\x${hex(point, 2)}'`;
  return point < 0x10000 ? `'\\u${hex(point, 4)}'` : `'\\U${hex(point, 8)}'`;
}

const HEX_NUMBER = /(0x)([\da-f_]*)(\.[\da-f_]*)?(p[+-]?[\d_]*)?(i)?/iy;
const OTHER_NUMBER = /(0[bo])?([\d_]*)(\.[\d_]*)?([ep][+-]?[\d_]*)?(i)?/iy;
const BASE_NAMES: Record<string, string> = { '0x': 'hexadecimal', '0o': 'octal', '0b': 'binary' };

export function scanNumber(source: string, start: number): ScannedLiteral {
  const pattern = /^0x/i.test(source.slice(start, start + 2)) ? HEX_NUMBER : OTHER_NUMBER;
  pattern.lastIndex = start;
  const [matched, written = '', whole, fraction = '', exponent = '', suffix] = pattern.exec(source) as RegExpExecArray;
  // The patterns ignore case, but only a small i makes a literal imaginary.
  const text = suffix === 'I' ? matched.slice(0, -1) : matched;
  const literal = suffix === 'i' ? 'imaginary' : fraction || exponent ? 'float' : 'int';
  const prefix = written.toLowerCase();
  const base = BASE_NAMES[prefix] ?? 'octal';
  const afterWhole = prefix.length + whole.length;
  const afterMantissa = afterWhole + fraction.length;

  const problem = (): [offset: number, message: string] | null => {
    if (fraction && (prefix === '0b' || prefix === '0o')) return [afterWhole, `invalid radix point in ${base} literal`];
    if (!/[^_.]/.test(whole + fraction)) return [afterMantissa, `${base} literal has no digits`];
    if (exponent) {
      const mantissa = /^p/i.test(exponent) ? 'hexadecimal' : 'decimal';
      if (mantissa !== (prefix ? base : 'decimal')) {
        return [afterMantissa, `'${exponent[0]}' exponent requires ${mantissa} mantissa`];
      }
      if (!/\d/.test(exponent)) return [afterMantissa + exponent.length, 'exponent has no digits'];
    } else if (fraction && prefix === '0x') {
      return [afterMantissa, "hexadecimal mantissa requires a 'p' exponent"];
    }
    if (literal === 'int' && text[0] === '0' && prefix !== '0x') {
      const at = text.search(prefix === '0b' ? /[2-9]/ : /[89]/);
      if (at >= 0) return [at, `invalid digit '${text[at]}' in ${base} literal`];
    }
    const stray = text.search(prefix === '0x' ? /(?<![\da-fx_])_|(?<=_)_|_(?![\da-f_])/i : /(?<![\dbo])_|_(?![\d_])/i);
    return stray >= 0 ? [stray, "'_' must separate successive digits"] : null;
  };

  const found = problem();
  return {
    literal,
    end: start + text.length,
    value: text.replaceAll('_', ''),
    flaw: found && { at: start + found[0], code: 'invalid-number', message: found[1] },
  };
}

const NUMERIC_ESCAPES = new Map(Object.entries({ x: 2, u: 4, U: 8 }));

type Escape = { end: number; value: number; isByte: boolean } | { end: number; message: string };

/** Reads what follows a backslash at `start - 1`. */
function scanEscape(source: string, start: number, quote: string): Escape {
  const letter = source[start];
  const simple = letter === quote ? quote.charCodeAt(0) : SIMPLE_ESCAPES.get(letter);
  if (simple !== undefined) return { end: start + 1, value: simple, isByte: true };
  const octal = letter >= '0' && letter <= '7';
  const digits = octal ? 3 : NUMERIC_ESCAPES.get(letter);
  if (start >= source.length) return { end: start, value: 0, isByte: true };
  if (digits === undefined) return { end: start, message: 'unknown escape' };

  const radix = octal ? 8 : 16;
  let end = octal ? start : start + 1;
  let value = 0;
  for (const last = end + digits; end < last && end < source.length; end++) {
    const digit = Number.parseInt(source[end], radix);
    if (Number.isNaN(digit)) {
      const shown = quoteCodePoint(source.codePointAt(end) as number);
      return { end, message: `invalid character ${shown} in ${octal ? 'octal' : 'hexadecimal'} escape` };
    }
    value = value * radix + digit;
  }
  if (octal && value > 255) return { end, message: `octal escape value ${value} > 255` };
  if (value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff)) {
    return { end, message: `escape is invalid Unicode code point ${showCodePoint(value)}` };
  }
  return { end, value, isByte: digits <= 3 };
}

const PLAIN_TEXT = /[^"\\\n]+/y;
const toBytes = (text: string): string => (/^[ -~]*$/.test(text) ? text : utf8Bytes(text));

export function scanString(source: string, start: number): ScannedLiteral {
  let flaw: Flaw | null = null;
  let value = '';
  let at = start + 1;
  for (;;) {
    PLAIN_TEXT.lastIndex = at;
    if (PLAIN_TEXT.test(source)) {
      value += toBytes(source.slice(at, PLAIN_TEXT.lastIndex));
      at = PLAIN_TEXT.lastIndex;
    }
    if (source[at] !== '\\') break;
    const escaped = scanEscape(source, at + 1, '"');
    at = escaped.end;
    if ('message' in escaped) flaw ??= { at, code: 'invalid-escape', message: escaped.message };
    else value += escaped.isByte ? String.fromCharCode(escaped.value) : utf8Bytes(String.fromCodePoint(escaped.value));
  }
  if (source[at] === '"') at++;
  else if (at < source.length) flaw ??= { at, code: 'unterminated-string', message: 'newline in string' };
  else flaw ??= { at: start, code: 'unterminated-string', message: 'string not terminated' };
  return { literal: 'string', end: at, value, flaw };
}

export function scanRawString(source: string, start: number): ScannedLiteral {
  const close = source.indexOf('`', start + 1);
  if (close < 0) {
    const flaw: Flaw = { at: start, code: 'unterminated-string', message: 'string not terminated' };
    return { literal: 'string', end: source.length, value: '', flaw };
  }
  const value = toBytes(source.slice(start + 1, close).replaceAll('\r', ''));
  return { literal: 'string', end: close + 1, value, flaw: null };
}

export function scanRune(source: string, start: number): ScannedLiteral {
  let flaw: Flaw | null = null;
  const points: number[] = [];
  let at = start + 1;
  while (at < source.length && source[at] !== "'" && source[at] !== '\n') {
    if (source[at] === '\\') {
      const escaped = scanEscape(source, at + 1, "'");
      at = escaped.end;
      if ('message' in escaped) flaw ??= { at, code: 'invalid-escape', message: escaped.message };
      else points.push(escaped.value);
    } else {
      const point = source.codePointAt(at) as number;
      points.push(point);
      at += point > 0xffff ? 2 : 1;
    }
  }
  if (source[at] === "'") {
    if (points.length === 0) flaw ??= { at, code: 'invalid-rune', message: "empty rune literal or unescaped '" };
    if (points.length > 1)
      flaw ??= { at: start, code: 'single-quoted-string', message: 'more than one character in rune literal' };
    at++;
  } else if (at < source.length) flaw ??= { at, code: 'invalid-rune', message: 'newline in rune literal' };
  else flaw ??= { at: start, code: 'invalid-rune', message: 'rune literal not terminated' };
  return { literal: 'rune', end: at, value: String(points[0] ?? 0), flaw };
}
