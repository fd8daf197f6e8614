import { descriptor } from '../../compile/descriptors.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { type Plan, sampled } from '../plan.ts';
import { callName, callsOf, isBlank, isError, isNil, shape, text, typeOf, typeText, verbFor } from '../questions.ts';
import type { Survey } from '../survey.ts';

const isErrorValue = (s: Survey, e: tree.Expr): boolean =>
  !isNil(s, e) && shape(s, e).kind === 'interface' && isError(typeOf(s, e));

/** The same function looks inside its errors as well, by hand or to show the difference. */
function unwraps(s: Survey, node: tree.Node, how: RegExp, targets: tree.Expr[] = []): boolean {
  const func = s.functionOf(node);
  const byHand = s.all('Selector', func).some(({ name }) => name.name === 'Unwrap');
  const isForSame = ({ args }: tree.Call) =>
    targets.length === 0 || targets.some((e) => text(e) === text(args[args.length - 1]));
  return (
    byHand || callsOf(s, how, func).some(isForSame) || (func?.kind === 'FuncDecl' && /^(?:Is|As)$/.test(func.name.name))
  );
}

function watchComparison(s: Survey, plan: Plan, at: tree.Node, x: tree.Expr, y: tree.Expr): void {
  if (!isErrorValue(s, x) || !isErrorValue(s, y)) return;
  const aware = unwraps(s, at, /^errors\.Is$/, [x, y]);
  const [forwards, backwards] = [
    [x, y],
    [y, x],
  ].map(([outer, inner]) => plan.suspect('missed-wrapped', at, { name: text(outer), target: text(inner), aware }));
  const twins = plan.suspect('same-text', at, {
    fresh: [x, y].filter((e) => callName(s, e) === 'errors.New').length === 1,
  });
  const isGeneral = /^(?:os|fs)\.Err/.test(text(y));
  const general = plan.suspect('missed-general', at, { name: text(x), target: text(y), aware });
  plan.onEquality(y, (body, a, b, equal) => {
    const checks = [
      body.call('missedWrapped', forwards, a.code, b.code),
      body.call('missedWrapped', backwards, b.code, a.code),
      body.call('matchedTextOnly', twins, a.code, b.code),
      ...(isGeneral ? [body.call('missedGeneral', general, a.code, b.code)] : []),
    ];
    return `!${equal}&&${a.code}!==null&&${sampled(body, checks.join('||'))}`;
  });
}

function watchAssertion(s: Survey, plan: Plan, x: tree.Expr, wanted: tree.Expr): void {
  if (!isErrorValue(s, x) || isNil(s, wanted) || shape(s, wanted).kind === 'interface') return;
  const suspect = plan.suspect('missed-wrapped-type', wanted, {
    name: text(x),
    type: typeText(s, typeOf(s, wanted)),
    aware: unwraps(s, x, /^errors\.As/),
  });
  plan.onValue(x, (body, { code }) =>
    sampled(body, body.call('missedWrappedType', suspect, code, descriptor(body.unit, body.typeOf(wanted)))),
  );
}

/** An error was looked for with `==` or an assertion, and it was there, but wrapped. */
export function missedErrors(s: Survey, plan: Plan): void {
  for (const e of s.all('Binary')) if (e.op === '==' || e.op === '!=') watchComparison(s, plan, e, e.x, e.y);
  for (const { tag, clauses } of s.all('Switch')) {
    for (const e of tag ? clauses.flatMap(({ cases }) => cases ?? []) : [])
      watchComparison(s, plan, e, tag as tree.Expr, e);
  }
  for (const { x, type } of s.all('TypeAssert')) if (type) watchAssertion(s, plan, x, type);
  for (const { x, clauses } of s.all('TypeSwitch'))
    for (const type of clauses.flatMap(({ cases }) => cases ?? [])) watchAssertion(s, plan, x, type);
}

/** `errors.Is` did not find an error, because `fmt.Errorf` had taken only its text. */
export function flattenedErrors(s: Survey, plan: Plan): void {
  const tests = callsOf(s, /^errors\.Is$/).filter(({ args }) => args.length === 2);
  for (const test of tests) {
    const flattened = plan.suspect('missed-flattened', test, { test: text(test) });
    const twins = plan.suspect('same-text', test, { fresh: callName(s, test.args[1]) === 'errors.New' });
    plan.onCall(test, 'after', (body, [a, b], [found]) => {
      const checks = [
        body.call('missedFlattened', flattened, a.code, b.code),
        body.call('matchedTextOnly', twins, a.code, b.code),
      ];
      return `!${found.code}&&${sampled(body, checks.join('||'))}`;
    });
  }
  for (const call of tests.length > 0 ? callsOf(s, /^fmt\.Errorf$/) : []) {
    if (!call.args.some((arg) => isErrorValue(s, arg) && verbFor(s, unparen(arg)) !== 'w')) continue;
    const origin = plan.suspect('flattened', call);
    plan.onCall(call, 'after', (body, [, args], [made]) =>
      sampled(body, body.call('flattenedErrors', origin, made.code, args.code)),
    );
  }
}

/** A call failed, and its error went to `_`. */
export function droppedErrors(s: Survey, plan: Plan): void {
  for (const { lhs, rhs } of s.all('Assign')) {
    const call = unparen(rhs[0]);
    const results = call.kind === 'Call' && rhs.length === 1 ? typeOf(s, call) : null;
    if (call.kind !== 'Call' || results?.kind !== 'tuple' || !isBlank(lhs[lhs.length - 1]) || lhs.every(isBlank))
      continue;
    if (typeText(s, results.types[lhs.length - 1]) !== 'error' || /^bufio\./.test(callName(s, call))) continue;
    const suspect = plan.suspect('dropped-error', call, { name: text(call) });
    plan.onCall(
      call,
      'after',
      (body, _, values) => `${values[lhs.length - 1].code}!==null&&${sampled(body, body.call('sight', suspect))}`,
    );
  }
}
