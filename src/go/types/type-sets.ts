import { spend } from './budget.ts';
import { identical, isExported, sameName } from './identity.ts';
import { unalias, underlying } from './instances.ts';
import { type Message, msg } from './message.ts';
import type { Func, Interface, Term, Type, TypeParam, TypeSet } from './model.ts';
import { invalidType } from './universe.ts';

type Terms = Term[] | null;

const EVERYTHING: TypeSet = { methods: [], terms: null, comparable: false };

/** Whether every type in `inner` is in `outer`. Two terms either nest or are disjoint. */
export function covers(outer: Term, inner: Term): boolean {
  spend();
  return outer.tilde
    ? identical(outer.type, underlying(inner.type))
    : !inner.tilde && identical(outer.type, inner.type);
}

export function coversAll(outer: Terms, inner: Terms): boolean {
  if (!outer || !inner) return !outer;
  return inner.every((term) => outer.some((candidate) => covers(candidate, term)));
}

export const sameTerms = (a: Terms, b: Terms): boolean => coversAll(a, b) && coversAll(b, a);

function withoutRedundancy(terms: Term[]): Term[] {
  const kept: Term[] = [];
  for (const term of terms) {
    if (kept.some((other) => covers(other, term))) continue;
    const narrower = kept.findIndex((other) => covers(term, other));
    if (narrower < 0) kept.push(term);
    else kept.splice(narrower, kept.length, term, ...kept.slice(narrower).filter((other) => !covers(term, other)));
  }
  return kept;
}

function intersect(a: Terms, b: Terms): Terms {
  if (!a || !b) return a ?? b;
  return withoutRedundancy(a.flatMap((x) => b.flatMap((y) => (covers(y, x) ? [x] : covers(x, y) ? [y] : []))));
}

function byMethodOrder(a: Func, b: Func): number {
  const key = (m: Func) => (isExported(m.name) ? `0${m.name}` : `1${m.name} ${m.pkg?.path}`);
  return key(a) < key(b) ? -1 : 1;
}

/** Counts the unfinished or invalid elements met. A set that was computed from one is not kept. */
let gaps = 0;

function elementSet(element: Type): TypeSet {
  const type = underlying(element);
  if (type.kind === 'interface') return typeSetOf(type);
  if (type.kind === 'typeParam') return EVERYTHING;
  if (type === invalidType) {
    gaps++;
    return EVERYTHING;
  }
  if (type.kind !== 'union') return { ...EVERYTHING, terms: [{ tilde: false, type: element }] };
  const terms: Term[] = [];
  for (const term of type.terms) {
    const inner = elementSet(term.type).terms;
    if (!inner) return EVERYTHING;
    if (!term.tilde) terms.push(...inner);
    else if (identical(term.type, underlying(term.type))) terms.push(term);
  }
  return { ...EVERYTHING, terms: withoutRedundancy(terms) };
}

function computeTypeSet(t: Interface): TypeSet {
  const byName = new Map<string, Func[]>();
  const addMethod = (method: Func) => {
    spend(8);
    const namesakes = byName.get(method.name) ?? [];
    if (!namesakes.some((other) => sameName(other, method))) byName.set(method.name, [...namesakes, method]);
  };
  t.methods.forEach(addMethod);
  let terms: Terms = null;
  let comparable = t.form === 'comparable';
  for (const element of t.embedded) {
    const set = elementSet(element);
    set.methods.forEach(addMethod);
    terms = intersect(terms, set.terms);
    comparable ||= set.comparable;
  }
  if (comparable && terms) terms = terms.filter((term) => !whyIncomparable(term.type, true));
  return { methods: [...byName.values()].flat().sort(byMethodOrder), terms, comparable: comparable && !terms };
}

export function typeSetOf(t: Interface): TypeSet {
  if (t.typeSet) return t.typeSet;
  const gapsBefore = gaps;
  // Stands in for an interface that embeds itself, which is reported elsewhere.
  t.typeSet = EVERYTHING;
  let set: TypeSet | undefined;
  try {
    set = computeTypeSet(t);
    return set;
  } finally {
    t.typeSet = gaps === gapsBefore ? set : undefined;
  }
}

export const constraintSet = (t: TypeParam): TypeSet => elementSet(t.constraint);

export const interfaceMethods = (t: Interface): Func[] => typeSetOf(t).methods;

/** The types that a value of type `t` may have: a type parameter's terms, of which there may be none, or just `t`. */
export function specificTypes(t: Type): Type[] {
  const type = unalias(t);
  return type.kind === 'typeParam' ? (constraintSet(type).terms ?? []).map((term) => term.type) : [t];
}

/** Whether the test holds for the underlying type or, given a type parameter, for each one that it allows. */
export function holdsForAll(t: Type, test: (underlyingType: Type) => boolean): boolean {
  const type = underlying(t);
  if (type.kind !== 'typeParam') return test(type);
  const types = specificTypes(type);
  return types.length > 0 && types.every((specific) => test(underlying(specific)));
}

/** The one underlying type of all the types, or why there is none. Channels may differ by having no direction. */
export function sharedUnderlying(types: Type[]): Type | Message {
  if (types.length === 0) return msg`no specific type`;
  let witness = types[0];
  let shared = underlying(witness);
  for (const type of types.slice(1)) {
    const next = underlying(type);
    if (shared.kind === 'chan' && next.kind === 'chan') {
      if (!identical(shared.elem, next.elem)) return msg`channels ${witness} and ${type} have different element types`;
      if (shared.dir === 'both' && next.dir !== 'both') [witness, shared] = [type, next];
      else if (next.dir !== 'both' && next.dir !== shared.dir) {
        return msg`channels ${witness} and ${type} have conflicting directions`;
      }
    } else if (!identical(shared, next)) return msg`${witness} and ${type} have different underlying types`;
    else [witness, shared] = [type, next];
  }
  return shared;
}

/** The underlying type or, for a type parameter, the one that all its types share, if any. */
export function coreType(t: Type): Type | null {
  const type = underlying(t);
  if (type.kind !== 'typeParam') return type;
  const shared = sharedUnderlying(specificTypes(type));
  return shared.kind === 'message' ? null : shared;
}

/**
 * Null for a comparable type; else the reason, which is empty where the kind of type says it all. `strictly` rules out
 * interfaces, whose comparison can panic.
 */
export function whyIncomparable(t: Type, strictly = false, seen?: Set<Type>): Message | null {
  const type = underlying(t);
  if (type.kind === 'basic') return type.basic === 'untyped nil' ? msg`` : null;
  if (type.kind === 'pointer' || type.kind === 'chan' || seen?.has(type)) return null;
  spend();
  const visited = (seen ?? new Set()).add(type);
  switch (type.kind) {
    case 'struct': {
      const field = type.fields.find((f) => whyIncomparable(f.type, strictly, visited));
      return field ? msg`struct containing ${field.type} cannot be compared` : null;
    }
    case 'array':
      return whyIncomparable(type.elem, strictly, visited) && msg`${t} cannot be compared`;
    case 'interface':
    case 'typeParam': {
      if (type.kind === 'interface' && !strictly) return null;
      const { terms, comparable } = type.kind === 'interface' ? typeSetOf(type) : constraintSet(type);
      if (terms?.length === 0) return msg`empty type set`;
      const all = terms ? terms.every((term) => !whyIncomparable(term.type, true, visited)) : comparable;
      return all ? null : msg`incomparable types in type set`;
    }
    default:
      return msg``;
  }
}

export const isComparable = (t: Type): boolean => !whyIncomparable(t);
