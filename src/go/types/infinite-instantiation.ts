import { type Context, report, type TypeFlow } from './context.ts';
import { components, shortestPath } from './graph.ts';
import { joined, msg, seeAlso } from './message.ts';
import type { TypeParam } from './model.ts';

/** Reports a type parameter that flows back into itself inside a larger type: its instances would never end. */
export function checkInstantiationCycles(c: Context): void {
  const { flows } = c.check;
  const growing = flows.filter((flow) => flow.argument !== flow.from);
  if (growing.length === 0) return;
  const outgoing = new Map<TypeParam, TypeFlow[]>();
  for (const flow of flows)
    outgoing
      .set(flow.from, outgoing.get(flow.from) ?? [])
      .get(flow.from)
      ?.push(flow);
  const successors = (param: TypeParam) => (outgoing.get(param) ?? []).map((flow) => flow.to);
  const componentOf = new Map(
    components(outgoing.keys(), successors).flatMap((members, i) => members.map((param) => [param, i])),
  );
  const culprit = growing.find((flow) => componentOf.get(flow.from) === componentOf.get(flow.to));
  if (!culprit) return;
  const back = culprit.to === culprit.from ? [] : shortestPath(culprit.to, culprit.from, successors);
  const steps = back.flatMap(
    (from, i) => outgoing.get(from)?.find((flow) => flow.to === (back[i + 1] ?? culprit.from)) ?? [],
  );
  const written = [culprit, ...steps].filter((flow) => flow.pos !== flow.to.object.pos);
  const lines = written.map((flow) => seeAlso(flow.pos, msg`${flow.to} instantiated as ${flow.argument}`));
  report(c, written[0].to.object, 'instantiation-cycle', msg`instantiation cycle:${joined(lines, '')}`);
}
