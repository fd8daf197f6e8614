import { integerKind } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Var } from '../../types/index.ts';
import { limited, type Plan, typed } from '../plan.ts';
import {
  callName,
  callsOf,
  constant,
  conversionTo,
  initialValue,
  integerConstant,
  isFractional,
  isPrinted,
  isWhole,
  loopOf,
  statementOf,
  text,
  typeOf,
  usesOfValue,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf } from '../variables.ts';

/** What becomes of a quotient, as far as it shows that the fraction was wanted. */
function fateOfQuotient(s: Survey, division: tree.Binary): string | null {
  const uses = usesOfValue(s, division);
  const isFloated = (e: tree.Expr): boolean => {
    const parent = s.parent(e);
    if (parent?.kind === 'Binary' && parent.op === '*' && isWhole(typeOf(s, parent))) return isFloated(parent);
    return isFractional(conversionTo(s, parent) ?? typeOf(s, division));
  };
  if (uses.some((use) => s.around(use, 'Index', 'SliceExpr', 'For') && isPosition(s, use))) return null;
  // A quotient that has a name, and serves as a whole number too or as a factor, is a count.
  const isFactor = (use: tree.Expr) => use !== division && s.around(use, 'Binary') !== undefined;
  if (uses.some(isFloated)) return uses.every(isFloated) && !uses.some(isFactor) ? 'float' : 'printed';
  const parent = s.parent(division);
  const factor =
    parent?.kind === 'Binary' && parent.op === '*'
      ? [parent.x, parent.y].find((e) => unparen(e) !== division)
      : undefined;
  if (factor && integerConstant(s, factor) === 100n && !constant(s, division.y)) return 'scaled';
  if (!uses.some((use) => isPrinted(s, use))) return null;
  return isSum(s, variableOf(s.info, division.x)) && countsItems(s, division.y) ? 'average' : 'printed';
}

function isPosition(s: Survey, e: tree.Expr): boolean {
  const outer = s.around(e, 'Index', 'SliceExpr', 'For');
  return outer?.kind === 'For' ? s.contains(outer.cond, e) : !!outer && !s.contains(outer.x, e);
}

const isSum = (s: Survey, variable: Var | null): boolean =>
  !!variable && accessesOf(s, variable).some(({ use, name }) => use !== 'read' && loopOf(s, name));

function countsItems(s: Survey, divisor: tree.Expr): boolean {
  const variable = variableOf(s.info, divisor);
  return callName(s, (variable && initialValue(s, variable)) ?? divisor) === 'len';
}

/** The program takes the remainder too, or divides as floats as well: it knows what `/` does. */
function knowsOfFractions(s: Survey, division: tree.Binary): boolean {
  const names = (e: tree.Expr) =>
    s
      .all('Ident', e)
      .filter((name) => variableOf(s.info, name))
      .map(({ name }) => name)
      .join();
  return s.all('Binary').some((other) => {
    if (other.op === '%') return text(other.y) === text(division.y);
    return (
      other !== division && other.op === '/' && isFractional(typeOf(s, other.x)) && names(other) === names(division)
    );
  });
}

/** `(a + b - 1) / b` rounds up on purpose. */
const isAdjusted = ({ x, y }: tree.Binary): boolean => {
  const dividend = unparen(x);
  return (
    dividend.kind === 'Binary' && dividend.op === '-' && dividend.x.kind === 'Binary' && text(dividend.x.y) === text(y)
  );
};

function constantDivision(s: Survey, plan: Plan, division: tree.Binary, a: bigint, b: bigint): void {
  let outer: tree.Node | null = division;
  while (outer?.kind === 'Binary' && !isFractional(typeOf(s, outer))) outer = s.parent(outer);
  const isFloated = outer?.kind === 'Binary' || isFractional(conversionTo(s, outer) ?? typeOf(s, division));
  const parent = s.parent(division);
  const isRatio =
    division.x.kind === 'BasicLit' && parent?.kind === 'Binary' && parent.op === '*' && !constant(s, parent);
  const vanishes = isRatio || (a / b === 0n && parent?.kind === 'Binary');
  const use = isFloated ? 'float' : vanishes ? 'scaled' : fateOfQuotient(s, division);
  if (!use || a % b === 0n) return;
  const details = {
    name: text(division),
    dividend: `${a}`,
    divisor: `${b}`,
    result: `${a / b}`,
    use,
    constant: true,
    aware: !vanishes && knowsOfFractions(s, division),
  };
  const statement = statementOf(s, division);
  if (statement) plan.whenReached(statement, plan.suspect('dropped-fraction', division, details));
  else plan.state('dropped-fraction', division, details);
}

/** A division of integers dropped a remainder. */
export function droppedFractions(s: Survey, plan: Plan): void {
  for (const division of s.all('Binary')) {
    if (division.op !== '/' || isAdjusted(division)) continue;
    const [a, b] = [integerConstant(s, division.x), integerConstant(s, division.y)];
    const isWritten = (e: tree.Expr) =>
      s.all('BasicLit', e).every(({ literal }) => literal === 'int') && !isFractional(typeOf(s, e));
    if (a !== null && b !== null && isWritten(division.x) && isWritten(division.y))
      constantDivision(s, plan, division, a, b);
    const use = !constant(s, division) && isWhole(typeOf(s, division)) && fateOfQuotient(s, division);
    if (!use) continue;
    const details = {
      name: text(division),
      left: text(division.x),
      right: text(division.y),
      use,
      aware: knowsOfFractions(s, division) || use === 'average',
    };
    const suspect = plan.suspect('dropped-fraction', division, details);
    plan.onArithmetic(division.x, (body, x, y, result) =>
      integerKind(x.type) ? limited(body, body.call('droppedFraction', suspect, x.code, y.code, result)) : 'false',
    );
  }
}

/** `if d == 0` on a parameter keeps a division safe, and means zero exactly. */
function guardsZero(s: Survey, { x, y }: tree.Binary): boolean {
  const zero = constant(s, y);
  return zero?.kind === 'float' && zero.value.num === 0n && variableOf(s.info, x)?.role === 'param';
}

/** `==` or `!=` found two floats different, although only rounding separates them. */
export function nearMisses(s: Survey, plan: Plan): void {
  const comparisons = s.all('Binary').filter((e) => (e.op === '==' || e.op === '!=') && isFractional(typeOf(s, e.x)));
  const aware = comparisons.length > 0 && callsOf(s, /^math\.(?:Abs|Nextafter)$/).length > 0;
  for (const comparison of comparisons) {
    const { x, y } = comparison;
    // A loop that runs until two estimates agree passes through near misses by design.
    const changesInLoop = (e: tree.Expr) =>
      !constant(s, e) &&
      (!variableOf(s.info, e) || isSetInside(s, variableOf(s.info, e) as Var, loopOf(s, comparison)));
    if (
      constant(s, comparison) ||
      (loopOf(s, comparison)?.kind === 'For' && changesInLoop(x) && changesInLoop(y)) ||
      guardsZero(s, comparison)
    )
      continue;
    const suspect = plan.suspect('nearly-equal', comparison, { test: text(comparison), aware });
    plan.onEquality(y, (body, a, b, equal) =>
      limited(body, `!${equal}&&${body.call('nearlyEqual', suspect, typed(body, a), b.code)}`, 1000),
    );
  }
}

const isSetInside = (s: Survey, variable: Var, loop: tree.Node | undefined): boolean =>
  s.contains(loop, s.declaration(variable)) ||
  accessesOf(s, variable).some(({ use, name }) => use !== 'read' && s.contains(loop, name));
