import type { ArithmeticOp } from '../syntax/tree.ts';
import type { Type } from '../types/index.ts';
import { type Body, matchShort, type Operand } from './body.ts';
import { basicKind, integerKind } from './kinds.ts';
import { isLargeConstant, SAFE_FACTOR } from './mixing.ts';

// Hashes and random number generators fill all 64 bits, where a bigint would be allocated at each step. Their arithmetic
// is done on two 32-bit halves instead, which are joined only when something else needs the value.

/** After `setup`, which is empty or ends in a comma, the atoms `high` and `low` are signed 32-bit integers. */
export interface Halves {
  setup: string;
  high: string;
  low: string;
  /** The operand's code; if that has been replaced, these are stale. */
  joined: string;
  /** A term from `costsInHalves`. It is no hash, so it is not meant to overflow. */
  isCost?: boolean;
}

type Parts = Omit<Halves, 'joined'>;

export const knownHalves = (x: Operand): Halves | undefined => (x.halves?.joined === x.code ? x.halves : undefined);

export function fromHalves(body: Body, type: Type, parts: Parts): Operand {
  const join = integerKind(type)?.signed ? 'joinSigned' : 'joinUnsigned';
  const code = `(${parts.setup}${body.call(join, parts.high, parts.low)})`;
  return { code, type, halves: { ...parts, joined: code } };
}

function constantOf({ code }: Operand): bigint | null {
  const digits = matchShort(/^\(?(-?\d+)n?\)?$/, code)?.[1];
  return digits === undefined ? null : BigInt(digits);
}

export function halvesOf(body: Body, x: Operand): Parts {
  const known = knownHalves(x);
  if (known) return known;
  const constant = constantOf(x);
  if (constant !== null)
    return { setup: '', high: `(${BigInt.asIntN(32, constant >> 32n)})`, low: `(${BigInt.asIntN(32, constant)})` };
  const [high, low] = [body.temp(), body.temp()];
  if (x.range && x.range[0] >= 0 && x.range[1] < 2 ** 32) return { setup: `${low}=${x.code}|0,`, high: '0', low };
  const split = (code: string) => `${low}=${body.call('split', code)},${high}=${body.rt('words')}[1]`;
  if (!body.scope.usage.mixing.hasInfinity) return { setup: `${split(x.code)},`, high, low };
  // Costs that are not infinite are small.
  const either = (n: string) => `typeof ${n}==="number"&&(${low}=${n}|0)===${n}?${high}=${low}>>31:(${split(n)})`;
  return { setup: `${body.reusing([x.code], either)},`, high, low };
}

const isLarge = (x: Operand): boolean => {
  const constant = constantOf(x);
  return constant !== null && isLargeConstant(constant);
};

function mayOutgrowNumbers({ range: a }: Operand, { range: b }: Operand): boolean {
  return !a || !b || Math.max(-a[0], a[1]) * Math.max(-b[0], b[1]) > Number.MAX_SAFE_INTEGER;
}

/** The multiplier of a linear congruential generator. */
function isScrambler(x: Operand): boolean {
  const constant = constantOf(x);
  return constant !== null && constant >= SAFE_FACTOR && constant % 2n === 1n;
}

/** `x`, in the form that makes `x * y` a product of halves, unless numbers are sure to do. */
export function factorInHalves(body: Body, x: Operand, y: Operand): Operand {
  if (integerKind(x.type)?.bits !== 64 || !mayOutgrowNumbers(x, y)) return x;
  return { ...x, ...fromHalves(body, x.type, halvesOf(body, x)) };
}

/** The terms of a sum, in the form that spares it a bigint if one of them stands for infinity. */
export function costsInHalves(body: Body, x: Operand, y: Operand): [Operand, Operand] {
  const kind = integerKind(x.type);
  if (kind?.bits !== 64 || !kind.signed || (x.range && y.range) || knownHalves(x) || knownHalves(y)) return [x, y];
  const term = (z: Operand) => ({ ...z, ...fromHalves(body, z.type, { ...halvesOf(body, z), isCost: true }) });
  return [term(x), term(y)];
}

function suitsHalves(op: ArithmeticOp, x: Operand, y: Operand): boolean {
  if (op === '<<' || op === '>>') {
    const grows = op === '<<' && mayOutgrowNumbers(x, { ...y, range: [0, 2 ** (y.range?.[1] ?? 64)] });
    return !!knownHalves(x) || (basicKind(x.type) === 'uint64' && (!x.range || grows));
  }
  if (knownHalves(x) || knownHalves(y)) return true;
  if (op === '*' && [x, y].some((z) => isLarge(z) || (isScrambler(z) && mayOutgrowNumbers(x, y)))) return true;
  if (basicKind(x.type) !== 'uint64' || (x.range && y.range)) return false;
  return op === '+' || op === '-' ? isLarge(x) || isLarge(y) : true;
}

/** `x op y` on 64 bits, or null where plain numbers will do better. For a shift, `y` lies between 0 and 64. */
export function onHalves(body: Body, op: ArithmeticOp, x: Operand, y: Operand): Operand | null {
  if (op === '%') return remainder(body, x, y);
  if (op === '/') return quotient(body, x, y);
  if (!suitsHalves(op, x, y)) return null;
  if (op === '<<' || op === '>>') return shift(body, op, x, y);
  const [a, b] = [halvesOf(body, x), halvesOf(body, y)];
  const [high, low] = [body.temp(), body.temp()];
  const result = (lowCode: string, highCode: string) =>
    fromHalves(body, x.type, { setup: `${a.setup}${b.setup}${low}=${lowCode},${high}=${highCode},`, high, low });
  switch (op) {
    case '+':
      return result(
        `${a.low}+${b.low}|0`,
        `${a.high}+${b.high}+((${a.low}&${b.low}|(${a.low}|${b.low})&~${low})>>>31)|0`,
      );
    case '-':
      return result(
        `${a.low}-${b.low}|0`,
        `${a.high}-${b.high}-((~${a.low}&${b.low}|~(${a.low}^${b.low})&${low})>>>31)|0`,
      );
    case '*': {
      const cross = `$imul(${a.high},${b.low})+$imul(${a.low},${b.high})`;
      return result(`$imul(${a.low},${b.low})`, `${body.call('carryOfProduct', a.low, b.low)}+${cross}|0`);
    }
    default: {
      const spelt = op === '&^' ? '&~' : op;
      const mask = op === '&' && y.range && y.range[0] >= 0 && y.range[1] < 2 ** 31 ? y.range[1] : null;
      if (mask !== null) return { code: `(${a.setup}${b.setup}${a.low}&${b.low})`, type: x.type, range: [0, mask] };
      return result(`${a.low}${spelt}${b.low}`, `${a.high}${spelt}${b.high}`);
    }
  }
}

function shift(body: Body, op: '<<' | '>>', x: Operand, count: Operand): Operand {
  const { type } = x;
  const { setup, high: h, low: l } = halvesOf(body, x);
  const right = integerKind(type)?.signed ? '>>' : '>>>';
  const fill = right === '>>' ? `${h}>>31` : '0';
  const known = constantOf(count);
  if (known !== null && known >= 33n && known < 64n && op === '>>') {
    const size = 2 ** (64 - Number(known));
    return {
      code: `(${setup}${h}${right}${known - 32n})`,
      type,
      range: right === '>>' ? [-size / 2, size / 2 - 1] : [0, size - 1],
    };
  }
  const n = known === null ? body.temp() : String(known);
  // Shifting by 32 - n takes two steps, since JavaScript shifts by 32 as by 0.
  const cases = (below32: string, below64: string, beyond: string) => {
    if (known === null) return `${n}<32?${below32}:${n}<64?${below64}:${beyond}`;
    return known < 32n ? below32 : known < 64n ? below64 : beyond;
  };
  const [highCode, lowCode] =
    op === '<<'
      ? [cases(`${h}<<${n}|${l}>>>1>>>31-${n}`, `${l}<<${n}`, '0'), cases(`${l}<<${n}`, '0', '0')]
      : [cases(`${h}${right}${n}|0`, fill, fill), cases(`${l}>>>${n}|${h}<<1<<31-${n}`, `${h}${right}${n}|0`, fill)];
  const [high, low] = [body.temp(), body.temp()];
  const counted = known === null ? `${n}=${count.code},` : '';
  return fromHalves(body, type, { setup: `${setup}${counted}${high}=${highCode},${low}=${lowCode},`, high, low });
}

/** The `n` of a constant 2^n. */
function exponentOf(x: Operand): number | null {
  const constant = constantOf(x) ?? 0n;
  return constant > 0n && (constant & (constant - 1n)) === 0n ? constant.toString(2).length - 1 : null;
}

function quotient(body: Body, x: Operand, y: Operand): Operand | null {
  const exponent = exponentOf(y);
  if (exponent === null || !knownHalves(x) || integerKind(x.type)?.signed) return null;
  return shift(body, '>>', x, { code: String(exponent), type: y.type });
}

function remainder(body: Body, x: Operand, y: Operand): Operand | null {
  const a = knownHalves(x);
  if (!a) return null;
  const signed = integerKind(x.type)?.signed === true;
  const bits = exponentOf(y) ?? 64;
  let quick = '';
  if (bits < 32) quick = `${signed ? `${a.high}>=0` : 'true'}?${a.low}&${2 ** bits - 1}:`;
  else if (y.range && y.range[0] > 0 && constantOf(y) !== null)
    quick = `${a.high}===0&&${a.low}>=0?${a.low}%${y.code}|0:`;
  const code = `(${a.setup}${quick}${body.call('remainderOfHalves', a.high, a.low, y.code, signed)})`;
  const most = y.range && Math.max(-y.range[0], y.range[1], 1) - 1;
  return { code, type: x.type, range: most === undefined ? undefined : [signed ? -most : 0, most] };
}

/** `x == y`, where either is in halves already. */
export function equalHalves(body: Body, x: Operand, y: Operand): string | null {
  if (!knownHalves(x) && !knownHalves(y)) return null;
  const [a, b] = [halvesOf(body, x), halvesOf(body, y)];
  return `(${a.setup}${b.setup}${a.low}===${b.low}&&${a.high}===${b.high})`;
}

/** `x < y` and its kin, where either is in halves already. */
export function orderHalves(body: Body, op: '<' | '<=' | '>' | '>=', x: Operand, y: Operand): string | null {
  if (!knownHalves(x) && !knownHalves(y)) return null;
  const [a, b] = [halvesOf(body, x), halvesOf(body, y)];
  const high = integerKind(x.type)?.signed ? '' : '>>>0';
  return `(${a.setup}${b.setup}${a.high}===${b.high}?${a.low}>>>0${op}${b.low}>>>0:${a.high}${high}${op}${b.high}${high})`;
}

/** `y` if `y op x`, and otherwise `x`, where either is in halves already. */
export function extremeOfHalves(body: Body, op: '<' | '>', x: Operand, y: Operand): Operand | null {
  if (!knownHalves(x) && !knownHalves(y)) return null;
  let setup = '';
  const [a, b] = [x, y].map((z) => {
    const known = knownHalves(z);
    const whole = known ? z : { ...z, code: body.temp() };
    if (!known) setup += `${whole.code}=${z.code},`;
    const parts = halvesOf(body, whole);
    setup += parts.setup;
    const halved = fromHalves(body, z.type, { ...parts, setup: '' });
    return { halved, code: known ? halved.code : whole.code };
  });
  return { code: `(${setup}${orderHalves(body, op, b.halved, a.halved)}?${b.code}:${a.code})`, type: x.type };
}

/** Evaluates a value now; one that is in halves stays so. */
export function hoistOperand(body: Body, x: Operand): Operand {
  const known = knownHalves(x);
  if (!known) return { ...x, code: body.hoist(x.code) };
  const [high, low] = [body.temp(), body.temp()];
  body.emit(`${known.setup}${high}=${known.high},${low}=${known.low};`);
  return { ...x, ...fromHalves(body, x.type, { setup: '', high, low }) };
}

/** As two arguments, the low half first. */
export function halvedArguments(body: Body, x: Operand): string {
  const { setup, high, low } = halvesOf(body, x);
  return `(${setup}${low}),${high}`;
}

/** A function that gives its result in halves does as the runtime's `split` does. */
export function halvedResult(body: Body, x: Operand): string {
  const { setup, high, low } = halvesOf(body, x);
  return `(${setup}${body.rt('words')}[1]=${high},${low})`;
}

/** The result of such a function, whose call has just been emitted. */
export const takeResult = (body: Body, type: Type, low: string): Operand =>
  fromHalves(body, type, { setup: '', high: body.hoist(`${body.rt('words')}[1]`), low });

export function fieldHalves(body: Body, type: Type, owner: string, key: string): Operand {
  const [high, low] = [body.temp(), body.temp()];
  const slots = variableHalves(`${low}.${key}`);
  return fromHalves(body, type, { setup: `${low}=${owner},${high}=${slots.high},${low}=${slots.low},`, high, low });
}

export function storeFieldHalves(body: Body, owner: string, key: string, value: Operand): string {
  const { setup, high, low } = halvesOf(body, value);
  const store = (name: string) => {
    const slots = variableHalves(`${name}.${key}`);
    return `${slots.low}=${low},${slots.high}=${high}`;
  };
  return setup + body.reusing([owner], store);
}

/** Builds an expression from an element's array and its checked index there. */
export type ElementUse = (array: string, at: string) => string;

/** Finds an element, and gives it to `use`. */
export type Reach = (use: ElementUse) => string;

/** The case of a `HalvedArray` is in line, where the engine sees this site's arrays alone. */
function eitherArray(
  body: Body,
  reach: Reach,
  halved: (low: string, high: string) => string,
  plain: ElementUse,
): string {
  const halves = body.temp();
  const choose = (a: string, i: string) =>
    `(${halves}=${a}.halves)!==undefined?(${halved(`${halves}[2*${i}]`, `${halves}[2*${i}+1]`)}):(${plain(a, i)})`;
  return reach((array, at) => body.reusing([array, at], choose));
}

export function elementHalves(body: Body, type: Type, reach: Reach): Operand {
  const [high, low] = [body.temp(), body.temp()];
  const read = eitherArray(
    body,
    reach,
    (l, h) => `${low}=${l},${high}=${h}`,
    (a, i) => `${low}=${body.call('split', `${a}[${i}]`)},${high}=${body.rt('words')}[1]`,
  );
  return fromHalves(body, type, { setup: `${read},`, high, low });
}

export function storeElementHalves(body: Body, reach: Reach, value: Operand): string {
  const { setup, high, low } = halvesOf(body, value);
  const store = eitherArray(
    body,
    reach,
    (l, h) => `${l}=${low},${h}=${high}`,
    (a, i) => `${a}[${i}]=${body.call('joinUnsigned', high, low)}`,
  );
  return setup + store;
}

/** A variable or a field that is kept in halves has two in JavaScript, named after it. */
export const variableHalves = (name: string): Parts => ({ setup: '', high: `${name}$high`, low: `${name}$low` });

export function storeHalves(body: Body, name: string, value: Operand): string {
  const { setup, high, low } = halvesOf(body, value);
  const [to, spare] = [variableHalves(name), body.temp()];
  return `${setup}${spare}=${high},${to.low}=${low},${to.high}=${spare}`;
}
