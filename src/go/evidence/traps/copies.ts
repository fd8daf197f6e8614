/** Changes that were made to a copy, and went nowhere. */
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { underlying, type Var } from '../../types/index.ts';
import { type Details, isPath, limited, type Plan, peek, peekVariable, shown } from '../plan.ts';
import {
  calledBody,
  callName,
  callsTo,
  functionName,
  initialValue,
  isPrinted,
  libraryType,
  line,
  loopOf,
  pairsOf,
  pointedTo,
  receiverOf,
  shape,
  text,
  typeText,
} from '../questions.ts';
import { addTo, type FunctionNode, type Survey } from '../survey.ts';
import { type Access, accessesOf, baseOf, isStore, readsAfter } from '../variables.ts';

interface Change {
  access: Access;
  statement: tree.Stmt;
}

/** A store into the variable itself, or a statement that hands its address to the learner's own code. */
function changeAt(s: Survey, access: Access): Change | null {
  if (access.indirect) return null;
  const parent = s.parent(access.whole);
  if (isStore(access))
    return parent?.kind === 'Assign' || parent?.kind === 'OpAssign' ? { access, statement: parent } : null;
  const call = access.use === 'address' && parent ? s.parent(parent) : null;
  const statement = call?.kind === 'Call' && calledBody(s, call) && s.parent(call);
  return statement && statement.kind === 'ExprStmt' && onlyChanges(s, call) ? { access, statement } : null;
}

/** `*p` or `p.x`, for a parameter `p`: what that points to, and nothing that a copy of it would share. */
function isOneStepAway(s: Survey, target: tree.Expr): boolean {
  const e = unparen(target);
  const isPlain = e.kind === 'Unary' || (e.kind === 'Selector' && s.info.selections.get(e)?.path.length === 1);
  return isPlain && ['param', 'receiver'].includes(variableOf(s.info, e.x)?.role ?? '');
}

/** The callee stores into fields and does no more, so it can have kept neither the pointer nor the values. */
function onlyChanges(s: Survey, call: tree.Call): boolean {
  const callee = calledBody(s, call) as FunctionNode;
  const targets = [
    ...s.all('Assign', callee).flatMap(({ lhs }) => lhs),
    ...s.all('OpAssign', callee).map(({ x }) => x),
  ];
  const outside = targets.filter((target) => baseOf(s, target)?.role !== 'local' || !variableOf(s.info, target));
  const bases = new Set(outside.map((target) => baseOf(s, target)));
  const isPure = (inner: tree.Call) =>
    /^(?:append|len|min|max|strings\.\w+|math\.\w+|fmt\.Sprint\w*)$/.test(callName(s, inner)) ||
    s.info.types.get(inner.fun)?.mode === 'type';
  return (
    bases.size === 1 &&
    outside.every((target) => isOneStepAway(s, target)) &&
    s.all('Call', callee).every(isPure) &&
    s.all('Send', callee).length === 0
  );
}

/** After `m = make(...)`, storing into `m` is part of the same lost change. */
function makesAnew(s: Survey, { access, statement }: Change): boolean {
  const value = pairsOf(statement).find(([target]) => target === access.whole)?.[1];
  const isLiteral = value?.kind === 'CompositeLit' || (value?.kind === 'Unary' && value.x.kind === 'CompositeLit');
  return isLiteral || /^(?:append|make|new)$/.test(callName(s, value));
}

/** In `x = x + 1` the copy is read for its own sake alone; in `x, y = y, x` also for another's. */
function feedsOnly(s: Survey, { access, statement }: Change, { name }: Access): boolean {
  const [value] = pairsOf(statement)
    .filter(([target]) => target === access.whole)
    .map(([, from]) => from);
  return value && pairsOf(statement).length > 1
    ? name === access.name || s.contains(value, name)
    : s.contains(statement, name);
}

function onlyCounts(s: Survey, array: tree.Expr): boolean {
  const parent = s.parent(array);
  return parent?.kind === 'Range' ? parent.lhs.length < 2 : callName(s, parent) === 'len';
}

/** The reads that could see one of `changes`, which are all to the same part of a variable. */
function observers(s: Survey, accesses: Access[], changes: Change[], scope: tree.Node): Access[] {
  const { field } = changes[0].access;
  const isAnew = changes.every((change) => makesAnew(s, change));
  const func = s.functionOf(changes[0].statement);
  const sees = ({ name }: Access, { statement }: Change) =>
    s.follows(name, statement) ||
    s.functionOf(name) !== func ||
    s
      .ancestors(statement)
      .some(
        (outer) =>
          (outer.kind === 'For' || outer.kind === 'Range') &&
          outer !== scope &&
          s.contains(scope, outer) &&
          s.contains(outer, name),
      );
  return accesses.filter((access) => {
    if (field && access.field && access.field !== field && !field.embedded && !access.field.embedded) return false;
    if (changes.some((change) => feedsOnly(s, change, access))) return false;
    if (isStore(access) && (!access.indirect || isAnew)) return false;
    if (shape(s, access.whole).kind === 'array' && onlyCounts(s, access.whole)) return false;
    return access.use === 'address' || changes.some((change) => sees(access, change));
  });
}

interface Copy {
  /** The function or the loop that the copy belongs to. */
  scope: tree.Node;
  details: Details;
}

const isLookedAtAfter = (s: Survey, e: tree.Expr, node: tree.Node): boolean => {
  const base = baseOf(s, e);
  return !!base && (base.role !== 'local' || readsAfter(s, base, node).length > 0);
};

function fromCaller(s: Survey, variable: Var, func: FunctionNode): Copy | null {
  const index = func.type.params.findIndex(({ name }) => name === s.declaration(variable));
  if (func.type.params[index]?.type.kind === 'DotsType') return null;
  const passed = callsTo(s, func).flatMap((call) => {
    const given = index < 0 ? receiverOf(s, call) : call.args[index];
    const arg = given && unparen(given.kind === 'Unary' && given.op === '&' ? given.x : given);
    const isKept = arg && arg.kind !== 'SliceExpr' && !s.contains(func, call) && isLookedAtAfter(s, arg, call);
    return isKept ? [{ origin: text(arg), originLine: line(call) }] : [];
  });
  if (index >= 0 && passed.length === 0) return null;
  return {
    scope: func,
    details: { role: index < 0 ? 'receiver' : 'param', func: functionName(func), ...(passed.length > 0 && passed[0]) },
  };
}

/** What the variable is a copy of, if the program goes on to look at that. */
function copyIn(s: Survey, variable: Var): Copy | null {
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
  const value = initialValue(s, variable);
  if (!value || !parent || !['struct', 'array'].includes(underlying(variable.type).kind)) return null;
  if ((value.kind === 'Unary' && value.op === '&') || !isLookedAtAfter(s, value, parent)) return null;
  const fromMap = value.kind === 'Index' && shape(s, value.x).kind === 'map';
  return {
    scope: loopOf(s, name) ?? func,
    details: { role: 'local', origin: text(value), originLine: line(value), fromMap },
  };
}

/** `name = strings.TrimSpace(name)` tidies a value for use here. */
function tidies(s: Survey, { access, statement }: Change): boolean {
  const value = pairsOf(statement).find(([target]) => target === access.whole)?.[1];
  return (
    value?.kind === 'SliceExpr' ||
    (value?.kind === 'Call' && callName(s, value) !== 'append' && callName(s, value) !== 'make')
  );
}

function inspectPart(s: Survey, plan: Plan, variable: Var, accesses: Access[], changes: Change[], copy: Copy): void {
  const { role } = copy.details;
  const seen = observers(s, accesses, changes, copy.scope);
  const counts = role === 'receiver' && changes.every(({ statement }) => statement.kind === 'OpAssign');
  const isReturned = ({ whole, field }: Access) => counts && field !== null && s.parent(whole)?.kind === 'Return';
  if (!seen.every((access) => isPrinted(s, access.whole) || isReturned(access))) return;
  const isConditional = ({ statement }: Change) => s.parent(statement) !== (copy.scope as FunctionNode).body;
  // A value that is adjusted and then printed was adjusted for that.
  if (
    seen.length > 0 &&
    (role === 'index' ||
      changes.some(
        (change) => tidies(s, change) || (role !== 'receiver' && isConditional(change) && !makesAnew(s, change)),
      ))
  )
    return;

  for (const { access, statement } of changes) {
    const isWhole = !isPath(s.info, access.whole) || !isStore(access);
    const suspect = plan.suspect('copy-changed', statement, {
      ...copy.details,
      variable: variable.name,
      target: isWhole ? variable.name : text(access.whole),
      type: typeText(s, role === 'receiver' ? pointedTo(variable.type) : variable.type),
      what: underlying(variable.type).kind,
      shown: seen.length > 0,
      returned: seen.some(isReturned),
      appended: pairsOf(statement).some(([, value]) => callName(s, value) === 'append'),
    });
    for (const [when, check] of [
      ['before', 'remember'],
      ['after', 'contrast'],
    ] as const) {
      plan[when](statement, (body) =>
        limited(
          body,
          body.call(check, suspect, shown(body, isWhole ? peekVariable(body, variable) : peek(body, access.whole))),
        ),
      );
    }
  }
}

/** A receiver, a parameter, a range variable or a local copy was changed, and nothing used the change but to print it. */
export function lostChanges(s: Survey, plan: Plan): void {
  for (const variable of s.declared()) {
    if (variable.kind !== 'var' || !['receiver', 'param', 'local'].includes(variable.role)) continue;
    const accesses = accessesOf(s, variable);
    const parts = new Map<Var | null, Change[]>();
    for (const access of accesses) {
      const change = changeAt(s, access);
      if (change) addTo(parts, access.field, change);
    }
    const copy = parts.size > 0 && copyIn(s, variable);
    if (!copy) continue;
    // A copy that is put to use in one part was wanted as a copy.
    const all = [...parts.values()];
    const isUsed = (changes: Change[]) =>
      observers(s, accesses, changes, copy.scope).some(({ whole }) => !isPrinted(s, whole));
    if (all.length > 1 && all.some(isUsed)) continue;
    for (const changes of all) inspectPart(s, plan, variable, accesses, changes, copy);
  }
}
