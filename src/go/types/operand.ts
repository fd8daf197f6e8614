import { exprString } from '../syntax/index.ts';
import type { Expr } from '../syntax/tree.ts';
import { constantString } from './constant-text.ts';
import { unalias, underlying } from './instances.ts';
import { type Message, msg } from './message.ts';
import type { Constant, Type, TypeAndValue } from './model.ts';
import { isGeneric, isUntyped } from './predicates.ts';
import { constraintSet } from './type-sets.ts';
import { invalidType } from './universe.ts';

/** A checked expression. Functions that yield one return null once they have reported an error. */
export interface Operand extends TypeAndValue {
  expr: Expr;
  /** A receive or a type assertion, which may yield a second value. */
  commaOk?: boolean;
  /** The type arguments written so far, for a generic function that needs more. */
  partial?: Type[];
}

export const operand = (mode: Operand['mode'], expr: Expr, type: Type): Operand => ({ mode, type, value: null, expr });

export const valueOperand = (expr: Expr, type: Type): Operand => operand('value', expr, type);

export const constantOperand = (expr: Expr, type: Type, value: Constant): Operand => ({
  mode: 'constant',
  type,
  value,
  expr,
});

const KIND_WORDS: Partial<Record<Type['kind'], string>> = { signature: 'func', typeParam: 'type parameter' };

/** `struct`, `func`, `int` and so on. */
export function kindWord(t: Type): string {
  const type = underlying(t);
  return type.kind === 'basic' ? type.name.replace('unsafe.', '') : (KIND_WORDS[type.kind] ?? type.kind);
}

const MODE_WORDS: Record<Operand['mode'], string> = {
  void: 'no value',
  builtin: 'built-in',
  type: 'type',
  constant: 'constant',
  variable: 'variable',
  mapIndex: 'map index expression',
  value: 'value',
  nil: 'nil',
};

function typeClause(t: Type): Message {
  const type = unalias(t);
  if (type === invalidType) return msg`with invalid type`;
  if (type.kind === 'typeParam') {
    const empty = constraintSet(type).terms?.length === 0 ? ' with empty type set' : '';
    return msg`of type ${t} constrained by ${type.constraint}${empty}`;
  }
  const kind = t.kind === 'named' || t.kind === 'alias' ? `${kindWord(t)} ` : '';
  return msg`of ${isGeneric(t) ? 'generic ' : ''}${kind}type ${t}`;
}

/** For example `n (variable of type int)`. */
export function describe(x: Operand): Message {
  if (x.mode === 'nil') return msg`nil`;
  const text = exprString(x.expr);
  const mode = x.commaOk ? 'comma, ok expression' : MODE_WORDS[x.mode];
  if (x.mode === 'void' || x.mode === 'builtin' || x.mode === 'type') return msg`${text} (${mode})`;
  const value = x.value && constantString(x.value);
  const what = value && value !== text ? `${mode} ${value}` : mode;
  return isUntyped(x.type) ? msg`${text} (${x.type} ${what})` : msg`${text} (${what} ${typeClause(x.type)})`;
}
