/** Small slips that compile, and need only be reached. */
import { variableOf } from '../../compile/usage.ts';
import type * as tree from '../../syntax/tree.ts';
import { unalias } from '../../types/index.ts';
import type { Details, Plan } from '../plan.ts';
import {
  callsOf,
  constant,
  conversionTo,
  isBasic,
  isPrinted,
  isText,
  shape,
  statementOf,
  text,
  typeOf,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf, baseOf, isMentionedIn } from '../variables.ts';

function whenReached(s: Survey, plan: Plan, kind: string, at: tree.Expr, details: Details): void {
  const statement = statementOf(s, at);
  if (statement) plan.whenReached(statement, plan.suspect(kind, at, details));
}

/** `string(n)` of a number that is neither a rune nor a byte. */
export function numbersAsCharacters(s: Survey, plan: Plan): void {
  for (const call of s.all('Call')) {
    const [to, [number]] = [conversionTo(s, call), call.args];
    if (!to || !isText(to) || number.kind === 'Binary' || constant(s, number)) continue;
    const from = unalias(typeOf(s, number));
    if (from.kind === 'basic' && isBasic(from, /^int(?:64)?$/))
      whenReached(s, plan, 'number-as-character', call, { name: text(call), number: text(number) });
  }
}

/** `time.Sleep(2)`. */
export function bareDurations(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^time\.(?:Sleep|After|Tick|NewTicker|NewTimer)$/)) {
    const [duration] = call.args;
    if (duration.kind === 'BasicLit' && /^[1-9]\d{0,3}$/.test(duration.value))
      whenReached(s, plan, 'bare-duration', call, { name: text(call), count: Number(duration.value) });
  }
}

/** JSON was to be decoded into something that is no pointer. */
export function unaddressedTargets(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^json\.(?:Unmarshal|Decoder\.Decode)$/)) {
    const target = call.args[call.args.length - 1];
    if (['struct', 'map', 'slice'].includes(shape(s, target).kind))
      whenReached(s, plan, 'decoded-into-value', call, { name: text(target) });
  }
}

/** `for n := range numbers` printed or added up `n`, and never looked at an element. */
export function indexesAsElements(s: Survey, plan: Plan): void {
  for (const loop of s.all('Range')) {
    const [ranged, list] = [shape(s, loop.x), baseOf(s, loop.x)];
    const index = loop.lhs.length === 1 ? variableOf(s.info, loop.lhs[0]) : null;
    if (!index || (ranged.kind !== 'slice' && ranged.kind !== 'array') || !isBasic(ranged.elem, /int|string/)) continue;
    if ((list && isMentionedIn(s, list, loop.body)) || s.all('Index', loop.body).length > 0) continue;
    const use = accessesOf(s, index).find(
      ({ name, use }) => use === 'read' && (isPrinted(s, name) || s.parent(name)?.kind === 'OpAssign'),
    );
    if (use) whenReached(s, plan, 'index-as-element', use.name, { name: index.name, list: list ? text(loop.x) : '…' });
  }
}
