import { unparen } from '../../syntax/index.ts';
import { identical } from '../../types/index.ts';
import { isPure } from '../effects.ts';
import { isPath, type Plan } from '../plan.ts';
import { calledBody, callName, receiverOf, shape, text, typeOf } from '../questions.ts';
import type { FunctionNode, Survey } from '../survey.ts';
import { baseOf, readsAfter } from '../variables.ts';

const RETURNS_CHANGED =
  /^(?:strings\.(?:To\w+|Trim\w*|Replace\w*|Title)|time\.Time\.(?:Add\w*|Truncate|Round)|math\.(?:Abs|Round|Floor|Ceil|Sqrt)|slices\.(?:Delete|Insert|Compact)\w*)$/;

/** It makes one value from another, with no loop and no recursion. */
const isFormula = (s: Survey, func: FunctionNode): boolean =>
  func.type.params.length <= 1 &&
  s
    .inside(func)
    .every((node) => node.kind !== 'For' && node.kind !== 'Range' && !(node.kind === 'Call' && calledBody(s, node)));

/** A call that does nothing but return a changed value stood alone, and the old value was used afterwards. */
export function droppedResults(s: Survey, plan: Plan): void {
  for (const statement of s.all('ExprStmt')) {
    const call = unparen(statement.x);
    if (call.kind !== 'Call') continue;
    const [callee, receiver] = [calledBody(s, call), receiverOf(s, call)];
    const subject = [receiver, ...call.args].find(
      (e) => e && isPath(s.info, e) && identical(typeOf(s, e), typeOf(s, call)),
    );
    const variable = subject && baseOf(s, subject);
    if (!subject || !variable || !['basic', 'struct', 'array', 'slice'].includes(shape(s, call).kind)) continue;
    if (callee ? !isPure(s, callee) : !RETURNS_CHANGED.test(callName(s, call))) continue;
    if (readsAfter(s, variable, statement).length === 0) continue;
    // A function of numbers is also called in order to time it, or to see it panic.
    if (callee && shape(s, call).kind === 'basic' && !isFormula(s, callee)) continue;
    const details = {
      call: text(call),
      name: text(subject),
      what: shape(s, call).kind,
      onReceiver: !!callee && subject === receiver,
    };
    plan.whenReached(statement, plan.suspect('result-dropped', call, details));
  }
}
