/** What a call of the learner's function can do, besides returning. */
import { variableOf } from '../compile/usage.ts';
import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Var } from '../types/index.ts';
import { calledBody, callName, conversionTo } from './questions.ts';
import type { FunctionNode, Survey } from './survey.ts';
import { accessAt, baseOf } from './variables.ts';

/** `*p` or `p.x`, for a parameter `p`: what that points to, and nothing that a copy of it would share. */
function isOneStepAway(s: Survey, target: tree.Expr): boolean {
  const e = unparen(target);
  const isPlain = e.kind === 'Unary' || (e.kind === 'Selector' && s.info.selections.get(e)?.path.length === 1);
  return isPlain && ['param', 'receiver'].includes(variableOf(s.info, e.x)?.role ?? '');
}

export const targetsIn = (s: Survey, root: tree.Node): tree.Expr[] => [
  ...s.all('Assign', root).flatMap(({ lhs }) => lhs),
  ...s.all('OpAssign', root).map(({ x }) => x),
];

const HARMLESS = /^(?:append|len|cap|make|new|min|max|strings\.\w+|math\.\w+|fmt\.Sprint\w*)$/;

/** Whatever the function does, it does by storing. */
const onlyStores = (s: Survey, func: FunctionNode): boolean =>
  s.all('Send', func).length === 0 &&
  s
    .all('Call', func)
    .every((call) => HARMLESS.test(callName(s, call)) || conversionTo(s, call) || calledBody(s, call) === func);

/** The callee stores into fields and does no more, so it can have kept neither the pointer nor the values. */
export function onlyChanges(s: Survey, call: tree.Call): boolean {
  const callee = calledBody(s, call) as FunctionNode;
  const outside = targetsIn(s, callee).filter((target) => variableOf(s.info, target)?.role !== 'local');
  const bases = new Set(outside.map((target) => baseOf(s, target)));
  return bases.size === 1 && outside.every((target) => isOneStepAway(s, target)) && onlyStores(s, callee);
}

/** All that it stores into is its own, so it can act only through its results. */
export function isPure(s: Survey, func: FunctionNode): boolean {
  const staysInside = (target: tree.Expr) => {
    const [name] = s.all('Ident', target);
    const declaration = s.declaration(baseOf(s, target) as Var);
    return !!declaration && s.contains(func, declaration) && !accessAt(s, name).indirect;
  };
  return onlyStores(s, func) && targetsIn(s, func).every(staysInside);
}
