import type { Trace } from '../../trace-model.ts';
import type { Deferred } from '../panics.ts';
import { EventLog } from './events.ts';
import type { Closure, Survey } from './heap.ts';
import { tracing } from './observer.ts';
import { formsOf, type TracePlan } from './plan.ts';
import { type Activation, type Reader, reachPoint } from './stack.ts';
import { StepLog } from './steps.ts';

// What the engine and instrumented code call. Nothing here runs unless a trace was asked for.

export { enterFrame, reachPoint } from './stack.ts';

let plan: TracePlan;
let steps: StepLog;
let events: EventLog;

/** Call it after `configure`. The plan arrives as JSON, like the setup. */
export function startTrace(json: string): void {
  plan = JSON.parse(json);
  const survey: Survey = {
    plan,
    forms: formsOf(plan.types),
    ids: new WeakMap(),
    nextId: 0,
    keys: new Map(),
    copies: new WeakMap(),
  };
  steps = new StepLog(survey);
  events = new EventLog(survey);
  tracing.observer = {
    started: (child) => events.started(child),
    blocked: (goroutine) => events.blocked(goroutine),
    woken: (goroutine) => events.woken(goroutine),
    exited: (goroutine) => events.exited(goroutine),
    timing(running) {
      events.isTiming = running;
    },
    sent: (channel, sender, value) => events.sent(channel, sender, value),
    received: (channel, receiver, value) => events.received(channel, receiver, value),
    closed: (channel) => events.closed(channel),
    acquired: (key) => events.acquired(key),
    released: (key) => events.released(key),
    wrote(bytes) {
      steps.wrote(bytes);
      events.wrote(bytes);
    },
    unwinding: (call, panic) => steps.unwinding(call, panic),
    callingDeferred: (call) => steps.callingDeferred(call),
    deferredReturned: (call, recovered) => steps.deferredReturned(call, recovered),
    crashed(panic) {
      events.crashed(panic);
      steps.crashed(panic);
    },
  };
}

/** The trace as JSON. Call it after `conclude`. */
export function concludeTrace(): string {
  const timeline = events.conclude();
  steps.conclude();
  return JSON.stringify({ files: plan.files, steps: steps.steps, stepCount: steps.count, ...timeline } satisfies Trace);
}

export function traceGlobal(id: number, reader: Reader): void {
  steps.globals.set(id, reader);
}

export function passPoint(frame: Activation, at: number): void {
  reachPoint(frame, at);
  if (steps.takes(frame, at)) steps.record(plan.points[at].kind, frame.thread, plan.points[at]);
}

/** `results` is null where the return is not worth a step. */
export function leaveFrame(frame: Activation, results: unknown[] | null): void {
  frame.thread.top = frame;
  if (results && steps.takes(frame, plan.functions[frame.func].leave) && plan.points[frame.at].line > 0) {
    steps.record('return', frame.thread, plan.points[frame.at], results);
  }
  frame.thread.top = frame.caller;
}

export function traceDefer(frame: Activation, call: Deferred, point: number): void {
  steps.deferred(frame, call, point);
}

export function traceClosure(closure: Closure, id: number, readers: Reader[]): Closure {
  closure.captures = { id, readers };
  return closure;
}

export function traceName(thing: object | null, id: number): object | null {
  events.name(thing, id);
  return thing;
}
