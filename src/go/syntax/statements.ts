import { checkBranches } from './branches.ts';
import { parseFor, parseIf, parseSelect, parseSwitch } from './control.ts';
import type { Cursor } from './cursor.ts';
import { parseDecl } from './declarations.ts';
import { parseExpr, parseExprList, parsePrimary } from './expressions.ts';
import type { TokenKind } from './tokens.ts';
import type { ArithmeticOp, Block, Expr, Ident, Stmt } from './tree.ts';
import { unparen } from './walk.ts';

// biome-ignore format: a table
const STARTS_EXPRESSION: ReadonlySet<TokenKind> = new Set<TokenKind>([
  'name', 'literal', 'func', '(', '[', 'struct', 'map', 'chan', 'interface', '<-', '*', '+', '-', '&', '^', '!',
]);

// biome-ignore format: a table
const COMPOUND_ASSIGNMENTS: ReadonlySet<TokenKind> = new Set<TokenKind>([
  '+=', '-=', '*=', '/=', '%=', '&=', '|=', '^=', '<<=', '>>=', '&^=',
]);

export function parseFuncBody(c: Cursor): Block {
  const errorsBefore = c.errors.length;
  const body = parseBlock(c);
  checkBranchesIfSound(c, body, errorsBefore);
  return body;
}

/** The compiler leaves labels alone in a body that has any other error. */
export function checkBranchesIfSound(c: Cursor, body: Block, errorsBefore: number): void {
  if (c.errors.length > errorsBefore || c.hasScanErrorIn(body)) return;
  checkBranches(body, (pos, code, message) => c.report(pos, code, message));
}

export function parseBlock(c: Cursor): Block {
  const { pos, partner } = c.take();
  const body = parseStmtList(c, partner, '}');
  return { kind: 'Block', pos, end: c.expect('}').end, body };
}

/** Parses statements up to the next `}`, or in a clause up to the next clause. `limit` is the index of that `}`. */
export function parseStmtList(c: Cursor, limit: number, follower: '}' | 'case or default or }'): Stmt[] {
  const list: Stmt[] = [];
  const statement = (): void => {
    list.push(parseStmtIfAny(c) ?? c.expected(follower));
    endStatement(c);
  };
  c.bracketed(() => {
    while (!c.at('}') && !c.at('EOF') && (follower === '}' || !(c.at('case') || c.at('default')))) {
      if (!c.accept(';')) c.item(limit, statement);
    }
  });
  return list;
}

export function endStatement(c: Cursor): void {
  if (!c.accept(';') && !c.at('}')) c.unexpected(' at end of statement');
}

export function parseStmtIfAny(c: Cursor): Stmt | null {
  const { kind, pos } = c.token;
  if (kind === 'name' && c.peek().kind === ':') return parseLabeled(c, c.name());
  if (STARTS_EXPRESSION.has(kind)) return finishSimpleStmt(c, parseExprList(c));
  switch (kind) {
    case '{':
      return parseBlock(c);
    case 'var':
    case 'const':
    case 'type':
      return { kind: 'DeclStmt', pos, decls: parseDecl(c), end: c.end };
    case 'if':
      return parseIf(c);
    case 'for':
      return parseFor(c);
    case 'switch':
      return parseSwitch(c);
    case 'select':
      return parseSelect(c);
    case 'return':
      c.take();
      return { kind: 'Return', pos, results: c.at(';') || c.at('}') ? [] : parseExprList(c), end: c.end };
    case 'break':
    case 'continue':
    case 'goto':
    case 'fallthrough': {
      c.take();
      const label = kind === 'goto' || (kind !== 'fallthrough' && c.at('name')) ? c.name() : null;
      return { kind: 'Branch', pos, end: c.end, keyword: kind, label };
    }
    case 'go':
    case 'defer': {
      c.take();
      const { pos: start, partner } = c.token;
      const follower = c.at('(') && partner >= 0 ? c.tokens[partner + 1].kind : null;
      if (follower && !['(', '.', '[', '{'].includes(follower)) {
        c.report(start, 'parenthesised-call', `expression in ${kind} must not be parenthesized`);
      }
      const call = c.nested(parsePrimary);
      return { kind: 'CallStmt', pos, end: c.end, keyword: kind, call: unparen(call) };
    }
    default:
      return null;
  }
}

function parseLabeled(c: Cursor, label: Ident): Stmt {
  const colon = c.take();
  const stmt: Stmt | null =
    c.at('}') || c.at(';') ? { kind: 'EmptyStmt', pos: c.token.pos, end: c.token.pos } : c.nested(parseStmtIfAny);
  if (!stmt) c.fail(colon.pos, 'unexpected-token', 'missing statement after label');
  return { kind: 'Labeled', pos: label.pos, end: c.end, label, stmt };
}

/** Parses the rest of a statement that began with the expressions `lhs`. */
export function finishSimpleStmt(c: Cursor, lhs: Expr[]): Stmt {
  const { kind, pos: opPos } = c.token;
  const [x] = lhs;
  const { pos } = x;
  if (c.accept('=') || c.accept(':=')) {
    return { kind: 'Assign', pos, define: kind === ':=', opPos, lhs, rhs: parseExprList(c), end: c.end };
  }
  if (lhs.length > 1) c.expected(':= or = or comma');
  if (c.accept('<-')) return { kind: 'Send', pos, chan: x, arrow: opPos, value: parseExpr(c), end: c.end };
  const step = kind === '++' || kind === '--';
  if (!step && !COMPOUND_ASSIGNMENTS.has(kind)) return { kind: 'ExprStmt', pos, end: x.end, x };
  c.take();
  const op = kind.slice(0, -1) as ArithmeticOp;
  return { kind: 'OpAssign', pos, op, opPos, x, y: step ? null : parseExpr(c), end: c.end };
}
