import type { Activation, Body, Operand } from '../compile/body.ts';
import type { Probe } from '../compile/probes.ts';
import type { Unit } from '../compile/unit.ts';
import { variableOf } from '../compile/usage.ts';
import { shortFunctionName } from '../runtime/trace/scalars.ts';
import { unparen } from '../syntax/index.ts';
import { NO_POS } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import { armsOf, branchesOf, FRAME, FrameWriter } from './frames.ts';
import { describeCall, withName, withNamedReceiver } from './names.ts';
import type { Planner } from './planner.ts';
import { type Capture, isShown, Readers } from './variables.ts';

const SIMPLE = new Set<tree.Stmt['kind']>(['Assign', 'OpAssign', 'ExprStmt', 'Send', 'CallStmt', 'DeclStmt']);

const declaresNoVariable = (s: tree.Stmt): boolean =>
  s.kind === 'DeclStmt' && s.decls.every((decl) => decl.kind !== 'VarDecl');

const unlabelled = (s: tree.Stmt): tree.Stmt => (s.kind === 'Labeled' ? unlabelled(s.stmt) : s);

/** Instruments the learner's code to keep a shadow stack and report its steps. The tables go into `planner`. */
export function traceProbe(unit: Unit, planner: Planner): Probe {
  const { plan } = planner;
  const readers = new Readers(planner);
  const frames = new Map<Activation, FrameWriter>();
  const captures = new Map<tree.Block, Capture[]>();
  const conditions = new Map<tree.Expr, 'If' | 'For'>();
  /** What goes before and after certain statements on behalf of the one that holds them. */
  const preludes = new Map<tree.Stmt, (body: Body) => void>();
  const postludes = new Map<tree.Stmt, (body: Body) => void>();
  const frameOf = (body: Body) => frames.get(body.activation) as FrameWriter;
  let hasGlobals = false;

  function prepareLoop(frame: FrameWriter, s: tree.For): void {
    if (s.cond) conditions.set(unparen(s.cond), 'For');
    const declared = s.init?.kind === 'Assign' && s.init.define ? s.init.lhs : [];
    const renew = (body: Body) => {
      const { captured, addressed } = body.scope.usage;
      for (const variable of declared.flatMap((name) => variableOf(body.info, name) ?? [])) {
        if (captured.has(variable) || addressed.has(variable)) frame.refresh(body, variable);
      }
    };
    for (const first of [s.body.body[0], s.post]) if (first) preludes.set(unlabelled(first), renew);
  }

  function prepareBindings(frame: FrameWriter, s: tree.Stmt): void {
    for (const branch of branchesOf(s)) {
      const binds =
        s.kind === 'Range' ? s.lhs.length > 0 : s.kind === 'TypeSwitch' || ('comm' in branch && branch.comm !== null);
      if (!binds || branch.body.length === 0) continue;
      const pos = s.kind === 'Range' ? s.pos : branch.pos;
      preludes.set(unlabelled(branch.body[0]), (body) => frame.pass(body, 'bind', pos));
    }
  }

  function compound(body: Body, frame: FrameWriter, s: tree.Stmt, next: () => void): void {
    if (s.kind === 'For') prepareLoop(frame, s);
    else prepareBindings(frame, s);
    if (s.kind === 'If') for (const arm of armsOf(s)) if (arm.kind === 'If') conditions.set(unparen(arm.cond), 'If');
    if (s.kind === 'Switch') frame.pass(body, 'reach', s.pos, s.tag ?? undefined);
    else if (s.kind !== 'Block') frame.reach(body, s.pos);
    // A loop over a channel waits at its head.
    const last = s.kind === 'Range' && s.body.body.at(-1);
    if (last) {
      const head = frame.point(body, 'reach', s.pos);
      postludes.set(unlabelled(last), (inner) => inner.emit(`${inner.call('reachPoint', FRAME, head)};`));
    }
    frame.within(s, next);
  }

  function condition(body: Body, e: tree.Expr, evaluate: () => Operand): Operand {
    const frame = frameOf(body);
    frame.moveTo(e.pos);
    frame.reach(body, e.pos, e);
    const value = evaluate();
    if (conditions.get(e) === 'For') return value;
    const test = body.hoist(value.code);
    const [yes, no] = [frame.point(body, 'true', e.pos, e), frame.point(body, 'false', e.pos, e)];
    body.emit(`${body.call('passPoint', FRAME, `${test}?${yes}:${no}`)};`);
    return { ...value, code: test };
  }

  function closure(body: Body, e: tree.FuncLit, evaluate: () => Operand): Operand {
    const found = readers.capturesOf(body, e);
    captures.set(e.body, found);
    const value = evaluate();
    if (found.length === 0) return value;
    const id = plan.closures.push(found.map(({ variable, how }) => readers.plan(body, variable, how, -1))) - 1;
    const list = `[${found.map(({ variable }) => readers.code(body, variable))}]`;
    return { ...value, code: body.call('traceClosure', value.code, id, list) };
  }

  return {
    functionBody(body, next, signature, block) {
      if (!hasGlobals) readers.registerGlobals(unit);
      hasGlobals = true;
      const frame = new FrameWriter(planner, readers);
      frames.set(body.activation, frame);
      frame.showsReturn = signature.results.length > 0 || body.name === 'main.main';
      const { receiver, params, results } = signature;
      const id = plan.functions.length;
      plan.functions.push({
        name: shortFunctionName(body.name),
        results: results.some(isShown) ? [] : results.map(({ type }) => planner.type(body.concrete(type))),
        unwind: frame.point(body, 'unwind', block.end),
        leave: frame.point(body, 'return', block.end),
      });
      body.variables.add(FRAME);
      body.emit(`${FRAME}=${body.call('enterFrame', id, frame.point(body, 'reach', block.pos))};`);
      for (const { variable, how } of captures.get(block) ?? []) frame.add(body, variable, how);
      for (const variable of [...(receiver ? [receiver] : []), ...params, ...results]) frame.add(body, variable);
      if (block.pos !== NO_POS && frame.variableCount > 0) frame.pass(body, 'call', block.pos);
      next(signature, block);
      if (block.end !== NO_POS) frame.reach(body, block.end);
      // Any other function returns through `leave`.
      if (!body.activation.results) body.emit(`${body.call('leaveFrame', FRAME, frame.showsReturn ? '[]' : 'null')};`);
    },

    leave(body, next, results) {
      const values = results.map((result) => ({ ...result, code: body.hoist(result.code) }));
      const shown = frameOf(body).showsReturn ? `[${values.map(({ code }) => code)}]` : 'null';
      body.emit(`${body.call('leaveFrame', FRAME, shown)};`);
      next(values);
    },

    statement(body, next, s) {
      if (s.pos === NO_POS) return next(s);
      const frame = frameOf(body);
      frame.moveTo(s.pos);
      preludes.get(s)?.(body);
      if (s.kind === 'Branch' || s.kind === 'EmptyStmt' || declaresNoVariable(s)) next(s);
      else if (s.kind !== 'Return' && !SIMPLE.has(s.kind)) compound(body, frame, s, () => next(s));
      else {
        frame.reach(body, s.pos, s);
        next(s);
        const defers = s.kind === 'CallStmt' && s.keyword === 'defer';
        if (s.kind !== 'Return') frame.pass(body, defers ? 'defer' : 'statement', s.pos, s);
      }
      postludes.get(s)?.(body);
    },

    declare(body, next, variable, value) {
      next(variable, value);
      // Named results are declared before the frame exists, and join it with the parameters.
      frames.get(body.activation)?.add(body, variable);
    },

    expression(body, next, e) {
      if (e.kind === 'FuncLit') return closure(body, e, () => next(e));
      if (conditions.has(e)) return condition(body, e, () => next(e));
      return withName(planner, body, e, next(e));
    },

    call: (body, next, call, args) => next(call, withNamedReceiver(planner, body, call, args)),

    postpone(body, next, statement, args) {
      const call = statement.call as tree.Call;
      next(statement, withNamedReceiver(planner, body, call, args));
      if (statement.keyword !== 'defer') return;
      const point = frameOf(body).point(body, 'defer', statement.pos);
      plan.points[point].call = describeCall(planner, body, call, args);
      body.emit(`${body.call('traceDefer', FRAME, '$deferred', point)};`);
    },
  };
}
