import type { Diagnostic, Status } from '../go/run.ts';
import { type Attempt, CASES_FILE, readReports } from './harness.ts';
import type { Catalogue, Exercise, TestCase, Topic } from './model.ts';
import type { Progress } from './progress.ts';

/** The first unsolved exercise on the topic. A lesson that has none of its own borrows from those near it. */
export function chooseExercise(catalogue: Catalogue, progress: Progress, topic: Topic): Exercise | undefined {
  const lesson = catalogue.lessons.find(({ id }) => id === topic.lesson);
  const track = lesson?.track ?? topic.track;
  const practising = (ids: string[]) =>
    catalogue.exercises.filter(({ lessons }) => lessons.some((id) => ids.includes(id)));
  const candidates = [
    practising(lesson ? [lesson.id] : []),
    practising(lesson?.related ?? []),
    catalogue.exercises.filter((exercise) => !track || exercise.track === track),
  ].find((group) => group.length > 0);
  return candidates?.find(({ id }) => !progress.solved.includes(id)) ?? candidates?.[0];
}

/** The part of a sandbox's result that grading reads. */
export interface AttemptRun {
  status: Status;
  cause: string;
  stdout: string;
  diagnostics: Diagnostic[];
}

interface AtCase {
  passed: number;
  total: number;
  failing: TestCase;
  /** The learner's own output during that case. */
  printed: string;
}

export type Feedback =
  | { kind: 'passed'; total: number }
  | ({ kind: 'wrong'; got: string } & AtCase)
  /** The first failing case panicked, deadlocked, hit a limit or exited. */
  | ({ kind: 'stopped'; cause: string } & AtCase)
  /** The code compiles, but lacks a name or a signature that the task asks for. */
  | { kind: 'mismatch'; message: string }
  /** No case began: show the run as any other, with the learner's own errors. */
  | { kind: 'not-run'; cause: string; diagnostics: Diagnostic[] };

export function gradeAttempt(exercise: Exercise, attempt: Attempt, run: AttemptRun): Feedback {
  const own = run.diagnostics.filter(({ file }) => !file.endsWith(CASES_FILE));
  if (own.length === 0 && run.diagnostics.length > 0) return { kind: 'mismatch', message: run.diagnostics[0].message };

  const cause = run.status === 'ok' ? 'the program exited before the tests finished' : run.cause;
  const { started, values, printed } = readReports(run.stdout, attempt.marker);
  if (!started) return { kind: 'not-run', cause, diagnostics: own };

  const total = exercise.cases.length;
  const passed = exercise.cases.findIndex(({ want }, index) => values[index] !== want);
  if (passed < 0) return { kind: 'passed', total };

  const at = { passed, total, failing: exercise.cases[passed], printed: printed[passed] };
  return passed < values.length ? { kind: 'wrong', got: values[passed], ...at } : { kind: 'stopped', cause, ...at };
}
