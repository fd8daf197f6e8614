/** Changes that were made to a copy, and went nowhere. */
import { variableOf } from '../../compile/usage.ts';
import type * as tree from '../../syntax/tree.ts';
import { underlying, type Var } from '../../types/index.ts';
import { isPure, onlyChanges, targetsIn } from '../effects.ts';
import { isPath, type Plan, peek, peekVariable } from '../plan.ts';
import {
  calledBody,
  callName,
  callsOf,
  isPrinted,
  line,
  loopOf,
  pairsOf,
  pointedTo,
  shape,
  statementOf,
  text,
  typeText,
  usesOfValue,
} from '../questions.ts';
import { addTo, type FunctionNode, type Survey } from '../survey.ts';
import { type Access, accessesOf, isStore } from '../variables.ts';
import { type Copy, copyIn } from './origins.ts';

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

/** `name = strings.TrimSpace(name)` tidies a value for use here. */
function tidies(s: Survey, { access, statement }: Change): boolean {
  const value = pairsOf(statement).find(([target]) => target === access.whole)?.[1];
  return (
    value?.kind === 'SliceExpr' ||
    (value?.kind === 'Call' && callName(s, value) !== 'append' && callName(s, value) !== 'make')
  );
}

/** A parameter is passed as itself to a recursive call, where it is a copy again. */
function isHandedDown(s: Survey, { name }: Access): boolean {
  const [call, func] = [s.parent(name), s.functionOf(name)];
  if (call?.kind !== 'Call' || calledBody(s, call) !== func) return false;
  return func.type.params[call.args.indexOf(name)]?.name?.name === name.name;
}

/** `lost`: nothing sees the change. `shown`: it is only looked at, which may be all that it was for. */
type Fate = 'lost' | 'shown' | 'used';

function fateOf(s: Survey, accesses: Access[], changes: Change[], { scope, details: { role, inspected } }: Copy): Fate {
  const seen = observers(s, accesses, changes, scope);
  const func = role === 'receiver' || role === 'param' ? (scope as FunctionNode) : null;
  if (seen.length === 0 || (func?.type.results.length === 0 && isPure(s, func))) return 'lost';
  if (role === 'original') return 'used';
  const isUnseen = (access: Access) =>
    isHandedDown(s, access) || changes.some((change) => feedsOnly(s, change, access));
  if (func?.type.results.length === 0 && accesses.every(isUnseen)) return 'lost';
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
    if (role === 'param' && !inspected) return 'used';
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
  const isCompared = ({ whole, field }: Access) => {
    const test = s.parent(whole);
    return steps && field !== null && test?.kind === 'Binary' && /^(?:[<>]=?|[=!]=)$/.test(test.op) && !loopOf(s, test);
  };
  return seen.every((access) => isPrinted(s, access.whole) || isReturned(access) || isCompared(access))
    ? 'shown'
    : 'used';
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
    plan.whenChanged(statement, suspect, (body) => (isWhole ? peekVariable(body, variable) : peek(body, access.whole)));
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

const FILLS =
  /^(?:json\.(?:Unmarshal|Decoder\.Decode)|fmt\.(?:[SF]?[sS]can|Fprint)\w*|(?:strings\.Builder|bytes\.Buffer)\.Write\w*|atomic\.(?:\w+\.)?(?:Add|Store)\w*)$/;

/** The library was asked to fill a receiver or a parameter, which nothing then read. */
export function filledCopies(s: Survey, plan: Plan): void {
  for (const variable of s.declared()) {
    if (variable.kind !== 'var' || (variable.role !== 'receiver' && variable.role !== 'param')) continue;
    const accesses = accessesOf(s, variable);
    const filler = ({ use, indirect, whole }: Access) => {
      const call = use === 'address' && !indirect ? s.around(whole, 'Call') : undefined;
      const isCounted = callName(s, call).startsWith('atomic.') && s.parent(call as tree.Call)?.kind !== 'ExprStmt';
      return FILLS.test(callName(s, call)) && !isCounted ? call : undefined;
    };
    const filled = accesses.find(filler);
    const [call, statement] = filled ? [filler(filled), statementOf(s, filled.name)] : [];
    if (!filled || !call || !statement) continue;
    const isElsewhere = ({ field }: Access) => !!field && !!filled.field && field !== filled.field;
    const copy = accesses.every((access) => filler(access) || isElsewhere(access)) && copyIn(s, variable);
    if (!copy) continue;
    const suspect = plan.suspect('copy-changed', call, {
      ...copy.details,
      variable: variable.name,
      target: text(filled.whole),
      type: typeText(s, variable.type),
      what: underlying(variable.type).kind,
    });
    plan.whenReached(statement, suspect);
  }
}
