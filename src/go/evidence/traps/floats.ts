import { variableOf } from '../../compile/usage.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Var } from '../../types/index.ts';
import { type Details, type Plan, sampled, typed } from '../plan.ts';
import { constant, isFractional, loopOf, text, typeOf } from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf } from '../variables.ts';

/** `if d == 0` on a parameter keeps a division safe, and means zero exactly. */
function guardsZero(s: Survey, { x, y }: tree.Binary): boolean {
  const zero = constant(s, y);
  return zero?.kind === 'float' && zero.value.num === 0n && variableOf(s.info, x)?.role === 'param';
}

const isSetInside = (s: Survey, variable: Var, loop: tree.Node | undefined): boolean =>
  s.contains(loop, s.declaration(variable)) ||
  accessesOf(s, variable).some(({ use, name }) => use !== 'read' && s.contains(loop, name));

/** A loop that runs until two estimates agree passes through near misses by design. */
function converges(s: Survey, comparison: tree.Binary): boolean {
  const loop = loopOf(s, comparison);
  const changes = (e: tree.Expr) => {
    const variable = variableOf(s.info, e);
    return !constant(s, e) && (!variable || isSetInside(s, variable, loop));
  };
  return loop?.kind === 'For' && changes(comparison.x) && changes(comparison.y);
}

/** A difference is held against a bound. */
function allowsForRounding(s: Survey, { x, y }: tree.Binary): boolean {
  const bound = constant(s, y);
  if (bound?.kind !== 'float') return s.all('Binary', x).some(({ op }) => op === '-');
  return bound.value.num !== 0n && Math.abs(Number(bound.value.num) / Number(bound.value.den)) <= 0.01;
}

function watchEquality(plan: Plan, at: tree.Node, right: tree.Expr, details: Details): void {
  const suspect = plan.suspect('nearly-equal', at, details);
  plan.onEquality(right, (body, a, b, equal) => {
    const isClose = `(${a.code}-${b.code})**2<1e-11*(1+${a.code}**2)`;
    return `!${equal}&&${isClose}&&${sampled(body, body.call('nearlyEqual', suspect, typed(body, a), b.code))}`;
  });
}

/** `==`, `!=` or a `case` found two floats different, although only rounding separates them. */
export function nearMisses(s: Survey, plan: Plan): void {
  const tests = s.all('Binary').filter((e) => isFractional(typeOf(s, e.x)) && !constant(s, e));
  const orderings = tests.filter(({ op }) => /^[<>]=?$/.test(op));
  const aware = orderings.some((test) => allowsForRounding(s, test));
  for (const test of tests.filter(({ op }) => op === '==' || op === '!=')) {
    const breaksTie = orderings.some(({ x, y }) => text(x) === text(test.x) && text(y) === text(test.y));
    if (breaksTie || converges(s, test) || guardsZero(s, test)) continue;
    watchEquality(plan, test, test.y, { test: text(test), aware });
  }
  for (const { tag, clauses } of s.all('Switch')) {
    const values = tag && isFractional(typeOf(s, tag)) ? clauses.flatMap(({ cases }) => cases ?? []) : [];
    for (const value of values) watchEquality(plan, value, value, { test: `case ${text(value)}`, aware });
  }
}
