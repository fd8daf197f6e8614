import type { Step, StepKind } from '../../trace-model.ts';
import type { Panic } from '../panics.ts';
import { halt, process } from '../process.ts';
import { goroutines } from '../scheduler.ts';
import { state } from '../state.ts';
import { toText } from '../strings.ts';
import { briefText, idOf, type Survey } from './heap.ts';
import { takeSnapshot } from './snapshot.ts';
import { type Activation, callsAbove, MAX_DEPTH, type Reader, type SavedCall, type Thread, threadOf } from './stack.ts';

/** Every step up to here is recorded. After that only the first visits to each point are, so loops are shortened. */
const FIRST_STEPS = 100;
const FIRST_VISITS = 2;
const MAX_STEPS = 250;
/** Beyond `MAX_STEPS`, for panics and for the steps at which a fact was reported. */
const RESERVE = 40;
const MAX_PRINTED = 400;
const KEPT_DONE = 2;

export function panicText(survey: Survey, { value }: Panic): string {
  if (value === null) return 'runtime.Goexit';
  const { t, v } = value;
  // The runtime's own errors are the only ones whose method is surely not the learner's.
  const isOwn = (t.declaration ?? t.shape.elem?.declaration)?.pkgPath === 'runtime';
  const text = isOwn && v !== null && t.methods.find(({ name }) => name === 'Error')?.func?.(v as never);
  return typeof text === 'string' ? toText(text.slice(0, 200)) : briefText(survey, t, v);
}

/** Decides which steps are kept, and follows deferred calls and panics. */
export class StepLog {
  readonly steps: Step[] = [];
  readonly globals = new Map<number, Reader>();
  count = 0;
  private readonly survey: Survey;
  private readonly main = threadOf(state.current);
  /** By point; the second half counts what befalls a point after its statement has run. */
  private readonly visits: Uint32Array;
  private facts = 0;
  private printed = '';

  constructor(survey: Survey) {
    this.survey = survey;
    this.visits = new Uint32Array(2 * survey.plan.points.length);
  }

  /** Counts a step, and says whether to record it. */
  takes(frame: Activation, point: number, reserve = 0): boolean {
    const isEarly = ++this.count <= FIRST_STEPS;
    const isFresh = ++this.visits[point] <= FIRST_VISITS;
    const hasNews = process.facts.length > this.facts;
    if (!isEarly && !isFresh && !hasNews) return false;
    return frame.depth <= MAX_DEPTH && this.steps.length < MAX_STEPS + (hasNews ? RESERVE : reserve);
  }

  record(kind: StepKind, thread: Thread, at: { file: number; line: number }, results: unknown[] = []): void {
    const { survey, main, globals } = this;
    const printed =
      this.printed.length < MAX_PRINTED ? this.printed : `...${this.printed.replace(/^[\x80-\xbf]+/, '')}`;
    this.steps.push({
      number: this.count,
      kind,
      file: at.file,
      line: at.line,
      goroutine: thread.goroutine.id,
      frame: thread.top ? idOf(survey, thread.top) : 0,
      ...takeSnapshot(survey, { thread, main, globals, results }),
      hasOthers: goroutines.size > (thread === main ? 1 : 2),
      panic: thread.panic && panicText(survey, thread.panic),
      printed: toText(printed),
      hasEvidence: process.facts.length > this.facts,
    });
    this.facts = process.facts.length;
    this.printed = '';
    if (survey.plan.extent === 'start' && kind !== 'end' && this.count >= FIRST_STEPS) halt('ok', 0, '');
  }

  wrote(bytes: string): void {
    this.printed = (this.printed + bytes.slice(-MAX_PRINTED)).slice(-MAX_PRINTED);
  }

  deferred(frame: Activation, call: SavedCall, point: number): void {
    if (frame.depth > MAX_DEPTH) return;
    call.origin = { frame, point };
    frame.defers ??= { count: 0, pending: null, running: null, done: [], begun: false };
    frame.defers.count++;
    frame.defers.pending = call;
  }

  /** A panic that the library raises and recovers from by itself reaches no frame here, and is not shown. */
  unwinding(call: SavedCall | null, panic: Panic | null): void {
    let own = call;
    while (own && !own.origin) own = own.next;
    const frame = own?.origin?.frame;
    if (!frame?.defers) return;
    const { thread, defers } = frame;
    if (panic) this.unwind(thread, panic, frame);
    thread.top = frame;
    this.finishCall(frame);
    if (defers.begun) return;
    defers.begun = true;
    const { points, functions } = this.survey.plan;
    if (this.takes(frame, functions[frame.func].unwind)) this.record('unwind', thread, points[frame.at]);
  }

  callingDeferred(call: SavedCall): void {
    const defers = call.origin?.frame.defers;
    if (!defers) return;
    defers.running = call;
    defers.pending = call.next;
  }

  deferredReturned({ origin }: SavedCall, recovered: boolean): void {
    if (!origin) {
      if (recovered) this.calm(threadOf(state.current));
      return;
    }
    const { frame, point } = origin;
    const { points } = this.survey.plan;
    frame.thread.top = frame;
    this.finishCall(frame);
    if (this.takes(frame, points.length + point)) {
      this.record(recovered ? 'recover' : 'deferred', frame.thread, points[point]);
    }
    if (recovered) this.calm(frame.thread);
  }

  crashed(panic: Panic): void {
    this.unwind(threadOf(state.current), panic, null);
  }

  /** Records where the program stopped, unless `main` returned. */
  conclude(): void {
    const status = process.ending?.status;
    const thread = status === 'deadlock' && this.main.top ? this.main : threadOf(state.current);
    const { points, files } = this.survey.plan;
    const frame = callsAbove(thread.top).findLast(({ at }) => points[at].line > 0) ?? thread.unwound.at(-1);
    // The initialiser of a package's variable has no frame, but a crash there is reported with its line.
    const fact = status === 'ok' ? undefined : process.facts.findLast(({ line }) => line > 0);
    const at = frame
      ? points[frame.at]
      : fact && { file: Math.max(0, files.indexOf(String(fact.details.file))), line: fact.line };
    if (!at) return;
    this.count++;
    this.record('end', thread, at);
  }

  /** A panic has come down to `frame`; if that is null, out of the goroutine. */
  private unwind(thread: Thread, panic: Panic, frame: Activation | null): void {
    const { points } = this.survey.plan;
    if (panic !== thread.panic) {
      thread.panic = panic;
      const origin = callsAbove(thread.top).at(-1);
      if (origin && points[origin.at].line > 0 && this.takes(origin, points.length + origin.at, RESERVE)) {
        this.record('panic', thread, points[origin.at]);
      }
    }
    thread.unwound = [...callsAbove(thread.top, frame), ...thread.unwound].slice(0, MAX_DEPTH);
    thread.top = frame;
  }

  private calm(thread: Thread): void {
    thread.panic = null;
    thread.unwound = [];
  }

  private finishCall({ defers }: Activation): void {
    if (!defers?.running) return;
    if (defers.done.push(defers.running) > KEPT_DONE) defers.done.shift();
    defers.running = null;
  }
}
