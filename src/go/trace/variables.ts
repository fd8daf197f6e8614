import { Body } from '../compile/body.ts';
import { ownScope } from '../compile/functions.ts';
import { load, variablePlace } from '../compile/places.ts';
import type { Unit } from '../compile/unit.ts';
import { variableOf } from '../compile/usage.ts';
import type { PlannedVariable } from '../runtime/trace/plan.ts';
import { walk } from '../syntax/index.ts';
import { NO_POS } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import type { Var } from '../types/index.ts';
import type { Planner } from './planner.ts';

// A variable is seen through a reader, a closure over it. Making it a cell instead would change what the compiler
// takes to escape, and with that the capacities of slices.

const MAX_CAPTURES = 8;
const MAX_NAME = 40;

export interface Capture {
  variable: Var;
  how: 'link' | 'copy';
}

export const isShown = ({ name, pos }: Var): boolean => name !== '' && name !== '_' && pos !== NO_POS;

export class Readers {
  /** The package's variables. */
  readonly globals = new Map<Var, number>();
  private readonly planner: Planner;
  /** The JavaScript variables whose reader has a name, by which closures can share it. */
  private readonly named = new Set<string>();

  constructor(planner: Planner) {
    this.planner = planner;
  }

  plan(body: Body, variable: Var, captured: PlannedVariable['captured'], previous: number): number {
    const { variables } = this.planner.plan;
    const { type, shared } = variablePlace(body, variable);
    const slot = previous < 0 ? 0 : variables[previous].slot + 1;
    const name = variable.name.slice(0, MAX_NAME);
    return variables.push({ name, type: this.planner.type(type), shared, captured, slot, previous }) - 1;
  }

  code(body: Body, variable: Var): string {
    const place = variablePlace(body, variable);
    if (this.named.has(place.name)) return `${place.name}$reader`;
    return `()=>${place.shared ? place.name : load(body, place).code}`;
  }

  /** Call it where the variable is declared. With goroutines, one that closures share and change is a cell anyway. */
  nameIfShared(body: Body, variable: Var): void {
    const place = variablePlace(body, variable);
    const { captured, changed } = body.scope.usage;
    const changes = changed.has(variable) || variable.role === 'result';
    if (place.shared || !captured.has(variable) || !changes || this.named.has(place.name)) return;
    body.emit(`const ${place.name}$reader=${this.code(body, variable)};`);
    this.named.add(place.name);
  }

  capturesOf(body: Body, literal: tree.FuncLit): Capture[] {
    const found = new Set<Var>();
    walk(literal, (node) => {
      const variable = node.kind === 'Ident' && variableOf(body.info, node);
      if (variable && body.scope.locals.has(variable) && isShown(variable)) found.add(variable);
      return found.size < MAX_CAPTURES;
    });
    return [...found].slice(0, MAX_CAPTURES).map((variable) => {
      const { name, shared } = variablePlace(body, variable);
      return { variable, how: shared || this.named.has(name) ? 'link' : 'copy' };
    });
  }

  registerGlobals(unit: Unit): void {
    for (const { pkg, info } of unit.options.packages) {
      const body = new Body(ownScope(unit, info), '', false);
      for (const member of pkg.members.values()) {
        if (member.kind !== 'var' || !isShown(member)) continue;
        const id = this.plan(body, member, null, -1);
        this.globals.set(member, id);
        unit.atLoad(`${body.call('traceGlobal', id, this.code(body, member))};`);
      }
    }
  }
}
