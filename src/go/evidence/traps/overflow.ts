import type { Body, Operand } from '../../compile/body.ts';
import { knownHalves } from '../../compile/halves.ts';
import { type IntegerKind, integerKind } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Type } from '../../types/index.ts';
import { limited, type Plan, peekVariable, sampled } from '../plan.ts';
import {
  calledBody,
  callName,
  constant,
  conversionTo,
  integerConstant,
  isPrinted,
  loopOf,
  statementOf,
  targetOf,
  text,
  typeOf,
  typeText,
  usesOfValue,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { type Access, accessesOf, baseOf, readsAfter } from '../variables.ts';
import { isHashConstant, mayExpectWrap, type Operation, wrapsOnPurpose } from './wrapping.ts';

/** A test that costs next to nothing, and is true whenever an overflow is likely to have happened. */
function hint(body: Body, { bits, signed }: IntegerKind, op: string, x: Operand, y: Operand, result: string): string {
  if (bits < 64) return `${result}!==${x.code}${op}${y.code}`;
  const [a, b] = [knownHalves(x), knownHalves(y)];
  if (a && b && op === '+') return `Math.abs(${a.high}+${b.high})>=${2 ** 31 - 1}`;
  if (op === '+') {
    const isWide = `typeof ${x.code}!=="number"||typeof ${y.code}!=="number"`;
    return `(${isWide})&&!(${body.call('leavesRoom', x.code)}&&${body.call('leavesRoom', y.code)})`;
  }
  // Beyond 2^53 an integer is a bigint, and what wraps around nearly always lands out there.
  return [result, ...(signed ? [] : [x.code])].map((code) => `typeof ${code}!=="number"`).join('||');
}

/** Whether an operand may hold what this same operation gave earlier, so that values can grow exponentially. */
function feedsBack(s: Survey, operation: Operation, operand: tree.Expr): boolean {
  const e = unparen(operand);
  const statement = statementOf(s, operand);
  if (e.kind === 'Call' && !conversionTo(s, e)) {
    // A sum of recursive calls takes as many steps as its value, unless it is remembered.
    return calledBody(s, e) === s.functionOf(e) && (operation.op === '*' || statement?.kind !== 'Return');
  }
  const base = baseOf(s, e);
  const loop = loopOf(s, operation);
  if (!base || !statement) return false;
  const targets = statement.kind === 'OpAssign' ? [statement.x] : statement.kind === 'Assign' ? statement.lhs : [];
  if (targets.some((target) => baseOf(s, target) === base)) return true;
  const isCopiedTo = (access: Access) => access.use === 'write' && s.contains(loop?.body, access.name);
  return statement.kind === 'Assign' && e.kind === 'Ident' && accessesOf(s, base).some(isCopiedTo);
}

/** The same loop shrinks the variable again. */
function isAlsoDivided(s: Survey, e: tree.Expr, operation: Operation): boolean {
  const [variable, loop] = [variableOf(s.info, e), loopOf(s, operation)];
  const divisions = loop
    ? [...s.all('Binary', loop), ...s.all('OpAssign', loop)].filter(({ op }) => op === '/' || op === '>>')
    : [];
  return !!variable && divisions.some(({ x }) => variableOf(s.info, x) === variable);
}

/** A product or a running total of signed values that come from anywhere. Steps, positions and tests stay small. */
function canGrow(s: Survey, operation: Operation): boolean {
  const { op, x, y } = operation;
  if (!y || op === '-' || !integerKind(typeOf(s, x))?.signed || s.around(operation, 'Index', 'SliceExpr')) return false;
  const statement = operation.kind === 'OpAssign' ? operation : statementOf(s, operation);
  if (!statement || 'body' in statement || [x, y].some((e) => constant(s, e))) return false;
  return (
    op === '*' ||
    ![x, y].some((e) => unparen(e).kind === 'Call' && (statement.kind === 'Return' || callName(s, e) === 'len'))
  );
}

/** 64 bits are not used up by ordinary arithmetic: it takes a large start, or values that can grow. */
function canReachLimit(s: Survey, operation: Operation, kind: IntegerKind, largest: bigint): boolean {
  const { op, x, y } = operation;
  if (op === '-' && !kind.signed) return true;
  // No run lasts long enough to count through 32 bits.
  if (kind.bits < 64) return kind.bits < 32 || !!y || largest >= 2n ** 30n;
  const parent = s.parent(operation);
  if (parent?.kind === 'Binary' && parent.op === '%' && operation.kind === 'Binary') return false;
  if (canGrow(s, operation)) return true;
  const fed = [x, y].filter((e): e is tree.Expr => !!e && feedsBack(s, operation, e));
  if (op === '*') return largest >= 10n ** 9n || fed.some((e) => !isAlsoDivided(s, e, operation));
  return (
    largest >= 2n ** 60n || (op === '+' && fed.length === 2 && (fed[0].kind === 'Call') === (fed[1].kind === 'Call'))
  );
}

const PRODUCT_CHECKS = 20_000;

/** The emitter keeps a `uint64` that is multiplied in halves, as if it were a hash. A factorial is checked from outside. */
function watchProduct(s: Survey, plan: Plan, operation: tree.OpAssign, suspect: number): void {
  const factor = operation.y && unparen(operation.y);
  const source = factor?.kind === 'Call' && conversionTo(s, factor) ? factor.args[0] : factor;
  const [product, variable] = [variableOf(s.info, operation.x), source && variableOf(s.info, source)];
  const known = factor && integerConstant(s, factor);
  if (!product || (!variable && known === null) || (variable && !integerKind(variable.type))) return;
  plan.before(operation, (body) => {
    const by = variable ? peekVariable(body, variable).code : `${known}n`;
    return limited(
      body,
      body.call('unsignedProductWraps', suspect, peekVariable(body, product).code, by),
      PRODUCT_CHECKS,
    );
  });
}

/** The loop in which the result is stored for the next round alone, as `b` is in `a, b = b, a+b`. */
function loopAhead(s: Survey, operation: Operation): tree.For | tree.Range | undefined {
  const statement = operation.kind === 'OpAssign' ? operation : s.parent(operation);
  const target = operation.kind === 'OpAssign' ? operation.x : targetOf(s, operation);
  const [variable, loop] = [target && variableOf(s.info, target), loopOf(s, operation)];
  if (!variable || !statement || !loop || !['local', 'param'].includes(variable.role)) return undefined;
  const isOwn = s.mentions(variable).every((name) => s.functionOf(name) === s.functionOf(loop));
  const isOutermost =
    s.contains(loop.body, statement) && !s.contains(loop, s.declaration(variable)) && !loopOf(s, loop);
  return isOwn && isOutermost && readsAfter(s, variable, statement).length === 0 ? loop : undefined;
}

/** Integer arithmetic wrapped around, and nothing suggests that it was meant to. */
export function overflows(s: Survey, plan: Plan): void {
  const sizes = [...s.all('BasicLit'), ...s.all('Selector'), ...s.all('Binary')].map(
    (e) => integerConstant(s, e) ?? 0n,
  );
  const largest =
    sizes
      .map((n) => (n < 0n ? -n : n))
      .filter((n) => !isHashConstant(n))
      .toSorted((a, b) => Number(b - a))[0] ?? 0n;
  for (const operation of [...s.all('Binary'), ...s.all('OpAssign')]) {
    const { op, x } = operation;
    const type = typeOf(s, x);
    const kind = integerKind(type);
    if ((op !== '+' && op !== '-' && op !== '*') || (operation.kind === 'Binary' && constant(s, operation))) continue;
    const isAtRisk = kind ? canReachLimit(s, operation, kind, largest) : type.kind === 'typeParam';
    if (!isAtRisk || wrapsOnPurpose(s, operation)) continue;
    const aware = mayExpectWrap(s, operation);
    const suspectFor = (actual: Type) =>
      plan.suspect('wrapped-around', operation, { type: typeText(s, actual), ...integerKind(actual), aware });
    const own = suspectFor(type);
    const loop = kind && loopAhead(s, operation);
    if (loop) plan.ifLoopGoesOn(loop, own);
    if (operation.kind === 'OpAssign' && op === '*' && kind?.bits === 64 && !kind.signed && loopOf(s, operation))
      watchProduct(s, plan, operation, own);
    plan.onArithmetic(x, (body, a, b, result) => {
      // Generic code is emitted once for each type.
      const actual = integerKind(a.type);
      if (!actual) return 'false';
      const check = body.call('wrappedAround', kind ? own : suspectFor(a.type), `"${op}"`, a.code, b.code, result);
      return `(${hint(body, actual, op, a, b, result)})&&${check}`;
    });
  }
}

/** A number was converted to an integer type that cannot hold it, and then printed. */
export function narrowings(s: Survey, plan: Plan): void {
  for (const call of s.all('Call')) {
    const to = conversionTo(s, call);
    const kind = to && !constant(s, call) && variableOf(s.info, call.args[0]) && integerKind(to);
    const from = kind && integerKind(typeOf(s, call.args[0]));
    if (!from || (from.bits <= kind.bits && from.signed === kind.signed)) continue;
    if (!usesOfValue(s, call).some((use) => isPrinted(s, use))) continue;
    const suspect = plan.suspect('narrowed', call, { name: text(call), type: typeText(s, to) });
    plan.onValue(call.args[0], (body, { code }) =>
      sampled(body, body.call('narrowed', suspect, code, kind.bits, kind.signed)),
    );
  }
}
