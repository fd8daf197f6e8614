/** What a variable is a copy of. */
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { underlying, type Var } from '../../types/index.ts';
import type { Details } from '../plan.ts';
import {
  calledBody,
  callName,
  callsTo,
  functionName,
  initialValue,
  libraryType,
  line,
  loopOf,
  receiverOf,
  shape,
  targetOf,
  text,
} from '../questions.ts';
import type { FunctionNode, Survey } from '../survey.ts';
import { type Access, accessesOf, baseOf, isStore, readsAfter } from '../variables.ts';

export interface Copy {
  /** The function or the loop that the copy belongs to. */
  scope: tree.Node;
  details: Details;
}

const isLookedAtAfter = (s: Survey, e: tree.Expr, node: tree.Node): boolean => {
  const base = baseOf(s, e);
  return !!base && (base.role !== 'local' || readsAfter(s, base, node).length > 0);
};

/** The caller does more with it afterwards than pass it to the same function again. */
function isInspected(s: Survey, arg: tree.Expr, call: tree.Call): boolean {
  const base = baseOf(s, arg) as Var;
  const isPassedAgain = (user: tree.Node | null) =>
    user?.kind === 'Call' && calledBody(s, user) === calledBody(s, call);
  return base.role !== 'local' || readsAfter(s, base, call).some(({ whole }) => !isPassedAgain(s.parent(whole)));
}

function fromCaller(s: Survey, variable: Var, func: FunctionNode): Copy | null {
  const index = func.type.params.findIndex(({ name }) => name === s.declaration(variable));
  if (func.type.params[index]?.type.kind === 'DotsType') return null;
  const passed = callsTo(s, func).flatMap((call) => {
    const given = index < 0 ? receiverOf(s, call) : call.args[index];
    const arg = given && unparen(given.kind === 'Unary' && given.op === '&' ? given.x : given);
    const isKept = arg && arg.kind !== 'SliceExpr' && !s.contains(func, call) && isLookedAtAfter(s, arg, call);
    return isKept ? [{ origin: text(arg), originLine: line(call), inspected: isInspected(s, arg, call) }] : [];
  });
  if (index >= 0 && passed.length === 0) return null;
  return {
    scope: func,
    details: { role: index < 0 ? 'receiver' : 'param', func: functionName(func), ...(passed.length > 0 && passed[0]) },
  };
}

/** What the variable is a copy of, if the program goes on to look at that. */
export function copyIn(s: Survey, variable: Var): Copy | null {
  const name = s.declaration(variable);
  const func = name && s.functionOf(name);
  if (!name || !func || libraryType(variable.type)) return null;
  if (variable.role === 'param' || variable.role === 'receiver') return fromCaller(s, variable, func);
  const parent = s.parent(name);
  if (parent?.kind === 'Range') {
    const { kind } = shape(s, parent.x);
    if (parent.lhs[0] === name)
      return ['slice', 'array', 'basic'].includes(kind) ? { scope: parent, details: { role: 'index' } } : null;
    const isKept = kind !== 'signature' && kind !== 'basic' && isLookedAtAfter(s, parent.x, parent);
    return isKept ? { scope: parent, details: { role: 'element', origin: text(parent.x), ranged: kind } } : null;
  }
  const { kind } = underlying(variable.type);
  if (!parent || !['struct', 'array', 'slice'].includes(kind)) return null;
  const isFirstOfTwo = parent.kind === 'Assign' && parent.lhs[0] === name;
  const value = initialValue(s, variable) ?? (isFirstOfTwo ? parent.rhs[0] : undefined);
  // A slice counts only where it was taken out of something in order to grow.
  const grows = (access: Access) => callName(s, s.parent(access.whole)) === 'append' && access.whole === access.name;
  const isTakenOut = value?.kind === 'Index' || value?.kind === 'Selector';
  if (kind === 'slice' && !(isTakenOut && accessesOf(s, variable).some(grows))) return null;
  const source = value && sourceOf(s, value);
  const scope = loopOf(s, name) ?? func;
  if (!value || !source || !isLookedAtAfter(s, source, parent))
    return kind === 'slice' ? null : handedOn(s, variable, scope);
  const from = kind === 'slice' ? 'header' : value.kind === 'Index' ? shape(s, value.x).kind : value.kind;
  return { scope, details: { role: 'local', origin: text(value), originLine: line(value), from } };
}

/** Where a value was copied from: a place, an interface, or what a getter was asked of. */
function sourceOf(s: Survey, value: tree.Expr): tree.Expr | null {
  if (value.kind === 'TypeAssert') return value.x;
  if (value.kind !== 'Call') return value;
  const getter = calledBody(s, value);
  const isStored = ({ results: [result] }: tree.Return) => {
    const variable = result && baseOf(s, result);
    const declaration = variable && s.declaration(variable);
    return !!declaration && (!variableOf(s.info, result) || s.parent(declaration)?.kind === 'Range');
  };
  return getter && s.all('Return', getter).some(isStored) ? (receiverOf(s, value) ?? value.args[0] ?? null) : null;
}

/** A copy of the variable went into a slice or a map, and all its changes came too late for that. */
function handedOn(s: Survey, variable: Var, scope: tree.Node): Copy | null {
  const accesses = accessesOf(s, variable);
  for (const { name, whole } of accesses) {
    const parent = whole === name ? s.parent(name) : null;
    const holder = parent?.kind === 'Call' && callName(s, parent) === 'append' ? parent.args[0] : targetOf(s, name);
    if (!holder || (holder.kind === 'Ident' && !callName(s, parent)) || !isLookedAtAfter(s, holder, name)) continue;
    if (accesses.some((access) => isStore(access) && s.follows(access.name, name)) && !loopOf(s, name))
      return { scope, details: { role: 'original', origin: text(holder), originLine: line(name) } };
  }
  return null;
}
