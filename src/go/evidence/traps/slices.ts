/** `copy`, `make` and deletion, where a length is not what the code takes it for. */
import { isString } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Var } from '../../types/index.ts';
import { isPath, limited, type Plan, peek, peekVariable, sampled, typed } from '../plan.ts';
import {
  callName,
  callsOf,
  constant,
  holderOf,
  initialValue,
  integerConstant,
  isPrinted,
  line,
  loopOf,
  mentionsOf,
  pairsOf,
  shape,
  targetOf,
  text,
  typeOf,
  typeText,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf, isStore, readsAfter } from '../variables.ts';

/** `copy` was given something to copy, and a destination of length 0. */
export function emptyCopies(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^copy$/)) {
    const [to, from] = call.args.map(unparen);
    // A slice expression may well be empty at an edge.
    if (!from || !(isPath(s.info, to) || to.kind === 'Index')) continue;
    const parent = s.parent(call);
    if (parent?.kind === 'Return' || parent?.kind === 'OpAssign' || (parent?.kind === 'Assign' && loopOf(s, call)))
      continue;
    // A parameter is the caller's buffer, and code that takes the count expects it to be short.
    if (variableOf(s.info, to)?.role === 'param' && parent?.kind !== 'ExprStmt') continue;
    // A length that was worked out may rightly be 0.
    const sizes = (made: tree.Call) => !!made.args[1] && !constant(s, made.args[1]) && placesOf(s, made).includes(to);
    if (callsOf(s, /^make$/).some(sizes)) continue;
    const suspect = plan.suspect('copied-nothing', call, {
      name: text(to),
      source: text(from),
      type: typeText(s, typeOf(s, to)),
    });
    plan.onCall(
      call,
      'before',
      (body, [x, y]) =>
        `${x.code}.l===0&&${y.code}.${isString(y.type) ? 'length' : 'l'}>0&&${limited(body, body.call('sight', suspect), 1)}`,
    );
  }
}

/** `copy` wrote a new slice's zeros over the data, and the new slice was then used as the copy. */
export function backwardCopies(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^copy$/)) {
    const source = call.args.length === 2 ? variableOf(s.info, call.args[1]) : null;
    if (!source || callName(s, initialValue(s, source)) !== 'make') continue;
    const isUsed = ({ whole }: { whole: tree.Expr }) => isPrinted(s, whole) || s.parent(whole)?.kind === 'Return';
    if (!s.contains(call, s.mentions(source)[0]) || !readsAfter(s, source, call).some(isUsed)) continue;
    const suspect = plan.suspect('copied-backwards', call, { name: text(call.args[0]), source: source.name });
    plan.onCall(call, 'before', (body, [to, from]) =>
      limited(body, body.call('copiesZeros', suspect, typed(body, to), from.code), 8),
    );
  }
}

/** Something may set the elements that `make` created. */
function maySet(s: Survey, e: tree.Expr): boolean {
  const parent = s.parent(e);
  if (parent?.kind === 'SliceExpr') return !isPrinted(s, parent);
  if (parent?.kind === 'Call')
    return /Read|\.Put/.test(callName(s, parent)) || (callName(s, parent) === 'copy' && unparen(parent.args[0]) === e);
  const user = parent?.kind === 'Index' && s.around(parent, 'Assign', 'OpAssign');
  return !!user && (user.kind === 'Assign' ? user.lhs : [user.x]).some((target) => s.contains(target, parent));
}

/** The other places that name the variable, the field or the row in which `made` is kept. */
function placesOf(s: Survey, made: tree.Call): tree.Expr[] {
  const parent = s.parent(made);
  const target = parent?.kind === 'KeyValue' ? parent.key : targetOf(s, made);
  const holder = holderOf(s, target?.kind === 'Index' ? target.x : target);
  const places = holder ? mentionsOf(s, holder) : [];
  return target?.kind === 'Index' ? places.map((e) => s.parent(e)).filter((e) => e?.kind === 'Index') : places;
}

/** A slice made with a length was appended to while all its elements were still zero. */
export function appendsAfterZeros(s: Survey, plan: Plan): void {
  const appends = callsOf(s, /^append$/);
  for (const made of appends.length > 0 ? callsOf(s, /^make$/) : []) {
    const [, size, capacity] = made.args;
    if (!size || shape(s, made).kind !== 'slice' || (integerConstant(s, size) ?? 2n) < 2n) continue;
    const places = placesOf(s, made);
    if (places.some((e) => maySet(s, e))) continue;
    const asksCapacity = places.some((e) => callName(s, s.parent(e)) === 'cap');
    for (const call of appends.filter(({ args }) => places.includes(unparen(args[0])))) {
      const target = targetOf(s, call);
      const growsItself = !!target && places.includes(target);
      const addsZero = call.args.length === 2 && /^(?:0|""|false|nil)$/.test(text(call.args[1]));
      if (addsZero || (!growsItself && (call.spread || capacity))) continue;
      // With a capacity too, the length was a choice; a length worked out by subtraction is padding.
      const isPadding = size.kind === 'Binary' && size.op === '-' && call.spread;
      const suspect = plan.suspect('appended-after-zeros', call, {
        name: text(call.args[0]),
        made: text(made),
        madeLine: line(made),
        size: text(capacity ?? size),
        type: typeText(s, typeOf(s, made)),
        aware: !!capacity || asksCapacity || isPadding || !growsItself,
      });
      plan.onCall(call, 'before', (body, [slice]) =>
        limited(body, body.call('holdsOnlyZeros', suspect, typed(body, slice)), 8),
      );
    }
  }
}

/** The `i` of `append(s[:i], s[i+1:]...)` or `slices.Delete(s, i, i+1)`. */
function deletedIndex(s: Survey, value: tree.Expr, slice: string): Var | null {
  if (value.kind !== 'Call') return null;
  const [first, second, third] = value.args.map(unparen);
  const isSpliced = callName(s, value) === 'append' && first.kind === 'SliceExpr' && second?.kind === 'SliceExpr';
  const [from, low, high] = isSpliced
    ? [first.x, first.high, second.low]
    : callName(s, value) === 'slices.Delete'
      ? [first, second, third]
      : [];
  return from && low && high && text(from) === slice && text(high) === `${text(low)} + 1`
    ? variableOf(s.info, low)
    : null;
}

/** A loop deleted the element at its index and went on to the next index. */
export function deletionsInLoops(s: Survey, plan: Plan): void {
  for (const statement of s.all('Assign')) {
    const [[target, value]] = pairsOf(statement);
    const [loop, block] = [loopOf(s, statement), s.parent(statement)];
    const index = loop && value && isPath(s.info, target) && deletedIndex(s, value, text(target));
    if (!index || !block) continue;
    const step =
      loop.kind === 'Range' ? loop.lhs[0] : loop.post?.kind === 'OpAssign' && loop.post.op === '+' && loop.post.x;
    if (!step || variableOf(s.info, step) !== index) continue;
    const stepsBack = accessesOf(s, index).some((access) => isStore(access) && s.contains(loop.body, access.name));
    const exits = [
      ...s.all('Return', loop),
      ...s.all('Branch', loop).filter(({ keyword, label }) => keyword !== 'continue' || label),
    ];
    if ((stepsBack && loop.kind === 'For') || exits.some((exit) => s.follows(exit, statement))) continue;
    // If the two elements are equal, the second should surely have gone as well.
    const [suspect, twins] = [false, true].map((alike) =>
      plan.suspect('deleted-in-loop', statement, { name: text(target), alike }),
    );
    plan.before(statement, (body) =>
      sampled(
        body,
        body.call('skipsNext', suspect, twins, typed(body, peek(body, target)), peekVariable(body, index).code),
      ),
    );
  }
}
