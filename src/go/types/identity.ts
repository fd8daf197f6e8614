import { spend } from './budget.ts';
import { instantiateSignature, unalias } from './instances.ts';
import type { Interface, Package, Type, Var } from './model.ts';
import { sameTerms, typeSetOf } from './type-sets.ts';

export function isExported(name: string): boolean {
  const first = name.charCodeAt(0);
  return first < 0x80 ? first >= 0x41 && first <= 0x5a : /^\p{Lu}/u.test(name);
}

interface Qualified {
  name: string;
  pkg: Package | null;
}

/** Unexported names from different packages are different names. */
export const sameName = (a: Qualified, b: Qualified): boolean =>
  a.name === b.name && (a.pkg?.path === b.pkg?.path || isExported(a.name));

type Relation = (a: Type, b: Type) => boolean;

const pairwise = <T>(a: T[], b: T[], same: (x: T, y: T, i: number) => boolean): boolean =>
  a.length === b.length && a.every((x, i) => same(x, b[i], i));

const sameVarTypes = (a: Var[], b: Var[], same: Relation): boolean => pairwise(a, b, (x, y) => same(x.type, y.type));

/** Pairs of interfaces under comparison: a method may mention an interface literal that embeds its own interface. */
const assumed: [Interface, Interface][] = [];

function sameInterface(a: Interface, b: Interface, same: Relation): boolean {
  const [x, y] = [typeSetOf(a), typeSetOf(b)];
  if (x.comparable !== y.comparable || !sameTerms(x.terms, y.terms)) return false;
  if (assumed.some(([p, q]) => p === a && q === b)) return true;
  assumed.push([a, b]);
  try {
    return pairwise(x.methods, y.methods, (m, n) => sameName(m, n) && same(m.type, n.type));
  } finally {
    assumed.pop();
  }
}

/** Whether two types, neither an alias, are built in the same way from components that are the `same`. */
export function sameShape(a: Type, b: Type, same: Relation, ignoreTags = false): boolean {
  spend();
  switch (a.kind) {
    case 'basic':
      return b.kind === 'basic' && a.basic === b.basic;
    case 'pointer':
    case 'slice':
      return b.kind === a.kind && same(a.elem, b.elem);
    case 'array':
      // A negative length has had its error.
      return b.kind === 'array' && (a.length === b.length || a.length < 0 || b.length < 0) && same(a.elem, b.elem);
    case 'chan':
      return b.kind === 'chan' && a.dir === b.dir && same(a.elem, b.elem);
    case 'map':
      return b.kind === 'map' && same(a.key, b.key) && same(a.elem, b.elem);
    case 'tuple':
      return b.kind === 'tuple' && pairwise(a.types, b.types, same);
    case 'struct':
      return (
        b.kind === 'struct' &&
        pairwise(
          a.fields,
          b.fields,
          (f, g, i) =>
            sameName(f, g) &&
            f.embedded === g.embedded &&
            (ignoreTags || a.tags[i] === b.tags[i]) &&
            same(f.type, g.type),
        )
      );
    case 'signature': {
      if (b.kind !== 'signature' || a.variadic !== b.variadic || a.typeParams.length !== b.typeParams.length)
        return false;
      const other = b.typeParams.length > 0 ? instantiateSignature(b, a.typeParams) : b;
      return sameVarTypes(a.params, other.params, same) && sameVarTypes(a.results, other.results, same);
    }
    case 'interface':
      return b.kind === 'interface' && sameInterface(a, b, same);
    case 'union':
      return b.kind === 'union' && sameTerms(a.terms, b.terms);
    case 'named':
      return (
        b.kind === 'named' &&
        a.object === b.object &&
        pairwise(a.typeArgs, b.typeArgs, ignoreTags ? identical : same) &&
        pairwise(a.outerTypeArgs, b.outerTypeArgs, identical)
      );
    default:
      return a === b;
  }
}

export function identical(a: Type, b: Type): boolean {
  const x = unalias(a);
  const y = unalias(b);
  return x === y || sameShape(x, y, identical);
}

export function identicalIgnoringTags(a: Type, b: Type): boolean {
  const x = unalias(a);
  const y = unalias(b);
  return x === y || sameShape(x, y, identicalIgnoringTags, true);
}
