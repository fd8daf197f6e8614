import type { Body, Operand } from '../../compile/body.ts';
import { descriptor } from '../../compile/descriptors.ts';
import { fieldPlace, load, valuePlace } from '../../compile/places.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen, walk } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { hasPointerReceiver } from '../../types/index.ts';
import { targetsIn } from '../effects.ts';
import { isPath, limited, type Plan, peek } from '../plan.ts';
import {
  calledBody,
  calledFunc,
  callName,
  callsOf,
  callsTo,
  holderOf,
  line,
  loopOf,
  PRINTING,
  reachedFrom,
  receiverOf,
  shape,
  statementOf,
  text,
} from '../questions.ts';
import type { FunctionNode, Survey } from '../survey.ts';
import { baseOf } from '../variables.ts';

const defersOf = (s: Survey, root?: tree.Node) => s.all('CallStmt', root).filter(({ keyword }) => keyword === 'defer');

/** The variables and fields whose values a deferred call takes along. */
function savedPaths(s: Survey, call: tree.Call): tree.Expr[] {
  const [func, receiver] = [calledFunc(s, call), receiverOf(s, call)];
  const copied = receiver && func?.decl && !hasPointerReceiver(func) ? [receiver] : [];
  const paths: tree.Expr[] = [];
  for (const arg of [...copied, ...call.args]) {
    walk(arg, (node) => {
      if (node.kind === 'FuncLit' || (node.kind === 'Unary' && node.op === '&')) return false;
      if (node.kind === 'Call' && calledBody(s, node)) return false;
      if (!s.info.types.has(node as tree.Expr) || !isPath(s.info, node as tree.Expr)) return true;
      paths.push(node as tree.Expr);
      return false;
    });
  }
  return paths.filter((path) => ['basic', 'struct', 'array', 'slice', 'interface'].includes(shape(s, path).kind));
}

/** The deferred function puts the saved value back. */
function restores(s: Survey, callee: FunctionNode | null, path: tree.Expr): boolean {
  const holders = [baseOf(s, path), holderOf(s, path)];
  const isHolder = (target: tree.Expr) => holders.includes(holderOf(s, target)) || holders.includes(baseOf(s, target));
  return !!callee && reachedFrom(s, callee).some((node) => targetsIn(s, node).some(isHolder));
}

/** The variable is used again for the same job, so each `defer` means the value of its own time. */
const isDeferredAgain = (s: Survey, statement: tree.CallStmt): boolean =>
  !PRINTING.test(callName(s, statement.call)) &&
  defersOf(s, s.functionOf(statement)).some(
    (other) => s.follows(other, statement) && text(other.call) === text(statement.call),
  );

/** The text of a builder was taken by the `defer`, and more was written afterwards. */
function watchBuilders(s: Survey, plan: Plan, statement: tree.CallStmt): void {
  const func = s.functionOf(statement);
  for (const read of s.parent(statement) === func?.body
    ? callsOf(s, /^(?:strings\.Builder|bytes\.Buffer)\.String$/, statement)
    : []) {
    const builder = s.functionOf(read) === func && text(receiverOf(s, read) ?? read);
    for (const write of callsOf(s, /^(?:strings\.Builder|bytes\.Buffer)\.Write/, func)) {
      const user = s.parent(write);
      if (user?.kind !== 'ExprStmt' || !s.follows(write, statement) || text(receiverOf(s, write) ?? write) !== builder)
        continue;
      plan.whenReached(user, plan.suspect('defer-read-early', statement, { name: text(read), writeLine: line(write) }));
    }
  }
}

/** A deferred call saved a value, and the variable changed before the call ran. */
export function earlyArguments(s: Survey, plan: Plan): void {
  for (const statement of defersOf(s)) {
    const call = statement.call as tree.Call;
    const [elapsed] = call.args.flatMap((arg) => (arg.kind === 'FuncLit' ? [] : callsOf(s, /^time\.Since$/, arg)));
    if (elapsed) plan.whenReached(statement, plan.suspect('defer-timed-early', statement, { name: text(elapsed) }));
    watchBuilders(s, plan, statement);
    // In a loop each round means its own value.
    if (loopOf(s, statement) || /^(?:close|delete)$/.test(callName(s, call))) continue;
    const callee = calledBody(s, call);
    for (const path of savedPaths(s, call)) {
      if (restores(s, callee, path) || isDeferredAgain(s, statement)) continue;
      // Handing a value to a literal, which could have seen the variable, is how one asks for the old value;
      // and a parameter's first value is what the function was called with.
      const aware = callee?.kind === 'FuncLit' || variableOf(s.info, path)?.role === 'param';
      const suspect = plan.suspect('defer-saved', statement, { name: text(path), aware });
      watchSaved(plan, statement, suspect, (body) => peek(body, path));
    }
    for (const arg of callee?.kind === 'FuncLit' ? [] : call.args.map(unparen)) {
      const receiver = arg.kind === 'Call' && receiverOf(s, arg);
      const field = receiver && isPath(s.info, receiver) && fieldReturnedBy(s, arg);
      if (!field) continue;
      const suspect = plan.suspect('defer-saved', statement, { name: text(arg) });
      watchSaved(plan, statement, suspect, (body) =>
        load(body, fieldPlace(body, valuePlace(peek(body, receiver)), field)),
      );
    }
  }
}

/** For a call of a method that only returns a field of its receiver, the way to that field. */
function fieldReturnedBy(s: Survey, call: tree.Call): number[] | undefined {
  const [only, ...others] = calledBody(s, call)?.body?.body ?? [];
  const [result] = only?.kind === 'Return' && others.length === 0 ? only.results : [];
  const isOwn = call.fun.kind === 'Selector' && s.info.selections.get(call.fun)?.path.length === 0;
  const isField =
    isOwn && result?.kind === 'Selector' && variableOf(s.info, result.x)?.role === 'receiver' && isPath(s.info, result);
  return isField && shape(s, result).kind === 'basic' ? s.info.selections.get(result)?.path : undefined;
}

function watchSaved(plan: Plan, statement: tree.CallStmt, suspect: number, read: (body: Body) => Operand): void {
  plan.after(statement, (body) => {
    const { type, code } = read(body);
    const watch = body.call('watchSaved', suspect, descriptor(body.unit, type), `()=>${code}`, '$deferred');
    return limited(body, `$deferred=${watch},false`, 20);
  });
}

/** `os.Exit` was reached with a deferred call pending in the same function. */
export function skippedDefers(s: Survey, plan: Plan): void {
  for (const exit of callsOf(s, /^(?:os\.Exit|log\.Fatal(?:f|ln)?)$/)) {
    const [func, statement] = [s.functionOf(exit), statementOf(s, exit)];
    const isPending = (defer: tree.CallStmt) => s.parent(defer) === func?.body && s.follows(exit, defer);
    const pending = func && defersOf(s, func).find(isPending);
    if (!pending || statement?.kind !== 'ExprStmt') continue;
    const details = { name: callName(s, exit), deferred: text(pending.call), deferLine: line(pending) };
    plan.whenReached(statement, plan.suspect('exit-skipped-defer', exit, details));
  }
}

/** A `recover` that no deferred function calls directly can stop nothing. */
export function idleRecovers(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^recover$/)) {
    const func = s.functionOf(call);
    const calls = func ? callsTo(s, func) : [];
    const isMain = func?.kind === 'FuncDecl' && func.name.name === 'main';
    const neverDeferred = (isMain || calls.length > 0) && calls.every((use) => s.parent(use)?.kind !== 'CallStmt');
    if (neverDeferred || s.parent(call)?.kind === 'CallStmt') plan.state('idle-recover', call);
  }
}
