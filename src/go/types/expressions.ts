import { unparen } from '../syntax/index.ts';
import type { BasicLit, Expr, Ident, TypeAssert } from '../syntax/tree.ts';
import { checkCall } from './calls.ts';
import { checkCompositeLit } from './composite-literals.ts';
import { intConstant, isInfinite, literalValue } from './constants.ts';
import { type Context, fileScopeOf, lookUp, record, report } from './context.ts';
import { ensureDeclared, requireFinishedType } from './cycles.ts';
import { checkFuncLit } from './functions.ts';
import { whyImpossibleAssertion } from './implements.ts';
import { checkIndex, checkSlice } from './indexing.ts';
import { inferFromTarget, type Target } from './instantiation.ts';
import { msg } from './message.ts';
import type { BasicKind, Entity, Type } from './model.ts';
import { constantOperand, type Operand, operand, valueOperand } from './operand.ts';
import { boundedConstant, checkBinary, checkUnary } from './operators.ts';
import { isGeneric, isInterface, isInvalid, isTypeParam } from './predicates.ts';
import { checkSelector } from './selectors.ts';
import { resolveType, variableType } from './type-expressions.ts';
import { basicType, invalidType, universe } from './universe.ts';

const IOTA = universe.get('iota');
const LONGEST_NUMBER = 10000;

const LITERAL_KINDS: Record<BasicLit['literal'], BasicKind> = {
  int: 'untyped int',
  float: 'untyped float',
  imaginary: 'untyped complex',
  rune: 'untyped rune',
  string: 'untyped string',
};

function checkLiteral(c: Context, e: BasicLit): Operand | null {
  c.check.scannerErrors ||= e.bad;
  if (e.bad) return null;
  if (e.literal !== 'string' && e.text.length > LONGEST_NUMBER) {
    const message = `excessively long constant: ${e.text.slice(0, 10)}... (${e.text.length} chars)`;
    return report(c, e, 'constant-overflow', message);
  }
  const value = literalValue(e);
  if (isInfinite(value)) return report(c, e, 'constant-overflow', `malformed constant: ${e.text}`);
  return boundedConstant(c, e, e.pos, basicType(LITERAL_KINDS[e.literal]), value);
}

/** Notes that the declaration being checked depends on `entity`, for the order of initialisation. */
export function noteReference(c: Context, entity: Entity): void {
  const declaration = c.check.declarations.get(entity);
  if (declaration) c.owner?.references.add(declaration);
}

/** Finds what an identifier stands for, which does not yet count as using a variable. */
export function resolveName(c: Context, e: Ident): Entity | null {
  const entity = lookUp(c.scope, e.name);
  if (!entity) {
    if (e.name === '_') return report(c, e, 'blank-as-value', 'cannot use _ as value or type');
    const malformed = /[^\p{L}\p{Nd}_]/u.test(e.name);
    c.check.scannerErrors ||= malformed;
    return malformed || fileScopeOf(c.scope).incomplete ? null : report(c, e, 'undefined', `undefined: ${e.name}`);
  }
  c.info.uses.set(e, entity);
  if (entity.pkg && entity.pkg !== c.check.pkg) {
    const dotImport = fileScopeOf(c.scope).dotImports?.get(entity);
    if (dotImport) c.check.used.add(dotImport);
  }
  return entity;
}

/** What a name denotes as an expression. */
export function entityOperand(c: Context, e: Expr, entity: Entity): Operand | null {
  if (entity.kind === 'builtin') return operand('builtin', e, invalidType);
  if (entity.kind === 'packageName') {
    return report(c, e, 'package-without-selector', `use of package ${entity.name} not in selector`);
  }
  if (!ensureDeclared(c, entity)) return null;
  if (entity.kind !== 'typeName') noteReference(c, entity);
  if (entity.type === invalidType) return null;
  switch (entity.kind) {
    case 'const':
      if (entity !== IOTA) return constantOperand(e, entity.type, entity.value);
      if (c.iota === null) return report(c, e, 'misplaced-iota', 'cannot use iota outside constant declaration');
      return constantOperand(e, entity.type, intConstant(c.iota));
    case 'var':
      return operand('variable', e, entity.type);
    case 'typeName':
      return operand('type', e, entity.type);
    case 'func':
      return valueOperand(e, entity.type);
    case 'nil':
      return operand('nil', e, entity.type);
  }
}

function checkName(c: Context, e: Ident): Operand | null {
  const entity = resolveName(c, e);
  if (entity?.kind === 'var') c.check.used.add(entity);
  return entity && entityOperand(c, e, entity);
}

function checkAssertion(c: Context, e: TypeAssert): Operand | null {
  const x = singleValue(c, e.x);
  if (!e.type) return report(c, e, 'misplaced-type-switch', 'invalid syntax tree: use of .(type) outside type switch');
  if (!x) return null;
  if (isTypeParam(x.type)) {
    return report(
      c,
      x,
      'not-an-interface',
      msg`invalid operation: cannot use type assertion on type parameter value ${x}`,
    );
  }
  if (!isInterface(x.type)) return report(c, x, 'not-an-interface', msg`invalid operation: ${x} is not an interface`);
  const type = variableType(c, e.type);
  if (type === invalidType) return null;
  const reason = whyImpossibleAssertion(x.type, type);
  if (reason)
    report(
      c,
      e,
      'impossible-assertion',
      msg`impossible type assertion: ${e}\n\t${type} does not implement ${x.type} ${reason}`,
    );
  return { ...valueOperand(e, type), commaOk: true };
}

function dispatch(c: Context, e: Expr, elided: Type | null): Operand | null {
  switch (e.kind) {
    case 'Ident':
      return checkName(c, e);
    case 'BasicLit':
      return checkLiteral(c, e);
    case 'Selector':
      return checkSelector(c, e);
    case 'Call':
      return checkCall(c, e);
    case 'Binary':
      return checkBinary(c, e);
    case 'Unary':
      return checkUnary(c, e);
    case 'Index':
      return checkIndex(c, e);
    case 'SliceExpr':
      return checkSlice(c, e);
    case 'CompositeLit':
      return checkCompositeLit(c, e, elided);
    case 'FuncLit':
      return checkFuncLit(c, e);
    case 'TypeAssert':
      return checkAssertion(c, e);
    case 'Paren': {
      const x = evaluate(c, e.x);
      return x && { ...x, expr: e };
    }
    case 'KeyValue':
      return report(c, e, 'invalid-literal-key', 'invalid syntax tree: no key:value expected');
    case 'BadExpr':
      return null;
    default: {
      const type = resolveType(c, e);
      return type === invalidType ? null : operand('type', e, type);
    }
  }
}

/**
 * Checks an expression of any sort: also a type, a built-in, something generic, or a call with no result or several.
 * `elided` is the type that a composite literal may leave out.
 */
export function evaluate(c: Context, e: Expr, elided: Type | null = null): Operand | null {
  const x = dispatch(c, e, elided);
  if (x && (x.mode === 'type' || x.mode === 'builtin' || x.mode === 'void')) return record(c, x);
  if (x && requireFinishedType(c, x.type) && !isInvalid(x.type)) return record(c, x);
  c.check.firstFailure ??= e;
  return null;
}

/** Checks expressions only for their own errors and the variables that they use, after an error around them. */
export function skim(c: Context, exprs: (Expr | null)[]): void {
  for (const e of exprs) {
    const inner = e && unparen(e);
    if (e && !(inner?.kind === 'Ident' && inner.name === '_')) evaluate(c, e);
  }
}

export function requireNonGeneric(c: Context, x: Operand | null, target: Target | null = null): Operand | null {
  if (!x || !isGeneric(x.type)) return x;
  if (x.type.kind === 'signature' && (target || x.partial)) return inferFromTarget(c, x, x.type, target);
  const what = x.type.kind === 'signature' ? 'function' : 'type';
  return report(c, x, 'missing-instantiation', msg`cannot use generic ${what} ${x.expr} without instantiation`);
}

/** Lets through what has one value or more. */
export function requireValues(c: Context, x: Operand | null): Operand | null {
  if (x?.mode === 'void') return report(c, x, 'no-value', msg`${x} used as value`);
  if (x?.mode === 'builtin') return report(c, x, 'uncalled-builtin', msg`${x} must be called`);
  if (x?.mode === 'type') return report(c, x, 'type-as-value', msg`${x} is not an expression`);
  return x;
}

export function requireSingle(c: Context, x: Operand | null): Operand | null {
  if (x?.mode !== 'value' || x.type.kind !== 'tuple') return x;
  return report(c, x, 'multiple-values', msg`multiple-value ${x} in single-value context`);
}

/** `target` is where the value goes, from which a generic function may take its type arguments. */
export function singleValue(c: Context, e: Expr, target: Target | null = null): Operand | null {
  return requireSingle(c, requireValues(c, requireNonGeneric(c, evaluate(c, e), target)));
}

export function requireValueOrType(c: Context, x: Operand | null): Operand | null {
  if (x?.mode === 'void') return report(c, x, 'no-value', msg`${x} used as value or type`);
  return requireSingle(c, x);
}

export const valueOrType = (c: Context, e: Expr): Operand | null =>
  requireValueOrType(c, requireNonGeneric(c, evaluate(c, e)));

/** One operand for each result of a call; any other operand stands for itself. */
export const spreadResults = (x: Operand): Operand[] =>
  x.type.kind === 'tuple' ? x.type.types.map((type) => valueOperand(x.expr, type)) : [x];
