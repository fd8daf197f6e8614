import type { ArithmeticOp } from '../syntax/tree.ts';
import type { Type } from '../types/index.ts';
import type { Body, Operand, Range } from './body.ts';
import { extremeOfHalves, fromHalves, halvesOf, knownHalves, onHalves } from './halves.ts';
import { type IntegerKind, integerKind } from './kinds.ts';
import type { RuntimeName } from './unit.ts';

// Integer arithmetic. A 64-bit operation whose operands have known ranges is plain JavaScript. Otherwise its 32-bit
// case is inline, where the engine sees this site's values alone, and the rest is left to the runtime.

const SAFE: Range = [-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
const INT32: Range = [-(2 ** 31), 2 ** 31 - 1];
const NATURAL31: Range = [0, 2 ** 31 - 1];

const kindOf = (type: Type) => integerKind(type) as IntegerKind;

function limitsOf({ bits, signed }: IntegerKind): Range {
  if (bits === 64) return signed ? SAFE : [0, SAFE[1]];
  return signed ? [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1] : [0, 2 ** bits - 1];
}

export function rangeOf(x: Operand): Range | undefined {
  const kind = kindOf(x.type);
  return x.range ?? (kind.bits < 64 ? limitsOf(kind) : undefined);
}

export const within = (range: Range | undefined, [low, high]: Range): range is Range =>
  range !== undefined && range[0] >= low && range[1] <= high;

/** Cuts a number down to a type of at most 32 bits. */
export function truncate({ bits, signed }: IntegerKind, code: string): string {
  if (bits === 32) return signed ? `((${code})|0)` : `((${code})>>>0)`;
  return signed ? `((${code})<<${32 - bits}>>${32 - bits})` : `((${code})&${2 ** bits - 1})`;
}

export function convertInteger(body: Body, x: Operand, type: Type): Operand {
  const [from, to] = [kindOf(x.type), kindOf(type)];
  const range = rangeOf(x);
  if (within(range, limitsOf(to))) return { code: x.code, type, range };
  const halves = knownHalves(x);
  if (halves)
    return to.bits < 64 ? { code: truncate(to, halves.setup + halves.low), type } : fromHalves(body, type, halves);
  if (to.bits < 64) return { code: truncate(to, range ? x.code : body.call('lowWord', x.code)), type };
  return { code: from.signed === to.signed ? x.code : body.call(to.signed ? 'toSigned' : 'toUnsigned', x.code), type };
}

export function integerOperation(body: Body, op: ArithmeticOp, x: Operand, y: Operand): Operand {
  const kind = kindOf(x.type);
  if (op === '<<' || op === '>>') {
    const count = within(rangeOf(y), [0, 64])
      ? y
      : { code: body.call('shiftCount', y.code), type: y.type, range: [0, 64] as const };
    return kind.bits < 64
      ? narrowShift(body, op, x, count)
      : (onHalves(body, op, x, count) ?? wideShift(body, op, x, count));
  }
  if (kind.bits < 64) return { code: truncate(kind, narrowOperation(body, op, x, y)), type: x.type };
  const halved = onHalves(body, op, x, y);
  if (halved) return halved;
  if (op === '+' || op === '-' || op === '*') return wideRing(body, op, x, y);
  return op === '/' || op === '%' ? wideDivision(body, op, x, y) : wideBitwise(body, op, x, y);
}

const spelling = (op: ArithmeticOp): string => (op === '&^' ? '&~' : op);

function narrowOperation(body: Body, op: ArithmeticOp, x: Operand, y: Operand): string {
  if (op === '*') return `$imul(${x.code},${y.code})`;
  const checked = (op === '/' || op === '%') && !within(y.range, [1, Infinity]);
  return `${x.code}${spelling(op)}${checked ? `(${y.code}||${body.call('divideByZero')})` : y.code}`;
}

function narrowShift(body: Body, op: '<<' | '>>', x: Operand, count: Operand): Operand {
  const kind = kindOf(x.type);
  const shift = op === '>>' && !kind.signed ? '>>>' : op;
  const code = within(count.range, [0, 31])
    ? `${x.code}${shift}${count.code}`
    : body.reusing([x.code, count.code], (a, n) => `${n}<32?${a}${shift}${n}:${shift === '>>' ? `${a}>>31` : 0}`);
  return { code: truncate(kind, code), type: x.type };
}

/** The tests, each followed by `&&`, that the value `name` of `x` is a number within `limits`. */
function guard(x: Operand, name: string, limits: Range): string {
  if (within(x.range, limits)) return '';
  const number = x.range ? '' : `typeof ${name}==="number"&&`;
  if (limits === SAFE) return number;
  return `${number}${limits === INT32 ? `(${name}|0)` : `(${name}&2147483647)`}===${name}&&`;
}

function wideRing(body: Body, op: '+' | '-' | '*', x: Operand, y: Operand): Operand {
  const kind = kindOf(x.type);
  if (x.range && y.range) {
    const [[a, b], [c, d]] = [x.range, y.range];
    const ends = op === '+' ? [a + c, b + d] : op === '-' ? [a - d, b - c] : [a * c, a * d, b * c, b * d];
    const range: Range = [Math.min(...ends), Math.max(...ends)];
    // A product can be -0, which adding 0 mends.
    const mend = op === '*' && (a < 0 || c < 0) ? '+0' : '';
    if (within(range, limitsOf(kind))) return { code: `(${x.code}${op}${y.code}${mend})`, type: x.type, range };
  }
  const name = ({ '+': 'add', '-': 'subtract', '*': 'multiply' } as const)[op];
  const general: RuntimeName = kind.signed ? name : `${name}Unsigned`;
  const code = body.reusing([x.code, y.code], (a, b) => {
    const result = body.temp();
    const small = kind.signed ? `${result}|0` : `${result}&2147483647`;
    const tests = `${guard(x, a, SAFE)}${guard(y, b, SAFE)}(${result}=${a}${op}${b})===(${small})`;
    return `${tests}?${small}:${body.call(general, a, b)}`;
  });
  return { code, type: x.type };
}

function remainderRange(x: Operand, y: Operand): Range | undefined {
  const most = y.range ? Math.max(-y.range[0], y.range[1]) - 1 : x.range && Math.max(-x.range[0], x.range[1]);
  if (most === undefined) return undefined;
  return [!kindOf(x.type).signed || within(x.range, [0, Infinity]) ? 0 : -most, most];
}

function wideDivision(body: Body, op: '/' | '%', x: Operand, y: Operand): Operand {
  const general = op === '%' ? 'remainder' : kindOf(x.type).signed ? 'divide' : 'divideUnsigned';
  const positive = within(y.range, [1, Infinity]);
  const code = body.reusing([x.code, y.code], (a, b) => {
    const tests = `${guard(x, a, INT32)}${guard(y, b, INT32)}${positive ? 'true' : `${b}>0`}`;
    return `${tests}?${a}${op}${b}|0:${body.call(general, a, b)}`;
  });
  if (op === '%') return { code, type: x.type, range: remainderRange(x, y) };
  const divisor = positive ? y.range?.[0] : undefined;
  const range =
    x.range && divisor ? ([Math.min(0, x.range[0] / divisor), Math.max(0, x.range[1] / divisor)] as const) : undefined;
  return { code, type: x.type, range: range && [Math.floor(range[0]), Math.ceil(range[1])] };
}

function wideBitwise(body: Body, op: ArithmeticOp, x: Operand, y: Operand): Operand {
  const general = op === '&' ? 'and' : op === '|' ? 'or' : op === '^' ? 'xor' : 'andNot';
  // A small mask keeps only low bits, and JavaScript's `&` takes those from any number.
  const mask = op === '&' ? [x.range, y.range].find((range) => within(range, NATURAL31)) : undefined;
  const limits = mask ? SAFE : INT32;
  const code = body.reusing([x.code, y.code], (a, b) => {
    const tests = guard(x, a, limits) + guard(y, b, limits);
    const inline = `${a}${spelling(op)}${b}`;
    return tests ? `${tests.slice(0, -2)}?${inline}:${body.call(general, a, b)}` : inline;
  });
  if (mask) return { code, type: x.type, range: [0, mask[1]] };
  const both = [NATURAL31, INT32].find((range) => within(x.range, range) && within(y.range, range));
  return { code, type: x.type, range: both };
}

function wideShift(body: Body, op: '<<' | '>>', x: Operand, count: Operand): Operand {
  const { type } = x;
  const [least, most] = rangeOf(count) as Range;
  if (op === '<<' && least === most && most < 53) {
    return wideRing(body, '*', x, { code: String(2 ** most), type, range: [2 ** most, 2 ** most] });
  }
  const code = body.reusing([x.code, count.code], (a, n) => {
    const small = most < 32 ? 'true' : `${n}<32`;
    if (op === '>>') return `${guard(x, a, INT32)}${small}?${a}>>${n}:${body.call('shiftRight', a, n)}`;
    const general = body.call(kindOf(type).signed ? 'shiftLeft' : 'shiftLeftUnsigned', a, n);
    return `${guard(x, a, NATURAL31)}${small}&&${a}<<${n}>>${n}===${a}?${a}<<${n}:${general}`;
  });
  if (op === '<<') return { code, type };
  const bounds: Range = x.range ?? (kindOf(type).signed ? [-(2 ** 63), 2 ** 63] : [0, 2 ** 64]);
  const range: Range = [
    Math.min(0, Math.floor(bounds[0] / 2 ** least)),
    Math.max(0, Math.floor(bounds[1] / 2 ** least)),
  ];
  return { code, type, range: within(range, SAFE) ? range : undefined };
}

/** `y` if `y op x`, and otherwise `x`. Which it is cannot be predicted in a table of costs, so 32 bits take no branch. */
export function integerExtreme(body: Body, op: '<' | '>', x: Operand, y: Operand): Operand {
  const halved = extremeOfHalves(body, op, x, y);
  if (halved) return halved;
  const code = body.reusing([x.code, y.code], (a, b) => {
    const tests = `${guard(x, a, INT32)}${guard(y, b, INT32)}true`;
    return `${tests}?${a}^(${a}^${b})&-(${b}${op}${a}):${b}${op}${a}?${b}:${a}`;
  });
  const pick = op === '<' ? Math.min : Math.max;
  return {
    code,
    type: x.type,
    range: x.range && y.range && [pick(x.range[0], y.range[0]), pick(x.range[1], y.range[1])],
  };
}

/** Negated or complemented, a small unsigned number fills all 64 bits. */
function beforeInverting(body: Body, x: Operand): Operand {
  const { bits, signed } = kindOf(x.type);
  return bits < 64 || signed ? x : fromHalves(body, x.type, halvesOf(body, x));
}

export function negateInteger(body: Body, x: Operand): Operand {
  return integerOperation(body, '-', { code: '0', type: x.type, range: [0, 0] }, beforeInverting(body, x));
}

export function complementInteger(body: Body, x: Operand): Operand {
  const { type } = x;
  const kind = kindOf(type);
  if (kind.bits < 64) return { code: truncate(kind, `~${x.code}`), type };
  if (kind.signed) return integerOperation(body, '-', { code: '(-1)', type, range: [-1, -1] }, x);
  return integerOperation(body, '^', beforeInverting(body, x), { code: `${2n ** 64n - 1n}n`, type });
}
