import { identical } from './identity.ts';
import { unalias, underlying } from './instances.ts';
import { allMembers, embeddedTypes, findMember, needsAddress } from './members.ts';
import { joined, type Message, msg, type Part } from './message.ts';
import type { Func, Term, Type, TypeSet } from './model.ts';
import { isInterface, isInvalid, isTypeParam } from './predicates.ts';
import { constraintSet, covers, coversAll, typeSetOf, whyIncomparable } from './type-sets.ts';

export function isPointerToInterface(t: Type): boolean {
  const type = underlying(t);
  return type.kind === 'pointer' && (isInterface(type.elem) || isTypeParam(type.elem));
}

export function pointerToInterfaceHint(t: Type): Message {
  const type = underlying(t);
  const what = type.kind === 'pointer' && isTypeParam(type.elem) ? 'type parameter' : 'interface';
  return msg`type ${t} is pointer to ${what}, not ${what}`;
}

function haveAndWant(have: Func, want: Func): Message {
  const text = ({ name, type }: Func): Part =>
    type.kind === 'signature' ? { kind: 'method', name, signature: type } : name;
  return msg`\n\t\thave ${text(have)}\n\t\twant ${text(want)}`;
}

function whyAbsent(t: Type, want: Func): Message {
  if (isPointerToInterface(t)) return msg`(${pointerToInterfaceHint(t)})`;
  const similar = allMembers(t).find((member) => member.name.toLowerCase() === want.name.toLowerCase());
  if (similar?.kind !== 'func') return msg`(missing method ${want.name})`;
  if (similar.name === want.name) {
    const hidden = similar.pkg?.path !== want.pkg?.path;
    return hidden ? msg`(unexported method ${want.name})` : msg`(missing method ${want.name})`;
  }
  const member = findMember(t, similar.pkg, similar.name);
  if (!member || member === 'ambiguous' || member.object.kind !== 'func' || needsAddress(member)) {
    return msg`(missing method ${want.name})`;
  }
  return msg`(missing method ${want.name})${haveAndWant(member.object, want)}`;
}

/** Null if `t` has all the methods; else what is wrong with the first that it lacks, in parentheses. */
export function whyMethodMissing(t: Type, methods: Func[], same = identical): Message | null {
  for (const want of methods) {
    const member = findMember(t, want.pkg, want.name);
    if (!member) return whyAbsent(t, want);
    if (member === 'ambiguous') return msg`(ambiguous selector ${t}.${want.name})`;
    const have = member.object;
    if (have.kind === 'var') return msg`(${t}.${want.name} is a field, not a method)`;
    if (needsAddress(member)) return msg`(method ${want.name} has pointer receiver)`;
    if (!same(have.type, want.type)) return msg`(wrong type for method ${want.name})${haveAndWant(have, want)}`;
  }
  return null;
}

/** An embedded field that has had an error might have supplied any member. */
const embedsInvalidType = (t: Type): boolean => embeddedTypes(t).some(isInvalid);

function ownTypeSet(t: Type): TypeSet | null {
  const type = underlying(t);
  if (type.kind === 'typeParam') return constraintSet(type);
  return type.kind === 'interface' ? typeSetOf(type) : null;
}

export function termsText(terms: Term[]): Message {
  return joined(
    terms.map((term) => msg`${term.tilde ? '~' : ''}${{ kind: 'qualified', type: term.type }}`),
    ' | ',
  );
}

function mentions(constraint: Type, type: Type): boolean {
  if (constraint.kind === 'interface') return constraint.embedded.some((element) => mentions(element, type));
  if (constraint.kind === 'union') return constraint.terms.some((term) => mentions(term.type, type));
  return identical(constraint, type);
}

function whyOutsideTerms(t: Type, iface: Type, terms: Term[]): Message | null {
  if (terms.some((term) => covers(term, { tilde: false, type: t }))) return null;
  const near = terms.find((term) => !term.tilde && identical(term.type, underlying(t)));
  if (near) return msg`possibly missing ~ for ${near.type} in ${iface}`;
  if (mentions(underlying(iface), t)) return msg`${iface} mentions ${t}, but ${t} is not in the type set of ${iface}`;
  return msg`${t} missing in ${termsText(terms)}`;
}

/**
 * Null if `t` implements the interface; else why not. To satisfy a constraint is a little easier: an interface type then
 * counts as comparable.
 */
export function whyNotImplemented(t: Type, iface: Type, verb: 'implement' | 'satisfy' = 'implement'): Message | null {
  const written = underlying(iface);
  const isImplicit = verb === 'satisfy' && written.kind !== 'interface';
  const target: Type = isImplicit ? { kind: 'interface', methods: [], embedded: [iface] } : written;
  const base = unalias(t);
  if (isInvalid(t) || isInvalid(iface) || (base.kind === 'pointer' && isInvalid(base.elem))) return null;
  const failure = msg`${t} does not ${verb} ${iface}`;
  if (target.kind !== 'interface') {
    return msg`${failure} (${isPointerToInterface(iface) ? pointerToInterfaceHint(iface) : msg`${iface} is not an interface`})`;
  }
  const wanted = typeSetOf(target);
  if (wanted.methods.length === 0 && !wanted.terms && !wanted.comparable) return null;
  const own = ownTypeSet(t);
  if (own?.terms?.length === 0) return null;
  if (wanted.terms?.length === 0) return msg`cannot ${verb} ${iface} (empty type set)`;
  const missing = whyMethodMissing(t, wanted.methods);
  if (missing && !embedsInvalidType(t)) return msg`${failure} ${missing}`;
  if (wanted.comparable && whyIncomparable(t, verb === 'implement')) return msg`${t} does not ${verb} comparable`;
  if (!wanted.terms) return null;
  if (own) return coversAll(wanted.terms, own.terms) ? null : failure;
  const outside = whyOutsideTerms(t, iface, wanted.terms);
  return outside && msg`${failure} (${outside})`;
}

export const implementsInterface = (t: Type, iface: Type): boolean => !whyNotImplemented(t, iface);

/** Null if a value of the interface type could hold a `t`. */
export function whyImpossibleAssertion(iface: Type, t: Type): Message | null {
  const source = underlying(iface);
  if (source.kind !== 'interface' || isInterface(t) || isTypeParam(t) || isInvalid(t)) return null;
  const missing = whyMethodMissing(t, typeSetOf(source).methods);
  return embedsInvalidType(t) ? null : missing;
}
