import { stackOverflow } from './crashes.ts';
import { nilPanicError, segmentationFault } from './errors.ts';
import { Halt, halt, outOfMemory } from './process.ts';
import { type Frame, isFrame, MAX_FRAMES, state } from './state.ts';
import { tracing } from './trace/observer.ts';
import { type Capture, capture, currentTrace, resolveTrace } from './traces.ts';
import type { Boxed, Func } from './types.ts';

/** A panic, or a `runtime.Goexit`, on its way up the stack. */
export class Panic {
  readonly value: Boxed | null;
  recovered = false;
  /** It came from a nil dereference. */
  signal = false;
  /** The panic that this one interrupted. */
  previous: Panic | null = null;
  private origin: Capture | number[] = capture(new Error());

  constructor(value: Boxed | null) {
    this.value = value;
  }

  get goexit(): boolean {
    return this.value === null;
  }

  /** The learner's sites, innermost first. Most panics are recovered, so it is worked out on demand. */
  get trace(): number[] {
    if (!Array.isArray(this.origin)) this.origin = resolveTrace(this.origin);
    return this.origin;
  }

  set trace(sites: number[]) {
    this.origin = sites;
  }

  raisedBy(error: Error): this {
    this.origin = capture(error);
    return this;
  }
}

export const panic = (value: Boxed | null): Panic => (value === null ? nilPanicError() : new Panic(value));

export function goexit(): never {
  throw new Panic(null);
}

/** What a caught exception means in Go. One that ends the run is thrown on. */
export function asPanic(thrown: unknown): Panic {
  if (thrown instanceof Panic) return thrown;
  if (thrown instanceof Halt) throw thrown;
  // Compiled code does not test pointers: nil is null, and the engine's own check does the work.
  if (thrown instanceof TypeError && /of null|is null/.test(thrown.message))
    return segmentationFault().raisedBy(thrown);
  // Not `instanceof`: the stack may have run out in the host's code for formatting a trace.
  const error = thrown as Error;
  if (error.name === 'RangeError') {
    if (error.message.includes('call stack')) stackOverflow(resolveTrace(capture(error)));
    if (/length|size|allocation|too big/i.test(error.message)) outOfMemory();
  }
  halt('internal-error', 1, String(thrown));
}

/** A call that `go` or `defer` has put off. Deep recursion keeps one for each frame, so it is small. */
export interface Deferred {
  func: Func | null;
  args: never[] | null;
  /** The one that the same function deferred before it. */
  next: Deferred | null;
}

export const callOf = ({ func, args }: Deferred): unknown => (args ? (func as Func)(...args) : (func as Func)());

/** The calls in progress of functions that defer. These live partly on the heap, which could run out before the stack. */
let deferring = 0;

/** What such a function's list of deferred calls starts as. */
export function startDeferring(): null {
  if (++deferring > MAX_FRAMES) stackOverflow(currentTrace());
  return null;
}

export function recovering(func: Func): Func {
  func.recovers = true;
  return func;
}

/** The first thing that a function with `recover` in it does: was it called by a panic? */
export function claimPanic(): Panic | null {
  const claimed = state.recoverable;
  state.recoverable = null;
  return claimed;
}

export function recover(claimed: Panic | null): Boxed | null {
  if (claimed === null || claimed.recovered || claimed.goexit) return null;
  claimed.recovered = true;
  return claimed.value;
}

/** One function's exit: its deferred calls, and what they do to the panic in flight. */
class Unwinding {
  private active: Panic | null;
  /** Recovering from a later panic does not cancel a Goexit. */
  private exit: Panic | null = null;
  private readonly outer = state.current.panic;

  constructor(calls: Deferred | null, thrown: unknown) {
    deferring--;
    this.active = thrown === undefined ? null : asPanic(thrown);
    tracing.observer?.unwinding(calls, this.active);
  }

  call(deferred: Deferred): unknown {
    tracing.observer?.callingDeferred(deferred);
    const { func } = deferred;
    if (func === null) throw segmentationFault();
    state.current.panic = this.active ?? this.outer;
    if (func.recovers) state.recoverable = this.active;
    return callOf(deferred);
  }

  returned(call: Deferred): void {
    state.recoverable = null;
    tracing.observer?.deferredReturned(call, this.active?.recovered ?? false);
    if (this.active?.recovered) this.active = this.exit;
  }

  threw(call: Deferred, thrown: unknown): void {
    state.recoverable = null;
    const next = asPanic(thrown);
    if (this.active?.goexit) this.exit = this.active;
    else if (!next.goexit) {
      let oldest = next;
      while (oldest.previous) oldest = oldest.previous;
      oldest.previous = this.active;
    }
    this.active = next;
    tracing.observer?.unwinding(call, next);
  }

  finish(): void {
    state.current.panic = this.outer;
    if (this.active) throw this.active;
  }
}

/** `thrown` is what ended the function's body, if anything did. */
export function runDeferred(calls: Deferred | null, thrown: unknown): void {
  const unwinding = new Unwinding(calls, thrown);
  for (let call = calls; call; call = call.next) {
    try {
      unwinding.call(call);
      unwinding.returned(call);
    } catch (error) {
      unwinding.threw(call, error);
    }
  }
  unwinding.finish();
}

/** `runDeferred` where a deferred call can block. */
export function runDeferredBlocking(calls: Deferred | null, thrown: unknown): Frame {
  return drain(calls, new Unwinding(calls, thrown));
}

function* drain(calls: Deferred | null, unwinding: Unwinding): Frame {
  for (let call = calls; call; call = call.next) {
    try {
      const result = unwinding.call(call);
      if (isFrame(result)) yield result;
      unwinding.returned(call);
    } catch (error) {
      unwinding.threw(call, error);
    }
  }
  return unwinding.finish();
}
