import type { Cursor } from './cursor.ts';
import type { Pos } from './position.ts';
import { exprString } from './print.ts';
import { parseFuncBody } from './statements.ts';
import type { TokenKind } from './tokens.ts';
import type { BinaryOp, ChanType, CompositeLit, Expr, UnaryOp } from './tree.ts';
import { parseFuncType, parseType, parseTypeIfAny } from './types.ts';
import { unparen } from './walk.ts';

const PRECEDENCE = new Map<TokenKind, number>(
  (
    [
      ['||'],
      ['&&'],
      ['==', '!=', '<', '<=', '>', '>='],
      ['+', '-', '|', '^'],
      ['*', '/', '%', '<<', '>>', '&', '&^'],
    ] as const
  ).flatMap((operators, level) => operators.map((operator) => [operator, level + 1] as const)),
);

const UNARY: ReadonlySet<TokenKind> = new Set<UnaryOp>(['+', '-', '!', '^', '*', '&', '<-', '~']);

export const parseExpr = (c: Cursor): Expr => c.nested(parseOperations);

const parseOperations = (c: Cursor): Expr => continueBinary(c, parseUnary(c), 1);

export function parseExprList(c: Cursor): Expr[] {
  const list = [parseExpr(c)];
  while (c.accept(',')) list.push(parseExpr(c));
  return list;
}

/** Extends `first` with all operators that bind at least as tightly as `lowest`. */
function continueBinary(c: Cursor, first: Expr, lowest: number): Expr {
  let x = first;
  for (;;) {
    const level = PRECEDENCE.get(c.token.kind) ?? 0;
    if (level < lowest) return x;
    c.link();
    const operator = c.take();
    const y = c.nested(() => continueBinary(c, parseUnary(c), level + 1));
    x = { kind: 'Binary', pos: x.pos, end: y.end, op: operator.kind as BinaryOp, opPos: operator.pos, x, y };
  }
}

function parseUnary(c: Cursor): Expr {
  if (!UNARY.has(c.token.kind)) return parsePrimary(c);
  const { kind, pos } = c.take();
  const x = c.nested(parseUnary);
  if (kind === '<-' && x.kind === 'ChanType') return receiveOnly(c, x, pos);
  return { kind: 'Unary', pos, end: x.end, op: kind as UnaryOp, x };
}

/** The arrow of `<-chan T` was read as an operator. It belongs to the type, whose own arrow moves on to its element. */
function receiveOnly(c: Cursor, type: ChanType, pos: Pos): ChanType {
  let elem = type.elem;
  if (type.dir === 'receive') c.fail(c.token.pos, 'expected-type', 'unexpected <-, expected chan');
  if (type.dir === 'send') {
    if (elem.kind !== 'ChanType') c.fail(c.token.pos, 'expected-type', `unexpected ${exprString(elem)}, expected chan`);
    elem = receiveOnly(c, elem, elem.pos);
  }
  return { ...type, pos, dir: 'receive', elem };
}

function parseOperand(c: Cursor): Expr {
  const { kind, pos, literal } = c.token;
  if (literal) {
    c.take();
    return literal;
  }
  switch (kind) {
    case 'name':
      return c.name();
    case '(': {
      c.take();
      const x = c.bracketed(parseOperations);
      return { kind: 'Paren', pos, end: c.expect(')').end, x };
    }
    case 'func': {
      const type = parseFuncType(c);
      if (!c.at('{')) return type;
      const body = c.nested(parseFuncBody);
      return { kind: 'FuncLit', pos, end: body.end, type, body };
    }
    case '[':
    case 'chan':
    case 'map':
    case 'struct':
    case 'interface':
      return parseType(c);
    default:
      return c.expected('expression', 'expected-expression');
  }
}

export function parsePrimary(c: Cursor): Expr {
  let x = parseOperand(c);
  for (;;) {
    const { kind } = c.token;
    if (kind === '.') x = parseSelector(c, x);
    else if (kind === '(') x = parseCall(c, x);
    else if (kind === '[') x = parseIndex(c, x);
    else if (kind === '{' && opensLiteral(c, unparen(x))) {
      if (x.kind === 'Paren')
        c.complain(c.token.pos, 'unexpected-token', 'cannot parenthesize type in composite literal');
      x = parseCompositeLit(c, x);
    } else return x;
    c.link();
  }
}

function opensLiteral(c: Cursor, type: Expr): boolean {
  switch (type.kind) {
    case 'ArrayType':
    case 'SliceType':
    case 'StructType':
    case 'MapType':
      return true;
    case 'Ident':
    case 'Selector':
      return !c.inHeader;
    case 'Index':
      return !c.inHeader && !cannotBeType(type);
    default:
      return false;
  }
}

function cannotBeType(x: Expr): boolean {
  switch (x.kind) {
    case 'BasicLit':
    case 'CompositeLit':
    case 'FuncLit':
    case 'SliceExpr':
    case 'TypeAssert':
    case 'Call':
    case 'Binary':
      return true;
    case 'Unary':
      return x.op !== '*' || cannotBeType(x.x);
    case 'Paren':
      return cannotBeType(x.x);
    case 'Index':
      return (x.indices.length === 1 && cannotBeType(x.indices[0])) || cannotBeType(x.x);
    default:
      return false;
  }
}

function parseSelector(c: Cursor, x: Expr): Expr {
  const dot = c.take().pos;
  if (c.at('name')) return { kind: 'Selector', pos: x.pos, end: c.token.end, x, name: c.name() };
  if (!c.accept('(')) c.expected('name or (', 'expected-name');
  const type = c.accept('type') ? null : parseType(c);
  return { kind: 'TypeAssert', pos: x.pos, end: c.expect(')').end, x, dot, type };
}

function parseCall(c: Cursor, fun: Expr): Expr {
  const lparen = c.take().pos;
  const args: Expr[] = [];
  let spread = false;
  c.commaList('argument list', ')', () => {
    args.push(parseExpr(c));
    spread = c.accept('...');
    return !spread;
  });
  return { kind: 'Call', pos: fun.pos, end: c.end, fun, lparen, args, spread };
}

/** A first index or type argument, and the types that follow it after commas. */
export function parseIndices(c: Cursor, parseFirst: (c: Cursor) => Expr): Expr[] {
  const list = [parseFirst(c)];
  while (c.accept(',')) {
    const type = parseTypeIfAny(c);
    if (!type) break;
    list.push(type);
  }
  return list;
}

function parseIndex(c: Cursor, x: Expr): Expr {
  const lbrack = c.take().pos;
  return c.bracketed((): Expr => {
    if (c.at(']')) c.expected('operand', 'expected-expression');
    const indices = c.at(':') ? [] : parseIndices(c, parseExpr);
    if (c.at(']') || indices.length > 1 || c.peek(-1).kind === ',') {
      return { kind: 'Index', pos: x.pos, end: c.expect(']').end, x, lbrack, indices };
    }
    if (!c.accept(':')) c.expected('comma, : or ]');
    const high = c.at(':') || c.at(']') ? null : parseExpr(c);
    const full = c.at(':');
    const missing = (which: string): Expr => {
      c.report(c.token.pos, 'invalid-slice-expression', `${which} index required in 3-index slice`);
      return { kind: 'BadExpr', pos: c.token.pos, end: c.token.pos };
    };
    const middle = high ?? (full ? missing('middle') : null);
    const max = !c.accept(':') ? null : c.at(']') ? missing('final') : parseExpr(c);
    const { end } = c.expect(']');
    return { kind: 'SliceExpr', pos: x.pos, end, x, lbrack, low: indices[0] ?? null, high: middle, max, full };
  });
}

function parseCompositeLit(c: Cursor, type: Expr | null): CompositeLit {
  const lbrace = c.take().pos;
  const elements: Expr[] = [];
  const element = (): Expr => (c.at('{') ? parseCompositeLit(c, null) : parseExpr(c));
  c.commaList('composite literal', '}', () => {
    const key = element();
    if (!c.accept(':')) return elements.push(key);
    const value = element();
    return elements.push({ kind: 'KeyValue', pos: key.pos, end: value.end, key, value });
  });
  return { kind: 'CompositeLit', pos: type ? type.pos : lbrace, end: c.end, type, lbrace, elements };
}
