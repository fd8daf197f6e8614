import type { Pos } from '../syntax/position.ts';
import type { Expr, Field, Ident, InterfaceType } from '../syntax/tree.ts';
import { type Context, declare, record, report, whenComplete } from './context.ts';
import { identical, sameName } from './identity.ts';
import { termsText } from './implements.ts';
import { unalias, underlying } from './instances.ts';
import { type Message, msg, seeAlso } from './message.ts';
import type { Func, Interface, Term, Type, TypeParam } from './model.ts';
import { operand } from './operand.ts';
import { isInterface, isInvalid, isTypeParam } from './predicates.ts';
import { fieldTypes, resolveType } from './type-expressions.ts';
import { covers, typeSetOf } from './type-sets.ts';
import { comparableType, emptyInterface, invalidType, newTypeName } from './universe.ts';

const MOST_TERMS = 100;

function unionTerms(e: Expr): Expr[] {
  const terms: Expr[] = [];
  let rest = e;
  for (; rest.kind === 'Binary' && rest.op === '|'; rest = rest.x) terms.push(rest.y);
  return [rest, ...terms.reverse()];
}

function resolveTerm(c: Context, e: Expr): Term {
  const tilde = e.kind === 'Unary' && e.op === '~';
  const written = tilde ? e.x : e;
  const type = resolveType(c, written);
  if (!isTypeParam(type)) return { tilde, type };
  const message = tilde ? msg`type in term ${e} cannot be a type parameter` : 'term cannot be a type parameter';
  report(c, written, 'invalid-constraint', message);
  return { tilde, type: invalidType };
}

function whyInvalidTerm(term: Term, earlier: Term[]): Message | null {
  const { type, tilde } = term;
  const base = underlying(type);
  const text = (t: Term) => termsText([t]);
  if (tilde && base.kind === 'interface') return msg`invalid use of ~ (${type} is an interface)`;
  if (tilde && !identical(base, type)) return msg`invalid use of ~ (underlying type of ${type} is ${base})`;
  if (base.kind === 'interface') {
    const { methods, comparable } = typeSetOf(base);
    if (methods.length > 0) return msg`cannot use ${text(term)} in union (${text(term)} contains methods)`;
    if (unalias(type) === comparableType) return msg`cannot use comparable in union`;
    return comparable ? msg`cannot use ${text(term)} in union (${text(term)} embeds comparable)` : null;
  }
  const other = earlier.find((t) => !isInterface(t.type) && (covers(t, term) || covers(term, t)));

  return other ? msg`overlapping terms ${text(term)} and ${text(other)}` : null;
}

/** A type or a union. */
function resolveElement(c: Context, e: Expr): Type {
  const exprs = unionTerms(e);
  if (exprs.length > MOST_TERMS) {
    const message = `cannot handle more than ${MOST_TERMS} union terms (implementation limitation)`;
    report(c, exprs[MOST_TERMS], 'invalid-constraint', message);
    return invalidType;
  }
  const terms = exprs.map((expr) => resolveTerm(c, expr));
  if (terms.length === 1 && !terms[0].tilde) return terms[0].type;
  whenComplete(c, () => {
    for (const [i, term] of terms.entries()) {
      const reason = isInvalid(term.type) ? null : whyInvalidTerm(term, terms.slice(0, i));
      if (reason) report(c, exprs[i], 'invalid-constraint', reason);
    }
  });
  return record(c, operand('type', e, { kind: 'union', terms })).type;
}

/** A method may come twice only through embedding, and then with one signature. */
function checkRepeatedMethods(c: Context, iface: Interface, embeddedAt: Pos[]): void {
  const seen = new Map<string, { method: Func; pos: Pos }>();
  const visit = (method: Func, pos: Pos, mayRepeat: boolean) => {
    const other = seen.get(method.name);
    if (!other) seen.set(method.name, { method, pos });
    else if (sameName(method, other.method) && !(mayRepeat && identical(method.type, other.method.type))) {
      const earlier = seeAlso(other.pos, `other declaration of method ${method.name}`);
      report(c, pos, 'duplicate-member', msg`duplicate method ${method.name}${earlier}`);
    }
  };
  for (const method of iface.methods) visit(method, method.pos, false);
  for (const [i, element] of iface.embedded.entries()) {
    const type = underlying(element);
    if (type.kind === 'interface') for (const method of typeSetOf(type).methods) visit(method, embeddedAt[i], true);
  }
}

export function resolveInterface(c: Context, e: InterfaceType): Interface {
  if (e.elements.length === 0) return emptyInterface;
  const iface: Interface = { kind: 'interface', methods: [], embedded: [] };
  const embeddedAt: Pos[] = [];
  for (const { name, type } of e.elements) {
    if (!name) {
      iface.embedded.push(resolveElement(c, type));
      embeddedAt.push(type.pos);
    } else if (name.name === '_') report(c, name, 'blank-name', 'methods must have a unique non-blank name');
    else {
      const { pkg } = c.check;
      const method: Func = {
        kind: 'func',
        name: name.name,
        pos: name.pos,
        pkg,
        type: resolveType(c, type),
        decl: null,
        origin: null,
      };
      c.info.defs.set(name, method);
      iface.methods.push(method);
    }
  }
  iface.methods.sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
  whenComplete(c, () => checkRepeatedMethods(c, iface, embeddedAt));
  return iface;
}

function resolveConstraint(c: Context, e: Expr): Type {
  const isUnion = (e.kind === 'Binary' && e.op === '|') || (e.kind === 'Unary' && e.op === '~');
  const type = isUnion ? resolveElement(c, e) : resolveType(c, e);
  if (isTypeParam(type)) {
    report(c, e, 'invalid-constraint', 'cannot use a type parameter as constraint');
    return invalidType;
  }
  // An unfinished type counts as invalid, and may yet turn out to be an interface.
  const isImplicit = isUnion || !(isInterface(type) || isInvalid(type));
  return isImplicit ? { kind: 'interface', methods: [], embedded: [type], form: 'implicit' } : type;
}

export function declareTypeParam(c: Context, name: Ident | null, pos: Pos, index: number): TypeParam {
  const object = newTypeName(name?.name ?? '_', pos, c.check.pkg, false);
  const param: TypeParam = { kind: 'typeParam', object, index, constraint: invalidType };
  object.type = param;
  if (name) declare(c, name, object);
  return param;
}

/** Fills `params` before it resolves their constraints, which may instantiate the very type being declared. */
export function declareTypeParams(c: Context, fields: Field[], params: TypeParam[]): void {
  for (const [index, field] of fields.entries()) params.push(declareTypeParam(c, field.name, field.pos, index));
  for (const [i, constraint] of fieldTypes(fields, (e) => resolveConstraint(c, e)).entries())
    params[i].constraint = constraint;
}
