import type { Outcome, RunRequest } from '../go/run.ts';
import type { Trace } from '../go/trace-model.ts';
import type { RunResult, Sandbox } from '../sandbox/index.ts';
import type { Scene } from './scene.ts';

/** All that pictures are drawn from. */
export type TracedRun = Pick<Outcome, 'status' | 'cause' | 'exitCode'> &
  Pick<RunRequest, 'source' | 'fileName'> & { trace: Trace };

export interface Picture {
  scene: Scene;
  /** `Memory, step 3 of 7` */
  title: string;
  /** All that the picture shows, in words. */
  text: string;
}

/** `run` is null if the program never started: `result` says why. */
export async function traceProgram(
  sandbox: Sandbox,
  request: RunRequest,
): Promise<{ result: RunResult; run: TracedRun | null }> {
  const result = await sandbox.run({ ...request, trace: 'whole' });
  const { status, cause, exitCode, seed } = result;
  // A process that was killed took its trace with it, but its first steps can be had again.
  const killed = !result.trace && (status === 'memory' || status === 'timeout');
  const { trace } = killed ? await sandbox.run({ ...request, seed, trace: 'start' }) : result;
  if (!trace || status === 'internal-error') return { result, run: null };
  const kept = killed ? { ...trace, eventsCut: true, survivors: [], survivorCount: 0 } : trace;
  const steps = killed ? trace.steps.filter(({ kind }) => kind !== 'end') : trace.steps;
  const { source, fileName } = request;
  return { result, run: { status, cause, exitCode, source, fileName, trace: { ...kept, steps } } };
}
