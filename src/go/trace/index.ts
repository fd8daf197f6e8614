import type { Probe } from '../compile/probes.ts';
import type { Unit } from '../compile/unit.ts';
import type { TraceExtent } from '../trace-model.ts';
import { Planner } from './planner.ts';
import { traceProbe } from './probe.ts';

export interface Tracer {
  probe(unit: Unit): Probe;
  /** For the runtime's `startTrace`, once the program is compiled. */
  plan(): string;
}

export function createTracer(extent: TraceExtent): Tracer {
  let planner = new Planner(extent, []);
  return {
    probe(unit) {
      // A program that turns out to start goroutines is compiled a second time.
      planner = new Planner(extent, unit.options.fileNames ?? []);
      return traceProbe(unit, planner);
    },
    plan: () => JSON.stringify(planner.plan),
  };
}
