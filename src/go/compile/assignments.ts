import type * as tree from '../syntax/tree.ts';
import type { Var } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { constantOperand } from './constants.ts';
import { beginEvaluation, integerOperand, operand, operands } from './expressions.ts';
import { hoistOperand } from './halves.ts';
import { isUntypedNil } from './kinds.ts';
import { arithmetic } from './operators.ts';
import { declare, load, type Place, pin, placeOf, store } from './places.ts';
import { owned } from './values.ts';

/** The left of an assignment: a place, or a variable that comes into being. */
export type Destination = Place | { kind: 'new'; variable: Var };

export function destinationsOf(body: Body, targets: tree.Expr[], define: boolean): Destination[] {
  return targets.map((target) => {
    const variable = define && target.kind === 'Ident' && target.name !== '_' && body.info.defs.get(target);
    return variable && variable.kind === 'var' ? { kind: 'new', variable } : placeOf(body, target);
  });
}

/** All operands and values are evaluated before anything is stored. */
export function assignAll(body: Body, destinations: Destination[], values: Operand[]): void {
  const independent = destinations.length === 1 || destinations.every(({ kind }) => kind === 'new' || kind === 'blank');
  const places = destinations.map((to) => (independent || to.kind === 'new' ? to : pin(body, to)));
  const save = (value: Operand): Operand =>
    independent || isUntypedNil(value.type)
      ? value
      : hoistOperand(body, { ...value, code: owned(body.unit, value), fresh: true });
  // Go saves the later values and only then turns to the first, which shows when two of them would panic.
  const later = values.slice(1, places.length).map(save);
  const settled = [...values.slice(0, Math.min(1, places.length)).map(save), ...later];
  for (const [i, place] of places.entries()) {
    if (place.kind === 'new') declare(body, place.variable, settled[i]);
    else store(body, place, settled[i]);
  }
}

export function assignment(body: Body, targets: tree.Expr[], values: tree.Expr[], define: boolean): void {
  beginEvaluation(body, [...targets, ...values]);
  const destinations = destinationsOf(body, targets, define);
  if (values.length > 0) assignAll(body, destinations, operands(body, values, targets.length));
  else for (const to of destinations) if (to.kind === 'new') declare(body, to.variable, null);
}

export function operatorAssignment(body: Body, statement: tree.OpAssign): void {
  const { op, x, y } = statement;
  beginEvaluation(body, [x, y]);
  const target = placeOf(body, x);
  let value: Operand;
  if (!y) value = constantOperand(body, { kind: 'int', value: 1n }, target.type);
  else value = op === '<<' || op === '>>' ? integerOperand(body, y) : operand(body, y);
  const place = pin(body, target);
  store(body, place, arithmetic(body, op, load(body, place), value));
}
