import { unparen } from '../syntax/index.ts';
import type { CallStmt, Expr, ExprStmt, If, Select, Send, Stmt } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { checkAssignment, checkOpAssignment, checkReturn } from './assignments.ts';
import { channelElement } from './channels.ts';
import { type Context, inNewScope, report } from './context.ts';
import { checkLocalDeclaration } from './declarations.ts';
import { pivotOf } from './diagnostics.ts';
import { evaluate, requireNonGeneric, requireValues, singleValue, skim } from './expressions.ts';
import { msg } from './message.ts';
import { isBoolean } from './predicates.ts';
import { checkRange } from './ranges.ts';
import { checkSingleDefault, checkSwitch, checkTypeSwitch } from './switches.ts';
import { calledBuiltin } from './termination.ts';
import { boolType } from './universe.ts';
import { adoptType } from './untyped.ts';

const STATEMENT_BUILTINS = new Set(['clear', 'close', 'copy', 'delete', 'panic', 'print', 'println', 'recover']);

function isReceive(e: Expr): boolean {
  const inner = unparen(e);
  return inner.kind === 'Unary' && inner.op === '<-';
}

/** What a checked expression does: only an `action` may stand as a statement. */
function roleOf(c: Context, e: Expr): 'action' | 'conversion' | 'computation' {
  const call = unparen(e);
  if (call.kind !== 'Call') return isReceive(e) ? 'action' : 'computation';
  if (c.info.types.get(call.fun)?.mode === 'type') return 'conversion';
  const builtin = calledBuiltin(c.info, call);
  return !builtin || STATEMENT_BUILTINS.has(builtin) ? 'action' : 'computation';
}

function checkExpressionStatement(c: Context, s: ExprStmt): void {
  const x = requireNonGeneric(c, evaluate(c, s.x));
  if (x?.mode === 'builtin' || x?.mode === 'type') requireValues(c, x);
  else if (x && roleOf(c, s.x) !== 'action') report(c, x, 'unused-value', msg`${x} is not used`);
}

function checkCallStatement(c: Context, { keyword, call }: CallStmt): void {
  if (unparen(call).kind !== 'Call') {
    report(c, call, 'not-a-call', `expression in ${keyword} must be function call`);
    skim(c, [call]);
    return;
  }
  const x = evaluate(c, call);
  const role = x && roleOf(c, call);
  if (!x || role === 'action') return;
  if (role === 'conversion') report(c, x, 'not-a-call', msg`${keyword} requires function call, not conversion ${x}`);
  else report(c, x, 'unused-value', msg`${keyword} discards result of ${x}`);
}

function checkSend(c: Context, s: Send): void {
  const chan = singleValue(c, s.chan);
  const value = singleValue(c, s.value);
  const elem = chan && value && channelElement(c, s, chan, 'send');
  if (elem) assign(c, value, elem, 'send');
}

function checkCondition(c: Context, e: Expr, keyword: 'if' | 'for'): void {
  const x = singleValue(c, e);
  if (x && isBoolean(x.type)) adoptType(c, x, boolType);
  else if (x) report(c, e, 'non-boolean-condition', `non-boolean condition in ${keyword} statement`);
}

/** The context of a statement that may begin with a simple statement. */
function afterInit(outer: Context, init: Stmt | null): Context {
  if (!init) return outer;
  const c = inNewScope(outer);
  checkStatement(c, init);
  return c;
}

function checkIf(outer: Context, first: If): void {
  let c = outer;
  let s: If['otherwise'] = first;
  for (; s?.kind === 'If'; s = s.otherwise) {
    c = afterInit(c, s.init);
    checkCondition(c, s.cond, 'if');
    checkStatement(c, s.body);
  }
  if (s) checkStatement(c, s);
}

function isCommunication(s: Stmt): boolean {
  if (s.kind === 'Assign') return s.rhs.length === 1 && isReceive(s.rhs[0]);
  return s.kind === 'Send' || (s.kind === 'ExprStmt' && isReceive(s.x));
}

function checkSelect(c: Context, s: Select): void {
  checkSingleDefault(
    c,
    s.clauses.filter((clause) => !clause.comm),
  );
  for (const { comm, body } of s.clauses) {
    if (!comm || isCommunication(comm)) checkStatements(inNewScope(c), comm ? [comm, ...body] : body);
    else {
      const pos = comm.kind === 'ExprStmt' ? pivotOf(comm.x) : comm.pos;
      report(c, pos, 'invalid-select-case', 'select case must be send or receive (possibly with assignment)');
    }
  }
}

function checkStatement(c: Context, s: Stmt): void {
  c.check.progress = s.pos;
  switch (s.kind) {
    case 'ExprStmt':
      checkExpressionStatement(c, s);
      break;
    case 'Assign':
      checkAssignment(c, s);
      break;
    case 'OpAssign':
      checkOpAssignment(c, s);
      break;
    case 'Return':
      checkReturn(c, s);
      break;
    case 'Block':
      checkStatements(inNewScope(c), s.body);
      break;
    case 'If':
      checkIf(c, s);
      break;
    case 'For': {
      const inner = afterInit(c, s.init);
      if (s.cond) checkCondition(inner, s.cond, 'for');
      if (s.post) checkStatement(inner, s.post);
      checkStatement(inner, s.body);
      break;
    }
    case 'Range':
      checkRange(inNewScope(c), s);
      break;
    case 'Switch':
      checkSwitch(afterInit(c, s.init), s);
      break;
    case 'TypeSwitch':
      checkTypeSwitch(afterInit(c, s.init), s);
      break;
    case 'Select':
      checkSelect(c, s);
      break;
    case 'Send':
      checkSend(c, s);
      break;
    case 'CallStmt':
      checkCallStatement(c, s);
      break;
    case 'DeclStmt':
      for (const decl of s.decls) checkLocalDeclaration(c, decl);
      break;
    case 'Labeled':
      checkStatement(c, s.stmt);
      break;
    // The parser has matched each branch with its target.
    case 'Branch':
    case 'EmptyStmt':
  }
}

export function checkStatements(c: Context, stmts: Stmt[]): void {
  for (const s of stmts) checkStatement(c, s);
}
