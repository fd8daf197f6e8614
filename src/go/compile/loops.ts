import type * as tree from '../syntax/tree.ts';
import type { Var } from '../types/index.ts';
import { mayWait } from './blocking.ts';
import type { Body, Labelled } from './body.ts';
import { initialiser, load, variablePlace } from './places.ts';
import { block, condition, statement } from './statements.ts';
import { owned } from './values.ts';

/** One step of the learner's code: it moves the clock, and may end the time slice. */
export function stepCheck(body: Body, waits: boolean): string {
  if (!body.scope.learner) return '';
  const [state, site] = [body.rt('state'), body.site()];
  if (!body.generator) return `if(--${state}.fuel<0)${body.call('tick', site, waits)};`;
  return `if(--${state}.fuel<${state}.floor&&${body.call('preempt', site, waits)})yield ${site};`;
}

const BATCH = 256;

/** `stepCheck` for a loop that ends by itself. It counts in a local, which costs next to nothing, and pays in batches. */
export function batchedStepCheck(body: Body): string {
  if (!body.scope.learner) return '';
  body.variables.add('$steps=0');
  return `if(($steps=$steps+1&${BATCH - 1})===0){${body.rt('state')}.fuel-=${BATCH - 1};${stepCheck(body, false)}}`;
}

/** Runs `write` with `break` aimed at the JavaScript label `name`, and in a loop with `continue` doing `next`. */
export function withTargets(body: Body, label: Labelled, name: string, next: string | null, write: () => void): void {
  const outer = body.innermost;
  label.break = { body, code: `break ${name};` };
  if (next) label.continue = { body, code: next };
  body.innermost = { ...outer, ...label };
  write();
  body.innermost = outer;
}

export function forLoop(body: Body, s: tree.For, label: Labelled): void {
  const { unit, usage, locals } = body.scope;
  body.emit('{');
  if (s.init) statement(body, s.init);

  // Each iteration has its own variables. That shows only through a closure or a pointer, and a `let` in the loop's
  // head gives closures just that; what pointers lead to is copied before the post statement.
  const declared = s.init?.kind === 'Assign' && s.init.define ? s.init.lhs : [];
  const variables = declared.map((name) => body.info.defs.get(name as tree.Ident) as Var);
  const bindings: string[] = [];
  let renew = '';
  for (const variable of variables.filter((v) => usage.captured.has(v) || usage.addressed.has(v))) {
    const first = variablePlace(body, variable).name;
    locals.delete(variable);
    const place = variablePlace(body, variable);
    bindings.push(`${place.name}=${first}`);
    renew += `${place.name}=${initialiser(place, owned(unit, load(body, place)))};`;
  }

  const name = unit.uniqueName('loop');
  const [post] = body.capture(() => s.post && statement(body, s.post));
  const next = unit.uniqueName('next');
  if (renew) body.emit(`${name}:for(let ${bindings},${next}=false;;${next}=true){if(${next}){${renew}${post}}`);
  else body.emit(`${name}:for(;;){`);
  const { cond } = s;
  if (cond) body.statement(cond.pos, () => body.emit(`if(!${condition(body, cond)})break;`));
  body.emit(mayWait(body.info, body.scope.usage, s) ? stepCheck(body, true) : batchedStepCheck(body));
  body.emit(`${next}:`);
  withTargets(body, label, name, `break ${next};`, () => block(body, s.body.body));
  body.emit(`${renew ? '' : post}}}`);
}
