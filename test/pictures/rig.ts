/** Traces programs in this process, which is quicker than a sandbox and takes the same path through the engine. */
import { createEngine } from '../../src/go/engine.ts';
import { DEFAULT_LIMITS, type Outcome, type RunRequest } from '../../src/go/run.ts';
import { packagePath } from '../../src/paths.ts';
import { lengthOf, type Picture, pictureOf, type TracedRun, VIEWS, type View } from '../../src/pictures/index.ts';

const engine = createEngine(packagePath('dist/library'));

export function execute(request: RunRequest): Outcome & { output: string } {
  let output = '';
  const outcome = engine.run(request, { ...DEFAULT_LIMITS, timeMs: 60_000 }, ({ bytes }) => {
    output += bytes;
  });
  return { ...outcome, output };
}

export function traced(source: string, seed = 1): TracedRun & Outcome {
  const outcome = execute({ source, mode: 'fragment', seed, trace: 'whole' });
  if (!outcome.trace) throw new Error(`${outcome.status}: ${outcome.cause}`);
  return { ...outcome, source, trace: outcome.trace };
}

export const picturesOf = (run: TracedRun, view: View): Picture[] =>
  Array.from({ length: lengthOf(run, view) }, (_, index) => pictureOf(run, view, index));

/** Of a long view, `most` pictures spread evenly, the last among them. */
export function sampleOf(run: TracedRun, most: number): Picture[] {
  return VIEWS.flatMap((view) => {
    const length = lengthOf(run, view);
    const count = Math.min(length, most);
    return Array.from({ length: count }, (_, i) => pictureOf(run, view, Math.ceil(((i + 1) * length) / count) - 1));
  });
}

/** The memory picture of the last step on a line. */
export function memoryAt(run: TracedRun, line: number): Picture {
  const index = run.trace.steps.findLastIndex((step) => step.line === line && step.kind !== 'return');
  return pictureOf(run, 'memory', index);
}
