/** The three views of a run, and where each opens. */
import { forEachValue } from '../go/runtime/trace/text.ts';
import type { Step } from '../go/trace-model.ts';
import { deferSteps, defersPicture } from './defers.ts';
import { goroutinesPicture } from './goroutines/index.ts';
import { pagesOf } from './goroutines/timeline.ts';
import { changesFrom } from './memory/changes.ts';
import { memoryPicture } from './memory/index.ts';
import { linksOf, rootsOf } from './memory/links.ts';
import type { Picture, TracedRun } from './run.ts';

export const VIEWS = ['memory', 'goroutines', 'defers'] as const;
export type View = (typeof VIEWS)[number];

/** How many pictures a view has; 0 if the run has nothing for it. */
export function lengthOf(run: TracedRun, view: View): number {
  const { steps, events } = run.trace;
  if (view === 'memory') return steps.length;
  if (view === 'defers') return deferSteps(run.trace).length;
  const isEventful = events.some(({ kind }) => kind !== 'print' && kind !== 'panic');
  return isEventful ? pagesOf(run).length : 0;
}

/** `index` counts from 0. */
export function pictureOf(run: TracedRun, view: View, index: number): Picture {
  return { memory: memoryPicture, goroutines: goroutinesPicture, defers: defersPicture }[view](run, index);
}

/** The view that suits the run, `preferred` if that has anything; null if none has. */
export function chooseView(run: TracedRun, preferred?: View): View | null {
  const { events, steps, goroutines } = run.trace;
  // The goroutines in which tests run start on no line of the learner's.
  const isOwn = (child: number) => goroutines.some(({ id, internal }) => id === child && !internal);
  const starts = events.some((event) => event.kind === 'start' && event.line > 0 && isOwn(event.child));
  const isConcurrent = starts || run.status === 'deadlock';
  // A crash is about its values, unless deferred calls ran on the way down.
  const unwinds = steps.some(({ kind, panic }) => kind === 'unwind' && (panic !== null || run.status === 'ok'));
  const order: (View | undefined)[] = [
    preferred,
    isConcurrent ? 'goroutines' : unwinds ? 'defers' : undefined,
    ...VIEWS,
  ];
  return order.find((view) => view && lengthOf(run, view) > 0) ?? null;
}

/** The step on `line` at which the evidence for a note turned up, or else the first to finish that line. */
function stepOnLine(steps: Step[], line: number): number {
  const onLine = steps.filter((step) => step.line === line);
  const best = onLine.find(({ hasEvidence }) => hasEvidence) ?? onLine[0];
  if (!best) return -1;
  // In `f() == nil` the value is gone once the line has run, but was there when `f` returned.
  const index = steps.indexOf(best);
  return rootsOf(best).length === 0 && steps[index - 1]?.kind === 'return' ? index - 1 : index;
}

const MAX_COMPARED = 60;

/** The step with most to see: arrows, arrays that slices share, interface values, and something that has just changed. */
function richestStep(steps: Step[]): number {
  const first = steps.slice(0, MAX_COMPARED);
  const changes = [...changesFrom(first, 0)];
  const scores = first.map((step, index) => {
    const links = linksOf(step);
    let score = [...links.slices.values()].filter((slices) => slices.length > 1).length;
    for (const root of rootsOf(step)) {
      forEachValue(root, (value) => {
        if (value.kind === 'pointer' || value.kind === 'slice' || (value.kind === 'interface' && value.held))
          score += 1;
        else if (value === root) score += 0.3;
      });
    }
    return Math.min(score, 8) + (changes[index].size > 0 ? 0.9 : 0);
  });
  return scores.lastIndexOf(Math.max(...scores));
}

/** Where a view opens: at `line` if a note is about one, else at a crash, else where there is most to see. */
export function openingOf(run: TracedRun, view: View, line?: number): number {
  const { steps: all } = run.trace;
  if (view === 'goroutines') {
    const pages = pagesOf(run);
    if (run.status !== 'ok') return pages.length - 1;
    return Math.max(
      0,
      pages.findIndex(({ rows }) => rows.some((row) => row.line === line)),
    );
  }
  const steps = view === 'memory' ? all : deferSteps(run.trace);
  const crash = run.status === 'panic' ? steps.findLastIndex(({ kind }) => kind === 'panic') : -1;
  if (view === 'memory') {
    const noted = line && steps[crash]?.line !== line ? stepOnLine(steps, line) : -1;
    if (noted >= 0 || crash >= 0) return noted >= 0 ? noted : crash;
    return run.status === 'ok' ? richestStep(steps) : steps.length - 1;
  }
  const candidates = [
    steps.findIndex((step) => step.line === line && (step.kind === 'deferred' || step.kind === 'recover')),
    steps.findIndex(({ kind }, index) => crash >= 0 && index > crash && kind === 'unwind'),
    crash,
    steps.findIndex(({ kind }) => kind === 'recover'),
    steps.findIndex(({ kind }) => kind === 'unwind'),
  ];
  return candidates.find((index) => index >= 0) ?? steps.length - 1;
}
