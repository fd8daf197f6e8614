import { isString } from '../../compile/kinds.ts';
import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { identical, type Type, underlying, type Var } from '../../types/index.ts';
import { limited, type Plan, peekVariable, schedule, typed } from '../plan.ts';
import {
  callName,
  callsOf,
  constant,
  initialValue,
  integerConstant,
  libraryType,
  loopOf,
  pairsOf,
  reachedFrom,
  shape,
  statementOf,
  targetOf,
  text,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { type Access, accessesOf, baseOf, isStore, readsAfter } from '../variables.ts';

const STATEMENT_CHECKS = 32;
const MAX_WATCHED = 6;

function leadsTo(type: Type, elems: Type[], depth = 4): boolean {
  const outer = underlying(type);
  if (depth === 0 || libraryType(type)) return false;
  if (outer.kind === 'struct') return outer.fields.some((field) => leadsTo(field.type, elems, depth - 1));
  if (outer.kind === 'pointer' || outer.kind === 'map') return leadsTo(outer.elem, elems, depth - 1);
  if (outer.kind !== 'slice' && outer.kind !== 'array') return false;
  const fits = (elem: Type) => elem.kind === 'typeParam' || identical(elem, outer.elem);
  return elems.some(fits) || leadsTo(outer.elem, elems, depth - 1);
}

/** `return append(v, ...)` for a variable of the function's own. */
const isLastUse = (s: Survey, call: tree.Call, variable: Var): boolean =>
  statementOf(s, call)?.kind === 'Return' &&
  call.args[0].kind === 'Ident' &&
  s.contains(s.functionOf(call), s.declaration(variable));

/** An append to a local slice that only ever grows from its own array, and so can overwrite nothing. */
function onlyGrows(s: Survey, call: tree.Call): boolean {
  const base = unparen(call.args[0]);
  if (base.kind === 'Call') return callName(s, base) === 'append' && onlyGrows(s, base);
  const variable = variableOf(s.info, base);
  const declaration = variable && s.declaration(variable);
  if (!variable || !declaration || (variable.role !== 'local' && variable.role !== 'package')) return false;
  const initial = initialValue(s, variable);
  const parent = s.parent(declaration);
  const startsFresh = initial
    ? initial.kind === 'CompositeLit' || callName(s, initial) === 'make'
    : parent?.kind === 'VarDecl';
  const appends = callsOf(s, /^append$/).filter(
    (other) => baseOf(s, other.args[0]) === variable && !isLastUse(s, other, variable),
  );
  const extendsItself = (other: tree.Call) => {
    const target = targetOf(s, other);
    return !!target && [target, other.args[0]].every((e) => variableOf(s.info, e) === variable);
  };
  const stores = accessesOf(s, variable).filter((access) => isStore(access) && access.whole === access.name);
  const isCopied = s.mentions(variable).some((name) => targetOf(s, name));
  return startsFresh && !isCopied && appends.every(extendsItself) && stores.length === appends.length;
}

/** After `out := s[:0]`, the appends are how the code means to change `s`. */
function worksInPlace(s: Survey, call: tree.Call): boolean {
  const base = unparen(call.args[0]);
  if (base.kind === 'Call') return callName(s, base) === 'append' && worksInPlace(s, base);
  const view = variableOf(s.info, base);
  const cut = view ? initialValue(s, view) : base;
  const source = cut?.kind === 'SliceExpr' && !cut.low && cut.high ? variableOf(s.info, cut.x) : null;
  if (!source || cut?.kind !== 'SliceExpr' || !cut.high) return false;
  const fromStart = integerConstant(s, cut.high) === 0n;
  const results = s.functionOf(call)?.type.results ?? [];
  const handsNothingBack = source.role === 'param' && results.every(({ type }) => shape(s, type).kind !== 'slice');
  // What is left over at the end is then set or cleared.
  const tidiesRest = accessesOf(s, source).some(
    (access) =>
      s.follows(access.name, loopOf(s, call) ?? call) &&
      ((isStore(access) && access.indirect && !!loopOf(s, access.name)) ||
        callName(s, s.around(access.name, 'Call')) === 'clear'),
  );
  return !!view && (tidiesRest || (fromStart && (handsNothingBack || underlying(source.type).kind === 'array')));
}

/** Something will look at the variable's elements after the statement. */
function isNeededAfter(s: Survey, variable: Var, statement: tree.Stmt): boolean {
  const declaration = s.declaration(variable);
  if (!declaration || (variable.role !== 'package' && !s.follows(statement, declaration))) return false;
  const func = s.functionOf(statement);
  const loop = loopOf(s, statement);
  const looks = ({ name, whole }: Access) => {
    const parent = s.parent(whole);
    // Code that works in place reads ahead of what it overwrites, cuts the slice to its new length or hands it back.
    if (whole !== name && s.contains(loop, name) && underlying(variable.type).kind !== 'map') return false;
    if (parent?.kind === 'SliceExpr' && parent.high && !constant(s, parent.high)) return false;
    return !(parent?.kind === 'Return' && variable.role === 'param') && !/^(?:len|cap)$/.test(callName(s, parent));
  };
  if (readsAfter(s, variable, statement).some((read) => s.contains(func, read.name) && looks(read))) return true;
  // A work list is read again in the next round.
  const isAddedTo = pairsOf(statement).some(
    ([to, from]) => variableOf(s.info, to) === variable && callName(s, from) === 'append',
  );
  if (isAddedTo && loop && callsOf(s, /^append$/, statement).length > 1) return true;
  // Results that a function collects for others.
  const isParameter = !!func?.type.params.some(({ name }) => name === declaration);
  const outlives = !s.contains(func, declaration) || (isParameter && underlying(variable.type).kind === 'pointer');
  return outlives && holdsSlicesOfSlices(variable.type);
}

function holdsSlicesOfSlices(type: Type): boolean {
  const outer = underlying(type);
  if (outer.kind === 'pointer') return holdsSlicesOfSlices(outer.elem);
  return outer.kind === 'slice' && underlying(outer.elem).kind === 'slice';
}

/** An append wrote into an array that another slice still shows. */
export function overwritingAppends(s: Survey, plan: Plan): void {
  const appends = new Set(
    callsOf(s, /^append$/).filter((call) => call.args.length > 1 && !onlyGrows(s, call) && !worksInPlace(s, call)),
  );
  if (appends.size === 0) return;
  const statements = new Map<tree.Stmt, Type[]>();
  for (const call of s.all('Call')) {
    const statement = statementOf(s, call);
    if (!statement || !['Assign', 'DeclStmt', 'ExprStmt'].includes(statement.kind) || statements.has(statement))
      continue;
    const reached = reachedFrom(s, statement).flatMap((node) =>
      s.all('Call', node).filter((inner) => appends.has(inner)),
    );
    statements.set(
      statement,
      reached.map((append) => shape(s, append)).map((type) => (type.kind === 'slice' ? type.elem : type)),
    );
  }
  let watching = false;
  for (const [statement, elems] of statements) {
    const func = s.functionOf(statement);
    if (elems.length === 0 || !func) continue;
    const variables = new Set(s.all('Ident', func).map((name) => variableOf(s.info, name)));
    const victims = [...variables].filter(
      (v): v is Var => !!v && v.role !== 'field' && leadsTo(v.type, elems) && isNeededAfter(s, v, statement),
    );
    for (const victim of victims.slice(-MAX_WATCHED)) {
      watching = true;
      const suspect = plan.suspect('append-overwrote', statement, { name: victim.name });
      plan.surround(statement, (body, next) => {
        const [{ isDue, stop }, value] = [schedule(body, STATEMENT_CHECKS), typed(body, peekVariable(body, victim))];
        const views = body.hoist(`${isDue}&&${body.call('watchViews', value)}`);
        next();
        body.emit(`if(${views}&&${body.call('checkViews', suspect, views, value)})${stop};`);
      });
    }
  }
  for (const call of watching ? appends : []) {
    const origin = plan.suspect('append', call, { append: text(call) });
    plan.onCall(call, 'before', (body, [slice, first, ...rest]) => {
      const count = call.spread ? `${first.code}?.${isString(first.type) ? 'length' : 'l'}` : rest.length + 1;
      return `${body.rt('appends')}.left>0&&${body.call('appending', origin, slice.code, count)}`;
    });
  }
}

/** Two appends in one statement went into the same spare place. */
export function twinAppends(s: Survey, plan: Plan): void {
  const earlier = new Map<tree.Node | null, tree.Call>();
  for (const call of callsOf(s, /^append$/)) {
    const [parent, base] = [s.parent(call), variableOf(s.info, call.args[0])];
    if (!base || call.spread || call.args.length < 2) continue;
    const twin = earlier.get(parent);
    earlier.set(parent, call);
    if (!twin || variableOf(s.info, twin.args[0]) !== base || text(twin) === text(call)) continue;
    const suspect = plan.suspect('twin-appends', call, { first: text(twin), second: text(call), name: base.name });
    const count = Math.max(twin.args.length, call.args.length) - 1;
    plan.onCall(
      call,
      'before',
      (body, [{ code }]) => `${code}.l+${count}<=${code}.c&&${limited(body, body.call('sight', suspect), 1)}`,
    );
  }
}
