import type * as tree from '../../syntax/tree.ts';
import { hasPointerReceiver, isExported, lookupMember, type Type, unalias, underlying } from '../../types/index.ts';
import { type Plan, sampled } from '../plan.ts';
import {
  callsOf,
  FORMATTING,
  isFractional,
  isNil,
  isWhole,
  shape,
  statementOf,
  text,
  typeOf,
  typeText,
  verbFor,
} from '../questions.ts';
import type { Survey } from '../survey.ts';

function holdsAny(type: Type, depth = 3): boolean {
  const outer = underlying(type);
  if (outer.kind === 'struct') return depth > 0 && outer.fields.some((field) => holdsAny(field.type, depth - 1));
  return 'elem' in outer ? depth > 0 && holdsAny(outer.elem, depth - 1) : outer.kind === 'interface';
}

/** An integer was looked for in an interface that held a `float64`, in a program that decodes JSON into `any`. */
export function floatsFromJson(s: Survey, plan: Plan): void {
  const intoAny = ({ args }: tree.Call) => {
    const target = shape(s, args[args.length - 1]);
    return target.kind === 'pointer' && holdsAny(target.elem);
  };
  const decoding = callsOf(s, /^json\.(?:Unmarshal|Decoder\.Decode)$/).find(intoAny);
  if (!decoding) return;
  plan.state('json-into-any', decoding, { name: text(decoding.args[decoding.args.length - 1]).replace(/^&/, '') });
  const isAmong = (types: (tree.Expr | null)[], test: (type: Type) => boolean) =>
    types.some((e) => e && !isNil(s, e) && test(typeOf(s, e)));
  const casesOf = ({ clauses }: tree.TypeSwitch) => clauses.flatMap(({ cases }) => cases ?? []);
  const asksForFloats = s
    .all('TypeAssert')
    .filter(({ type }) => isAmong([type], isFractional))
    .map(({ x }) => text(x));
  const subjects = [
    ...s.all('TypeAssert').filter(({ x, type }) => isAmong([type], isWhole) && !asksForFloats.includes(text(x))),
    ...s.all('TypeSwitch').filter((e) => isAmong(casesOf(e), isWhole) && !isAmong(casesOf(e), isFractional)),
    ...s.all('Binary').filter(({ x, y }) => shape(s, x).kind === 'interface' && !isNil(s, y) && isWhole(typeOf(s, y))),
  ];
  for (const { x } of subjects) {
    const suspect = plan.suspect('float-in-any', x, { name: text(x) });
    plan.onValue(x, (body, { code }) => sampled(body, body.call('heldFloat', suspect, code)));
  }
  for (const assertion of s.all('TypeAssert')) {
    const { x, type } = assertion;
    const wanted = type && shape(s, type);
    if (!type || (wanted?.kind !== 'slice' && wanted?.kind !== 'map') || holdsAny(wanted, 1)) continue;
    // With one result it panics, and that has its own note. Code that goes on to other types is only trying.
    const assignment = s.parent(assertion);
    const triesOthers = s.all('TypeAssert').some((other) => other !== assertion && text(other.x) === text(x));
    if (assignment?.kind !== 'Assign' || assignment.lhs.length !== 2 || triesOthers) continue;
    const suspect = plan.suspect('list-in-any', x, { name: text(x), type: text(type) });
    plan.onValue(x, (body, { code }) => sampled(body, body.call('heldAnys', suspect, code, wanted.kind === 'map')));
  }
}

/** JSON was written from a struct with an unexported field. That can be meant. */
export function unwrittenFields(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, /^json\.(?:Marshal|MarshalIndent|Encoder\.Encode)$/)) {
    let type = unalias(typeOf(s, call.args[0]));
    while (type.kind === 'pointer' || type.kind === 'slice') type = unalias(type.elem);
    const [struct, statement] = [underlying(type), statementOf(s, call)];
    if (struct.kind !== 'struct' || !statement || lookupMember({ kind: 'pointer', elem: type }, null, 'MarshalJSON'))
      continue;
    const field = struct.fields.find(
      (f) => f.pkg === s.pkg && !isExported(f.name) && !f.embedded && underlying(f.type).kind === 'basic',
    );
    if (field)
      plan.whenReached(
        statement,
        plan.suspect('json-unwritten-field', call, { field: field.name, type: typeText(s, type) }),
      );
  }
}

/** `fmt` printed a value whose `String` method belongs to the pointer type. */
export function skippedStringMethods(s: Survey, plan: Plan): void {
  for (const call of callsOf(s, FORMATTING)) {
    const [statement, func] = [statementOf(s, call), s.functionOf(call)];
    if (statement?.kind !== 'ExprStmt' || (func?.kind === 'FuncDecl' && func.name.name === 'String')) continue;
    for (const arg of call.args) {
      const type = unalias(typeOf(s, arg));
      const method =
        type.kind === 'named' && type.object.pkg === s.pkg
          ? lookupMember({ kind: 'pointer', elem: type }, null, 'String')
          : null;
      if (
        method?.object.kind !== 'func' ||
        method.path.length > 0 ||
        !hasPointerReceiver(method.object) ||
        !'vs'.includes(verbFor(s, arg) ?? 'v')
      )
        continue;
      plan.whenReached(
        statement,
        plan.suspect('string-method-skipped', arg, { name: text(arg), type: typeText(s, type) }),
      );
    }
  }
}
