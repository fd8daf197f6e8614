/** Bytes taken for characters. */
import { variableOf } from '../../compile/usage.ts';
import { toText } from '../../runtime/strings.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { limited, type Plan } from '../plan.ts';
import {
  callName,
  callsOf,
  constant,
  conversionTo,
  initialValue,
  isBasic,
  isPrinted,
  isText,
  shape,
  statementOf,
  stringConstant,
  text,
  typeOf,
  usesOfValue,
  verbFor,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf, isStore } from '../variables.ts';

const holdsElements = (s: Survey, e: tree.Expr, kind: RegExp): boolean => {
  const type = shape(s, e);
  return type.kind === 'slice' && isBasic(type.elem, kind);
};

/** The program also deals in runes, so it is likely to be showing the difference. */
function knowsOfRunes(s: Survey): boolean {
  const converts = s.all('Call').some((call) => conversionTo(s, call) && holdsElements(s, call, /^int32$/));
  return (
    converts ||
    callsOf(s, /^utf8\./).length > 0 ||
    s.all('Range').some(({ x, lhs }) => lhs.length !== 1 && isText(typeOf(s, x)))
  );
}

/** A length that is printed, held against a limit or used to lay text out stands for a number of characters. */
function countsCharacters(s: Survey, length: tree.Call): boolean {
  return usesOfValue(s, length).some((use) => {
    const call = s.around(use, 'Call');
    return isPrinted(s, use) || (callName(s, call) === 'strings.Repeat' && s.contains(call?.args[1], use));
  });
}

function watchLength(s: Survey, plan: Plan, length: tree.Call, aware: boolean): void {
  const [subject] = length.args;
  const parent = s.parent(length);
  const limit =
    parent?.kind === 'Binary' && unparen(parent.x) === length && /^[<>=!]=?$/.test(parent.op)
      ? constant(s, parent.y)
      : null;
  if (limit?.kind !== 'int' && !countsCharacters(s, length)) return;
  const suspect = plan.suspect('measured-text', length, { name: text(length), aware });
  const known = stringConstant(s, subject);
  if (known === null) {
    // A comparison matters only if the count of runes would have come out the other way.
    const test = limit?.kind === 'int' && parent?.kind === 'Binary' ? `n=>n${parent.op}${limit.value}` : 'n=>n';
    plan.onValue(subject, (body, { code }) => limited(body, body.call('measuredText', suspect, code, test)));
    return;
  }
  const [statement, runes] = [statementOf(s, length), [...toText(known)].length];
  if (!statement || limit || runes === known.length) return;
  Object.assign(plan.suspects[suspect].details, { text: toText(known), bytes: known.length, runes });
  plan.whenReached(statement, suspect);
}

function isUsedAsCharacter(s: Survey, e: tree.Expr): boolean {
  const converted = conversionTo(s, s.parent(e));
  if (converted && isBasic(converted, /^int32$/)) return isUsedAsCharacter(s, s.parent(e) as tree.Call);
  return (!!converted && isText(converted)) || verbFor(s, e) === 'c' || callName(s, s.parent(e)).startsWith('unicode.');
}

/** `string(b)`, where `b` is a byte slice whose elements are moved about. */
function isRearranged(s: Survey, conversion: tree.Call): boolean {
  const bytes = holdsElements(s, conversion.args[0], /^uint8$/) ? variableOf(s.info, conversion.args[0]) : null;
  const movesBytes = ({ whole }: { whole: tree.Expr }) => {
    const statement = s.parent(whole);
    const values = statement?.kind === 'Assign' ? statement.rhs.map(unparen) : [];
    return values.some(
      (value) => (value.kind === 'Call' && callName(s, value) === 'append' ? value.args[1] : value)?.kind === 'Index',
    );
  };
  const origin = bytes && initialValue(s, bytes);
  return !!bytes && origin?.kind !== 'CompositeLit' && accessesOf(s, bytes).filter(isStore).some(movesBytes);
}

export function bytesAsCharacters(s: Survey, plan: Plan): void {
  const aware = knowsOfRunes(s);
  const inBytes = s.all('Call').some((call) => conversionTo(s, call) && holdsElements(s, call, /^uint8$/));
  for (const length of callsOf(s, /^len$/))
    if (isText(typeOf(s, length.args[0])) && !conversionTo(s, length.args[0]))
      watchLength(s, plan, length, aware || inBytes);
  for (const index of s.all('Index')) {
    if (!isText(typeOf(s, index.x)) || !usesOfValue(s, index, 1).some((use) => isUsedAsCharacter(s, use))) continue;
    const suspect = plan.suspect('half-character', index, { name: text(index), aware });
    plan.onValue(
      index,
      (body, { code }) => `${code}>127&&${limited(body, body.call('sight', suspect, `{byte:${code}}`))}`,
    );
  }
  for (const { op, x, y } of s.all('Binary')) {
    // Two bytes of one string, as in a test for a palindrome.
    if (
      (op !== '==' && op !== '!=') ||
      x.kind !== 'Index' ||
      y.kind !== 'Index' ||
      !isText(typeOf(s, x.x)) ||
      text(x.x) !== text(y.x)
    )
      continue;
    const suspect = plan.suspect('half-character', x, { name: text(x), aware });
    plan.onEquality(
      y,
      (body, a, b, equal) =>
        `!${equal}&&${a.code}>127&&${b.code}>127&&${limited(body, body.call('sight', suspect, `{byte:${a.code}}`))}`,
    );
  }
  const cuts = s.all('SliceExpr').filter((e) => isText(typeOf(s, e.x)) && s.parent(e)?.kind !== 'Index');
  const rebuilt = s
    .all('Call')
    .filter((call) => conversionTo(s, call) && isText(typeOf(s, call)) && isRearranged(s, call));
  for (const part of [...cuts, ...rebuilt]) {
    if (!isShown(s, part)) continue;
    const suspect = plan.suspect('broken-text', part, { name: text(part), aware });
    plan.onValue(part, (body, { code }) => limited(body, body.call('brokenText', suspect, code)));
  }
}

/** It is printed, alone or as a part of a longer string. */
function isShown(s: Survey, e: tree.Expr): boolean {
  const parent = s.parent(e);
  const joins = (parent?.kind === 'Binary' && parent.op === '+') || /^strings\.To/.test(callName(s, parent));
  return joins ? isShown(s, parent as tree.Expr) : usesOfValue(s, e).some((use) => isPrinted(s, use));
}
