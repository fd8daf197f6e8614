import type { Cursor } from './cursor.ts';
import { parseExpr, parseIndices } from './expressions.ts';
import { parseParameters, parseTypeParameters } from './parameters.ts';
import type { Pos } from './position.ts';
import type { BasicLit, ChanDir, Expr, Field, FuncType, Ident } from './tree.ts';

export function makeField(name: Ident | null, type: Expr, tag: BasicLit | null = null): Field {
  return { kind: 'Field', pos: (name ?? type).pos, end: (tag ?? type).end, name, type, tag };
}

export const parseType = (c: Cursor): Expr => parseTypeIfAny(c) ?? c.expected('type', 'expected-type');

export const parseTypeIfAny = (c: Cursor): Expr | null => c.nested(parseTypeLevel);

function parseTypeLevel(c: Cursor): Expr | null {
  const { kind, pos } = c.token;
  switch (kind) {
    case 'name':
      return parseTypeName(c);
    case '*': {
      c.take();
      const x = parseType(c);
      return { kind: 'Unary', pos, end: x.end, op: '*', x };
    }
    case '(': {
      c.take();
      const x = parseType(c);
      return { kind: 'Paren', pos, end: c.expect(')').end, x };
    }
    case '[':
      return parseArrayOrSlice(c);
    case 'map': {
      c.take();
      c.expect('[');
      const key = parseType(c);
      c.expect(']');
      const elem = parseType(c);
      return { kind: 'MapType', pos, end: elem.end, key, elem };
    }
    case '<-':
    case 'chan':
      return parseChanType(c);
    case 'func':
      return parseFuncType(c);
    case 'struct':
      return { kind: 'StructType', pos, fields: parseMembers(c, parseFieldDecl), end: c.end };
    case 'interface':
      return { kind: 'InterfaceType', pos, elements: parseMembers(c, parseInterfaceElem), end: c.end };
    default:
      return null;
  }
}

function parseTypeName(c: Cursor): Expr {
  let x: Expr = c.name();
  if (c.accept('.')) x = { kind: 'Selector', pos: x.pos, x, name: c.name(), end: c.end };
  if (!c.at('[')) return x;
  const lbrack = c.take().pos;
  if (c.at(']')) c.expected('type argument list', 'expected-type');
  const indices = c.bracketed(() => parseIndices(c, parseType));
  return { kind: 'Index', pos: x.pos, end: c.expect(']').end, x, lbrack, indices };
}

function parseArrayOrSlice(c: Cursor): Expr {
  const { pos } = c.take();
  if (c.accept(']')) return { kind: 'SliceType', pos, elem: parseType(c), end: c.end };
  const length = c.accept('...') ? null : c.bracketed(parseExpr);
  if (c.at(',')) c.fail(c.token.pos, 'unexpected-token', 'unexpected comma; expected ]');
  c.expect(']');
  return { kind: 'ArrayType', pos, length, elem: parseType(c), end: c.end };
}

function parseChanType(c: Cursor): Expr {
  const { pos } = c.token;
  let dir: ChanDir = c.accept('<-') ? 'receive' : 'both';
  c.expect('chan');
  if (dir === 'both' && c.accept('<-')) dir = 'send';
  const elem = parseTypeIfAny(c) ?? c.fail(c.token.pos, 'expected-type', 'missing channel element type');
  return { kind: 'ChanType', pos, end: elem.end, dir, elem };
}

export function parseFuncType(c: Cursor): FuncType {
  const { pos } = c.take();
  if (c.at('[')) c.fail(c.token.pos, 'invalid-type-parameters', 'function type must have no type parameters');
  return parseSignature(c, pos);
}

export function parseSignature(c: Cursor, pos: Pos): FuncType {
  const params = parseParameters(c, true);
  let results: Field[] = [];
  if (c.at('(')) results = parseParameters(c, false);
  else {
    const type = parseTypeIfAny(c);
    if (type) results = [makeField(null, type)];
  }
  return { kind: 'FuncType', pos, end: c.end, params, results };
}

/** Reads `name [...`, which is a name with an array or slice type, or else a generic type with no name before it. */
export function parseNameThenBracket(c: Cursor): Field {
  const name = c.name();
  const lbrack = c.take().pos;
  if (c.accept(']')) return makeField(name, { kind: 'SliceType', pos: lbrack, elem: parseType(c), end: c.end });
  const indices = c.bracketed(() => parseIndices(c, parseExpr));
  const last = c.peek(-1);
  const { end } = c.expect(']');
  const elem = indices.length === 1 ? parseTypeIfAny(c) : null;
  if (!elem) return makeField(null, { kind: 'Index', pos: name.pos, end, x: name, lbrack, indices });
  if (last.kind === ',') c.complain(last.pos, 'unexpected-token', 'unexpected comma; expected ]');
  return makeField(name, { kind: 'ArrayType', pos: lbrack, end: elem.end, length: indices[0], elem });
}

function parseMembers(c: Cursor, parseMember: (c: Cursor) => Field[]): Field[] {
  const keyword = c.take().kind;
  const members: Field[] = [];
  c.expect('{');
  c.semicolonList(`${keyword} type`, '}', () => {
    for (const member of parseMember(c)) members.push(member);
  });
  return members;
}

function parseTag(c: Cursor): BasicLit | null {
  const tag = c.token.literal;
  if (!tag) return null;
  c.take();
  if (tag.literal === 'string' || tag.bad) return tag;
  c.report(tag.pos, 'invalid-field', `invalid syntax tree: incorrect tag syntax: ${JSON.stringify(tag.text)}`);
  return null;
}

export function parseNames(c: Cursor): Ident[] {
  const names = [c.name()];
  while (c.accept(',')) names.push(c.name());
  return names;
}

function parseFieldDecl(c: Cursor): Field[] {
  const { pos } = c.token;
  const pointer = c.accept('*');
  if (c.at('(')) c.fail(c.token.pos, 'invalid-field', 'cannot parenthesize embedded type');
  if (pointer) {
    if (!c.at('name')) c.expected('name', 'expected-name');
    const x = parseTypeName(c);
    return [makeField(null, { kind: 'Unary', pos, end: x.end, op: '*', x }, parseTag(c))];
  }
  if (!c.at('name')) c.expected('field name or embedded type', 'expected-name');
  const next = c.peek().kind;
  if (next === '.' || next === 'literal' || next === ';' || next === '}') {
    return [makeField(null, parseTypeName(c), parseTag(c))];
  }
  if (next === '[') {
    const { name, type } = parseNameThenBracket(c);
    return [makeField(name, type, parseTag(c))];
  }
  const names = parseNames(c);
  const type = parseType(c);
  const tag = parseTag(c);
  return names.map((name) => makeField(name, type, tag));
}

function parseInterfaceElem(c: Cursor): Field[] {
  const bracket = c.at('name') && c.peek().kind === '[' ? c.peek() : null;
  const generic = bracket !== null && bracket.partner >= 0 && c.tokens[bracket.partner + 1].kind === '(';
  if (!generic && !(c.at('name') && c.peek().kind === '(')) return [makeField(null, parseUnion(c))];
  const name = c.name();
  if (bracket) {
    parseTypeParameters(c);
    c.report(bracket.pos, 'generic-method', 'interface method must have no type parameters');
  }
  return [makeField(name, parseSignature(c, c.token.pos))];
}

function parseTerm(c: Cursor): Expr {
  const { pos } = c.token;
  if (c.accept('~')) return { kind: 'Unary', pos, op: '~', x: parseType(c), end: c.end };
  return parseTypeIfAny(c) ?? c.expected('~ term or type', 'expected-type');
}

export function parseUnion(c: Cursor, first: Expr = parseTerm(c)): Expr {
  let x = first;
  while (c.at('|')) {
    c.link();
    x = { kind: 'Binary', pos: x.pos, op: '|', opPos: c.take().pos, x, y: parseTerm(c), end: c.end };
  }
  return x;
}
