import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Func, Info, Type, Var } from '../types/index.ts';
import { basicKind, integerKind } from './kinds.ts';
import { isExported, signatureOf } from './names.ts';
import type { Unit } from './unit.ts';
import type { Usage } from './usage.ts';

// Chooses what is kept in halves (see halves.ts). The choice is one of speed alone: either form holds every value.

/** What a piece of code scrambles the way that hashes and random number generators do. */
export interface Mixing {
  /** The variables, and the names of the fields, that are mixed with themselves. */
  mixers: Set<Var | string>;
  /**
   * Some `uint64` is mixed, or is part of a set of bits. Such values then flow everywhere, so in the learner's code every
   * `uint64` is taken for one.
   */
  hashes: boolean;
  /** Products that are likely to pass 2^53 on their way into a remainder. */
  products: Set<tree.Binary>;
  /** Some signed constant is beyond 2^53, as a stand-in for infinity in a table of costs is. */
  hasInfinity: boolean;
  /** Operands of `<` and its kin, `min` and `max`. A sum among them is often too large, and is then dropped. */
  compared: Set<tree.Expr>;
}

/** The least multiplier that hashes use. */
const HASH_FACTOR = 31n;

export const isLargeConstant = (n: bigint): boolean => n >= 2n ** 40n || n <= -(2n ** 40n);

function constantOperand(info: Info, { x, y }: tree.Binary): bigint | undefined {
  const constant = [x, y].map((side) => info.types.get(side)?.value).find((value) => value?.kind === 'int');
  return constant?.kind === 'int' ? constant.value : undefined;
}

function holderOf(info: Info, e: tree.Expr): Var | null {
  const x = unparen(e);
  const entity = x.kind === 'Selector' ? info.selections.get(x)?.object : x.kind === 'Ident' ? info.uses.get(x) : null;
  return entity?.kind === 'var' ? entity : null;
}

const isHashFactor = (n: bigint | undefined): boolean => n !== undefined && n >= HASH_FACTOR && n % 2n === 1n;

function setsBits(info: Info, target: tree.Expr, value: tree.Expr): boolean {
  const [element, e] = [unparen(target), unparen(value)];
  if (element.kind !== 'Index' || e.kind !== 'Binary' || e.op !== '|') return false;
  const type = info.types.get(element)?.type;
  return !!type && basicKind(type) === 'uint64';
}

/** Notes whether `value`, without a remainder to keep it small, multiplies or shifts `target` the way that hashes do. */
export function noteAssignment(mixing: Mixing, info: Info, target: tree.Expr, value: tree.Expr): void {
  mixing.hashes ||= setsBits(info, target, value);
  const holder = holderOf(info, target);
  const kind = holder && integerKind(holder.type);
  if (!holder || kind?.bits !== 64) return;
  const visit = (e: tree.Expr, scrambled: boolean, xored: boolean): boolean => {
    const x = unparen(e);
    if (x.kind !== 'Binary') return scrambled && holderOf(info, x) === holder;
    if (x.op === '%' || x.op === '/' || (x.op === '&' && kind.signed)) return false;
    const mixes = kind.signed
      ? (x.op === '*' && isHashFactor(constantOperand(info, x))) || (x.op === '<<' && xored)
      : ['*', '^', '<<'].includes(x.op) || (x.op === '+' && unparen(x.y).kind === 'Call');
    return [x.x, x.y].some((side) => visit(side, scrambled || mixes, xored || x.op === '^'));
  };
  if (visit(value, false, false)) mixing.mixers.add(holder.role === 'field' ? holder.name : holder);
}

/** Two factors below this have a product below 2^53. */
const SAFE_MODULUS = 2n ** 26n;
/** So has a 31-bit number and one below this. */
export const SAFE_FACTOR = 2n ** 22n;

function noteProducts(mixing: Mixing, info: Info, term: tree.Expr): void {
  const e = unparen(term);
  if (e.kind !== 'Binary') return;
  if (e.op === '*' && (constantOperand(info, e) ?? SAFE_FACTOR) >= SAFE_FACTOR) mixing.products.add(e);
  if (e.op === '+' || e.op === '-') for (const side of [e.x, e.y]) noteProducts(mixing, info, side);
}

export function noteOperation(mixing: Mixing, info: Info, e: tree.Binary): void {
  const modulus = e.op === '%' && info.types.get(e.y)?.value;
  if (e.op === '%' && !(modulus && modulus.kind === 'int' && modulus.value < SAFE_MODULUS))
    noteProducts(mixing, info, e.x);
  if (mixing.hashes || (e.op !== '^' && e.op !== '*') || info.types.get(e)?.value) return;
  const type = info.types.get(e.x)?.type;
  if (type && basicKind(type) === 'uint64') mixing.hashes = e.op === '^' || isHashFactor(constantOperand(info, e));
}

export function noteCosts(mixing: Mixing, info: Info, node: tree.Node): void {
  const { value, type } = info.types.get(node as tree.Expr) ?? {};
  if (value?.kind === 'int' && type && integerKind(type)?.signed)
    mixing.hasInfinity ||= !Number.isSafeInteger(Number(value.value));
  const isOrdering = node.kind === 'Binary' && ['<', '<=', '>', '>='].includes(node.op);
  const isExtreme = node.kind === 'Call' && node.fun.kind === 'Ident' && ['min', 'max'].includes(node.fun.name);
  for (const e of isOrdering ? [node.x, node.y] : isExtreme ? node.args : []) mixing.compared.add(unparen(e));
}

export const isSumOfCosts = ({ hasInfinity, compared }: Mixing, e: tree.Binary): boolean =>
  hasInfinity && e.op === '+' && compared.has(e);

const isHash = (unit: Unit, { type, pkg }: Var): boolean =>
  unit.usage.mixing.hashes && !!unit.options.fileNames && !!unit.ownPackage(pkg) && basicKind(type) === 'uint64';

/** For a variable that no pointer leads to. */
export function isHalvedVariable(unit: Unit, usage: Usage, variable: Var): boolean {
  if (variable.role === 'result' || !(usage.mixing.mixers.has(variable) || isHash(unit, variable))) return false;
  // These two kinds of closure are handed their variables by name.
  const handed = unit.options.blocking !== null || usage.perIteration.has(variable);
  return variable.role === 'package' || !usage.captured.has(variable) || !handed;
}

/**
 * Convertible struct types share their objects, so this goes by what they have in common: the field's name and type.
 * Only the learner's code makes structs with such a field, unless `reflect` or `unsafe` is at work.
 */
export function isHalvedField(unit: Unit, field: Var): boolean {
  const { fileNames, packages } = unit.options;
  const { mixers, hashes } = unit.usage.mixing;
  if (!fileNames || integerKind(field.type)?.bits !== 64 || isExported(field.name) || field.name === '_') return false;
  const isMixed = mixers.has(field.name) || (hashes && basicKind(field.type) === 'uint64');
  if (!isMixed || !unit.ownPackage(field.pkg)) return false;
  return !packages.some(({ pkg }) => pkg.imports.some(({ path }) => path === 'reflect' || path === 'unsafe'));
}

/** Whether this unit makes `HalvedArray`s of `elem`. Raw memory and finalizers know plain arrays only. */
export function isHalvedElement({ usage, options }: Unit, elem: Type): boolean {
  if (!usage.mixing.hashes || !options.fileNames || options.unsafe?.pointers || options.heap) return false;
  return basicKind(elem) === 'uint64';
}

/** Which parameters a function takes in halves when it is called by name, and whether it gives its result so. */
export interface Convention {
  params: Set<Var>;
  result: boolean;
}

export function conventionOf(unit: Unit, func: Func): Convention | null {
  if (!unit.usage.mixing.hashes || !func.decl?.body) return null;
  const signature = signatureOf(func);
  const params = new Set(signature.params.filter((param) => isHash(unit, param)));
  const result = signature.results.length === 1 && isHash(unit, signature.results[0]);
  if (params.size === 0 && !result) return null;
  return unit.options.blocking?.isGenerator(func.decl) ? null : { params, result };
}
