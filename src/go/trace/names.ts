import type { Body, Operand } from '../compile/body.ts';
import { elemOf, kindOf } from '../compile/kinds.ts';
import type { Point } from '../runtime/trace/plan.ts';
import { exprString, unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Type } from '../types/index.ts';
import { unalias, underlying } from '../types/index.ts';
import type { Planner } from './planner.ts';

// The words of the source by which a picture calls channels, locks and deferred calls.

const MAX_SOURCE = 40;

function sourceOf(e: tree.Expr): string {
  const x = unparen(e);
  const characters = [...(x.kind === 'FuncLit' ? 'func() {…}' : exprString(x)).slice(0, 2 * MAX_SOURCE + 2)];
  return characters.length > MAX_SOURCE ? `${characters.slice(0, MAX_SOURCE).join('')}…` : characters.join('');
}

function pointsIntoSync(type: Type): boolean {
  const elem = kindOf(type) === 'pointer' && unalias(elemOf(type));
  return !!elem && elem.kind === 'named' && elem.object.pkg?.path === 'sync';
}

function named(planner: Planner, body: Body, value: Operand, text: string): Operand {
  const id = planner.plan.names.push({ text, elem: planner.type(elemOf(value.type)) }) - 1;
  return { ...value, code: body.call('traceName', value.code, id) };
}

/** The value of `e`, which on the way lends its name to a channel or a lock. */
export function withName(planner: Planner, body: Body, e: tree.Expr, value: Operand): Operand {
  if (e.kind === 'Unary' && e.op === '&' && pointsIntoSync(value.type) && unparen(e.x).kind !== 'CompositeLit') {
    return named(planner, body, value, sourceOf(e.x));
  }
  if (kindOf(value.type) !== 'chan') return value;
  if (e.kind === 'Ident' || e.kind === 'Selector' || e.kind === 'Index')
    return named(planner, body, value, sourceOf(e));
  const mode = e.kind === 'Call' && body.info.types.get(e.fun)?.mode;
  if (e.kind !== 'Call' || mode === 'builtin' || mode === 'type') return value;
  return named(planner, body, value, `${sourceOf(e.fun)}(${e.args.length > 0 ? '…' : ''})`);
}

function receiverOf(body: Body, call: tree.Call): tree.Expr | null {
  const fun = unparen(call.fun);
  return fun.kind === 'Selector' && body.info.selections.get(fun)?.kind === 'methodValue' ? fun.x : null;
}

/** The arguments of a call, where the receiver of `mu.Lock()` and the like gets its name. */
export function withNamedReceiver(planner: Planner, body: Body, call: tree.Call, args: Operand[]): Operand[] {
  const receiver = receiverOf(body, call);
  if (!receiver || !pointsIntoSync(args[0].type)) return args;
  return [named(planner, body, args[0], sourceOf(receiver)), ...args.slice(1)];
}

export function describeCall(planner: Planner, body: Body, call: tree.Call, args: Operand[]): Point['call'] {
  const receiver = receiverOf(body, call);
  const { mode, type } = body.info.types.get(call.fun) ?? {};
  const signature = mode !== 'builtin' && type ? underlying(body.concrete(type)) : null;
  return {
    callee: sourceOf(call.fun),
    receiver: receiver && {
      source: sourceOf(receiver),
      type: kindOf(args[0].type) === 'interface' ? -1 : planner.type(args[0].type),
    },
    sources: call.args.slice(0, 8).map(sourceOf),
    types: args.slice(receiver ? 1 : 0).map((arg) => planner.type(arg.type)),
    packed: signature?.kind === 'signature' && signature.variadic && !call.spread,
  };
}
