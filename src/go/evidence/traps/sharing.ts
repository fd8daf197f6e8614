/** Two names for the same elements, and a change through one of them. */
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { identical, type Type, underlying, type Var } from '../../types/index.ts';
import { limited, type Plan, peekVariable, sampled, shown, typed } from '../plan.ts';
import {
  calledBody,
  callName,
  callsOf,
  initialValue,
  isPrinted,
  libraryType,
  line,
  loopOf,
  pairsOf,
  reachedFrom,
  shape,
  statementOf,
  targetOf,
  text,
  typeOf,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { type Access, accessesOf, baseOf, isMentionedIn, isStore, readsAfter } from '../variables.ts';

const CHANGES_ELEMENTS =
  /^(?:copy|clear|delete|sort\.(?:Ints|Strings|Float64s|Slice\w*)|slices\.(?:Sort(?:Stable)?(?:Func)?|Reverse))$/;

/** The statement in which this access stores into an element, or hands the elements to a call that may. */
function elementChange(s: Survey, access: Access): tree.Stmt | undefined {
  const parent = s.parent(access.whole);
  if (isStore(access)) return access.indirect ? (parent as tree.Stmt) : undefined;
  const statement = parent?.kind === 'Call' ? s.parent(parent) : null;
  if (parent?.kind !== 'Call' || statement?.kind !== 'ExprStmt') return undefined;
  const isTarget = CHANGES_ELEMENTS.test(callName(s, parent)) && unparen(parent.args[0]) === access.whole;
  return isTarget || calledBody(s, parent) ? statement : undefined;
}

function sharesOnCopy(type: Type): boolean {
  const outer = underlying(type);
  if (outer.kind === 'struct') return !libraryType(type) && outer.fields.some((field) => sharesOnCopy(field.type));
  return outer.kind === 'slice' || outer.kind === 'map';
}

const isPrintedAfter = (s: Survey, variable: Var, statement: tree.Stmt): boolean =>
  readsAfter(s, variable, statement).some(
    ({ whole }) => isPrinted(s, whole) && !/^(?:len|cap)$/.test(callName(s, s.parent(whole))),
  );

/** A change through one slice or map changed what another variable shows, and that was then printed. */
export function sharedStores(s: Survey, plan: Plan): void {
  for (const alias of s.declared()) {
    const value = alias.kind === 'var' && sharesOnCopy(alias.type) ? initialValue(s, alias) : undefined;
    const original = value && variableOf(s.info, value.kind === 'SliceExpr' ? unparen(value.x) : value);
    if (alias.kind !== 'var' || !value || !original) continue;
    for (const [writer, other] of [
      [alias, original],
      [original, alias],
    ]) {
      for (const access of accessesOf(s, writer)) {
        const statement = elementChange(s, access);
        if (!statement || !s.follows(statement, value) || !isMentionedIn(s, other, s.functionOf(statement))) continue;
        if (!isPrintedAfter(s, other, statement)) continue;
        const suspect = plan.suspect('store-shared', statement, {
          ...(statement.kind === 'ExprStmt' ? { call: text(statement.x) } : { target: text(access.whole) }),
          name: other.name,
          alias: alias.name,
          from: text(value),
          fromLine: line(value),
          what: underlying(alias.type).kind,
        });
        plan.whenChanged(statement, suspect, (body) => peekVariable(body, other));
      }
    }
  }
}

/** `b := f(a)` looks as if it made a new slice, but it changed `a`, which was then printed. */
export function changedArguments(s: Survey, plan: Plan): void {
  for (const call of s.all('Call')) {
    const isLibrary = /^slices\.(?:Delete|Compact|Insert|Replace)/.test(callName(s, call));
    const [target, statement] = [targetOf(s, call), statementOf(s, call)];
    if ((!isLibrary && !calledBody(s, call)) || !target || !statement || shape(s, call).kind !== 'slice') continue;
    // A recursive call would overwrite what is remembered here.
    if (reachedFrom(s, call).includes(s.functionOf(call) ?? statement)) continue;
    const result = variableOf(s.info, target);
    const given = call.args.map((arg) => variableOf(s.info, arg)).find((v) => v && identical(v.type, typeOf(s, call)));
    if (!result || !given || given === result || !isPrintedAfter(s, given, statement)) continue;
    const suspect = plan.suspect('argument-changed', call, {
      call: text(call),
      name: given.name,
      result: result.name,
      isLibrary,
    });
    plan.before(statement, (body) =>
      sampled(body, body.call('remember', suspect, shown(body, peekVariable(body, given)))),
    );
    plan.onCall(call, 'after', (body, _, [made]) =>
      sampled(body, body.call('changedInPlace', suspect, typed(body, peekVariable(body, given)), made.code)),
    );
  }
}

/** A slice that is refilled was collected twice without a copy. */
export function reusedRows(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^append$/)) {
    const row = call.args.length === 2 && !call.spread ? variableOf(s.info, call.args[1]) : null;
    const rows = shape(s, call);
    if (!row || rows.kind !== 'slice' || underlying(rows.elem).kind !== 'slice') continue;
    const refill = accessesOf(s, row).find((access) => isStore(access) && access.indirect);
    if (!refill) continue;
    const suspect = plan.suspect('row-reused', call, {
      name: row.name,
      rows: text(call.args[0]).replace(/^\*/, ''),
      storeLine: line(refill.name),
    });
    plan.onCall(call, 'before', (body, [all, one]) =>
      sampled(body, body.call('repeatsRow', suspect, all.code, one.code)),
    );
  }
}

/** A loop gave every row of a grid the same slice, and then one cell was set. */
export function sharedRows(s: Survey, plan: Plan): void {
  for (const assignment of s.all('Assign')) {
    const loop = loopOf(s, assignment);
    const [target, value] = pairsOf(assignment)[0];
    const row =
      value?.kind === 'Call' && callName(s, value) === 'append' && !value.spread
        ? value.args[1]
        : target.kind === 'Index'
          ? value
          : undefined;
    const source = loop && row && shape(s, row).kind === 'slice' ? variableOf(s.info, row) : null;
    const grid = baseOf(s, target);
    const declaration = source && s.declaration(source);
    if (
      !loop ||
      !grid ||
      !declaration ||
      s.contains(loop, declaration) ||
      grid.type.kind !== 'slice' ||
      grid.type.elem.kind !== 'slice'
    )
      continue;
    for (const { whole } of accessesOf(s, grid).filter(isStore)) {
      const statement = s.parent(whole) as tree.Stmt;
      if (whole.kind !== 'Index' || whole.x.kind !== 'Index') continue;
      const suspect = plan.suspect('shared-rows', statement, {
        name: grid.name,
        target: text(whole),
        originLine: line(assignment),
      });
      plan.after(statement, (body) => limited(body, body.call('sharesRow', suspect, peekVariable(body, grid).code), 8));
    }
  }
}
