/** Arithmetic that is meant to wrap around, or that expects to. */
import { integerKind } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { unalias } from '../../types/index.ts';
import { speaksOf } from '../intent.ts';
import {
  calledFunc,
  constant,
  conversionTo,
  functionName,
  holderOf,
  initialValue,
  integerConstant,
  isText,
  mentionsOf,
  shape,
  statementOf,
  targetOf,
  text,
  typeOf,
  usesOfValue,
} from '../questions.ts';
import type { Survey } from '../survey.ts';

export type Operation = tree.Binary | tree.OpAssign;

const BITWISE = ['^', '&', '|', '&^', '<<', '>>'];
const RADIXES = [2n, 8n, 10n, 16n, 26n, 36n];

/** The sort of multiplier that hashes and random number generators have. */
const scrambles = (factor: bigint | null): boolean =>
  factor !== null && factor >= 31n && factor % 2n === 1n && factor !== 365n;

/** A large number that is neither round nor a type's limit. */
const isArbitrary = (n: bigint | null): boolean =>
  n !== null && n > 2n ** 28n && n % 10n !== 0n && (n & (n + 1n)) !== 0n && (n & (n - 1n)) !== 0n;

/** One of about 64 bits that lies nowhere near a limit. */
export const isHashConstant = (n: bigint): boolean =>
  n > 2n ** 60n && isArbitrary(n) && (n + 1000n) % 2n ** 63n > 2000n;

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

const operandsOf = ({ x, y }: Operation): tree.Expr[] => (y ? [x, y] : [x]);

const storedBy = (statement: tree.Node | undefined): tree.Expr | undefined =>
  statement?.kind === 'OpAssign' ? statement.x : statement?.kind === 'Assign' ? statement.lhs[0] : undefined;

const ownStatement = (s: Survey, operation: Operation) =>
  operation.kind === 'OpAssign' ? operation : statementOf(s, operation);

function mixes(s: Survey, node: tree.Node): boolean {
  if ((node.kind !== 'Binary' && node.kind !== 'OpAssign') || (node.kind === 'Binary' && constant(s, node)))
    return false;
  if (BITWISE.includes(node.op)) return !(node.op === '&' && node.y && integerConstant(s, node.y) === 1n);
  const operands = operandsOf(node);
  const factors = operands.map((e) => integerConstant(s, e));
  const isUnsigned = integerKind(typeOf(s, node.x))?.signed === false;
  if (operands.some((e) => isData(s, e)))
    return node.op === '*'
      ? !factors.some((n) => n !== null && !scrambles(n))
      : isUnsigned && factors.every((n) => n === null);
  if (node.op !== '*') return false;
  const statement = ownStatement(s, node);
  const stored = storedBy(statement);
  const isFedBack = !!stored && operands.some((e) => text(e) === text(stored) || unparen(e).kind === 'Binary');
  if (factors.some((n) => scrambles(n) && (isFedBack || (n as bigint) > 2n ** 16n))) return true;
  // `x = a*x + c`: a hash if `c` is data and `a` no radix, and a generator if only the remainder of `x` counts.
  const sum = s.parent(node);
  if (!isFedBack || sum?.kind !== 'Binary' || sum.op !== '+') return false;
  if (factors.some((n) => n !== null && RADIXES.includes(n))) return false;
  return isUnsigned || operandsOf(sum).some((e) => isData(s, e)) || isReduced(s, stored);
}

/** The variable or field is used as an index, or cut down by `%`. */
function isReduced(s: Survey, stored: tree.Expr): boolean {
  const holder = holderOf(s, stored);
  return (holder ? mentionsOf(s, holder) : [])
    .flatMap((e) => usesOfValue(s, e, 1))
    .some((use) => {
      const parent = s.parent(use);
      return parent?.kind === 'Index'
        ? unparen(parent.x) !== use
        : parent?.kind === 'Binary' && parent.op === '%' && unparen(parent.x) === use;
    });
}

/** Whether the statement, or any that touches the same variable, does what hashes, checksums and ciphers do. */
export function wrapsOnPurpose(s: Survey, operation: Operation): boolean {
  const statement = ownStatement(s, operation);
  if (!statement) return false;
  const holder = holderOf(s, storedBy(statement));
  const related = holder
    ? s.mentions(holder).flatMap((name) => s.around(name, 'Assign', 'OpAssign', 'Return') ?? [])
    : [];
  const own = ['If', 'For', 'Range', 'Switch'].includes(statement.kind)
    ? (s.around(operation, 'Binary') ?? operation)
    : statement;
  const func = s.functionOf(operation);
  const isMixer = functionName(func) !== 'main' && func && s.all('Binary', func).some(({ op }) => op === '^');
  const isRandom = (call: tree.Call) => /^(?:math\/rand|hash|crypto)/.test(calledFunc(s, call)?.pkg?.path ?? '');
  return (
    isMixer ||
    (operation.op === '+' && isArbitrary(operation.y && integerConstant(s, operation.y))) ||
    operandsOf(operation).some((e) => e.kind === 'BasicLit' && e.literal === 'rune') ||
    s.all('Call', operation).some(isRandom) ||
    [own, ...related].some((root) => s.inside(root).some((node) => mixes(s, node)))
  );
}

/** `c := a + b` followed by `c < a` or `c / b != a` is how one tests for overflow. */
function isChecked(s: Survey, operation: tree.Binary): boolean {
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

/** An unsigned position that goes round a table, or counts down until it is too large. */
function goesRound(s: Survey, step: tree.OpAssign): boolean {
  if (step.y || integerKind(typeOf(s, step.x))?.signed !== false) return false;
  const loop = s.parent(step);
  if (loop?.kind !== 'For') return step.op === '+' && isReduced(s, step.x);
  return step.op === '-' && loop.cond?.kind === 'Binary' && /^(?:<=?|!=)$/.test(loop.cond.op);
}

/** The wrap is worth a note, but may well be no mistake. */
export function mayExpectWrap(s: Survey, operation: Operation): boolean {
  const isUnsigned = integerKind(typeOf(s, operation.x))?.signed === false;
  return (
    (operation.kind === 'Binary' ? isChecked(s, operation) : goesRound(s, operation)) ||
    (isUnsigned && operandsOf(operation).some((e) => isData(s, e))) ||
    speaksOf(s, operation, /^(?:hash|checksum|crc|digest|parity|seed|wrap(?:s|ped|ping|around)?)$/) ||
    (isUnsigned && !operation.y && speaksOf(s, operation, /^seq(?:uence)?$/))
  );
}
