import { constantOperand } from '../../compile/constants.ts';
import { variableOf } from '../../compile/usage.ts';
import type * as tree from '../../syntax/tree.ts';
import { identical, type Var } from '../../types/index.ts';
import { limited, type Plan, peekVariable, sampled, shown } from '../plan.ts';
import {
  calledBody,
  callName,
  callsOf,
  constant,
  isBlank,
  isText,
  isWhole,
  loopOf,
  PRINTING,
  pairsOf,
  reachedFrom,
  reachesOutput,
  shape,
  text,
  typeOf,
  usesOfValue,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessAt, accessesOf, isMentionedIn, isStore } from '../variables.ts';

const SORTING = /^(?:sort\.|slices\.Sort|heap\.)/;

/** The map that `e` is, or that `maps.Keys`, `maps.Values` or `maps.All` goes through. */
function mapIn(s: Survey, e: tree.Expr): tree.Expr | null {
  if (e.kind === 'Call' && /^maps\.(?:Keys|Values|All)$/.test(callName(s, e))) return e.args[0];
  return shape(s, e).kind === 'map' ? e : null;
}

/** What was collected is shown as it stands, and nothing sorts it. */
function isShownUnsorted(s: Survey, collected: tree.Expr[]): boolean {
  const uses = collected.flatMap((e) => usesOfValue(s, e));
  const isRearranged = (use: tree.Expr) =>
    s
      .ancestors(use)
      .some((outer) => outer.kind === 'Call' && (SORTING.test(callName(s, outer)) || calledBody(s, outer) !== null));
  const isSwapped = (use: tree.Expr) => use.kind === 'Ident' && isStore(accessAt(s, use)) && accessAt(s, use).indirect;
  const isShown = (use: tree.Expr): boolean => {
    const parent = s.parent(use);
    if (parent?.kind === 'Range') return callsOf(s, PRINTING, parent.body).length > 0;
    if (parent?.kind === 'Index' || parent?.kind === 'SliceExpr') return usesOfValue(s, parent).some(isShown);
    if (parent?.kind !== 'Selector') return reachesOutput(s, use);
    const call = s.parent(parent);
    return isShown(callName(s, call) === 'strings.Builder.String' ? (call as tree.Call) : parent);
  };
  // It may be sorted under another name, such as a field's.
  const isSortedLater = (e: tree.Expr) =>
    callsOf(s, SORTING, s.functionOf(e)).some(
      (call) =>
        s.follows(call, e) && call.args[0]?.kind === 'Selector' && identical(typeOf(s, call.args[0]), typeOf(s, e)),
    );
  return (
    !collected.some(isSortedLater) &&
    !uses.some((use) => isSwapped(use) || isRearranged(use)) &&
    [...collected, ...uses].some(isShown)
  );
}

/** The slice or text that a statement adds to. */
function grownBy(s: Survey, statement: tree.Stmt, loop: tree.Range): tree.Expr | undefined {
  if (statement.kind === 'OpAssign') return isText(typeOf(s, statement.x)) ? statement.x : undefined;
  if (statement.kind === 'ExprStmt')
    return statement.x.kind === 'Call' && statement.x.fun.kind === 'Selector' ? statement.x.fun.x : undefined;
  const [[target, value]] = pairsOf(statement);
  if (target.kind !== 'Index') return callName(s, value) === 'append' ? target : undefined;
  const index = shape(s, target.x).kind === 'slice' ? variableOf(s.info, target.indices[0]) : null;
  const counts = index && accessesOf(s, index).some(({ use, name }) => use === 'update' && s.contains(loop, name));
  return counts ? target.x : undefined;
}

/** What a statement in a map loop does that depends on the order, if anything. */
function orderedEffect(s: Survey, statement: tree.Stmt, loop: tree.Range): string | null {
  if (statement.kind === 'ExprStmt' && !/^strings\.Builder/.test(callName(s, statement.x))) {
    // A function that prints only now and then, such as a check that fails, may have printed nothing.
    const isSure = (call: tree.Call) => s.contains(statement, call) || !s.around(call, 'If', 'CaseClause');
    return reachedFrom(s, statement).some((node) => callsOf(s, PRINTING, node).some(isSure)) ? 'printed' : null;
  }
  const grown = grownBy(s, statement, loop);
  const collection = grown && variableOf(s.info, grown);
  const declaration = collection && s.declaration(collection);
  if (!declaration || s.contains(loop, declaration)) return null;
  const later = s.mentions(collection).filter((name) => s.follows(name, loop));
  return isShownUnsorted(s, later) ? 'collected its results' : null;
}

const leaves = ({ body }: tree.Block): boolean => {
  const last = body.at(-1);
  return last?.kind === 'Return' || (last?.kind === 'Branch' && last.keyword === 'break');
};

/** A loop over a map did, for more than one entry, something whose order shows. */
export function mapOrder(s: Survey, plan: Plan): void {
  for (const loop of s.all('Range')) {
    const [round] = loop.lhs.flatMap((e) => (!isBlank(e) && variableOf(s.info, e)) || []);
    const map = mapIn(s, loop.x);
    if (!map || !round) continue;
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
      const suspect = plan.suspect('map-order', loop, { name: text(map), effect });
      plan.before(loop, (body) => body.call('forget', suspect));
      plan.before(statement, (body) =>
        sampled(body, body.call('sightChange', suspect, shown(body, peekVariable(body, round)))),
      );
    }
    // A loop that always leaves in its first round picks an entry at random.
    if (!leaves(loop.body) || s.all('If', loop.body).length + callsOf(s, /^delete$/, loop.body).length > 0) continue;
    whenSeveral(plan, map, plan.suspect('map-order', loop, { name: text(map), effect: 'took the first entry' }));
  }
  for (const call of callsOf(s, /^slices\.Collect$/)) {
    const map = mapIn(s, call.args[0]);
    if (map && isShownUnsorted(s, [call]))
      whenSeveral(plan, map, plan.suspect('map-collected', call, { name: text(map), call: text(call) }));
  }
}

function whenSeveral(plan: Plan, map: tree.Expr, suspect: number): void {
  plan.onValue(map, (body, { code }) => `${code}?.size>1&&${limited(body, body.call('sight', suspect), 1)}`);
}

const FLIPPED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '==': '==' };

/** A loop took the first entry of a map that passed a comparison, and several would have. */
export function firstMatches(s: Survey, plan: Plan): void {
  for (const loop of s.all('Range')) {
    const [test, ...others] = loop.body.body;
    if (shape(s, loop.x).kind !== 'map' || others.length > 0 || test?.kind !== 'If' || test.init || test.otherwise)
      continue;
    const { cond } = test;
    if (cond.kind !== 'Binary' || !FLIPPED[cond.op] || !leaves(test.body) || !isWhole(typeOf(s, cond.x))) continue;
    const rounds = loop.lhs.map((e) => (isBlank(e) ? null : variableOf(s.info, e)));
    const isRound = (e: tree.Expr) => rounds.some((round) => round && round === variableOf(s.info, e));
    const [tested, bound, op] = isRound(cond.x) ? [cond.x, cond.y, cond.op] : [cond.y, cond.x, FLIPPED[cond.op]];
    const [subject, limit, known] = [variableOf(s.info, tested), variableOf(s.info, bound), constant(s, bound)];
    const tellsWhich = rounds.some(
      (round) => round && (round !== subject || op !== '==') && isMentionedIn(s, round, test.body),
    );
    // To report a fault, any one of several will do.
    const fails = s
      .all('Call', test.body)
      .some((call) => /^(?:panic|fmt\.Errorf|log\.Fatal\w*)$/.test(callName(s, call)));
    if (!isRound(tested) || isRound(bound) || !(limit || known) || !tellsWhich || fails) continue;
    const suspect = plan.suspect('map-first-match', loop, { name: text(loop.x), test: text(cond) });
    plan.onValue(loop.x, (body, { code }) => {
      const other = known ? constantOperand(body, known, body.typeOf(tested)) : peekVariable(body, limit as Var);
      return limited(
        body,
        body.call('matchesSeveral', suspect, code, rounds.indexOf(subject), `$n=>$n${op}${other.code}`),
        20,
      );
    });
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
      return `${a.code}&&${a.code}===${b.code}&&${sampled(body, body.call('remember', suspect, shown(body, a)))}`;
    });
    plan.after(loop, (body) => sampled(body, body.call('recall', suspect, shown(body, peekVariable(body, best)))));
  }
}
