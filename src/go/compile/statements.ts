import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import { assignAll, assignment, operatorAssignment } from './assignments.ts';
import type { Body, Labelled, Operand, Target } from './body.ts';
import { callResults, postponedCall } from './calls.ts';
import { assignable, ownedValue } from './conversions.ts';
import { beginEvaluation, operand, operands } from './expressions.ts';
import { halvedResult } from './halves.ts';
import { elemOf } from './kinds.ts';
import { forLoop, stepCheck } from './loops.ts';
import { step } from './probes.ts';
import { rangeLoop } from './ranges.ts';
import { selectStatement, switchStatement, typeSwitch } from './switches.ts';
import { variableOf } from './usage.ts';
import { owned } from './values.ts';

export function labelled(body: Body, name: string): Labelled {
  const { labels } = body.activation;
  if (!labels.has(name)) labels.set(name, {});
  return labels.get(name) as Labelled;
}

function unlabel(statement: tree.Stmt): { labels: string[]; inner: tree.Stmt } {
  const labels: string[] = [];
  let inner = statement;
  for (; inner.kind === 'Labeled'; inner = inner.stmt) labels.push(inner.label.name);
  return { labels, inner };
}

function declaresVariables(statement: tree.Stmt): boolean {
  const { inner } = unlabel(statement);
  return inner.kind === 'Assign'
    ? inner.define
    : inner.kind === 'DeclStmt' && inner.decls.some((d) => d.kind === 'VarDecl');
}

/**
 * A `goto` cannot jump forward over a declaration. So each stretch between declarations that has labels becomes a
 * `switch` in a loop, with the rest of the block after it inside that loop, from where it can jump back.
 */
export function statementList(body: Body, list: tree.Stmt[]): void {
  const gotoLabels = (s: tree.Stmt) => unlabel(s).labels.filter((name) => body.activation.gotoTargets.has(name));
  let loops = 0;
  for (let start = 0; start < list.length; ) {
    let end = start;
    while (end < list.length && !declaresVariables(list[end])) end++;
    // A declaration's own labels belong to the stretch before it.
    const stretch = list.slice(start, end + 1);
    const labels = stretch.flatMap(gotoLabels);
    if (labels.length > 0) {
      const [loop, next] = [body.unit.uniqueName('jumps'), body.unit.uniqueName('next')];
      for (const [i, name] of labels.entries())
        labelled(body, name).goto = { body, code: `${next}=${i + 1};continue ${loop};` };
      body.statement(stretch[0].pos, () =>
        body.emit(`${loop}:for(let ${next}=0;;){${stepCheck(body, false)}switch(${next}){case 0:`),
      );
      loops++;
    }
    for (const [i, item] of stretch.entries()) {
      for (const name of gotoLabels(item)) body.emit(`case ${labels.indexOf(name) + 1}:`);
      if (start + i < end) statement(body, item);
    }
    if (labels.length > 0) body.emit('}');
    if (end < list.length) statement(body, list[end]);
    start = end + 1;
  }
  if (loops > 0) body.emit('break}'.repeat(loops));
}

export function block(body: Body, list: tree.Stmt[]): void {
  body.emit('{');
  statementList(body, list);
  body.emit('}');
}

export function statement(body: Body, labelledStatement: tree.Stmt): void {
  const { labels, inner } = unlabel(labelledStatement);
  body.statement(inner.pos, () =>
    step(body, 'statement', (s) =>
      plainStatement(body, s, labels.length > 0 ? labelled(body, labels[labels.length - 1]) : {}),
    )(inner),
  );
}

/** `label` receives the targets of a `break` or `continue` that names this statement. */
function plainStatement(body: Body, s: tree.Stmt, label: Labelled): void {
  switch (s.kind) {
    case 'Block':
      block(body, s.body);
      break;
    case 'ExprStmt': {
      const x = unparen(s.x);
      beginEvaluation(body, [x]);
      if (x.kind === 'Call' && !body.info.types.get(x)?.value) callResults(body, x);
      else operand(body, x);
      break;
    }
    case 'Send': {
      beginEvaluation(body, [s.chan, s.value]);
      const channel = operand(body, s.chan);
      body.blockOn(body.call('send', channel.code, ownedValue(body, s.value, elemOf(channel.type))));
      break;
    }
    case 'Assign':
      assignment(body, s.lhs, s.rhs, s.define);
      break;
    case 'OpAssign':
      operatorAssignment(body, s);
      break;
    case 'DeclStmt':
      for (const decl of s.decls) {
        if (decl.kind === 'VarDecl') body.statement(decl.pos, () => assignment(body, decl.names, decl.values, true));
      }
      break;
    case 'Branch':
      if (s.keyword !== 'fallthrough') {
        body.emit(body.jump((s.label ? labelled(body, s.label.name) : body.innermost)[s.keyword] as Target));
      }
      break;
    case 'CallStmt':
      beginEvaluation(body, [s.call]);
      postponedCall(body, s);
      break;
    case 'Return':
      returnStatement(body, s);
      break;
    case 'If':
      ifStatement(body, s);
      break;
    case 'For':
      forLoop(body, s, label);
      break;
    case 'Range':
      rangeLoop(body, s, label);
      break;
    case 'Switch':
      switchStatement(body, s, label);
      break;
    case 'TypeSwitch':
      typeSwitch(body, s, label);
      break;
    case 'Select':
      selectStatement(body, s, label);
      break;
  }
}

export function condition(body: Body, e: tree.Expr): string {
  beginEvaluation(body, [e]);
  return operand(body, e).code;
}

/** A chain of `else if` stays flat, however long: each arm leaves a block when it is done. */
function ifStatement(body: Body, first: tree.If): void {
  const done = body.unit.uniqueName('if');
  body.emit(`${done}:{`);
  let arm: tree.If | tree.Block | null = first;
  for (; arm?.kind === 'If'; arm = arm.otherwise) {
    const { init, cond, body: then, otherwise } = arm;
    if (init) statement(body, init);
    body.statement(cond.pos, () => body.emit(`if(${condition(body, cond)}){`));
    statementList(body, then.body);
    body.emit(otherwise ? `break ${done}}` : '}');
  }
  if (arm) block(body, arm.body);
  body.emit('}');
}

export function leave(body: Body, results: Operand[]): void {
  step(body, 'leave', (values) => {
    const codes = values.map((value) => (body.activation.convention?.result ? halvedResult(body, value) : value.code));
    body.emit(`return ${codes.length > 1 ? `[${codes}]` : codes.join('')};`);
  })(results);
}

function returnStatement(body: Body, s: tree.Return): void {
  const { results, resultTypes, exit } = body.activation;
  beginEvaluation(body, s.results);
  const values = operands(body, s.results);
  if (results && exit) {
    if (values.length > 0) assignAll(body, results, values);
    body.emit(body.jump(exit));
    return;
  }
  const { addressed, captured } = body.scope.usage;
  const result = (value: Operand, i: number) => {
    // A local that nothing else can reach dies here, so the caller may have it.
    const variable = s.results.length === 1 && values.length === 1 ? variableOf(body.info, s.results[0]) : null;
    const dying =
      variable !== null && variable.role !== 'package' && !addressed.has(variable) && !captured.has(variable);
    const type = resultTypes[i];
    const code = owned(body.unit, assignable(body, dying ? { ...value, fresh: true } : value, type));
    return { code, type, origin: value.origin, halves: value.halves };
  };
  leave(body, values.map(result));
}
