import type { Cursor } from './cursor.ts';
import { parseExpr, parseExprList } from './expressions.ts';
import { exprString } from './print.ts';
import { finishSimpleStmt, parseBlock, parseStmtList } from './statements.ts';
import { isNewline } from './tokens.ts';
import type { Block, CaseClause, CommClause, Expr, Ident, If, Range, Stmt } from './tree.ts';

type Keyword = 'if' | 'for' | 'switch';

const parseSimpleStmt = (c: Cursor): Stmt => finishSimpleStmt(c, parseExprList(c));

/** Parses what stands between a keyword and its block. */
function inHeader<T>(c: Cursor, keyword: Keyword, parse: () => T): T {
  if (c.accept('var')) c.fail(c.token.pos, 'var-in-header', `var declaration not allowed in ${keyword} initializer`);
  c.inHeader = true;
  const header = parse();
  c.inHeader = false;
  return header;
}

function parseBody(c: Cursor, keyword: 'if' | 'for'): Block {
  if (!c.at('{')) c.expected(`{ after ${keyword} clause`, 'missing-braces');
  return parseBlock(c);
}

/** The expression that a header's statement must be. */
function asCondition(c: Cursor, stmt: Stmt): Expr {
  if (stmt.kind === 'ExprStmt') return stmt.x;
  const list = (exprs: Expr[]): string => exprs.map(exprString).join(', ');
  let pos = stmt.pos;
  let text = '';
  if (stmt.kind === 'Assign' && !stmt.define) {
    // Parentheses show how `a && b = c` was read.
    const side = (exprs: Expr[]): string =>
      exprs.length === 1 && exprs[0].kind === 'Binary' ? `(${list(exprs)})` : list(exprs);
    const assignment = `${side(stmt.lhs)} = ${side(stmt.rhs)}`;
    c.complain(stmt.opPos, 'assignment-as-condition', `cannot use assignment ${assignment} as value`);
  } else if (stmt.kind === 'Assign') [pos, text] = [stmt.opPos, `${list(stmt.lhs)} := ${list(stmt.rhs)}`];
  else if (stmt.kind === 'Send') [pos, text] = [stmt.arrow, `${exprString(stmt.chan)} <- ${exprString(stmt.value)}`];
  else if (stmt.kind === 'OpAssign') {
    [pos, text] = [
      stmt.opPos,
      exprString(stmt.x) + (stmt.y ? ` ${stmt.op}= ${exprString(stmt.y)}` : stmt.op + stmt.op),
    ];
  }
  if (text) c.complain(pos, 'statement-as-condition', `cannot use ${text} as value`);
  return { kind: 'BadExpr', pos: stmt.pos, end: stmt.end };
}

/** Parses `init; subject` of an `if` or `switch`, where each part may be missing. */
function parseHeader(c: Cursor, keyword: 'if' | 'switch'): { init: Stmt | null; subject: Stmt | null } {
  return inHeader(c, keyword, () => {
    const first = c.at('{') || c.at(';') ? null : parseSimpleStmt(c);
    if (c.at('{')) return { init: null, subject: first };
    if (!c.accept(';')) c.expected('{');
    return { init: first, subject: c.at('{') ? null : parseSimpleStmt(c) };
  });
}

function missingCondition(c: Cursor): never {
  const before = c.peek(-1);
  if (isNewline(before)) {
    c.fail(before.pos, 'brace-on-next-line', `unexpected ${before.text}, expected { after if clause`);
  }
  return c.fail(
    before.kind === ';' ? before.pos : c.token.pos,
    'missing-condition',
    'missing condition in if statement',
  );
}

export function parseIf(c: Cursor): If {
  const { pos } = c.take();
  const { init, subject } = parseHeader(c, 'if');
  const cond = subject ? asCondition(c, subject) : missingCondition(c);
  const body = parseBody(c, 'if');
  let otherwise: If | Block | null = null;
  if (c.accept('else')) {
    if (c.at('if')) otherwise = c.nested(parseIf);
    else if (c.at('{')) otherwise = parseBlock(c);
    else c.fail(c.token.pos, 'invalid-else', 'else must be followed by if or statement block');
  }
  return { kind: 'If', pos, end: c.end, init, cond, body, otherwise };
}

type RangeClause = Pick<Range, 'kind' | 'lhs' | 'define' | 'rangePos' | 'x'>;

function parseForStart(c: Cursor): Stmt | RangeClause {
  const lhs = c.at('range') ? [] : parseExprList(c);
  const define = c.at(':=');
  if (lhs.length > 0) {
    if (!(define || c.at('=')) || c.peek().kind !== 'range') return finishSimpleStmt(c, lhs);
    c.take();
  }
  return { kind: 'Range', lhs, define, rangePos: c.take().pos, x: parseExpr(c) };
}

export function parseFor(c: Cursor): Stmt {
  const { pos } = c.take();
  const header = inHeader(c, 'for', () => {
    const first = c.at('{') || c.at(';') ? null : parseForStart(c);
    if (first?.kind === 'Range') return first;
    if (c.at('{')) return { kind: 'For', init: null, cond: first && asCondition(c, first), post: null } as const;
    if (!c.accept(';')) c.expected('{');
    if (c.at('{')) c.expected('for loop condition', 'missing-condition');
    const cond = c.at(';') ? null : parseSimpleStmt(c);
    c.expect(';');
    const post = c.at('{') ? null : parseSimpleStmt(c);
    if (post?.kind === 'Assign' && post.define) {
      c.complain(post.opPos, 'declaration-in-post', 'cannot declare in post statement of for loop');
    }
    return { kind: 'For', init: first, cond: cond && asCondition(c, cond), post } as const;
  });
  const body = parseBody(c, 'for');
  return { ...header, pos, end: body.end, body };
}

/** Parses the braces of a `switch` or `select`. `make` builds a clause from what `parseCase` read, or null. */
function parseClauses<Head, Clause>(
  c: Cursor,
  keyword: 'switch' | 'select',
  parseCase: (c: Cursor) => Head,
  make: (head: Head | null, rest: Omit<CaseClause, 'kind' | 'cases'>) => Clause,
): Clause[] {
  if (!c.at('{')) c.fail(c.token.pos, 'missing-braces', `missing { after ${keyword} clause`);
  const limit = c.take().partner;
  const clauses: Clause[] = [];
  while (!c.at('}') && !c.at('EOF')) {
    const { pos } = c.token;
    const parsed = c.item(limit, () => {
      if (!c.at('case') && !c.at('default')) c.expected('case or default or }', 'expected-case');
      const head = c.take().kind === 'case' ? parseCase(c) : null;
      const colon = c.expect(':').pos;
      const body = parseStmtList(c, limit, 'case or default or }');
      clauses.push(make(head, { pos, end: body.at(-1)?.end ?? colon + 1, colon, body }));
    });
    while (!parsed && c.index < limit && !c.at('case') && !c.at('default')) c.skipGroup();
  }
  c.expect('}');
  return clauses;
}

/** The parts of `x.(type)` or `v := x.(type)`, if that is what the statement is. */
function asTypeGuard(stmt: Stmt): { binding: Ident | null; x: Expr } | null {
  const declares = stmt.kind === 'Assign' && stmt.define && stmt.lhs.length === 1 && stmt.rhs.length === 1;
  const guard = declares ? stmt.rhs[0] : stmt.kind === 'ExprStmt' ? stmt.x : null;
  if (guard?.kind !== 'TypeAssert' || guard.type) return null;
  if (!declares) return { binding: null, x: guard.x };
  const [binding] = stmt.lhs;
  return binding.kind === 'Ident' ? { binding, x: guard.x } : null;
}

export function parseSwitch(c: Cursor): Stmt {
  const { pos } = c.take();
  const { init, subject } = parseHeader(c, 'switch');
  const guard = subject && asTypeGuard(subject);
  const tag = subject && !guard ? asCondition(c, subject) : null;
  const clauses = parseClauses(
    c,
    'switch',
    parseExprList,
    (cases, rest): CaseClause => ({ kind: 'CaseClause', cases, ...rest }),
  );
  if (guard) return { kind: 'TypeSwitch', pos, end: c.end, init, ...guard, clauses };
  return { kind: 'Switch', pos, end: c.end, init, tag, clauses };
}

export function parseSelect(c: Cursor): Stmt {
  const { pos } = c.take();
  const clauses = parseClauses(
    c,
    'select',
    parseSimpleStmt,
    (comm, rest): CommClause => ({ kind: 'CommClause', comm, ...rest }),
  );
  return { kind: 'Select', pos, end: c.end, clauses };
}
