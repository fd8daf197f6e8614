import { isString } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import type { Var } from '../../types/index.ts';
import { isPath, limited, type Plan, peekVariable, typed } from '../plan.ts';
import {
  callName,
  callsOf,
  integerConstant,
  line,
  loopOf,
  pairsOf,
  shape,
  targetOf,
  text,
  typeOf,
  typeText,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf, baseOf, isStore } from '../variables.ts';

/** `copy` was given something to copy, and a destination of length 0. */
export function emptyCopies(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^copy$/)) {
    // A parameter is the caller's buffer, and a slice expression may well be empty at an edge.
    if (call.args.length !== 2 || !isPath(s.info, call.args[0]) || variableOf(s.info, call.args[0])?.role === 'param')
      continue;
    const [to, from] = call.args;
    const parent = s.parent(call);
    if (parent?.kind === 'Return' || parent?.kind === 'OpAssign' || (parent?.kind === 'Assign' && loopOf(s, call)))
      continue;
    const suspect = plan.suspect('copied-nothing', call, {
      name: text(to),
      source: text(from),
      type: typeText(s, typeOf(s, to)),
    });
    plan.onCall(
      call,
      'before',
      (body, [x, y]) =>
        `${x.code}.l===0&&${y.code}.${isString(y.type) ? 'length' : 'l'}>0&&${limited(body, body.call('sight', suspect))}`,
    );
  }
}

/** The variable or the field that `e` names. */
function holderOf(s: Survey, e: tree.Expr | undefined): Var | null {
  const x = e && unparen(e);
  return x ? variableOf(s.info, x.kind === 'Selector' ? x.name : x) : null;
}

const wholeMention = (s: Survey, name: tree.Ident): tree.Expr => {
  const parent = s.parent(name);
  return parent?.kind === 'Selector' && parent.name === name ? parent : name;
};

/** Something may set the elements that `make` created. */
function isFilled(s: Survey, holder: Var): boolean {
  return s.mentions(holder).some((name) => {
    const e = wholeMention(s, name);
    const parent = s.parent(e);
    if (parent?.kind === 'SliceExpr') return true;
    if (parent?.kind === 'Call') return callName(s, parent) === 'copy' && unparen(parent.args[0]) === e;
    const user = parent?.kind === 'Index' && s.around(parent, 'Assign', 'OpAssign');
    return !!user && (user.kind === 'Assign' ? user.lhs : [user.x]).some((target) => s.contains(target, parent));
  });
}

/** A slice made with a length was appended to while all its elements were still zero. */
export function appendsAfterZeros(s: Survey, plan: Plan): void {
  const appends = callsOf(s, /^append$/);
  for (const made of appends.length > 0 ? callsOf(s, /^make$/) : []) {
    const size = made.args[1];
    if (!size || shape(s, made).kind !== 'slice' || (integerConstant(s, size) ?? 2n) < 2n) continue;
    const parent = s.parent(made);
    const holder = holderOf(s, parent?.kind === 'KeyValue' ? parent.key : targetOf(s, made));
    if (!holder || isFilled(s, holder)) continue;
    const asksCapacity = s.mentions(holder).some((name) => callName(s, s.parent(wholeMention(s, name))) === 'cap');
    const type = typeText(s, typeOf(s, made));
    for (const call of appends.filter(
      (append) => holderOf(s, append.args[0]) === holder && holderOf(s, targetOf(s, append)) === holder,
    )) {
      // With a capacity too, the length was a choice; a length worked out by subtraction is padding.
      const aware = made.args.length > 2 || asksCapacity || (size.kind === 'Binary' && size.op === '-' && call.spread);
      const suspect = plan.suspect('appended-after-zeros', call, {
        name: text(call.args[0]),
        made: text(made),
        madeLine: line(made),
        size: text(size),
        type,
        aware,
      });
      plan.onCall(call, 'before', (body, [slice]) =>
        limited(body, body.call('holdsOnlyZeros', suspect, typed(body, slice)), 8),
      );
    }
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
