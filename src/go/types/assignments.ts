import { unparen } from '../syntax/index.ts';
import type { Assign, Expr, OpAssign, Return } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { haveAndWant } from './calls.ts';
import { intConstant } from './constants.ts';
import { type Context, declare, lookUp, record, report } from './context.ts';
import { evaluate, requireNonGeneric, requireValues, singleValue, skim, spreadResults } from './expressions.ts';
import { targetOf } from './instantiation.ts';
import { counted, msg, type Part, seeAlso } from './message.ts';
import type { Type, Var } from './model.ts';
import { constantOperand, type Operand, valueOperand } from './operand.ts';
import { applyBinary } from './operators.ts';
import { isNumeric } from './predicates.ts';
import { invalidType, newVar, untypedBool, untypedInt } from './universe.ts';

const RETURN = 'return statement';

/** Where one value of an assignment goes. */
export interface Destination {
  /** Null where the value decides: for `_`, or a variable declared without a type. */
  type: Type | null;
  name: Part;
  use: Part;
  /** Told what is stored, or null after an error. */
  receive?(x: Operand | null): void;
}

/** Checks without counting `x` as used where it stands alone on the left. */
function evaluateTarget(c: Context, e: Expr): Operand | null {
  const name = unparen(e);
  const entity = name.kind === 'Ident' ? lookUp(c.scope, name.name) : undefined;
  const unused = entity?.kind === 'var' && !c.check.used.has(entity);
  const x = singleValue(c, e);
  if (unused) c.check.used.delete(entity);
  return x;
}

const isBlank = (e: Expr): boolean => {
  const inner = unparen(e);
  return inner.kind === 'Ident' && inner.name === '_';
};

function assignableType(c: Context, x: Operand | null): Type {
  if (!x || x.mode === 'variable' || x.mode === 'mapIndex') return x?.type ?? invalidType;
  const e = x.expr;
  if (e.kind === 'Selector' && c.info.types.get(e.x)?.mode === 'mapIndex') {
    report(c, e, 'assign-to-map-field', msg`cannot assign to struct field ${e} in map`);
  } else report(c, e, 'not-assignable', msg`cannot assign to ${e} (neither addressable nor a map index expression)`);
  return invalidType;
}

/** The left side of `=`. */
export function destinationOf(c: Context, e: Expr): Destination {
  if (isBlank(e)) return { type: null, name: e, use: 'assignment to _ identifier' };
  return { type: assignableType(c, evaluateTarget(c, e)), name: e, use: 'assignment' };
}

/** A variable that is being declared. Without a type, it takes that of its value. */
export function variableDestination(v: Var, type: Type | null, use: string): Destination {
  const receive = (x: Operand | null) => {
    v.type = type ?? x?.type ?? invalidType;
  };
  return { type, name: v.name, use, receive };
}

export function store(c: Context, destination: Destination, x: Operand | null): void {
  const stored = destination.type === invalidType ? null : assign(c, x, destination.type, destination.use);
  destination.receive?.(stored);
}

/** The values of a lone expression for several places: a call's results or, with `commaOk`, a value and whether it is there. */
function unpack(c: Context, e: Expr, commaOk: boolean): Operand[] | null {
  const x = requireValues(c, requireNonGeneric(c, evaluate(c, e)));
  if (!x) return null;
  return commaOk && (x.commaOk || x.mode === 'mapIndex') ? [x, valueOperand(e, untypedBool)] : spreadResults(x);
}

/**
 * Checks `lhs = rhs`. `mismatch` reports that their numbers differ; it is not called where the right side has
 * an error of its own.
 */
export function assignAll(
  c: Context,
  lhs: (Destination | Expr)[],
  rhs: Expr[],
  mismatch: (values: Operand[]) => void,
): void {
  const resolve = (place: Destination | Expr) => ('kind' in place ? destinationOf(c, place) : place);
  const loneCall = rhs.length === 1 && unparen(rhs[0]).kind === 'Call';
  if (lhs.length === rhs.length && !loneCall) {
    for (const [i, place] of lhs.entries()) {
      const to = resolve(place);
      store(c, to, singleValue(c, rhs[i], targetOf(to.type, to.name)));
    }
    return;
  }
  const commaOk = lhs.length === 2 && ('kind' in lhs[0] || lhs[0].use !== RETURN);
  const values = rhs.length === 1 ? unpack(c, rhs[0], commaOk) : rhs.map((e) => evaluate(c, e));
  if (values?.length === lhs.length) {
    for (const [i, place] of lhs.entries()) store(c, resolve(place), values[i]);
    return;
  }
  if (values?.every((x) => x !== null)) mismatch(values);
  for (const place of lhs) {
    if (!('kind' in place)) place.receive?.(null);
    else if (!isBlank(place)) evaluateTarget(c, place);
  }
}

export function reportCountMismatch(c: Context, variables: number, rhs: Expr[], values: Operand[]): void {
  const call = rhs.length === 1 ? unparen(rhs[0]) : null;
  const source = call?.kind === 'Call' ? msg`${call.fun} returns ` : '';
  const message = msg`assignment mismatch: ${counted(variables, 'variable')} but ${source}${counted(values.length, 'value')}`;
  report(c, rhs[0], 'assignment-mismatch', message);
}

export function declareLocal(c: Context, name: Expr, v: Var): void {
  if (name.kind === 'Ident' && declare(c, name, v) && v.name !== '_') c.body?.locals.push(v);
}

function checkShortDeclaration(c: Context, s: Assign): void {
  const fresh = new Map<Expr, Var>();
  const names = new Set<string>();
  let sound = true;
  const destinations = s.lhs.map((e): Destination => {
    if (e.kind !== 'Ident' || names.has(e.name)) {
      if (e.kind === 'Ident') report(c, e, 'redeclared', `${e.name} repeated on left side of :=`);
      else {
        skim(c, [e]);
        report(c, e, 'non-name-in-define', msg`non-name ${e} on left side of :=`);
      }
      sound = false;
      return { type: null, name: e, use: 'assignment' };
    }
    if (e.name !== '_') names.add(e.name);
    const existing = c.scope.names?.get(e.name);
    if (!existing) {
      const v = newVar('local', e.name, e.pos, c.check.pkg, invalidType);
      fresh.set(e, v);
      return variableDestination(v, null, 'assignment');
    }
    c.info.uses.set(e, existing);
    if (existing.kind === 'var') {
      record(c, { ...valueOperand(e, existing.type), mode: 'variable' });
      return variableDestination(existing, existing.type, 'assignment');
    }
    report(c, e, 'not-assignable', `cannot assign to ${e.name}`);
    sound = false;
    return { type: null, name: e, use: 'assignment' };
  });
  assignAll(c, destinations, s.rhs, (values) => reportCountMismatch(c, s.lhs.length, s.rhs, values));
  if (sound && [...fresh.values()].every((v) => v.name === '_')) {
    report(c, s.opPos, 'no-new-variables', 'no new variables on left side of :=');
  }
  for (const [name, v] of fresh) declareLocal(c, name, v);
}

export function checkAssignment(c: Context, s: Assign): void {
  if (s.define) {
    checkShortDeclaration(c, s);
    return;
  }
  assignAll(c, s.lhs, s.rhs, (values) => reportCountMismatch(c, s.lhs.length, s.rhs, values));
}

export function checkOpAssignment(c: Context, s: OpAssign): void {
  const x = singleValue(c, s.x);
  if (x && !s.y && !isNumeric(x.type)) {
    report(c, x, 'undefined-operator', msg`invalid operation: ${s.x}${s.op}${s.op} (non-numeric type ${x.type})`);
    return;
  }
  const one: Expr = { kind: 'BasicLit', literal: 'int', text: '1', value: '1', bad: false, pos: s.opPos, end: s.end };
  const y = s.y ? singleValue(c, s.y) : constantOperand(one, untypedInt, intConstant(1));
  if (!x || !y) return;
  const whole: Expr = { kind: 'Binary', op: s.op, opPos: s.opPos, x: s.x, y: y.expr, pos: s.pos, end: s.end };
  const result = applyBinary(c, whole, x, y, msg`${s.x} ${s.op}= ${y.expr}`);
  assign(c, result, assignableType(c, x), 'assignment operation');
}

function checkBareReturn(c: Context, s: Return, results: Var[]): void {
  for (const result of results) {
    const visible = lookUp(c.scope, result.name);
    if (!visible || visible === result || result.name === '_') continue;
    const inner = visible.kind === 'var' ? msg`var ${visible.name} ${visible.type}` : visible.name;
    const message = msg`result parameter ${result.name} not in scope at return${seeAlso(visible.pos, msg`inner declaration of ${inner}`)}`;
    report(c, s, 'shadowed-result', message);
  }
}

export function checkReturn(c: Context, s: Return): void {
  const results = c.body?.signature.results ?? [];
  if (s.results.length === 0 && results[0]?.name !== '') {
    checkBareReturn(c, s, results);
    return;
  }
  const destinations = results.map(({ type, name }) => ({
    type,
    name: name || 'result variable',
    use: RETURN,
  }));
  assignAll(c, destinations, s.results, (values) => {
    const lines = haveAndWant(
      values.map((x) => x.type),
      results.map((result) => result.type),
    );
    if (values.length > results.length)
      report(c, values[results.length], 'too-many-results', msg`too many return values${lines}`);
    else report(c, values.at(-1) ?? s, 'not-enough-results', msg`not enough return values${lines}`);
  });
}
