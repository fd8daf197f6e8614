import { variableOf } from '../../compile/usage.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Var } from '../../types/index.ts';
import { limited, type Plan, peekVariable, shown } from '../plan.ts';
import {
  calledBody,
  callName,
  callsOf,
  isBlank,
  isPrinted,
  isText,
  line,
  loopOf,
  PRINTING,
  pairsOf,
  reachedFrom,
  shape,
  statementOf,
  text,
  typeOf,
  usesOfValue,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf, baseOf, isMentionedIn, isStore } from '../variables.ts';

type Clause = tree.CaseClause | tree.CommClause;

/** Leaving the clause is all that would have happened next anyway. */
function isLastIn(s: Survey, statement: tree.Node, clause: Clause): boolean {
  const parent = s.parent(statement);
  if (parent?.kind === 'If') return isLastIn(s, parent, clause);
  if (parent !== clause && parent?.kind !== 'Block') return false;
  return (
    (parent as Clause | tree.Block).body.at(-1) === statement && (parent === clause || isLastIn(s, parent, clause))
  );
}

const endsInBreak = ({ body }: Clause): boolean => {
  const last = body.at(-1);
  return last?.kind === 'Branch' && last.keyword === 'break' && !last.label;
};

/** A `break` that did nothing where it stood, in a loop that then went round again. */
export function idleBreaks(s: Survey, plan: Plan): void {
  for (const branch of s.all('Branch')) {
    const owner = s.around(branch, 'Switch', 'TypeSwitch', 'Select', 'For', 'Range');
    const loop = owner && loopOf(s, owner);
    if (branch.keyword !== 'break' || branch.label || !loop || !('clauses' in owner)) continue;
    const clause = s.around(branch, 'CaseClause', 'CommClause') as Clause;
    const clauses: Clause[] = owner.clauses;
    const isDefault = (clause.kind === 'CaseClause' ? clause.cases : clause.comm) === null;
    // A break at the end of one case after another is a habit from C, and means what it does.
    const isHabit = s.parent(branch) === clause && clauses.filter(endsInBreak).length > Math.max(1, clauses.length / 2);
    const stopsLoop = (name: tree.Ident) =>
      loop.kind === 'For' && isMentionedIn(s, variableOf(s.info, name) as Var, loop.cond);
    const setsFlag = s
      .all('Assign', clause)
      .some(({ lhs }) => lhs.some((e) => e.kind === 'Ident' && variableOf(s.info, e) && stopsLoop(e)));
    if (!isLastIn(s, branch, clause) || isHabit || setsFlag || (isDefault && clause.body.length === 1)) continue;
    const suspect = plan.suspect('idle-break', branch, {
      construct: owner.kind === 'Select' ? 'select' : 'switch',
      loopLine: line(loop),
    });
    plan.before(loop, (body) => body.call('forget', suspect));
    plan.before(branch, (body) => limited(body, body.call('remember', suspect, '"left"')));
    let [first] = loop.body.body;
    while (first.kind === 'Labeled') first = first.stmt;
    plan.before(first, (body) => limited(body, body.call('contrast', suspect, '"went on"'), 10_000));
  }
}

const SORTING = /^(?:sort\.|slices\.Sort|heap\.)/;

/** The collected slice or string is shown as it stands, and nothing sorts it. */
function isShownUnsorted(s: Survey, collection: Var, loop: tree.Range): boolean {
  const uses = s
    .mentions(collection)
    .filter((name) => s.follows(name, loop))
    .flatMap((name) => usesOfValue(s, name));
  const isRearranged = (use: tree.Expr) =>
    s
      .ancestors(use)
      .some((outer) => outer.kind === 'Call' && (SORTING.test(callName(s, outer)) || calledBody(s, outer) !== null));
  const swapsByHand = accessesOf(s, collection).some((access) => isStore(access) && access.indirect);
  const isShown = (use: tree.Expr): boolean => {
    const parent = s.parent(use);
    if (parent?.kind === 'Range') return callsOf(s, PRINTING, parent.body).length > 0;
    if (
      parent?.kind === 'Index' ||
      parent?.kind === 'SliceExpr' ||
      /^strings\.(?:Join|Builder\.String|Trim\w*)$/.test(callName(s, parent))
    )
      return usesOfValue(s, parent as tree.Expr).some(isShown);
    return parent?.kind === 'Selector'
      ? isShown(parent) || isShown(s.parent(parent) as tree.Expr)
      : callName(s, parent) !== 'len' && isPrinted(s, use);
  };
  return !swapsByHand && !uses.some(isRearranged) && uses.some(isShown);
}

/** What a statement in a map loop does that depends on the order, if anything. */
function orderedEffect(s: Survey, statement: tree.Stmt, loop: tree.Range): string | null {
  if (
    statement.kind === 'ExprStmt' &&
    statement.x.kind === 'Call' &&
    !/^strings\.Builder/.test(callName(s, statement.x))
  ) {
    return reachedFrom(s, statement).some((node) => callsOf(s, PRINTING, node).length > 0) ? 'printed' : null;
  }
  const [target, value] = pairsOf(statement)[0] ?? [];
  const grown =
    statement.kind === 'OpAssign' && isText(typeOf(s, statement.x))
      ? statement.x
      : statement.kind === 'ExprStmt' && statement.x.kind === 'Call' && statement.x.fun.kind === 'Selector'
        ? statement.x.fun.x
        : callName(s, value) === 'append'
          ? target
          : undefined;
  const collection = grown && variableOf(s.info, grown);
  const declaration = collection && s.declaration(collection);
  return declaration && !s.contains(loop, declaration) && isShownUnsorted(s, collection, loop)
    ? 'collected its results'
    : null;
}

/** A loop over a map did, for more than one entry, something whose order shows. */
export function mapOrder(s: Survey, plan: Plan): void {
  for (const loop of s.all('Range')) {
    const [round] = loop.lhs.flatMap((e) => (!isBlank(e) && variableOf(s.info, e)) || []);
    if (shape(s, loop.x).kind !== 'map' || !round) continue;
    const isOwn = (name: tree.Ident) => {
      const variable = variableOf(s.info, name);
      const declaration = variable && s.declaration(variable);
      return !!declaration && s.contains(loop, declaration);
    };
    const statements = [
      ...s.all('ExprStmt', loop.body),
      ...s.all('Assign', loop.body),
      ...s.all('OpAssign', loop.body),
    ];
    for (const statement of statements) {
      const effect =
        s.functionOf(statement) === s.functionOf(loop) &&
        s.all('Ident', statement).some(isOwn) &&
        orderedEffect(s, statement, loop);
      if (!effect) continue;
      const suspect = plan.suspect('map-order', loop, { name: text(loop.x), effect });
      plan.before(loop, (body) => body.call('forget', suspect));
      plan.before(statement, (body) =>
        limited(body, body.call('sightChange', suspect, shown(body, peekVariable(body, round)))),
      );
    }
    // A loop that always leaves in its first round picks an entry at random.
    const last = loop.body.body.at(-1);
    const leaves = last?.kind === 'Return' || (last?.kind === 'Branch' && last.keyword === 'break');
    if (!leaves || s.all('If', loop.body).length + callsOf(s, /^delete$/, loop.body).length > 0) continue;
    const suspect = plan.suspect('map-order', loop, { name: text(loop.x), effect: 'took the first entry' });
    plan.onValue(loop.x, (body, { code }) => limited(body, `${code}?.size>1&&${body.call('sight', suspect)}`));
  }
}

/** A loop kept the key of a map's greatest or least value, and another key had that value too. */
export function mapTies(s: Survey, plan: Plan): void {
  for (const test of s.all('If')) {
    const [loop, { cond }] = [loopOf(s, test), test];
    if (
      loop?.kind !== 'Range' ||
      shape(s, loop.x).kind !== 'map' ||
      s.parent(test) !== loop.body ||
      test.init ||
      test.otherwise
    )
      continue;
    if (cond.kind !== 'Binary' || !/^[<>]=?$/.test(cond.op)) continue;
    const [key, value] = loop.lhs.map((e) => variableOf(s.info, e));
    const sides = [cond.x, cond.y].map((e) => variableOf(s.info, e));
    const best = sides.includes(value) && sides.find((side) => side !== value);
    const kept = s
      .all('Assign', test.body)
      .filter(({ define }) => !define)
      .flatMap(pairsOf)
      .map(([to, from]) => [to, from].map((e) => e && variableOf(s.info, e)));
    if (
      !key ||
      !value ||
      !best ||
      !kept.some(([to, from]) => to === best && from === value) ||
      !kept.some(([, from]) => from === key)
    )
      continue;
    const suspect = plan.suspect('map-tie', loop, { name: text(loop.x) });
    if (s.contains(loop, s.declaration(best) ?? loop)) continue;
    plan.before(loop, (body) => body.call('forget', suspect));
    plan.before(test, (body) => {
      const [a, b] = [value, best].map((variable) => peekVariable(body, variable));
      return `${a.code}&&${a.code}===${b.code}&&${limited(body, body.call('remember', suspect, shown(body, a)))}`;
    });
    plan.after(loop, (body) => limited(body, body.call('recall', suspect, shown(body, peekVariable(body, best)))));
  }
}

/** A function made in a loop read a variable of the loop's that was declared outside it, and had moved on. */
export function sharedLoopVariables(s: Survey, plan: Plan): void {
  for (const literal of s.all('FuncLit')) {
    const [loop, made] = [loopOf(s, literal), statementOf(s, literal)];
    const isKept =
      made?.kind === 'CallStmt' ||
      callName(s, s.parent(literal)) === 'append' ||
      (made?.kind === 'Assign' && made.lhs[0].kind === 'Index');
    if (!loop || !made || !isKept) continue;
    const step = loop.kind === 'For' ? (loop.post ?? loop.body.body.at(-1)) : undefined;
    const stepped = loop.kind === 'Range' ? loop.lhs : step?.kind === 'OpAssign' ? [step.x] : [];
    for (const variable of stepped.flatMap((e) => (e.kind === 'Ident' && baseOf(s, e)) || [])) {
      const declaration = s.declaration(variable);
      const inside = accessesOf(s, variable).filter(({ name }) => s.contains(literal, name));
      if (!declaration || s.contains(loop, declaration) || inside.length === 0 || inside.some(isStore)) continue;
      const suspect = plan.suspect('shared-loop-variable', literal, {
        name: variable.name,
        outerLine: line(declaration),
      });
      plan.before(made, (body) =>
        limited(body, body.call('remember', suspect, shown(body, peekVariable(body, variable))), 1),
      );
      plan.onValue(inside[0].name, (body, x) => limited(body, body.call('contrast', suspect, shown(body, x)), 1));
    }
  }
}
