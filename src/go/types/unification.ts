import { identical, sameName, sameShape } from './identity.ts';
import { unalias, underlying } from './instances.ts';
import { findMember, needsAddress } from './members.ts';
import type { Interface, Type, TypeParam } from './model.ts';
import { coreType, sameTerms, typeSetOf } from './type-sets.ts';

/** `assignment` is loose at the top and exact below. */
export type Matching = 'exact' | 'loose' | 'assignment';

/** Type parameters that are known to be equal share one cell. */
export type Bindings = Map<TypeParam, { type: Type | null }>;

/** Constraints such as `P *P` make equations whose solution never ends. */
const DEEPEST = 64;

/** A second type for a parameter that has one. It may be the better one to keep. */
function refine(
  bindings: Bindings,
  cell: { type: Type | null },
  known: Type,
  y: Type,
  matching: Matching,
  depth: number,
): boolean {
  if (!unify(bindings, known, y, matching, depth)) return false;
  const [a, b] = [underlying(known), underlying(y)];
  const [knownIsDefined, yIsDefined] = [known, y].map((t) => unalias(t).kind === 'named');
  if (a.kind === 'interface' && b.kind === 'interface') {
    if (knownIsDefined && yIsDefined) return identical(known, y);
    if (typeSetOf(a).methods.length !== typeSetOf(b).methods.length) return false;
  } else if (a.kind === 'interface' || b.kind === 'interface') return false;
  if (matching !== 'exact' && !knownIsDefined && (yIsDefined || (b.kind === 'chan' && b.dir !== 'both'))) cell.type = y;
  return true;
}

/** The methods of an interface against those of any type; of two interfaces, one may have more. */
function unifyMethods(bindings: Bindings, iface: Interface, other: Type, depth: number): boolean {
  const own = typeSetOf(iface);
  const same = (a: Type, b: Type) => unify(bindings, a, b, 'exact', depth);
  const otherInterface = underlying(other);
  if (otherInterface.kind !== 'interface') {
    return own.methods.every((method) => {
      const member = findMember(other, method.pkg, method.name);
      if (!member || member === 'ambiguous' || member.object.kind !== 'func' || needsAddress(member)) return false;
      return same(method.type, member.object.type);
    });
  }
  const theirs = typeSetOf(otherInterface);
  if (own.comparable !== theirs.comparable || !sameTerms(own.terms, theirs.terms)) return false;
  const [fewer, more] = [own.methods, theirs.methods].sort((a, b) => a.length - b.length);
  return fewer.every((method) => more.some((match) => sameName(method, match) && same(method.type, match.type)));
}

const isLiteral = (t: Type): boolean => t.kind !== 'named' && t.kind !== 'typeParam' && t.kind !== 'interface';

/** Solves `a ≡ b` for the bound type parameters, by the spec's rules of type unification. */
export function unify(bindings: Bindings, a: Type, b: Type, matching: Matching, outerDepth = 0): boolean {
  let [x, y] = [unalias(a), unalias(b)];
  if (x === y) return true;
  const depth = outerDepth + 1;
  if (depth > DEEPEST) return identical(x, y);
  const left = x.kind === 'typeParam' ? bindings.get(x) : undefined;
  const right = y.kind === 'typeParam' ? bindings.get(y) : undefined;
  if (left && right) {
    if (left === right) return true;
    if (left.type && right.type) return unify(bindings, left.type, right.type, matching, depth);
    left.type ??= right.type;
    for (const [param, cell] of bindings) if (cell === right) bindings.set(param, left);
    return true;
  }
  const cell = left ?? right;
  if (cell) {
    const other = left ? b : a;
    if (cell.type) return refine(bindings, cell, cell.type, other, matching, depth);
    cell.type = other;
    return true;
  }
  if (matching !== 'exact') {
    if (x.kind === 'named' && isLiteral(y)) x = underlying(x);
    else if (y.kind === 'named' && isLiteral(x)) y = underlying(y);
    const [p, q] = [underlying(x), underlying(y)];
    if (p.kind === 'interface') return unifyMethods(bindings, p, y, depth);
    if (q.kind === 'interface') return unifyMethods(bindings, q, x, depth);
    if (x.kind === 'chan' && y.kind === 'chan') y = { ...y, dir: x.dir };
  }
  if (x.kind === 'typeParam' || y.kind === 'typeParam') {
    // A parameter of the enclosing function can stand for the underlying type that all its types share.
    const [param, other] = x.kind === 'typeParam' ? [x, y] : [y, x];
    const core = coreType(param);
    return core !== null && unify(bindings, core, other, 'assignment', depth);
  }
  const inner = matching === 'loose' || x.kind === 'named' ? matching : 'exact';
  return sameShape(x, y, (p, q) => unify(bindings, p, q, inner, depth));
}
