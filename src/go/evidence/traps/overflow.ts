import type { Operand } from '../../compile/body.ts';
import { type IntegerKind, integerKind } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { unalias } from '../../types/index.ts';
import { limited, type Plan, peekVariable } from '../plan.ts';
import {
  calledBody,
  calledFunc,
  constant,
  conversionTo,
  functionName,
  initialValue,
  integerConstant,
  isPrinted,
  isText,
  loopOf,
  shape,
  statementOf,
  targetOf,
  text,
  typeOf,
  typeText,
  usesOfValue,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { type Access, accessesOf, baseOf } from '../variables.ts';

type Operation = tree.Binary | tree.OpAssign;

const BITWISE = ['^', '&', '|', '&^', '<<', '>>'];

/** The sort of multiplier that hashes and random number generators have. */
const scrambles = (factor: bigint | null): boolean =>
  factor !== null && factor >= 31n && factor % 2n === 1n && factor !== 365n;

/** A large number that is neither round nor a type's limit. */
const isArbitrary = (n: bigint | null): boolean =>
  n !== null && n > 2n ** 28n && n % 10n !== 0n && (n & (n + 1n)) !== 0n && (n & (n - 1n)) !== 0n;

/** One of about 64 bits that lies nowhere near a limit. */
const isHashConstant = (n: bigint): boolean => n > 2n ** 60n && isArbitrary(n) && (n + 1000n) % 2n ** 63n > 2000n;

/** It is a byte of some data, and not a quantity. */
function isData(s: Survey, e: tree.Expr): boolean {
  const x = unparen(e);
  if (x.kind === 'Call' && conversionTo(s, x)) return isData(s, x.args[0]);
  const holdsData = (container: tree.Expr) => {
    const type = shape(s, container);
    const elem = type.kind === 'slice' || type.kind === 'array' ? unalias(type.elem) : null;
    return isText(type) || (elem?.kind === 'basic' && elem.name === 'byte');
  };
  if (x.kind === 'Index') return holdsData(x.x);
  const variable = variableOf(s.info, x);
  const name = variable && s.declaration(variable);
  const parent = name && s.parent(name);
  if (parent?.kind === 'Range') return parent.lhs[1] === name && holdsData(parent.x);
  const value = variable && initialValue(s, variable);
  return value?.kind === 'Index' && holdsData(value.x);
}

/** Whether the statement, or any that touches the same variable, does what hashes and checksums do. */
function wrapsOnPurpose(s: Survey, operation: Operation): boolean {
  const statement = operation.kind === 'OpAssign' ? operation : statementOf(s, operation);
  if (!statement) return false;
  const mixes = (node: tree.Node) => {
    if (node.kind !== 'Binary' && node.kind !== 'OpAssign') return false;
    const operands = node.y ? [node.x, node.y] : [node.x];
    if (node.kind === 'Binary' && constant(s, node)) return false;
    const isUnsigned = integerKind(typeOf(s, node.x))?.signed === false;
    const masks = BITWISE.includes(node.op) && !(node.op === '&' && node.y && integerConstant(s, node.y) === 1n);
    return (
      masks ||
      (node.op === '*' && operands.some((e) => scrambles(integerConstant(s, e)))) ||
      (isUnsigned && operands.some((e) => isData(s, e)))
    );
  };
  const target =
    statement.kind === 'OpAssign' ? statement.x : statement.kind === 'Assign' ? statement.lhs[0] : undefined;
  const holder = target && variableOf(s.info, target.kind === 'Selector' ? target.name : target);
  const related = holder
    ? s.mentions(holder).flatMap((name) => s.around(name, 'Assign', 'OpAssign', 'Return') ?? [])
    : [];
  const own = ['If', 'For', 'Range', 'Switch'].includes(statement.kind)
    ? (s.around(operation, 'Binary') ?? operation)
    : statement;
  const func = s.functionOf(operation);
  const isMixer = functionName(func) !== 'main' && func && s.all('Binary', func).some(({ op }) => op === '^');
  const isNamedSo = /hash|checksum|crc|digest|parity|wrap|seq/i.test(
    `${functionName(func)} ${holder ? holder.name : ''}`,
  );
  const step = operation.y && integerConstant(s, operation.y);
  return (
    isMixer ||
    isNamedSo ||
    (operation.op === '+' && isArbitrary(step)) ||
    [own, ...related].some((root) => s.inside(root).some(mixes))
  );
}

/** `c := a + b` followed by `c < a` or `c / b != a` is how one tests for overflow. */
function isChecked(s: Survey, operation: Operation): boolean {
  if (operation.kind !== 'Binary') return false;
  const target = targetOf(s, operation);
  const result = target && variableOf(s.info, target);
  const operands = [text(operation.x), text(operation.y)];
  return [operation, ...(result ? s.mentions(result) : [])].some((use) => {
    const parent = s.parent(use);
    if (parent?.kind !== 'Binary' || !['<', '>', '<=', '>=', '/'].includes(parent.op)) return false;
    const other = unparen(parent.x) === use ? parent.y : parent.x;
    return !constant(s, other)
      ? operands.includes(text(other))
      : use !== operation && integerConstant(s, other) === 0n && !!integerKind(typeOf(s, use))?.signed;
  });
}

/** A test that costs next to nothing, and is true whenever an overflow is likely to have happened. */
function hint({ bits, signed }: IntegerKind, op: string, x: Operand, y: Operand, result: string): string {
  if (bits < 64) return `${result}!==${x.code}${op}${y.code}`;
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

/** 64 bits are not used up by ordinary arithmetic: it takes a large start, or growth that feeds on itself. */
function canReachLimit(s: Survey, operation: Operation, kind: IntegerKind, largest: bigint): boolean {
  const { op, x, y } = operation;
  if (op === '-' && !kind.signed) return true;
  // No run lasts long enough to count through 32 bits.
  if (kind.bits < 64) return kind.bits < 32 || !!y || largest >= 2n ** 30n;
  const parent = s.parent(operation);
  if (parent?.kind === 'Binary' && parent.op === '%' && operation.kind === 'Binary') return false;
  const fed = [x, y].filter((e): e is tree.Expr => !!e && feedsBack(s, operation, e));
  if (op === '*') return largest >= 10n ** 9n || fed.some((e) => !isAlsoDivided(s, e, operation));
  return (
    largest >= 2n ** 60n || (op === '+' && fed.length === 2 && (fed[0].kind === 'Call') === (fed[1].kind === 'Call'))
  );
}

/** The emitter keeps a `uint64` that is multiplied in halves, as if it were a hash. A factorial is checked from outside. */
function watchProduct(s: Survey, plan: Plan, operation: tree.OpAssign, suspect: number): void {
  const factor = operation.y && unparen(operation.y);
  const source = factor?.kind === 'Call' && conversionTo(s, factor) ? factor.args[0] : factor;
  const [product, variable] = [variableOf(s.info, operation.x), source && variableOf(s.info, source)];
  const known = factor && integerConstant(s, factor);
  if (!product || (!variable && known === null) || (variable && !integerKind(variable.type))) return;
  plan.before(operation, (body) => {
    const by = variable ? peekVariable(body, variable).code : `${known}n`;
    return limited(body, body.call('unsignedProductWraps', suspect, peekVariable(body, product).code, by), 100);
  });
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
    const { op, x, y } = operation;
    const type = typeOf(s, x);
    const kind = integerKind(type);
    if (!kind || (op !== '+' && op !== '-' && op !== '*') || (operation.kind === 'Binary' && constant(s, operation)))
      continue;
    if (!canReachLimit(s, operation, kind, largest) || wrapsOnPurpose(s, operation)) continue;
    const usesCharacter = [x, y].some((e) => e?.kind === 'BasicLit' && e.literal === 'rune');
    if (usesCharacter || isRandom(s, operation)) continue;
    const details = { type: typeText(s, type), ...kind, aware: isChecked(s, operation) };
    const suspect = plan.suspect('wrapped-around', operation, details);
    if (operation.kind === 'OpAssign' && op === '*' && kind.bits === 64 && !kind.signed && loopOf(s, operation))
      watchProduct(s, plan, operation, suspect);
    plan.onArithmetic(
      x,
      (body, a, b, result) =>
        `(${hint(kind, op, a, b, result)})&&${limited(body, body.call('wrappedAround', suspect, `"${op}"`, a.code, b.code, result))}`,
    );
  }
}

/** Random bits and hashes are there to be mixed. */
const isRandom = (s: Survey, operation: Operation): boolean =>
  s.all('Call', operation).some((call) => /^(?:math\/rand|hash|crypto)/.test(calledFunc(s, call)?.pkg?.path ?? ''));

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
      limited(body, body.call('narrowed', suspect, code, kind.bits, kind.signed)),
    );
  }
}
