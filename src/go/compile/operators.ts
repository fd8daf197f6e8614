import type * as tree from '../syntax/tree.ts';
import { sizeOf } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { assignable } from './conversions.ts';
import { descriptor } from './descriptors.ts';
import { integerOperand, operand } from './expressions.ts';
import { costsInHalves, equalHalves, factorInHalves, orderHalves } from './halves.ts';
import { complementInteger, integerOperation, negateInteger } from './integers.ts';
import { basicKind, elemOf, integerKind, isAggregate, isComplex, isUntypedNil, kindOf } from './kinds.ts';
import { isSumOfCosts } from './mixing.ts';
import { step } from './probes.ts';
import { variableOf } from './usage.ts';
import { equal, zero } from './values.ts';

const COMPLEX_OPERATIONS = {
  '+': 'complexAdd',
  '-': 'complexSubtract',
  '*': 'complexMultiply',
  '/': 'complexDivide',
} as const;

export function arithmetic(body: Body, op: tree.ArithmeticOp, x: Operand, y: Operand): Operand {
  return step(body, 'arithmetic', (...args) => compute(body, ...args))(op, x, y);
}

function compute(body: Body, op: tree.ArithmeticOp, x: Operand, y: Operand): Operand {
  const { type } = x;
  if (integerKind(type)) return integerOperation(body, op, x, y);
  if (isComplex(type)) {
    const code = body.call(COMPLEX_OPERATIONS[op as keyof typeof COMPLEX_OPERATIONS], x.code, y.code);
    return { code: basicKind(type) === 'complex64' ? body.call('toComplex64', code) : code, type };
  }
  return { code: `${basicKind(type) === 'float32' ? '$fround' : ''}(${x.code}${op}${y.code})`, type };
}

/** `x == y`, where one may be nil, or an interface that the other implements. */
export function equality(body: Body, x: Operand, y: Operand): string {
  return step(body, 'equality', (a, b) => compare(body, a, b))(x, y);
}

/** Go's compiler takes a function's own variables of size zero to be distinct; on the heap they are not. */
function isLocalAndEmpty(body: Body, { source, type }: Operand): boolean {
  const variable = source && variableOf(body.info, source.kind === 'Unary' && source.op === '&' ? source.x : source);
  return variable?.role === 'local' && kindOf(type) === 'pointer' && sizeOf(elemOf(type)) === 0;
}

function compare(body: Body, x: Operand, y: Operand): string {
  if (isUntypedNil(x.type)) return `(${y.code}===${zero(body.unit, y.type)})`;
  if (isUntypedNil(y.type)) return compare(body, y, x);
  if (isLocalAndEmpty(body, x) && isLocalAndEmpty(body, y)) return `(${x.code}===${y.code})`;
  const halved = integerKind(x.type) && integerKind(y.type) && equalHalves(body, x, y);
  if (halved) return halved;
  const [boxed, plain] = kindOf(x.type) === 'interface' ? [x, y] : [y, x];
  if (kindOf(boxed.type) !== 'interface' || kindOf(plain.type) === 'interface')
    return equal(body.unit, x.type, x.code, y.code);
  if (isAggregate(plain.type))
    return equal(body.unit, boxed.type, boxed.code, assignable(body, plain, boxed.type).code);
  return body.reusing([boxed.code, plain.code], (a, b) => {
    return `${a}?.t===${descriptor(body.unit, plain.type)}&&${equal(body.unit, plain.type, `${a}.v`, b)}`;
  });
}

function logical(body: Body, e: tree.Binary): string {
  const left = operand(body, e.x).code;
  const [before, right] = body.capture(() => operand(body, e.y).code);
  if (before === '') return body.inOrder(`(${left}${e.op}${right})`);
  const result = body.temp();
  body.emit(`if(${e.op === '||' ? '!' : ''}(${result}=${left})){${before}${body.marker()}${result}=${right};}`);
  return result;
}

export function binary(body: Body, e: tree.Binary): Operand {
  const type = body.typeOf(e);
  if (e.op === '&&' || e.op === '||') return { code: logical(body, e), type };
  const x = operand(body, e.x);
  const y = e.op === '<<' || e.op === '>>' ? integerOperand(body, e.y) : operand(body, e.y);
  switch (e.op) {
    case '==':
      return { code: equality(body, x, y), type };
    case '!=':
      return { code: `(!${equality(body, x, y)})`, type };
    case '<':
    case '<=':
    case '>':
    case '>=':
      return { code: orderHalves(body, e.op, x, y) ?? `(${x.code}${e.op}${y.code})`, type };
    default: {
      const { mixing } = body.scope.usage;
      if (body.scope.learner && isSumOfCosts(mixing, e)) return arithmetic(body, e.op, ...costsInHalves(body, x, y));
      return arithmetic(body, e.op, mixing.products.has(e) ? factorInHalves(body, x, y) : x, y);
    }
  }
}

export function unaryArithmetic(body: Body, op: tree.UnaryOp, x: Operand): Operand {
  if (op === '+') return x;
  if (op === '^') return complementInteger(body, x);
  if (op === '-' && integerKind(x.type)) return negateInteger(body, x);
  return { code: isComplex(x.type) ? body.call('complexNegate', x.code) : `(${op}${x.code})`, type: x.type };
}
