import { unparen } from '../../syntax/index.ts';
import type { CallStmt, ExprStmt } from '../../syntax/tree.ts';
import type { Func } from '../model.ts';
import { isString } from '../predicates.ts';
import { calleeName, calleeOf, fullName, type Inspection, receiverOf } from './inspection.ts';

/** By package, the functions that are called only for their result. */
const PURE_FUNCTIONS = new Map([
  ['context', /^With(?:Cancel|Deadline|Timeout|Value)$/],
  ['errors', /^New$/],
  ['fmt', /^(?:Errorf|(?:Sprint|Append)(?:f|ln)?)$/],
  ['maps', /^(?!Copy$|DeleteFunc$|Insert$)/],
  ['slices', /^(?!Reverse$|Sort(?:Stable)?(?:Func)?$)/],
  ['sort', /^Reverse$/],
]);

function isPure(callee: Func): boolean {
  if (callee.decl && !receiverOf(callee)) {
    return Boolean(callee.pkg?.library && PURE_FUNCTIONS.get(callee.pkg.path)?.test(callee.name));
  }
  const { name, type } = callee;
  if (type.kind !== 'signature' || type.params.length > 0 || type.results.length !== 1) return false;
  return (name === 'String' || name === 'Error') && isString(type.results[0].type);
}

export function checkUnusedResult(v: Inspection, s: ExprStmt): void {
  const call = unparen(s.x);
  const callee = call.kind === 'Call' && calleeOf(v, call);
  if (callee && isPure(callee))
    v.warn(call.pos, 'unusedresult', `result of ${fullName(v, call, callee)} call not used`);
}

/** `Wait` may run before the new goroutine gets to its `Add`. */
export function checkLateAdd(v: Inspection, { keyword, call }: CallStmt): void {
  const first =
    keyword === 'go' && call.kind === 'Call' && call.fun.kind === 'FuncLit' ? call.fun.body.body[0] : undefined;
  if (first?.kind !== 'ExprStmt' || first.x.kind !== 'Call' || calleeName(v, first.x) !== '(*sync.WaitGroup).Add')
    return;
  v.warn(first.x.lparen, 'waitgroup', 'WaitGroup.Add called from inside new goroutine');
}
