/** Changes that were made to a copy, and went nowhere. */
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { underlying, type Var } from '../../types/index.ts';
import { type Details, isPath, limited, type Plan, peek, peekVariable, shown } from '../plan.ts';
import {
  calledBody,
  callName,
  callsOf,
  callsTo,
  conversionTo,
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
  usesOfValue,
} from '../questions.ts';
import { addTo, type FunctionNode, type Survey } from '../survey.ts';
import { type Access, accessAt, accessesOf, baseOf, isStore, readsAfter } from '../variables.ts';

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

const targetsIn = (s: Survey, root: tree.Node): tree.Expr[] => [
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
function onlyChanges(s: Survey, call: tree.Call): boolean {
  const callee = calledBody(s, call) as FunctionNode;
  const outside = targetsIn(s, callee).filter((target) => variableOf(s.info, target)?.role !== 'local');
  const bases = new Set(outside.map((target) => baseOf(s, target)));
  return bases.size === 1 && outside.every((target) => isOneStepAway(s, target)) && onlyStores(s, callee);
}

/** It returns nothing, and all that it stores into is its own: whatever it was meant to do is lost. */
function hasNoEffect(s: Survey, func: FunctionNode): boolean {
  const staysInside = (target: tree.Expr) => {
    const [name] = s.all('Ident', target);
    const declaration = s.declaration(baseOf(s, target) as Var);
    return !!declaration && s.contains(func, declaration) && !accessAt(s, name).indirect;
  };
  return func.type.results.length === 0 && onlyStores(s, func) && targetsIn(s, func).every(staysInside);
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
  const lookup =
    parent?.kind === 'Assign' && parent.rhs[0].kind === 'Index' && parent.lhs[0] === name ? parent.rhs[0] : undefined;
  const value = initialValue(s, variable) ?? lookup;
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

/** `lost`: nothing sees the change. `shown`: it is only looked at, which may be all that it was for. */
type Fate = 'lost' | 'shown' | 'used';

function fateOf(s: Survey, accesses: Access[], changes: Change[], { scope, details: { role } }: Copy): Fate {
  const seen = observers(s, accesses, changes, scope);
  const func = role === 'receiver' || role === 'param' ? (scope as FunctionNode) : null;
  if (seen.length === 0 || (func && hasNoEffect(s, func))) return 'lost';
  // A value that is adjusted and then printed was adjusted for that.
  if (role === 'index' || changes.some((change) => tidies(s, change))) return 'used';
  const steps = changes.some(
    ({ statement }) => statement.kind === 'OpAssign' || callsOf(s, /^append$/, statement).length > 0,
  );
  const isPrintedOnly = seen.every(({ whole }) => isPrinted(s, whole));
  if (role !== 'receiver' || !func) {
    const isConditional = (change: Change) =>
      s
        .ancestors(change.statement)
        .some((outer) => (outer.kind === 'If' || outer.kind === 'Switch') && s.contains(scope, outer)) &&
      !makesAnew(s, change);
    if (!isPrintedOnly || changes.some(isConditional)) return 'used';
    return role === 'param' && steps && shape(s, changes[0].access.whole).kind === 'slice' ? 'lost' : 'shown';
  }
  // A counter that starts from the same value in every call.
  const counts = changes.every(
    ({ statement }) => statement.kind === 'OpAssign' && !statement.y && s.parent(statement) === func.body,
  );
  if (
    counts &&
    seen.every(({ field, use }) => field !== null && use === 'read') &&
    !seen.some(({ name }) => loopOf(s, name))
  )
    return 'lost';
  // A method that steps a field, or sets it from an argument, and then reports on it, was meant to keep the change.
  const isTested = ({ name }: Access) => s.contains(s.around(name, 'If')?.cond, name) && func.type.results.length === 0;
  const isReturned = ({ whole, field }: Access) => steps && field !== null && s.parent(whole)?.kind === 'Return';
  if (seen.every((access) => isPrinted(s, access.whole) || isTested(access))) {
    return steps || (isPrintedOnly && func.type.params.length > 0) ? 'lost' : isPrintedOnly ? 'shown' : 'used';
  }
  return seen.every((access) => isPrinted(s, access.whole) || isReturned(access)) ? 'shown' : 'used';
}

function watchChanges(s: Survey, plan: Plan, variable: Var, changes: Change[], copy: Copy, fate: Fate): void {
  const { role } = copy.details;
  for (const { access, statement } of changes) {
    const isWhole = !isPath(s.info, access.whole) || !isStore(access);
    const suspect = plan.suspect('copy-changed', statement, {
      ...copy.details,
      variable: variable.name,
      target: isWhole ? variable.name : text(access.whole),
      type: typeText(s, role === 'receiver' ? pointedTo(variable.type) : variable.type),
      what: underlying(variable.type).kind,
      shown: fate === 'shown',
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
    const fates = all.map((changes) => fateOf(s, accesses, changes, copy));
    if (fates.includes('used')) continue;
    for (const [i, changes] of all.entries()) watchChanges(s, plan, variable, changes, copy, fates[i]);
  }
}

/** A function handed out the address of a range variable, and its caller stored through it. */
export function addressedCopies(s: Survey, plan: Plan): void {
  for (const address of s.all('Unary')) {
    const loop = address.op === '&' ? s.around(address, 'Range') : undefined;
    const variable = variableOf(s.info, address.x);
    if (!loop || !variable || loop.lhs[1] !== s.declaration(variable) || s.parent(address)?.kind !== 'Return') continue;
    for (const use of usesOfValue(s, address)) {
      const target = s.parent(use);
      const statement = target?.kind === 'Selector' ? s.parent(target) : null;
      if (!statement || !targetsIn(s, statement).includes(target as tree.Expr)) continue;
      const details = {
        target: text(target as tree.Expr),
        variable: variable.name,
        origin: text(loop.x),
        originLine: line(address),
      };
      plan.whenReached(statement, plan.suspect('copy-addressed', statement, details));
    }
  }
}
