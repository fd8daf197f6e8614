import { kindNumber } from '../compile/descriptors.ts';
import { fieldKey, qualifierOf } from '../compile/names.ts';
import { TypeIds } from '../compile/type-ids.ts';
import { MAX_TYPE_NAME, type TracePlan } from '../runtime/trace/plan.ts';
import type { TraceExtent } from '../trace-model.ts';
import { BudgetExceeded, withBudget } from '../types/budget.ts';
import type { Type } from '../types/index.ts';
import { underlying } from '../types/index.ts';
import { spell } from '../types/type-text.ts';

/** A few instantiations can make a type whose name is of exponential length. */
const SPELLING_BUDGET = 2000;

function nameOf(type: Type): string {
  let name = '…';
  try {
    withBudget(SPELLING_BUDGET, () => {
      name = spell(type, { qualifier: (pkg) => (pkg.name === 'main' ? '' : pkg.name), hideParamNames: true });
    });
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
  }
  return name.slice(0, MAX_TYPE_NAME);
}

/** Fills the tables of one attempt at compiling a program. */
export class Planner {
  readonly plan: TracePlan;
  private readonly typeIds = new TypeIds();
  private readonly planned = new Map<string, number>();

  constructor(extent: TraceExtent, files: string[]) {
    this.plan = { extent, files, types: [], variables: [], points: [], functions: [], closures: [], names: [] };
  }

  /** The index of a type. Identical types with different names, such as `byte` and `uint8`, each have their own. */
  type(root: Type): number {
    const { types } = this.plan;
    const unfinished: [Type, number][] = [];
    const indexOf = (type: Type): number => {
      const name = nameOf(type);
      const key = `${this.typeIds.of(type)} ${name}`;
      if (!this.planned.has(key)) {
        this.planned.set(key, types.length);
        unfinished.push([type, types.push({ kind: kindNumber(type) ?? 0, name }) - 1]);
      }
      return this.planned.get(key) as number;
    };
    const index = indexOf(root);
    for (const [type, i] of unfinished) {
      const shape = underlying(type);
      if ('elem' in shape) types[i].elem = indexOf(shape.elem);
      if (shape.kind === 'map') types[i].key = indexOf(shape.key);
      if (shape.kind === 'array') types[i].length = shape.length;
      if (shape.kind !== 'struct') continue;
      types[i].fields = shape.fields.map((field, k) => {
        return { name: field.name, key: fieldKey(field, k), pkgPath: qualifierOf(field), type: indexOf(field.type) };
      });
    }
    return index;
  }
}
