import { unparen } from '../syntax/index.ts';
import type { Pos } from '../syntax/position.ts';
import type { CaseClause, CommClause, Expr, Switch, TypeSwitch } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { repeatFinder } from './composite-literals.ts';
import { type Context, inNewScope, lookUp, report } from './context.ts';
import { pivotOf, startOf } from './diagnostics.ts';
import { singleValue } from './expressions.ts';
import { identical } from './identity.ts';
import { whyImpossibleAssertion } from './implements.ts';
import { type Message, msg, seeAlso } from './message.ts';
import type { Type } from './model.ts';
import { type Operand, valueOperand } from './operand.ts';
import { objectToComparison } from './operators.ts';
import { hasNil, isInterface, isTypeParam } from './predicates.ts';
import { checkStatements } from './statements.ts';
import { variableType } from './type-expressions.ts';
import { isComparable } from './type-sets.ts';
import { boolType, invalidType, newVar, untypedNil } from './universe.ts';
import { requireType } from './untyped.ts';

export function checkSingleDefault(c: Context, [first, ...others]: (CaseClause | CommClause)[]): void {
  for (const extra of others) {
    report(c, extra, 'duplicate-default', msg`multiple defaults (first at ${{ kind: 'place', pos: first.pos }})`);
  }
}

function checkTag(c: Context, s: Switch): Operand | null {
  if (!s.tag) return valueOperand({ kind: 'Ident', name: 'true', pos: s.pos, end: s.pos }, boolType);
  const tag = assign(c, singleValue(c, s.tag), null, 'switch expression');
  if (!tag || isComparable(tag.type) || hasNil(tag.type)) return tag;
  return report(c, tag, 'not-comparable', msg`cannot switch on ${tag} (${tag.type} is not comparable)`);
}

/** Returns the case's value, with the type that it is compared as. */
function checkCase(c: Context, tag: Operand | null, e: Expr): Operand | null {
  const written = singleValue(c, e);
  if (!written || !tag) return null;
  const invalid = (reason: Message) => msg`invalid case ${e} in switch on ${tag.expr} (${reason})`;
  const x = requireType(c, written, tag.type);
  const objection = x && objectToComparison(x, '==', tag);
  return objection ? report(c, e, objection.code, invalid(objection.reason)) : x;
}

export function checkSwitch(c: Context, s: Switch): void {
  const tag = checkTag(c, s);
  checkSingleDefault(
    c,
    s.clauses.filter((clause) => !clause.cases),
  );
  const findRepeat = repeatFinder();
  for (const clause of s.clauses) {
    for (const e of clause.cases ?? []) {
      const x = checkCase(c, tag, e);
      const earlier = x?.value?.kind !== 'bool' && x?.value?.kind !== 'complex' && x && findRepeat(x);
      if (!earlier) continue;
      const previous = seeAlso(pivotOf(earlier.expr), 'previous case');
      report(c, x, 'duplicate-case', msg`duplicate case ${x} in expression switch${previous}`);
    }
    checkStatements(inNewScope(c), clause.body);
  }
}

function checkSwitchedValue(c: Context, e: Expr): Operand | null {
  const x = singleValue(c, e);
  if (!x || isInterface(x.type)) return x;
  const message = isTypeParam(x.type)
    ? msg`cannot use type switch on type parameter value ${x}`
    : msg`${x} is not an interface`;
  return report(c, x, 'not-an-interface', message);
}

function checkTypeCase(c: Context, x: Operand | null, e: Expr, seen: { type: Type; pos: Pos }[]): Type {
  const name = unparen(e);
  const isNil = name.kind === 'Ident' && lookUp(c.scope, name.name)?.kind === 'nil';
  const type = isNil ? (singleValue(c, e)?.type ?? invalidType) : variableType(c, e);
  if (type === invalidType) return type;
  const earlier = seen.find((other) => identical(other.type, type));
  if (earlier) {
    const previous = seeAlso(earlier.pos, 'previous case');
    report(c, e, 'duplicate-case', msg`duplicate case ${isNil ? 'nil' : type} in type switch${previous}`);
    return type;
  }
  seen.push({ type, pos: startOf(e) });
  const reason = x && !isNil && whyImpossibleAssertion(x.type, type);
  if (reason) {
    report(
      c,
      e,
      'impossible-assertion',
      msg`impossible type switch case: ${e}\n\t${x} cannot have dynamic type ${type} ${reason}`,
    );
  }
  return type;
}

export function checkTypeSwitch(c: Context, s: TypeSwitch): void {
  const binding =
    s.binding?.name === '_'
      ? report(c, s.binding, 'no-new-variables', 'no new variable on left side of :=')
      : s.binding;
  const x = checkSwitchedValue(c, s.x);
  checkSingleDefault(
    c,
    s.clauses.filter((clause) => !clause.cases),
  );
  const seen: { type: Type; pos: Pos }[] = [];
  let used = false;
  for (const clause of s.clauses) {
    const types = (clause.cases ?? []).map((e) => checkTypeCase(c, x, e, seen));
    const inner = inNewScope(c);
    const type = types.length === 1 && types[0] !== untypedNil ? types[0] : (x?.type ?? invalidType);
    const v = binding && newVar('local', binding.name, binding.pos, c.check.pkg, type);
    if (v) {
      inner.scope.names = new Map([[v.name, v]]);
      c.info.clauseVars.set(clause, v);
    }
    checkStatements(inner, clause.body);
    used ||= v !== null && c.check.used.has(v);
  }
  if (binding && !used) report(c, binding, 'unused-variable', `${binding.name} declared and not used`);
}
