import { walk } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Var } from '../types/index.ts';
import { mayWait } from './blocking.ts';
import type { Body, Labelled } from './body.ts';
import { basicKind, integerKind, isFloat } from './kinds.ts';
import { initialiser, isHalved, load, variablePlace } from './places.ts';
import { block, condition, statement } from './statements.ts';
import { variableOf } from './usage.ts';
import { owned } from './values.ts';

/** Steps of the learner's code move the clock, and may end the time slice. */
export function stepCheck(body: Body, waits: boolean, steps = 1): string {
  if (!body.scope.learner) return '';
  const [state, site] = [body.rt('state'), body.site()];
  if (!body.generator) return `if((${state}.fuel-=${steps})<0)${body.call('tick', site, waits)};`;
  return `if((${state}.fuel-=${steps})<${state}.floor&&${body.call('preempt', site, waits)})yield ${site};`;
}

const BATCH = 1024;

/** A loop that ends by itself counts its steps in a local, which costs next to nothing, and pays for them in batches. */
function payBatch(body: Body): string {
  body.variables.add('$steps=0');
  return `$steps=0;${stepCheck(body, false, BATCH)}`;
}

const batchedStepCheck = (body: Body): string =>
  body.scope.learner ? `if(++$steps>=${BATCH}){${payBatch(body)}}` : '';

function hasLoop(block: tree.Block): boolean {
  let found = false;
  walk(block, (node) => {
    found ||= node.kind === 'For' || node.kind === 'Range';
    return !found;
  });
  return found;
}

/**
 * When the engine optimises a loop that is already running, it knows nothing of the variables that come into it, and
 * would allocate each new value of a float or a large sum. This tells it that they are numbers.
 */
function assertNumbers(body: Body, block: tree.Block): string {
  const carried = new Set<Var>();
  walk(block, (node) => {
    for (const target of node.kind === 'Assign' ? node.lhs : node.kind === 'OpAssign' ? [node.x] : []) {
      const variable = variableOf(body.info, target);
      if (variable && body.scope.locals.has(variable) && !body.scope.usage.counters.has(variable))
        carried.add(variable);
    }
    return node.kind !== 'FuncLit';
  });
  const assertion = (variable: Var) => {
    const place = variablePlace(body, variable);
    const { name, type } = place;
    if (place.shared || isHalved(body, place)) return '';
    if (integerKind(type)?.bits === 64) return `${name}=typeof ${name}==="number"?+${name}:BigInt(${name});`;
    return isFloat(type) || basicKind(type) === 'uint32' ? `${name}=+${name};` : '';
  };
  return [...carried].map(assertion).join('');
}

/**
 * Emits the loop `name`, where `start` emits what begins an iteration and `post` ends one. An innermost loop pays for its
 * steps in a loop around it, since even a rare call keeps the engine from moving loads and checks out of a loop.
 */
export function countedLoop(
  body: Body,
  label: Labelled,
  name: string,
  s: tree.For | tree.Range,
  start: () => void,
  post: string,
): void {
  const next = body.unit.uniqueName('next');
  const nested = body.scope.learner && !hasLoop(s.body);
  body.emit(`${name}:for(;;){${nested ? `${assertNumbers(body, s.body)}for(;$steps<${BATCH};$steps++){` : ''}`);
  start();
  body.emit(`${nested ? '' : batchedStepCheck(body)}${next}:`);
  withTargets(body, label, name, `break ${next};`, () => block(body, s.body.body));
  body.emit(post);
  body.emit(nested ? `}${payBatch(body)}}` : '}');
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
  const { cond } = s;
  const test = () => cond && body.statement(cond.pos, () => body.emit(`if(!${condition(body, cond)})break ${name};`));
  const waits = mayWait(body.info, usage, s);
  if (!renew && !waits) countedLoop(body, label, name, s, test, post);
  else {
    const started = unit.uniqueName('started');
    body.emit(`${name}:for(let ${[...bindings, `${started}=false`]};;${started}=true){if(${started}){${renew}${post}}`);
    test();
    body.emit(waits ? stepCheck(body, true) : batchedStepCheck(body));
    withTargets(body, label, name, `continue ${name};`, () => block(body, s.body.body));
    body.emit('}');
  }
  body.emit('}');
}
