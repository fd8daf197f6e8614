import type { Clock } from './ordering.ts';
import type { Panic } from './panics.ts';

/** A call of a function that can block. It yields another call to make it, or its site to let others run. */
export type Frame = Generator<Frame | number | undefined, unknown, unknown>;

export interface Goroutine {
  id: number;
  /** Until it first runs. */
  start: (() => unknown) | null;
  /** Suspended calls, outermost first. */
  frames: Frame[];
  /** Where each of `frames` but the last made its call. */
  sites: number[];
  /** Where it last stopped running. */
  site: number;
  createdAt: number;
  parentId: number;
  /** Why it is parked, as a trace shows it; null while it can run. */
  reason: string | null;
  waitingOn: unknown;
  /** What the operation that woke it hands over: see `state.value` and `state.index`. */
  value: unknown;
  index: number;
  /** It was sending on a channel that has been closed. */
  sendFailed: boolean;
  /** The panic whose deferred calls it is running. */
  panic: Panic | null;
  /** Its place in vector clocks, and all that has happened before it. */
  lane: number;
  clock: Clock;
}

export function newGoroutine(id: number, start: Goroutine['start'], createdAt: number, parentId: number): Goroutine {
  return {
    id,
    start,
    frames: [],
    sites: [],
    site: 0,
    createdAt,
    parentId,
    reason: null,
    waitingOn: null,
    value: undefined,
    index: 0,
    sendFailed: false,
    panic: null,
    lane: 0,
    clock: [],
  };
}

/** Of calls that live on the heap, this many in progress are a stack overflow. */
export const MAX_FRAMES = 1_050_000;

/** The steps in a time slice. A step is one loop iteration, and a nanosecond on the virtual clock. */
export const SLICE = 50_000;

/** The registers that compiled code shares with the runtime. */
export const state = {
  /** The steps left in this time slice. */
  fuel: SLICE,
  /** Code that can yield does so once `fuel` is below this. */
  floor: 0,
  /** The site of the blocking call being made. */
  site: 0,
  /** What was received; `undefined` from a closed channel. */
  value: undefined as unknown,
  /** The case that `select` chose; -1 for the default. */
  index: 0,
  /** Set just before a deferred call that may recover it. */
  recoverable: null as Panic | null,
  current: newGoroutine(1, null, 0, 0),
};

/** `instanceof` this tells a frame from a result. */
export function AnyFrame(): void {}
AnyFrame.prototype = Object.getPrototypeOf(function* () {}).prototype;

export const isFrame = (result: unknown): result is Frame => result instanceof AnyFrame;

/** For a native that calls a Go function: passes the call's result to `next`, whether or not the call blocks. */
export function andThen(result: unknown, next: (value: unknown) => unknown): unknown {
  return isFrame(result) ? resume(result, next) : next(result);
}

function* resume(frame: Frame, next: (value: unknown) => unknown): Frame {
  const result = next(yield frame);
  return isFrame(result) ? yield result : result;
}
