import type { Constant, Rational, Type } from '../types/index.ts';
import { constantToNumber } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { basicKind, integerKind, isComplex } from './kinds.ts';
import { stringLiteral } from './names.ts';

const signed = (text: string): string => (text.startsWith('-') ? `(${text})` : text);

function floatLiteral(value: Rational, type: Type): string {
  const single = basicKind(type) === 'float32' || basicKind(type) === 'complex64';
  return signed(String(constantToNumber({ kind: 'float', value }, single ? 32 : 64) + 0));
}

export function constantOperand(body: Body, value: Constant, type: Type): Operand {
  if (value.kind === 'bool') return { code: String(value.value), type };
  if (value.kind === 'string') return { code: stringLiteral(value.value), type };
  const re = value.kind === 'complex' ? value.re : value.kind === 'float' ? value.value : { num: value.value, den: 1n };
  if (isComplex(type)) {
    const im = value.kind === 'complex' ? floatLiteral(value.im, type) : 0;
    return { code: body.call('complex', floatLiteral(re, type), im), type };
  }
  if (!integerKind(type)) return { code: floatLiteral(re, type), type };
  const exact = re.num / re.den;
  const near = Number(exact);
  if (!Number.isSafeInteger(near)) return { code: signed(`${exact}n`), type };
  return { code: signed(String(near)), type, range: [near, near] };
}
