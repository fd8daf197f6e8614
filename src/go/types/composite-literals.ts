import type { CompositeLit, Expr, Ident } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { constantKey } from './constants.ts';
import { type Context, record, report } from './context.ts';
import { requireFinishedType } from './cycles.ts';
import { evaluate, singleValue, skim } from './expressions.ts';
import { identical, isExported } from './identity.ts';
import { checkBoundedIndex } from './indexing.ts';
import { msg } from './message.ts';
import type { ArrayType, MapType, Struct, Type } from './model.ts';
import { type Operand, operand, valueOperand } from './operand.ts';
import { isInvalid } from './predicates.ts';
import { nearMiss, reportUnsupportedMember } from './selectors.ts';
import { resolveType, variableType } from './type-expressions.ts';
import { coreType } from './type-sets.ts';

const elementValue = (element: Expr): Expr => (element.kind === 'KeyValue' ? element.value : element);

/** An element or key, which may be a literal that leaves out its type. */
function checkElement(c: Context, e: Expr, type: Type, use: string): Operand | null {
  return assign(c, e.kind === 'CompositeLit' ? evaluate(c, e, type) : singleValue(c, e), type, use);
}

function reportUnknownField(c: Context, key: Ident, type: Type, struct: Struct): void {
  if (reportUnsupportedMember(c, key.pos, type, key.name)) return;
  const near = nearMiss(c, struct.fields, key.name);
  const where = msg`field ${key.name} in struct literal of type ${type}`;
  if (!near) report(c, key, 'unknown-field', msg`unknown ${where}`);
  else if (near.relation === 'hidden') report(c, key, 'unexported', msg`cannot refer to unexported ${where}`);
  else if (near.relation === 'misspelt')
    report(c, key, 'wrong-case', msg`unknown ${where}, but does have ${near.member.name}`);
  else report(c, key, 'unexported', msg`unknown ${where}, but does have unexported ${near.member.name}`);
}

const MIXTURE = 'mixture of field:value and value elements in struct literal';

function checkKeyedFields(c: Context, e: CompositeLit, type: Type, struct: Struct): void {
  const given = new Set<string>();
  for (const element of e.elements) {
    if (element.kind !== 'KeyValue') {
      report(c, element, 'mixed-struct-literal', MIXTURE);
      continue;
    }
    const { key } = element;
    const x = singleValue(c, element.value);
    if (key.kind !== 'Ident') {
      report(c, key, 'invalid-literal-key', msg`invalid field name ${key} in struct literal`);
      continue;
    }
    const field = struct.fields.find((f) => f.name === key.name && (f.pkg === c.check.pkg || isExported(f.name)));
    if (!field || key.name === '_') {
      reportUnknownField(c, key, type, struct);
      continue;
    }
    c.info.uses.set(key, field);
    assign(c, x, field.type, 'struct literal');
    if (given.has(key.name)) report(c, key, 'duplicate-key', `duplicate field name ${key.name} in struct literal`);
    given.add(key.name);
  }
}

function checkPositionalFields(c: Context, e: CompositeLit, type: Type, { fields }: Struct): void {
  for (const [i, element] of e.elements.entries()) {
    if (element.kind === 'KeyValue') {
      report(c, element, 'mixed-struct-literal', MIXTURE);
      continue;
    }
    const x = singleValue(c, element);
    if (i >= fields.length) {
      report(c, element, 'struct-literal-count', msg`too many values in struct literal of type ${type}`);
      return;
    }
    const { name, pkg } = fields[i];
    if (isExported(name) || pkg === c.check.pkg) assign(c, x, fields[i].type, 'struct literal');
    else
      report(
        c,
        element,
        'unexported',
        msg`implicit assignment to unexported field ${name} in struct literal of type ${type}`,
      );
  }
  if (e.elements.length < fields.length) {
    report(c, e.end - 1, 'struct-literal-count', msg`too few values in struct literal of type ${type}`);
  }
}

/** Returns the length that the elements need. */
function checkIndexedElements(c: Context, e: CompositeLit, elem: Type, limit: number): number {
  const filled = new Set<number>();
  let index = 0;
  let length = 0;
  for (const element of e.elements) {
    let placed = true;
    if (element.kind === 'KeyValue') {
      const key = checkBoundedIndex(c, element.key, limit);
      if (key === 'variable')
        report(c, element, 'invalid-literal-key', msg`index ${element.key} must be integer constant`);
      if (typeof key === 'bigint') index = Number(key);
      else placed = false;
    } else if (limit >= 0 && index >= limit) {
      report(c, element, 'index-out-of-bounds', `index ${index} is out of bounds (>= ${limit})`);
      placed = false;
    }
    if (placed && filled.has(index))
      report(c, element, 'duplicate-key', `duplicate index ${index} in array or slice literal`);
    if (placed) filled.add(index);
    length = Math.max(length, ++index);
    checkElement(c, elementValue(element), elem, 'array or slice literal');
  }
  return length;
}

/** Returns a function that gives the earlier constant, if any, with the same value and type as its operand. */
export function repeatFinder(): (x: Operand) => Operand | undefined {
  const seen = new Map<string, Operand[]>();
  return (x) => {
    if (!x.value) return undefined;
    const key = constantKey(x.value);
    const equals = seen.get(key) ?? [];
    const earlier = equals.find((other) => identical(other.type, x.type));
    if (!earlier) seen.set(key, [...equals, x]);
    return earlier;
  };
}

function checkMapElements(c: Context, e: CompositeLit, map: MapType): void {
  const findRepeat = repeatFinder();
  for (const element of e.elements) {
    if (element.kind !== 'KeyValue') {
      report(c, element, 'invalid-literal-key', 'missing key in map literal');
      continue;
    }
    const key = checkElement(c, element.key, map.key, 'map literal');
    if (key?.value && findRepeat(key)) {
      report(c, key, 'duplicate-key', msg`duplicate key ${{ kind: 'constant', value: key.value }} in map literal`);
    } else if (key) checkElement(c, element.value, map.elem, 'map literal');
  }
}

/** Checks the elements against `base`, and returns whether that is a type which has literals. */
function checkElements(c: Context, e: CompositeLit, base: Type): boolean {
  const core = coreType(base);
  switch (core?.kind) {
    case 'struct':
      if (e.elements[0]?.kind === 'KeyValue') checkKeyedFields(c, e, base, core);
      else if (e.elements.length > 0) checkPositionalFields(c, e, base, core);
      return true;
    case 'array':
    case 'slice':
      checkIndexedElements(c, e, core.elem, core.kind === 'array' ? core.length : -1);
      return true;
    case 'map':
      checkMapElements(c, e, core);
      return true;
    default:
      skim(c, e.elements.map(elementValue));
      return false;
  }
}

export function checkCompositeLit(c: Context, e: CompositeLit, elided: Type | null): Operand | null {
  if (e.type?.kind === 'ArrayType' && !e.type.length) {
    const elem = variableType(c, e.type.elem);
    const array: ArrayType = { kind: 'array', elem, length: checkIndexedElements(c, e, elem, -1) };
    record(c, operand('type', e.type, array));
    return valueOperand(e, array);
  }
  const type = e.type ? resolveType(c, e.type) : elided;
  if (!type) {
    report(c, e, 'invalid-literal-type', 'missing type in composite literal');
    skim(
      c,
      e.elements.map(elementValue).filter((value) => value.kind !== 'CompositeLit'),
    );
    return null;
  }
  // Inside another literal, `{...}` may stand for `&T{...}`.
  const pointer = e.type ? null : coreType(type);
  const base = pointer?.kind === 'pointer' ? pointer.elem : type;
  if (!requireFinishedType(c, base)) return null;
  if (checkElements(c, e, base)) return valueOperand(e, type);
  if (isInvalid(base)) return null;
  const cause = coreType(base) ? '' : ' (no common underlying type)';
  return report(
    c,
    e,
    'invalid-literal-type',
    msg`invalid composite literal ${e.type ? '' : 'element '}type ${type}${cause}`,
  );
}
