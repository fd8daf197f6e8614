import type { Cursor } from './cursor.ts';
import type { Expr, Field, Ident } from './tree.ts';
import { makeField, parseNameThenBracket, parseType, parseTypeIfAny, parseUnion } from './types.ts';

/** One entry between commas. Whether a lone identifier is a name or a type depends on the rest of the list. */
function parseEntry(c: Cursor, close: ')' | ']'): Field {
  const constraints = close === ']';
  const widen = (type: Expr): Expr => (constraints ? parseUnion(c, type) : type);
  let name: Ident | null = null;
  if (c.at('name')) {
    const next = c.peek().kind;
    if (next === '[') {
      const field = parseNameThenBracket(c);
      return makeField(field.name, widen(field.type));
    }
    if (next === '.' || (constraints && next === '|')) return makeField(null, widen(parseType(c)));
    name = c.name();
  }
  if (c.at('...')) {
    const { pos } = c.take();
    const elem = parseTypeIfAny(c) ?? c.fail(c.token.pos, 'expected-type', '... is missing type');
    return makeField(name, { kind: 'DotsType', pos, end: elem.end, elem });
  }
  if (constraints && c.at('~')) return makeField(name, parseUnion(c));
  const type = parseTypeIfAny(c);
  if (type) return makeField(name, widen(type));
  return name ? makeField(null, name) : c.expected(close);
}

const loneName = (entry: Field): Ident | null => (!entry.name && entry.type.kind === 'Ident' ? entry.type : null);

/** Gives each lone name the type that follows it, as in `a, b int`. */
function shareTypes(c: Cursor, entries: Field[], close: ')' | ']'): Field[] {
  const typeParams = close === ']';
  const code = typeParams ? 'invalid-type-parameters' : 'mixed-parameters';
  const nameless = entries.find((entry) => !entry.name && !loneName(entry));
  if (nameless) {
    const hint = entries.length === 1 ? ' or invalid array length' : '';
    c.fail(nameless.pos, code, typeParams ? `missing type parameter name${hint}` : 'missing parameter name');
  }
  const last = entries[entries.length - 1];
  if (!last.name) c.fail(c.peek(-1).pos, code, typeParams ? 'missing type constraint' : 'missing parameter type');
  let type = last.type;
  return entries
    .toReversed()
    .map((entry) => {
      if (!entry.name) return makeField(loneName(entry), type);
      type = entry.type;
      return entry;
    })
    .reverse();
}

function parseList(c: Cursor, close: ')' | ']', variadic: boolean): Field[] {
  const entries: Field[] = [];
  c.commaList('parameter list', close, () => entries.push(parseEntry(c, close)));
  const named = close === ']' ? entries.length > 0 : entries.some((entry) => entry.name);
  const fields = named ? shareTypes(c, entries, close) : entries;
  let reported = false;
  return fields.map((field, index) => {
    if (field.type.kind !== 'DotsType' || (variadic && index === fields.length - 1)) return field;
    const message = variadic ? 'can only use ... with final parameter' : 'invalid use of ...';
    if (!reported) c.report(field.type.pos, 'misplaced-dots', message);
    reported = true;
    return makeField(field.name, field.type.elem);
  });
}

export function parseParameters(c: Cursor, variadic: boolean): Field[] {
  c.expect('(');
  return parseList(c, ')', variadic);
}

export function parseTypeParameters(c: Cursor): Field[] {
  c.expect('[');
  if (c.at(']')) c.fail(c.token.pos, 'invalid-type-parameters', 'empty type parameter list');
  return parseList(c, ']', false);
}
