import { type Context, type Declaration, report } from './context.ts';
import { cycleLines } from './cycles.ts';
import { components, shortestPath } from './graph.ts';
import { msg } from './message.ts';

/** Declarations that refer to each other; in a sound program, only functions do. */
interface Group {
  /** Its variable, if it is one. */
  variable: Declaration | null;
  /** Variables go in the order of their declarations. */
  rank: number;
  waitingFor: number;
  dependents: Group[];
}

const referencesOf = (declaration: Declaration) => declaration.references;

function reportCycle(c: Context, members: Declaration[]): void {
  const values = members.filter(({ entity }) => entity.kind !== 'func');
  if (values.length === 0 || (members.length === 1 && !members[0].references.has(members[0]))) return;
  const first = values.reduce((a, b) => (b.entity.pos < a.entity.pos ? b : a));
  const cycle = shortestPath(first, first, referencesOf).map(({ entity }) => entity);
  if (cycle.some((entity) => c.check.broken.has(entity))) return;
  const { name } = first.entity;
  const message =
    cycle.length === 1
      ? `initialization cycle: ${name} refers to itself`
      : msg`initialization cycle for ${name}${cycleLines(cycle)}`;
  report(c, first.entity, 'initialization-cycle', message);
}

/** Keeps `ready` in descending order of rank, so that the next to go is last. */
function enqueue(ready: Group[], group: Group): void {
  let [low, high] = [0, ready.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ready[middle].rank >= group.rank) low = middle + 1;
    else high = middle;
  }
  ready.splice(low, 0, group);
}

/** Repeatedly takes the earliest variable that depends on no uninitialised one, through functions or directly. */
export function orderInitialization(c: Context): void {
  const declarations = [...c.check.declarations.values()];
  const variables = declarations.filter(({ entity }) => entity.kind === 'var');
  const ranks = new Map(variables.map((variable, i) => [variable, i]));
  const groupOf = new Map<Declaration, Group>();
  const ready: Group[] = [];
  const values = declarations.filter(({ entity }) => entity.kind === 'var' || entity.kind === 'const');
  for (const members of components(values, referencesOf)) {
    reportCycle(c, members);
    const rank = ranks.get(members[0]) ?? -1;
    const group: Group = { variable: rank < 0 ? null : members[0], rank, waitingFor: 0, dependents: [] };
    for (const member of members) groupOf.set(member, group);
    for (const member of members) {
      for (const reference of member.references) {
        const needed = groupOf.get(reference);
        if (!needed || needed === group) continue;
        needed.dependents.push(group);
        group.waitingFor++;
      }
    }
    if (group.waitingFor === 0) ready.push(group);
  }
  ready.sort((a, b) => b.rank - a.rank);
  const initializers = new Set<NonNullable<Declaration['initializer']>>();
  for (let group = ready.pop(); group; group = ready.pop()) {
    if (group.variable?.initializer) initializers.add(group.variable.initializer);
    for (const dependent of group.dependents) if (--dependent.waitingFor === 0) enqueue(ready, dependent);
  }
  c.info.initOrder = [...initializers];
}
