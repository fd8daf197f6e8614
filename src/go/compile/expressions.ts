import { unparen, walk } from '../syntax/index.ts';
import { lineOf } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import type { Func, Type } from '../types/index.ts';
import { basicType } from '../types/index.ts';
import { calleeOf, functionName } from './blocking.ts';
import type { Body, Operand } from './body.ts';
import { callResults } from './calls.ts';
import { constantOperand } from './constants.ts';
import { descriptor } from './descriptors.ts';
import { functionLiteral, functionSymbol } from './functions.ts';
import { elemOf, integerKind, isAggregate, isString, kindOf } from './kinds.ts';
import { compositeLiteral } from './literals.ts';
import { methodFunction, methodValue, selectionOf } from './methods.ts';
import { binary, unaryArithmetic } from './operators.ts';
import {
  address,
  checkedIndex,
  container,
  load,
  located,
  lookup,
  type Place,
  placeOf,
  pointee,
  read,
} from './places.ts';
import { step } from './probes.ts';
import { builtinOf } from './usage.ts';
import { elementType, zero } from './values.ts';

/** Call before evaluating the expressions of one statement. */
export function beginEvaluation(body: Body, expressions: (tree.Expr | null)[]): void {
  body.ordered = false;
  const visit = (node: tree.Node) => {
    body.ordered ||= node.kind === 'Call' ? hasEffects(body, node) : node.kind === 'Unary' && node.op === '<-';
    return !body.ordered && node.kind !== 'FuncLit';
  };
  for (const e of expressions) if (e) walk(e, visit);
}

function hasEffects(body: Body, call: tree.Call): boolean {
  return calleeOf(body.info, call) !== null || ['append', 'copy'].includes(builtinOf(body.info, call) ?? '');
}

export function operand(body: Body, e: tree.Expr): Operand {
  const recorded = body.info.types.get(e);
  if (recorded?.value) return { ...constantOperand(body, recorded.value, body.typeOf(e)), source: e };
  if (recorded?.mode === 'nil') return { code: 'null', type: basicType('untyped nil'), source: e };
  if (e.kind === 'Paren') return operand(body, e.x);
  const observed = step(body, 'expression', (x) => ({ ...evaluate(body, x), source: x }));
  // A panic in an expression that spans lines names the line of the part that failed.
  const own = e.kind === 'Selector' ? e.name.pos : e.kind === 'Index' ? e.lbrack : e.kind === 'Binary' ? e.opPos : 0;
  if (!body.scope.learner || lineOf(own) === 0 || lineOf(own) === lineOf(body.pos)) return observed(e);
  const outer = body.pos;
  body.pos = own;
  const value = observed(e);
  body.pos = outer;
  return { ...value, code: `(${body.marker(own)}${value.code}${body.marker()})` };
}

/** An index, a size or a shift count, which may be written as a constant of any numeric kind. */
export function integerOperand(body: Body, e: tree.Expr): Operand {
  const value = body.info.types.get(e)?.value;
  return value && !integerKind(body.typeOf(e)) ? constantOperand(body, value, basicType('int')) : operand(body, e);
}

function evaluate(body: Body, e: tree.Expr): Operand {
  const name = functionName(body.info, e);
  if (name) {
    const typeArgs = (body.info.instances.get(name) ?? []).map((arg) => body.concrete(arg));
    return { code: functionSymbol(body.unit, body.info.uses.get(name) as Func, typeArgs), type: body.typeOf(e) };
  }
  switch (e.kind) {
    case 'Ident':
      return read(body, placeOf(body, e));
    case 'Selector':
      return selector(body, e);
    case 'Index':
      return isString(body.typeOf(e.x)) ? byteAt(body, e) : read(body, placeOf(body, e));
    case 'SliceExpr':
      return { code: body.inOrder(sliceExpression(body, e)), type: body.typeOf(e) };
    case 'TypeAssert':
      return assertion(body, e);
    case 'Call':
      return callResults(body, e)[0];
    case 'Unary':
      return unary(body, e);
    case 'Binary':
      return binary(body, e);
    case 'CompositeLit':
      return compositeLiteral(body, e);
    case 'FuncLit':
      return { code: functionLiteral(body, e), type: body.typeOf(e) };
    default:
      throw new Error(`a ${e.kind} has no value`);
  }
}

function selector(body: Body, e: tree.Selector): Operand {
  const kind = body.info.selections.get(e)?.kind;
  if (kind === 'methodValue') return { code: methodValue(body, e), type: body.typeOf(e) };
  if (kind !== 'methodExpr') return read(body, placeOf(body, e));
  return { code: methodFunction(body.unit, body.typeOf(e.x), selectionOf(body, e)), type: body.typeOf(e) };
}

function byteAt(body: Body, e: tree.Index): Operand {
  const text = operand(body, e.x);
  const index = integerOperand(body, e.indices[0]);
  const read = (s: string, i: string) => `${s}.charCodeAt(${checkedIndex(body, index, i, `${s}.length`)})`;
  return { code: body.reusing([text.code, index.code], read), type: body.typeOf(e) };
}

function sliceExpression(body: Body, e: tree.SliceExpr): string {
  const value = container(body, e.x);
  const x = kindOf(value.type) === 'pointer' ? load(body, pointee(value)) : located(body, value);
  const [low = '0', high, max = 'null'] = [e.low, e.high, e.max].map((bound) =>
    bound ? integerOperand(body, bound).code : undefined,
  );
  return body.reusing([x.code], (s) => {
    if (isString(x.type)) return body.call('substring', s, low, high ?? `${s}.length`);
    if (kindOf(x.type) === 'array') return body.call('sliceArray', s, low, high ?? `${s}.length`, max);
    const elem = elemOf(x.type);
    return body.call(
      'subslice',
      s,
      low,
      high ?? `${s}.l`,
      max,
      ...(high && isAggregate(elem) ? [elementType(body.unit, elem)] : []),
    );
  });
}

/** Whether the interface value named `x` holds a `type`. */
export function holds(body: Body, x: string, type: Type): string {
  const wanted = descriptor(body.unit, type);
  return kindOf(type) === 'interface' ? body.call('satisfies', x, wanted) : `(${x}!==null&&${x}.t===${wanted})`;
}

/** The interface value named `x` as the `type` that it holds. */
export const unboxed = (x: string, type: Type): Operand => ({
  code: kindOf(type) === 'interface' ? x : `${x}.v`,
  type,
});

function assertion(body: Body, e: tree.TypeAssert): Operand {
  const value = operand(body, e.x);
  const type = body.typeOf(e.type as tree.Expr);
  const code = body.reusing([value.code], (x) => {
    const failure = body.call('failedAssertion', x, descriptor(body.unit, type), descriptor(body.unit, value.type));
    return `${holds(body, x, type)}?${unboxed(x, type).code}:${failure}`;
  });
  return { code: body.inOrder(code), type };
}

function unary(body: Body, e: tree.Unary): Operand {
  if (e.op === '*') return read(body, placeOf(body, e));
  if (e.op === '&') return { ...address(body, placeOf(body, e.x)), type: body.typeOf(e) };
  return e.op === '<-' ? receive(body, e)[0] : unaryArithmetic(body, e.op, operand(body, e.x));
}

/** A value and whether there was one, from something that is `undefined` if not. */
function optional(body: Body, code: string, type: Type, fresh: boolean): Operand[] {
  const found = body.hoist(code);
  return [
    { code: `(${found}??${zero(body.unit, type)})`, type, fresh },
    { code: `(${found}!==undefined)`, type: basicType('bool') },
  ];
}

/** What the last receive, or `select`, took from a channel of `type`, and whether it was open. */
export const received = (body: Body, type: Type): Operand[] =>
  optional(body, `${body.rt('state')}.value`, elemOf(type), true);

function receive(body: Body, e: tree.Unary): Operand[] {
  const channel = operand(body, e.x);
  body.blockOn(body.call('receive', channel.code));
  return received(body, channel.type);
}

/** The values of a list of expressions, or of one that has `count` of them: a call, or one of the comma-ok forms. */
export function operands(body: Body, list: tree.Expr[], count = 1): Operand[] {
  const e = list.length === 1 ? unparen(list[0]) : null;
  if (e?.kind === 'Call' && body.info.types.get(e)?.type.kind === 'tuple') return callResults(body, e);
  if (!e || count === 1) return list.map((item) => operand(body, item));
  if (e.kind === 'Unary') return receive(body, e);
  if (e.kind === 'TypeAssert') {
    const type = body.typeOf(e.type as tree.Expr);
    const test = (x: string) => `${holds(body, x, type)}?${unboxed(x, type).code}:undefined`;
    return optional(body, body.reusing([operand(body, e.x).code], test), type, false);
  }
  const entry = placeOf(body, e) as Place & { kind: 'entry' };
  return optional(body, lookup(body, entry), entry.type, false);
}
