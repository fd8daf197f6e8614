import { textLiteral } from '../../compile/names.ts';
import type * as tree from '../../syntax/tree.ts';
import { identical } from '../../types/index.ts';
import type { Plan } from '../plan.ts';
import {
  calledBody,
  calledFunc,
  callName,
  callsOf,
  line,
  PRINTING,
  reachedFrom,
  receiverOf,
  shape,
  text,
  typeOf,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { baseOf } from '../variables.ts';

/** So that a deadlock can say who holds each lock. */
export function lockHolders(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^sync\.(?:RW)?Mutex\.R?Lock$/)) {
    const name = textLiteral(text(receiverOf(s, call) ?? call.fun));
    plan.onCall(
      call,
      'after',
      (body, [mutex]) => `${body.rt('locking')}.left>0&&${body.call('tookLock', mutex.code, line(call), name)}`,
    );
  }
}

/** What a call through an interface or a function value may run. */
function possibleCallees(s: Survey, call: tree.Call): tree.Node[] {
  if (calledBody(s, call) || callName(s, call)) return [];
  const method = calledFunc(s, call);
  if (method) return s.all('FuncDecl').filter(({ receiver, name }) => receiver && name.name === method.name);
  const isCalledAtOnce = (literal: tree.FuncLit) => s.contains(s.around(literal, 'Call')?.fun, literal);
  return s
    .all('FuncLit')
    .filter((literal) => !isCalledAtOnce(literal) && identical(typeOf(s, literal), shape(s, call.fun)));
}

/** For each `go` statement: whether its goroutine has work to lose, and whether anything could be waiting for it. */
export function goStatements(s: Survey, plan: Plan): void {
  const statements = [
    ...s.all('CallStmt').filter(({ keyword }) => keyword === 'go'),
    ...callsOf(s, /^sync\.WaitGroup\.Go$/),
  ];
  if (statements.length === 0) return;
  const receives = [
    ...s.all('Unary').filter(({ op }) => op === '<-'),
    ...s.all('Range').filter(({ x }) => shape(s, x).kind === 'chan'),
  ];
  const waits = callsOf(s, /^sync\.(?:WaitGroup|Cond)\.Wait$/);
  const adds = callsOf(s, /^sync\.WaitGroup\.Add$/);
  for (const statement of statements) {
    const byGroup = statement.kind === 'Call';
    const call = byGroup ? statement : (statement.call as tree.Call);
    const reached = [call, ...possibleCallees(s, call)].flatMap((root) => reachedFrom(s, root));
    const calls = (pattern: RegExp) => reached.flatMap((node) => callsOf(s, pattern, node));
    const has = <K extends tree.Node['kind']>(kind: K) => reached.flatMap((node) => s.all(kind, node));
    const isElsewhere = (node: tree.Node) => !reached.some((root) => s.contains(root, node));
    const sends = has('Send').length + calls(/^close$/).length > 0;
    const isCounted = byGroup || calls(/^sync\.(?:WaitGroup\.Done|Cond\.(?:Signal|Broadcast))$/).length > 0;
    const addsLate = isCounted && adds.length > 0 && !adds.some(isElsewhere);
    const neverAdds = calls(/^sync\.WaitGroup\.Done$/).length > 0 && adds.length === 0;
    const targets = [...has('Assign').flatMap(({ lhs }) => lhs), ...has('OpAssign').map(({ x }) => x)];
    const writesOutside = targets.some((target) => {
      const variable = baseOf(s, target);
      const declaration = variable && s.declaration(variable);
      return !!declaration && (isElsewhere(declaration) || (target.kind !== 'Ident' && variable.role !== 'local'));
    });
    const isWatchdog = calls(/^(?:os\.Exit|log\.Fatal\w*|panic)$/).some((exit) => !s.around(exit, 'If'));
    const polls = (cond: tree.Expr) => callsOf(s, /^(?:atomic\.|context\.Context\.Err$)/, cond).length > 0;
    plan.state('go-statement', statement, {
      name: byGroup || call.fun.kind === 'FuncLit' ? '' : text(call),
      works:
        !isWatchdog &&
        (calls(PRINTING).length > 0 || writesOutside || (has('Send').length > 0 && receives.length === 0)),
      byGroup,
      worksAfterSleep: calls(/^time\.Sleep$/).some((sleep) =>
        callsOf(s, PRINTING, s.functionOf(sleep)).some((print) => s.follows(print, sleep)),
      ),
      // With a `select`, giving up on a goroutine may be the plan.
      mayBeRaced: s.all('Select').length > 0,
      awaited:
        (sends && receives.some(isElsewhere)) || (isCounted && !addsLate && !neverAdds && waits.some(isElsewhere)),
      endless:
        has('For').some(({ cond }) => !cond || polls(cond)) ||
        has('Range').some(({ x }) => /^time\.|\.C$/.test(text(x))),
      listens: receives.some((receive) => !isElsewhere(receive)),
      counted: isCounted,
      addsLate,
      neverAdds,
    });
  }
}
