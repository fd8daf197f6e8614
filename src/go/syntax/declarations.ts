import type { Cursor } from './cursor.ts';
import { parseExprList } from './expressions.ts';
import { parseParameters, parseTypeParameters } from './parameters.ts';
import { parseFuncBody } from './statements.ts';
import type { Token, TokenKind } from './tokens.ts';
import type { ConstDecl, Field, FuncDecl, TypeDecl, VarDecl } from './tree.ts';
import { parseNames, parseSignature, parseType, parseTypeIfAny } from './types.ts';

/** Parses a keyword and then one spec, or several in parentheses. */
export function parseGroup<T>(c: Cursor, parseSpec: (c: Cursor, above: T[]) => T): T[] {
  c.take();
  const specs: T[] = [];
  const spec = (): void => void specs.push(parseSpec(c, specs));
  if (c.accept('(')) c.semicolonList('grouped declaration', ')', spec);
  else spec();
  return specs;
}

/** Parses a `const`, `var` or `type` declaration. */
export function parseDecl(c: Cursor): (ConstDecl | VarDecl | TypeDecl)[] {
  if (c.at('const')) return parseGroup(c, parseConstSpec);
  return c.at('var') ? parseGroup(c, parseVarSpec) : parseGroup(c, parseTypeSpec);
}

function acceptEquals(c: Cursor): boolean {
  if (c.at(':=')) c.expected('=', 'var-with-define');
  return c.accept('=');
}

function parseConstSpec(c: Cursor, above: ConstDecl[]): ConstDecl {
  const names = parseNames(c);
  const type = parseTypeIfAny(c);
  const values = acceptEquals(c) ? parseExprList(c) : [];
  const previous = above.at(-1);
  const repeats = values.length > 0 || !previous ? null : previous.values.length > 0 ? previous : previous.repeats;
  return { kind: 'ConstDecl', pos: names[0].pos, end: c.end, names, type, values, iota: above.length, repeats };
}

function parseVarSpec(c: Cursor): VarDecl {
  const names = parseNames(c);
  const type = c.at('=') || c.at(':=') ? null : parseType(c);
  const values = acceptEquals(c) ? parseExprList(c) : [];
  return { kind: 'VarDecl', pos: names[0].pos, end: c.end, names, type, values };
}

// biome-ignore format: a table
const ONLY_STARTS_CONSTRAINT: ReadonlySet<TokenKind> = new Set<TokenKind>([
  'name', ',', '[', '~', 'interface', 'func', 'map', 'chan', 'struct', '<-', '...',
]);
const ONLY_IN_TYPES: ReadonlySet<TokenKind> = new Set<TokenKind>(['~', 'interface', 'func', 'map', 'chan', 'struct']);

/**
 * Whether the `[` after a declared type's name opens type parameters. `[P *C]` and `[P (C)]` could be array lengths,
 * and are, unless a comma or a type literal rules that out.
 */
function opensTypeParameters(c: Cursor): boolean {
  if (c.peek().kind !== 'name') return false;
  const second = c.peek(2).kind;
  if (second !== '*' && second !== '(') return ONLY_STARTS_CONSTRAINT.has(second) || !continuesLength(c.peek(2));
  const close = c.token.partner;
  for (let index = c.index + 2; index < close; index++) {
    const { kind, partner } = c.tokens[index];
    const afterName = c.tokens[index - 1].kind === 'name';
    if (kind === ',' || ONLY_IN_TYPES.has(kind) || (kind === '[' && !afterName)) return !holdsValue(c, close);
    if (afterName && index > c.index + 2 && partner > index) index = partner;
  }
  return false;
}

const continuesLength = (token: Token): boolean =>
  /^(?:[\].{+\-/%&|^]|<<|>>|&\^|&&|\|\||[=!<>]=|[<>])$/.test(token.kind);

/** Whether `f(` in `[f(...)]` is a call of several arguments or of a literal, as in `[len([2]int{})]`. */
function holdsValue(c: Cursor, close: number): boolean {
  const paren = c.peek(2);
  if (paren.kind !== '(' || paren.partner < 0 || paren.partner > close) return false;
  for (let index = c.index + 3; index < paren.partner; index++) {
    const { kind, partner } = c.tokens[index];
    const before = c.tokens[index - 1].kind;
    if (kind === ',' || (kind === '{' && before !== 'struct' && before !== 'interface')) return true;
    if (kind === '(' && (before === ')' || before === 'name' || before === '}')) return true;
    if (partner > index) index = partner;
  }
  return false;
}

function parseTypeSpec(c: Cursor): TypeDecl {
  const name = c.name();
  const typeParams = c.at('[') && opensTypeParameters(c) ? parseTypeParameters(c) : [];
  const alias = acceptEquals(c);
  const type = parseTypeIfAny(c) ?? c.unexpected(' in type declaration', 'expected-type');
  return { kind: 'TypeDecl', pos: name.pos, end: type.end, name, typeParams, alias, type };
}

function parseReceiver(c: Cursor): Field | null {
  const receivers = parseParameters(c, false);
  if (receivers.length !== 1) {
    c.report(c.token.pos, 'invalid-receiver', `method has ${receivers.length ? 'multiple receivers' : 'no receiver'}`);
  }
  return receivers[0] ?? null;
}

export function parseFuncDecl(c: Cursor): FuncDecl {
  const { pos } = c.take();
  const isMethod = c.at('(');
  const receiver = isMethod ? parseReceiver(c) : null;
  if (!c.at('name')) c.expected(isMethod ? 'name' : 'name or (', 'expected-name');
  const name = c.name();
  if (isMethod && c.at('[')) c.fail(c.token.pos, 'generic-method', 'method must have no type parameters');
  const start = c.token.pos;
  const typeParams = c.at('[') ? parseTypeParameters(c) : [];
  const type = parseSignature(c, start);
  const body = c.at('{') ? parseFuncBody(c) : null;
  return { kind: 'FuncDecl', pos, end: c.end, receiver, name, typeParams, type, body };
}
