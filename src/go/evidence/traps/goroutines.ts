import { textLiteral } from '../../compile/names.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Plan } from '../plan.ts';
import { calledBody, callsOf, line, PRINTING, reachedFrom, receiverOf, shape, text } from '../questions.ts';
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

/** For each `go` statement: whether its goroutine has work to lose, and whether anything could be waiting for it. */
export function goStatements(s: Survey, plan: Plan): void {
  const statements = s.all('CallStmt').filter(({ keyword }) => keyword === 'go');
  if (statements.length === 0) return;
  const receives = [
    ...s.all('Unary').filter(({ op }) => op === '<-'),
    ...s.all('Range').filter(({ x }) => shape(s, x).kind === 'chan'),
  ];
  const waits = callsOf(s, /^sync\.(?:WaitGroup|Cond)\.Wait$/);
  const adds = callsOf(s, /^sync\.WaitGroup\.Add$/);
  for (const statement of statements) {
    const call = statement.call as tree.Call;
    const reached = reachedFrom(s, call);
    const calls = (pattern: RegExp) => reached.flatMap((node) => callsOf(s, pattern, node));
    const has = <K extends tree.Node['kind']>(kind: K) => reached.flatMap((node) => s.all(kind, node));
    const isElsewhere = (node: tree.Node) => !reached.some((root) => s.contains(root, node));
    const sends = has('Send').length + calls(/^close$/).length > 0;
    const isCounted = calls(/^sync\.(?:WaitGroup\.Done|Cond\.(?:Signal|Broadcast))$/).length > 0;
    const addsLate = isCounted && adds.length > 0 && !adds.some(isElsewhere);
    const neverAdds = calls(/^sync\.WaitGroup\.Done$/).length > 0 && adds.length === 0;
    const targets = [...has('Assign').flatMap(({ lhs }) => lhs), ...has('OpAssign').map(({ x }) => x)];
    const writesOutside = targets.some((target) => {
      const variable = baseOf(s, target);
      const declaration = variable && s.declaration(variable);
      return !!declaration && (isElsewhere(declaration) || (target.kind !== 'Ident' && variable.role !== 'local'));
    });
    plan.state('go-statement', statement, {
      name: calledBody(s, call)?.kind === 'FuncLit' && call.fun.kind === 'FuncLit' ? '' : text(call),
      works: calls(PRINTING).length > 0 || writesOutside,
      awaited:
        (sends && receives.some(isElsewhere)) || (isCounted && !addsLate && !neverAdds && waits.some(isElsewhere)),
      endless: has('For').some(({ cond }) => !cond) || has('Range').some(({ x }) => /^time\.|\.C$/.test(text(x))),
      listens: receives.some((receive) => !isElsewhere(receive)),
      counted: isCounted,
      addsLate,
      neverAdds,
    });
  }
}
