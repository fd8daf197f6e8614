import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import { asInteger } from './constants.ts';
import { type Context, inNewScope, lookUp, record, report, whenComplete } from './context.ts';
import { entityOperand, resolveName, singleValue, skim } from './expressions.ts';
import { resolveSignature } from './functions.ts';
import { underlying } from './instances.ts';
import { instantiateType } from './instantiation.ts';
import { resolveInterface } from './interfaces.ts';
import { msg } from './message.ts';
import type { Type } from './model.ts';
import { operand } from './operand.ts';
import { isGeneric, isInteger, isTypeParam, isUntyped } from './predicates.ts';
import { checkSelector } from './selectors.ts';
import { resolveStruct } from './structs.ts';
import { isComparable, typeSetOf } from './type-sets.ts';
import { intType, invalidType, pointerTo, sliceOf } from './universe.ts';
import { represent } from './untyped.ts';

const ENTITY_WORDS = {
  package: 'package-level variable',
  local: 'local variable',
  receiver: 'receiver',
  param: 'parameter',
  result: 'result variable',
  field: 'struct field',
  const: 'constant',
  func: 'function',
  packageName: 'package name',
  builtin: 'built-in function',
  nil: 'untyped nil',
};

function namedType(c: Context, e: tree.Ident): Type | null {
  const entity = resolveName(c, e);
  if (!entity) return null;
  if (entity.kind === 'typeName') return entityOperand(c, e, entity)?.type ?? null;
  if (entity.kind === 'var') c.check.used.add(entity);
  return report(
    c,
    e,
    'not-a-type',
    `${e.name} (${ENTITY_WORDS[entity.kind === 'var' ? entity.role : entity.kind]}) is not a type`,
  );
}

/** Negative after an error. */
function arrayLength(c: Context, e: tree.Expr): number {
  const fail = (message: Parameters<typeof report>[3]) => report(c, e, 'invalid-array-length', message) ?? -1;
  if (e.kind === 'Ident') {
    const entity = lookUp(c.scope, e.name);
    if (!entity) return fail(`undefined array length ${e.name} or missing type constraint`);
    if (entity.kind !== 'const') return fail(`invalid array length ${e.name}`);
  }
  const x = singleValue(c, e);
  if (!x) return -1;
  if (!x.value) return fail(msg`array length ${x} must be constant`);
  const length = isUntyped(x.type) || isInteger(x.type) ? asInteger(x.value) : null;
  if (length !== null && length >= 0n && typeof represent(x.value, intType) !== 'string') return Number(length);
  return fail(isInteger(x.type) ? msg`invalid array length ${x}` : msg`array length ${x} must be integer`);
}

function resolveMap(c: Context, e: tree.MapType): Type {
  const key = variableType(c, e.key);
  const elem = variableType(c, e.elem);
  whenComplete(c, () => {
    const hint = isTypeParam(key) ? ' (missing comparable constraint)' : '';
    if (!isComparable(key)) report(c, e.key, 'invalid-map-key', msg`invalid map key type ${key}${hint}`);
  });
  return { kind: 'map', key, elem };
}

function dispatch(c: Context, e: tree.Expr): Type | null {
  switch (e.kind) {
    case 'Ident':
      return namedType(c, e);
    case 'Selector': {
      const x = checkSelector(c, e, true);
      return x && (x.mode === 'type' ? x.type : report(c, e, 'not-a-type', msg`${x} is not a type`));
    }
    case 'Index':
      return instantiateType(c, e, resolveGenericType(c, e.x));
    case 'Paren':
      return resolveType(c, e.x);
    case 'ArrayType': {
      if (!e.length) report(c, e, 'misplaced-dots', 'invalid use of [...] array (outside a composite literal)');
      const length = e.length ? arrayLength(c, e.length) : -1;
      const elem = variableType(c, e.elem);
      return length < 0 ? null : { kind: 'array', length, elem };
    }
    case 'SliceType':
      return sliceOf(variableType(c, e.elem));
    case 'DotsType':
      // The parser has reported it.
      return resolveType(c, e.elem);
    case 'MapType':
      return resolveMap(c, e);
    case 'ChanType':
      return { kind: 'chan', dir: e.dir, elem: variableType(c, e.elem) };
    case 'StructType':
      return resolveStruct(c, e);
    case 'InterfaceType':
      return resolveInterface(c, e);
    case 'FuncType':
      return resolveSignature(inNewScope(c), e);
    case 'BadExpr':
      return null;
    default:
      if (e.kind === 'Unary' && e.op === '*') {
        const elem = variableType(c, e.x);
        return elem === invalidType ? null : pointerTo(elem);
      }
      report(c, e, 'not-a-type', msg`${e} is not a type`);
      skim(c, [e]);
      return null;
  }
}

/** The type that an expression denotes, which may still lack its type arguments. */
export function resolveGenericType(c: Context, e: tree.Expr): Type {
  const type = dispatch(c, e) ?? invalidType;
  if (type === invalidType) c.check.firstFailure ??= e;
  else record(c, operand('type', e, type));
  return type;
}

export function resolveType(c: Context, e: tree.Expr): Type {
  const type = resolveGenericType(c, e);
  if (!isGeneric(type)) return type;
  report(c, unparen(e), 'missing-instantiation', msg`cannot use generic type ${type} without instantiation`);
  return invalidType;
}

/** Rules out an interface that can only be a constraint. */
export function requireVariableType(c: Context, e: tree.Expr, type: Type): Type {
  if (type.kind !== 'named' && type.kind !== 'alias' && type.kind !== 'interface') return type;
  whenComplete(c, () => {
    const iface = underlying(type);
    if (iface.kind !== 'interface') return;
    const { terms, comparable } = typeSetOf(iface);
    if (!terms && !comparable) return;
    const reason = terms ? 'contains type constraints' : 'is (or embeds) comparable';
    report(c, e, 'constraint-as-type', msg`cannot use type ${type} outside a type constraint: interface ${reason}`);
  });
  return type;
}

export const variableType = (c: Context, e: tree.Expr): Type => requireVariableType(c, e, resolveType(c, e));

/** The type of each field; names that share a type expression share its errors too. */
export function fieldTypes(fields: tree.Field[], resolve: (e: tree.Expr) => Type): Type[] {
  let type: Type = invalidType;
  return fields.map((field, i) => {
    if (i === 0 || field.type !== fields[i - 1].type) type = resolve(field.type);
    return type;
  });
}
