/** Bytes taken for characters. */
import type { Body } from '../../compile/body.ts';
import { variableOf } from '../../compile/usage.ts';
import { toText } from '../../runtime/strings.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { speaksOf } from '../intent.ts';
import { type Plan, peekVariable, sampled } from '../plan.ts';
import {
  callName,
  callsOf,
  constant,
  conversionTo,
  initialValue,
  integerConstant,
  isBasic,
  isPrinted,
  isText,
  reachesOutput,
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

/** A length that is printed, or used to lay text out or to count runes, stands for a number of characters. */
function countsCharacters(s: Survey, length: tree.Call): boolean {
  return usesOfValue(s, length).some((use) => {
    const call = s.around(use, 'Call');
    const makesRunes =
      call && callName(s, call) === 'make' && call.args.length === 2 && holdsElements(s, call, /^int32$/);
    return (
      isPrinted(s, use) || makesRunes || (callName(s, call) === 'strings.Repeat' && s.contains(call?.args[1], use))
    );
  });
}

/** What a length is held against, as it would be if runes were counted, and as it is. */
type Limit = (body: Body) => [inRunes: string, inBytes: string];

function limitIn(s: Survey, test: tree.Binary): Limit | null {
  const known = integerConstant(s, test.y);
  if (known !== null) return () => [`${known}`, `${known}`];
  const other = unparen(test.y);
  const isLength = other.kind === 'Call' && callName(s, other) === 'len' && isText(typeOf(s, other.args[0]));
  const variable = variableOf(s.info, isLength ? other.args[0] : other);
  // Code that indexes or cuts a text compares lengths to stay inside it.
  const func = s.functionOf(test);
  const indexes = func && [...s.all('Index', func), ...s.all('SliceExpr', func)].some(({ x }) => isText(typeOf(s, x)));
  if (!variable || !func || indexes) return null;
  return (body) => {
    const { code } = peekVariable(body, variable);
    return isLength ? [body.call('runesIn', code), `${code}.length`] : [code, code];
  };
}

function watchLength(s: Survey, plan: Plan, length: tree.Call, knows: boolean): void {
  const [subject] = length.args;
  const parent = s.parent(length);
  const test =
    parent?.kind === 'Binary' && unparen(parent.x) === length && /^[<>=!]=?$/.test(parent.op) ? parent : null;
  const limit = test && limitIn(s, test);
  if (!limit && !countsCharacters(s, length)) return;
  const aware = knows || (!!test && !constant(s, test.y)) || speaksOf(s, length, /^(?:bytes?|size|content)$/);
  const suspect = plan.suspect('measured-text', length, { name: text(length), aware });
  const known = stringConstant(s, subject);
  if (known === null) {
    plan.onValue(subject, (body, { code }) => {
      // A comparison matters only if the count of runes would have come out the other way.
      const [inRunes, inBytes] = limit?.(body) ?? [];
      const differs = test && limit ? `($r,$b)=>($r${test.op}(${inRunes}))!==($b${test.op}(${inBytes}))` : '()=>true';
      return sampled(body, body.call('measuredText', suspect, code, differs));
    });
    return;
  }
  const [statement, runes] = [statementOf(s, length), [...toText(known)].length];
  if (!statement || limit || runes === known.length) return;
  Object.assign(plan.suspects[suspect].details, { text: toText(known), bytes: known.length, runes });
  plan.whenReached(statement, suspect);
}

/** The variable of `for _, b := range []byte(text)`, wherever it is used. */
const rangedBytes = (s: Survey): tree.Ident[] =>
  s.all('Range').flatMap(({ x, lhs: [, value] }) => {
    const isConverted = x.kind === 'Call' && conversionTo(s, x) && holdsElements(s, x, /^uint8$/);
    const variable = isConverted && value && variableOf(s.info, value);
    return variable ? accessesOf(s, variable).flatMap(({ use, name }) => (use === 'read' ? [name] : [])) : [];
  });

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
  const inBytes = s
    .all('Call')
    .some((call) => (conversionTo(s, call) || callName(s, call) === 'make') && holdsElements(s, call, /^uint8$/));
  for (const length of callsOf(s, /^len$/))
    if (isText(typeOf(s, length.args[0])) && !conversionTo(s, length.args[0]))
      watchLength(s, plan, length, aware || inBytes);
  for (const index of [...s.all('Index').filter(({ x }) => isText(typeOf(s, x))), ...rangedBytes(s)]) {
    if (!usesOfValue(s, index, 1).some((use) => isUsedAsCharacter(s, use))) continue;
    const suspect = plan.suspect('half-character', index, { name: text(index), aware });
    plan.onValue(
      index,
      (body, { code }) => `${code}>127&&${sampled(body, body.call('sight', suspect, `{byte:${code}}`))}`,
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
        `!${equal}&&${a.code}>127&&${b.code}>127&&${sampled(body, body.call('sight', suspect, `{byte:${a.code}}`))}`,
    );
  }
  const cuts = s.all('SliceExpr').filter((e) => isText(typeOf(s, e.x)) && s.parent(e)?.kind !== 'Index');
  const rebuilt = s
    .all('Call')
    .filter((call) => conversionTo(s, call) && isText(typeOf(s, call)) && isRearranged(s, call));
  const writesBytes = callsOf(s, /^strings\.Builder\.WriteByte$/).some(
    ({ args: [byte] }) => byte.kind === 'Index' && isText(typeOf(s, byte.x)),
  );
  const built = writesBytes ? callsOf(s, /^strings\.Builder\.String$/) : [];
  for (const part of [...cuts, ...rebuilt, ...built]) {
    if (!reachesOutput(s, part)) continue;
    const suspect = plan.suspect('broken-text', part, { name: text(part), aware });
    plan.onValue(part, (body, { code }) => sampled(body, body.call('brokenText', suspect, code)));
  }
}
