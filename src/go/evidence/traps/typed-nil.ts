import { kindOf } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import type * as tree from '../../syntax/tree.ts';
import { type Plan, sampled } from '../plan.ts';
import { callsOf, isError, isNil, shape, text, typeOf, typeText } from '../questions.ts';
import type { Survey } from '../survey.ts';

/** The function goes on to look for a nil inside the interface, so it knows. */
function looksInside(s: Survey, comparison: tree.Binary, subject: tree.Expr): boolean {
  const func = s.functionOf(comparison);
  if (!func) return false;
  if (callsOf(s, /^reflect\.Value\.Is(?:Nil|Zero)$/, func).length > 0) return true;
  return s.all('TypeAssert', func).some((assertion) => {
    const assignment = s.parent(assertion);
    const inner =
      assignment?.kind === 'Assign' && text(assertion.x) === text(subject) && variableOf(s.info, assignment.lhs[0]);
    const isTested = (name: tree.Ident) => nilComparand(s, s.parent(name)) !== null;
    return !!inner && s.mentions(inner).some(isTested);
  });
}

function nilComparand(s: Survey, node: tree.Node | null): tree.Expr | null {
  if (node?.kind !== 'Binary') return null;
  return isNil(s, node.y) ? node.x : isNil(s, node.x) ? node.y : null;
}

function watchTest(s: Survey, plan: Plan, subject: tree.Expr, suspect: number): void {
  plan.onValue(subject, (body, { code }) => {
    const holdsNil = `${code}!==null&&(${code}.v===null||${code}.v===${body.rt('nilSlice')})`;
    return `${holdsNil}&&${sampled(body, body.call('comparedWithNil', suspect, code))}`;
  });
  plan.onBoxing((body, { type }, boxed) => {
    const origin = plan.suspect('nil-boxed', body, { type: typeText(s, type), what: kindOf(type) });
    const nil = kindOf(type) === 'slice' ? body.rt('nilSlice') : 'null';
    return `${boxed}.v===${nil}&&${sampled(body, body.call('boxedNil', origin, boxed))}`;
  });
}

/** A nil pointer went into an interface, which was then compared with nil. */
export function typedNil(s: Survey, plan: Plan): void {
  for (const comparison of s.all('Binary')) {
    const subject = nilComparand(s, comparison);
    if (!subject || shape(s, subject).kind !== 'interface') continue;
    const details = {
      test: text(comparison),
      outcome: comparison.op === '!=',
      aware: looksInside(s, comparison, subject),
      guards:
        variableOf(s.info, subject)?.role === 'param' &&
        s.parent(comparison)?.kind === 'If' &&
        !isError(typeOf(s, subject)),
    };
    watchTest(s, plan, subject, plan.suspect('nil-in-interface', comparison, details));
  }
  for (const { tag, clauses } of s.all('Switch')) {
    const nil = clauses.flatMap(({ cases }) => cases ?? []).find((e) => isNil(s, e));
    if (!tag || !nil || shape(s, tag).kind !== 'interface') continue;
    watchTest(s, plan, tag, plan.suspect('nil-in-interface', nil, { test: 'case nil', outcome: false }));
  }
}
