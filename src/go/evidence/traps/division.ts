import { integerKind } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Type, Var } from '../../types/index.ts';
import { type Details, type Plan, sampled } from '../plan.ts';
import {
  callName,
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
import { accessesOf, readsAfter } from '../variables.ts';

const isHundred = (s: Survey, e: tree.Expr | undefined): boolean => !!e && integerConstant(s, e) === 100n;

/** What `e` is multiplied by. */
function factorBeside(s: Survey, e: tree.Node): tree.Expr | undefined {
  const parent = s.parent(e);
  return parent?.kind === 'Binary' && parent.op === '*'
    ? [parent.x, parent.y].find((x) => unparen(x) !== e)
    : undefined;
}

/** `float64(n/12) * price` may well count whole boxes. */
function mayCountWholes(s: Survey, division: tree.Binary): boolean {
  const conversion = s.parent(division);
  const price = conversion && conversionTo(s, conversion) && factorBeside(s, conversion);
  return !!price && !constant(s, price) && !!constant(s, division.y) && !isHundred(s, division.y);
}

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
  const isPercentage = (use: tree.Expr) => isHundred(s, factorBeside(s, use));
  if (uses.length > 0 && uses.every(isPercentage) && !constant(s, division.y)) return 'scaled';
  const amount = factorBeside(s, division);
  if (amount && isHundred(s, division.y) && !constant(s, amount)) return 'rate';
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
    const isOfSame = names(other.x) === names(division.x) || !constant(s, division.y) || !s.around(other, 'Binary');
    if (other.op === '%') return text(other.y) === text(division.y) && isOfSame;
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

const mayBeWhole = (type: Type): boolean => isWhole(type) || type.kind === 'typeParam';

function watchDivision(plan: Plan, division: tree.Binary | tree.OpAssign, divisor: tree.Expr, details: Details): void {
  const suspect = plan.suspect('dropped-fraction', division, {
    ...details,
    left: text(division.x),
    right: text(divisor),
    byConstant: divisor.kind === 'BasicLit',
  });
  plan.onArithmetic(division.x, (body, x, y, result) =>
    integerKind(x.type) ? sampled(body, body.call('droppedFraction', suspect, x.code, y.code, result)) : 'false',
  );
}

/** `sum /= n`, of which nothing but a float is made. */
function watchInPlace(s: Survey, plan: Plan, division: tree.OpAssign): void {
  const variable = division.op === '/' && !loopOf(s, division) ? variableOf(s.info, division.x) : null;
  if (!variable || !division.y || !isWhole(variable.type)) return;
  const made = readsAfter(s, variable, division).map(({ whole }) => conversionTo(s, s.parent(whole)));
  if (made.length === 0 || !made.every((type) => type && isFractional(type))) return;
  watchDivision(plan, division, division.y, { name: `${variable.name} /= ${text(division.y)}`, use: 'float' });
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
    const use = !constant(s, division) && mayBeWhole(typeOf(s, division)) && fateOfQuotient(s, division);
    if (!use) continue;
    const aware = knowsOfFractions(s, division) || use === 'average' || mayCountWholes(s, division);
    watchDivision(plan, division, division.y, { name: text(division), use, aware });
  }
  for (const division of s.all('OpAssign')) watchInPlace(s, plan, division);
}
