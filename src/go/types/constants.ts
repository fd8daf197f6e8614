import type { ArithmeticOp, BasicLit, ComparisonOp } from '../syntax/tree.ts';
import type { Constant, Rational } from './model.ts';
import * as q from './rational.ts';

export const intConstant = (value: bigint | number): Constant => ({ kind: 'int', value: BigInt(value) });
export const boolConstant = (value: boolean): Constant => ({ kind: 'bool', value });

export const isNumber = (c: Constant): boolean => c.kind !== 'bool' && c.kind !== 'string';

export function realPart(c: Constant): Rational {
  if (c.kind === 'int') return q.whole(c.value);
  if (c.kind === 'float') return c.value;
  return c.kind === 'complex' ? c.re : q.ZERO;
}

export const imaginaryPart = (c: Constant): Rational => (c.kind === 'complex' ? c.im : q.ZERO);

/** Null unless it is a number with no imaginary part. */
export const asReal = (c: Constant): Rational | null =>
  isNumber(c) && imaginaryPart(c).num === 0n ? realPart(c) : null;

/** Null unless it is a whole number, however it is written. */
export function asInteger(c: Constant): bigint | null {
  if (c.kind === 'int') return c.value;
  const real = asReal(c);
  return real && q.isWhole(real) ? real.num : null;
}

export const isZero = (c: Constant): boolean => asReal(c)?.num === 0n;

export const isInfinite = (c: Constant): boolean => q.isInfinite(realPart(c)) || q.isInfinite(imaginaryPart(c));

/** The nearest float of that width to an integer or floating-point constant. */
export const constantToNumber = (c: Constant, bits: 32 | 64): number => q.toFloat(realPart(c), bits);

function parseReal(text: string): Rational {
  if (/^0[bo]/i.test(text)) return q.whole(BigInt(text));
  const hex = /^0x/i.test(text);
  const [mantissa, exponentText = '0'] = text.slice(hex ? 2 : 0).split(hex ? /p/i : /e/i);
  const [before, after = ''] = mantissa.split('.');
  const exponent = Math.max(-1e10, Math.min(1e10, Number(exponentText)));
  if (hex) return q.fraction(BigInt(`0x0${before}${after}`), 1n, exponent - 4 * after.length);
  return q.timesPowerOfTen(q.whole(BigInt(before + after)), exponent - after.length);
}

export function literalValue({ literal, value }: BasicLit): Constant {
  switch (literal) {
    case 'string':
      return { kind: 'string', value };
    case 'rune':
      return { kind: 'int', value: BigInt(value) };
    case 'int':
      return { kind: 'int', value: BigInt(/^0\d/.test(value) ? `0o${value}` : value) };
    case 'float':
      return { kind: 'float', value: parseReal(value) };
    case 'imaginary':
      return { kind: 'complex', re: q.ZERO, im: parseReal(value.replace(/i$/, '')) };
  }
}

export function negated(c: Constant): Constant {
  if (c.kind === 'int') return { kind: 'int', value: -c.value };
  if (c.kind === 'float') return { kind: 'float', value: q.negate(c.value) };
  return { kind: 'complex', re: q.negate(realPart(c)), im: q.negate(imaginaryPart(c)) };
}

const INTEGER_OPS: Record<ArithmeticOp, (a: bigint, b: bigint) => bigint> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&^': (a, b) => a & ~b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
};

function foldReal(a: Rational, op: ArithmeticOp, b: Rational): Rational {
  if (op === '+') return q.add(a, b);
  if (op === '-') return q.subtract(a, b);
  return op === '*' ? q.multiply(a, b) : q.divide(a, b);
}

export function squaredModulus(c: Constant): Rational {
  const [re, im] = [realPart(c), imaginaryPart(c)];
  return q.add(q.multiply(re, re), q.multiply(im, im));
}

function foldComplex(x: Constant, op: ArithmeticOp, y: Constant): Constant {
  const [a, b, c] = [realPart(x), imaginaryPart(x), realPart(y)];
  if (op === '+' || op === '-') {
    return { kind: 'complex', re: foldReal(a, op, c), im: foldReal(b, op, imaginaryPart(y)) };
  }
  // Dividing is multiplying by the conjugate, then scaling.
  const d = op === '*' ? imaginaryPart(y) : q.negate(imaginaryPart(y));
  const scale = op === '*' ? q.whole(1n) : squaredModulus(y);
  return {
    kind: 'complex',
    re: q.divide(q.subtract(q.multiply(a, c), q.multiply(b, d)), scale),
    im: q.divide(q.add(q.multiply(b, c), q.multiply(a, d)), scale),
  };
}

/** Both constants must be of one kind, on which the operator is defined. */
export function fold(x: Constant, op: ArithmeticOp | '&&' | '||', y: Constant): Constant {
  if (op === '&&' || op === '||') return (x.kind === 'bool' && x.value) === (op === '&&') ? y : x;
  if (x.kind === 'string' && y.kind === 'string') return { kind: 'string', value: x.value + y.value };
  if (x.kind === 'int' && y.kind === 'int') return { kind: 'int', value: INTEGER_OPS[op](x.value, y.value) };
  if (x.kind === 'complex' || y.kind === 'complex') return foldComplex(x, op, y);
  return { kind: 'float', value: foldReal(realPart(x), op, realPart(y)) };
}

function order(x: Constant, y: Constant): number {
  if ((x.kind === 'string' && y.kind === 'string') || (x.kind === 'int' && y.kind === 'int')) {
    return x.value < y.value ? -1 : Number(x.value > y.value);
  }
  if (x.kind === 'bool' && y.kind === 'bool') return Number(x.value !== y.value);
  return Number(q.subtract(realPart(x), realPart(y)).num || q.subtract(imaginaryPart(x), imaginaryPart(y)).num);
}

export function compare(x: Constant, op: ComparisonOp, y: Constant): boolean {
  const sign = order(x, y);
  if (op === '!=') return sign !== 0;
  if (sign === 0) return op.endsWith('=');
  return op.startsWith(sign < 0 ? '<' : '>');
}

/** Equal for constants of equal value, whatever their kind of number. */
export function constantKey(c: Constant): string {
  if (c.kind === 'string') return `"${c.value}`;
  if (c.kind === 'bool') return String(c.value);
  return [realPart(c), imaginaryPart(c)].map((r) => `${r.num}/${r.den}/${r.exp ?? 0}`).join();
}

/** The UTF-8 bytes of `string(n)`. */
export function runeToString(n: bigint): string {
  const valid = n >= 0n && n <= 0x10ffffn;
  return String.fromCharCode(...new TextEncoder().encode(String.fromCodePoint(valid ? Number(n) : 0xfffd)));
}
