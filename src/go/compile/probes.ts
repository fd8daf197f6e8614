import type * as tree from '../syntax/tree.ts';
import type { Signature, Type, Var } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import type { Place } from './places.ts';

/** The steps of emitting the learner's code that can be observed. */
export interface Steps {
  /** A function's statements, with its parameters and named results in place. Its deferred calls run afterwards. */
  functionBody(signature: Signature, block: tree.Block): void;
  statement(statement: tree.Stmt): void;
  /** Anything whose value is used, but a constant or `nil`. */
  expression(e: tree.Expr): Operand;
  /** A call of a function, a method (its receiver comes first) or a built-in, given its evaluated arguments. */
  call(call: tree.Call, args: Operand[]): Operand[];
  /** A `go` or `defer` statement, given the arguments that it saves. */
  postpone(statement: tree.CallStmt, args: Operand[]): void;
  /** `x op y`, also as part of `x op= y` and `x++`. */
  arithmetic(op: tree.ArithmeticOp, x: Operand, y: Operand): Operand;
  /** `x == y`, also as part of `x != y` and of a `switch`. Gives the test. */
  equality(x: Operand, y: Operand): string;
  /** A value that is no interface goes into one. */
  box(x: Operand, type: Type): Operand;
  /** A local variable comes into being, but a parameter. */
  declare(variable: Var, value: Operand | null): void;
  store(place: Place, value: Operand): void;
  /** A function hands its results to its caller; its deferred calls have run. Not taken off the end of one without. */
  leave(results: Operand[]): void;
}

/**
 * Adds code that watches a run. Each hook stands around a step: it calls `next` once, with the same arguments or with
 * ones that evaluate to the same values, and must leave the program's behaviour as it is.
 */
export type Probe = {
  [Step in keyof Steps]?: (body: Body, next: Steps[Step], ...args: Parameters<Steps[Step]>) => ReturnType<Steps[Step]>;
};

/** Takes a step through the unit's probes. */
export function step<Step extends keyof Steps>(body: Body, name: Step, plain: Steps[Step]): Steps[Step] {
  let next = plain as (...args: unknown[]) => unknown;
  if (!body.scope.learner) return plain;
  for (const probe of body.unit.probes) {
    const hook = probe[name] as ((...args: unknown[]) => unknown) | undefined;
    const inner = next;
    if (hook) next = (...args) => hook(body, inner, ...args);
  }
  return next as Steps[Step];
}
