import type { Deferred, Panic } from '../panics.ts';
import { type Goroutine, state } from '../state.ts';

// A shadow of each goroutine's calls. A panic leaves it standing, so the frames that it passed through can be drawn.

/** Reads a variable where it lives. */
export type Reader = () => unknown;

/** A call that the learner's code deferred. Those of the library and of other probes have no origin. */
export interface SavedCall extends Deferred {
  origin?: { frame: Activation; point: number };
}

export interface Defers {
  count: number;
  /** The head of the list of those that have not started. */
  pending: SavedCall | null;
  running: SavedCall | null;
  /** The last few. */
  done: SavedCall[];
  begun: boolean;
}

export interface Activation {
  func: number;
  thread: Thread;
  caller: Activation | null;
  depth: number;
  /** Its point. */
  at: number;
  slots: Reader[];
  defers: Defers | null;
}

export interface Thread {
  goroutine: Goroutine;
  top: Activation | null;
  /** The first function that it called, or -1. */
  entry: number;
  panic: Panic | null;
  /** The frames that the panic has left, outermost first. */
  unwound: Activation[];
}

/** Deeper calls share one frame that is never drawn, so that endless recursion needs no more memory than untraced. */
export const MAX_DEPTH = 5000;

let threads: WeakMap<Goroutine, Thread> | undefined;
let running: Thread | undefined;

export function threadOf(goroutine: Goroutine): Thread {
  threads ??= new WeakMap();
  let thread = threads.get(goroutine);
  if (!thread) {
    thread = { goroutine, top: null, entry: -1, panic: null, unwound: [] };
    threads.set(goroutine, thread);
  }
  return thread;
}

export function enterFrame(func: number, at: number): Activation {
  if (running?.goroutine !== state.current) running = threadOf(state.current);
  const caller = running.top;
  if (caller === null) {
    if (running.entry < 0) running.entry = func;
  } else if (caller.depth > MAX_DEPTH) return caller;
  running.top = { func, thread: running, caller, depth: (caller?.depth ?? 0) + 1, at, slots: [], defers: null };
  return running.top;
}

/** Also drops the frames above it, which a panic that the library recovered may have left. */
export function reachPoint(frame: Activation, at: number): void {
  frame.at = at;
  frame.thread.top = frame;
}

/** The calls from `top` down to `bottom`, without that one, outermost first. */
export function callsAbove(top: Activation | null, bottom: Activation | null = null): Activation[] {
  const calls: Activation[] = [];
  for (let frame = top; frame && frame !== bottom; frame = frame.caller)
    if (frame.depth <= MAX_DEPTH) calls.push(frame);
  return calls.reverse();
}
