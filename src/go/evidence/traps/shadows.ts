import { variableOf } from '../../compile/usage.ts';
import type * as tree from '../../syntax/tree.ts';
import { identical, type Var } from '../../types/index.ts';
import { type Plan, peekVariable, sampled, shown } from '../plan.ts';
import {
  callName,
  constant,
  initialValue,
  isError,
  isNil,
  isPrinted,
  isText,
  line,
  loopOf,
  pairsOf,
  statementOf,
} from '../questions.ts';
import { addTo, type Survey } from '../survey.ts';
import { accessesOf, isMentionedIn, isStore, readsAfter } from '../variables.ts';

const SCOPES = [
  'Block',
  'If',
  'For',
  'Range',
  'Switch',
  'TypeSwitch',
  'CaseClause',
  'CommClause',
  'FuncDecl',
  'FuncLit',
] as const;

type Declaration = tree.Assign | tree.VarDecl;

interface Declared {
  variable: Var;
  name: tree.Ident;
  /** None at package level. */
  scope: tree.Node | undefined;
}

function hiddenBy(s: Survey, inner: Declared, namesakes: Declared[]): Declared | undefined {
  const encloses = ({ name, scope }: Declared) =>
    scope !== inner.scope && s.contains(scope, inner.name) && s.follows(inner.name, name);
  return namesakes.findLast(encloses) ?? namesakes.find(({ scope }) => !scope);
}

/** It starts as nothing in particular, and so is waiting for a value. */
function startsBlank(s: Survey, { variable, name }: Declared): boolean {
  const value = initialValue(s, variable);
  const parent = s.parent(name);
  if (!value) return variable.role === 'result' || (parent?.kind === 'VarDecl' && parent.values.length === 0);
  const known = constant(s, value);
  if (known?.kind === 'float') return known.value.num === 0n;
  if (known && known.kind !== 'complex') return !known.value || known.value === -1n;
  return (
    isNil(s, value) || (value.kind === 'CompositeLit' && value.elements.length === 0) || callName(s, value) === 'make'
  );
}

/** Where the outer variable is read although nothing since the inner one can have set it. */
function staleReads(s: Survey, inner: Declared, outer: Declared): tree.Node[] {
  const scope = inner.scope as tree.Node;
  const func = s.functionOf(inner.name);
  const accesses = accessesOf(s, outer.variable);
  const isEverSet = accesses.some((access) => access.use === 'address' || (isStore(access) && !access.indirect));
  if (!s.contains(func, outer.name) && outer.variable.role === 'package') {
    return isEverSet ? [] : accesses.filter(({ name }) => !s.contains(scope, name)).map(({ name }) => name);
  }
  // Code that also assigns the outer one from in there knows that there are two.
  if (accesses.some((access) => isStore(access) && s.contains(scope, access.name))) return [];
  // What the other branches assign does not happen once this one is taken.
  const isChoice = (node: tree.Node) => (node.kind === 'If' || node.kind === 'Switch') && !s.contains(node, outer.name);
  const choice = s.ancestors(scope).slice(0, 1).find(isChoice) ?? scope;
  const later = readsAfter(s, outer.variable, choice).map(({ name }): tree.Node => name);
  const loop = s.around(inner.name, 'For');
  const tested =
    loop?.cond && !isEverSet ? accesses.filter(({ name }) => s.contains(loop.cond, name)).map(({ name }) => name) : [];
  const owner = s.functionOf(outer.name);
  const isBare = (exit: tree.Return) =>
    exit.results.length === 0 && s.functionOf(exit) === owner && s.follows(exit, scope);
  const returned = outer.variable.role === 'result' && !isEverSet ? s.all('Return', owner).filter(isBare) : [];
  return [...later, ...tested, ...returned];
}

/** The next thing that happens to the outer error is a test, as if the inner scope had set it. */
function isTestedAfresh(s: Survey, inner: Declared, outer: Declared): boolean {
  const next = accessesOf(s, outer.variable).find(({ name }) => s.follows(name, inner.name));
  return next?.use === 'read' && s.parent(next.whole)?.kind === 'Binary';
}

/** Whether `:=` reads like a slip for `=`; null where the inner variable plainly has a life of its own. */
function looksMistaken(s: Survey, inner: Declared, outer: Declared, declaration: Declaration): boolean | null {
  const accesses = accessesOf(s, outer.variable);
  const isWaiting = startsBlank(s, outer) && !accesses.some((access) => isStore(access) || access.use === 'address');
  const isPassedOn = s.mentions(inner.variable).some((name) => s.around(name, 'Return'));
  const isHeader = !['Block', 'CaseClause', 'CommClause'].includes(inner.scope?.kind ?? '');
  if (isHeader || isError(inner.variable.type)) {
    const isDeclaredAhead = isWaiting && !initialValue(s, outer.variable);
    if (isPassedOn || inner.scope?.kind === 'For') return null;
    if (!isDeclaredAhead) return !isHeader && isTestedAfresh(s, inner, outer) ? false : null;
    return !isHeader || outer.variable.role === 'result' || accesses.some(({ whole }) => !isPrinted(s, whole));
  }
  const value = initialValue(s, inner.variable);
  if (value && variableOf(s.info, value) === outer.variable) return null;
  if (isWaiting) return !(isPassedOn && outer.variable.role === 'package');
  const buildsOnOuter = (declaration.kind === 'Assign' ? declaration.rhs : declaration.values).some((e) =>
    isMentionedIn(s, outer.variable, e),
  );
  const owner = inner.scope?.kind === 'Block' ? s.parent(inner.scope) : inner.scope;
  const isBranch = owner?.kind === 'If' || owner?.kind === 'CaseClause';
  const steps = buildsOnOuter && (value?.kind === 'Binary' || callName(s, value) === 'append');
  const isOnlyPrinted = accessesOf(s, inner.variable).every(({ whole }) => isPrinted(s, whole));
  if (outer.variable.role === 'package') return steps || (isOnlyPrinted ? false : null);
  // `if x > best { best := x }`.
  const isTested = owner?.kind === 'If' && isMentionedIn(s, outer.variable, owner.cond);
  return (
    (isBranch && !isPassedOn && (steps || (!buildsOnOuter && (isTested || !loopOf(s, inner.name))))) ||
    // A text that is not blank may be a prefix, which each round extends for itself.
    (steps && !isText(outer.variable.type) && (owner?.kind === 'For' || owner?.kind === 'Range'))
  );
}

function watchPair(s: Survey, plan: Plan, inner: Declared, outer: Declared, declaration: Declaration): void {
  const meant = looksMistaken(s, inner, outer, declaration);
  if (meant === null) return;
  const stores = accessesOf(s, inner.variable)
    .filter(isStore)
    .flatMap(({ name }) => statementOf(s, name) ?? []);
  for (const read of staleReads(s, inner, outer).slice(0, 3)) {
    const details = {
      name: inner.variable.name,
      outerLine: line(outer.name),
      readLine: line(read),
      others: pairsOf(declaration).length > 1,
      // Writing `var` is no slip of the finger.
      meant: meant && declaration.kind === 'Assign',
    };
    const suspect = plan.suspect('shadowed', declaration, details);
    for (const statement of [
      declaration.kind === 'Assign' ? declaration : (s.parent(declaration) as tree.Node),
      ...stores,
    ]) {
      plan.after(statement, (body) =>
        sampled(body, body.call('remember', suspect, shown(body, peekVariable(body, inner.variable)))),
      );
    }
    const statement = read.kind === 'Return' ? read : statementOf(s, read);
    if (statement?.kind === 'For' && read.kind === 'Ident') {
      plan.onValue(read, (body, x) => sampled(body, body.call('contrast', suspect, shown(body, x))));
    } else if (statement && !s.contains(statement, outer.name)) {
      plan.before(statement, (body) =>
        sampled(body, body.call('contrast', suspect, shown(body, peekVariable(body, outer.variable)))),
      );
    }
  }
}

/** `:=` made a second variable, that one got a value, and then the first was read without it. */
export function shadowedVariables(s: Survey, plan: Plan): void {
  const byName = new Map<string, Declared[]>();
  for (const variable of s.declared()) {
    const name = s.declaration(variable) as tree.Ident;
    if (variable.kind !== 'var' || variable.role === 'field' || variable.name === '_') continue;
    const scope = variable.role === 'package' ? undefined : s.around(name, ...SCOPES);
    if (scope || variable.role === 'package') addTo(byName, variable.name, { variable, name, scope });
  }
  for (const namesakes of byName.values()) {
    for (const inner of namesakes.length > 1 ? namesakes : []) {
      const declaration = s.parent(inner.name);
      const isLocal = declaration?.kind === 'Assign' || (declaration?.kind === 'VarDecl' && !!inner.scope);
      const outer = isLocal && hiddenBy(s, inner, namesakes);
      if (outer && identical(outer.variable.type, inner.variable.type)) watchPair(s, plan, inner, outer, declaration);
    }
  }
}
