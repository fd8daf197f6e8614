import { fireDueTimers, hasTimers, jumpToNextTimer, refuel } from './clock.ts';
import { crash, deadlock, fatal, stackOverflow } from './crashes.ts';
import { plainError } from './errors.ts';
import { report } from './facts.ts';
import { orderStart, TIMER_LANE } from './ordering.ts';
import { asPanic, callOf, type Deferred, type Panic } from './panics.ts';
import { flush, halt, process, random } from './process.ts';
import { Queue } from './queue.ts';
import { resumeWatching } from './races.ts';
import { type Frame, type Goroutine, isFrame, MAX_FRAMES, newGoroutine, SLICE, state } from './state.ts';
import { tracing } from './trace/observer.ts';
import { callStack } from './traces.ts';

export const goroutines = new Set<Goroutine>([state.current]);

const runnable = new Queue<Goroutine>();
/** As in Go, the goroutine that was woken or started last usually runs first. */
let favourite: Goroutine | null = null;
/** Go's own goroutines take the numbers below this. */
let nextId = 6;

// What operations cost on the virtual clock, in nanoseconds.
const CALL_COST = 10;
const SWITCH_COST = 100;

export function spawn(call: Deferred, site: number): void {
  if (call.func === null) fatal('go of nil func value');
  if (!process.setup.concurrent) halt('internal-error', 1, 'a goroutine started in a program compiled without them');
  const goroutine = newGoroutine(nextId++, () => callOf(call), site, state.current.id);
  if (process.setup.watches.length > 0) orderStart(state.current, goroutine);
  if (goroutines.size === 1) {
    refuel(0);
    resumeWatching(true);
  }
  goroutines.add(goroutine);
  tracing.observer?.started(goroutine);
  ready(goroutine);
}

export function ready(goroutine: Goroutine): void {
  tracing.observer?.woken(goroutine);
  goroutine.reason = null;
  goroutine.waitingOn = null;
  if (!process.setup.concurrent) return;
  if (favourite) runnable.push(favourite);
  favourite = goroutine;
}

/** Blocks the running goroutine. False means that the caller must yield; without goroutines the wait is over on return. */
export function park(reason: string, waitingOn: unknown): boolean {
  const { current } = state;
  current.reason = reason;
  current.waitingOn = waitingOn;
  tracing.observer?.blocked(current);
  if (process.setup.concurrent) return false;
  while (current.reason !== null) idle();
  collect(current);
  return true;
}

function collect(goroutine: Goroutine): void {
  state.value = goroutine.value;
  state.index = goroutine.index;
  goroutine.value = undefined;
}

function idle(): void {
  impatience = 0;
  if (!jumpToNextTimer()) deadlock();
}

function takeRunnable(): Goroutine | null {
  // Mostly Go's order, but not so often that a learner could come to rely on it.
  if (runnable.length > 0 && random() % (runnable.length > 1 ? 4 : 16) === 0) {
    return runnable.take(random() % runnable.length);
  }
  const next = favourite ?? (runnable.length > 0 ? runnable.shift() : null);
  favourite = null;
  return next;
}

/** Runs goroutines until the program halts. */
export function schedule(main: () => unknown): never {
  state.current.start = main;
  drive(state.current);
  for (;;) {
    fireDueTimers();
    const next = takeRunnable();
    if (next) drive(next);
    else idle();
  }
}

/** The time slices that the running goroutine has used up in code that cannot yield. */
let overruns = 0;

/** Runs a goroutine until it blocks, yields or ends. Calls go on an explicit stack, so their depth costs nothing. */
function drive(goroutine: Goroutine): void {
  const { frames, sites, start } = goroutine;
  state.current = goroutine;
  state.floor = 0;
  overruns = 0;
  refuel(SWITCH_COST);
  resumeWatching(start !== null);
  collect(goroutine);
  let input: unknown;
  let failure: Panic | null = null;
  if (start) {
    goroutine.start = null;
    try {
      const result = start();
      if (isFrame(result)) frames.push(result);
    } catch (thrown) {
      failure = asPanic(thrown);
    }
  } else if (goroutine.sendFailed) {
    goroutine.sendFailed = false;
    failure = plainError('send on closed channel');
    failure.trace = callStack(goroutine);
  }
  while (frames.length > 0) {
    let step: IteratorResult<Frame | number | undefined, unknown>;
    try {
      const frame = frames[frames.length - 1];
      step = failure ? frame.throw(failure) : frame.next(input);
      failure = null;
    } catch (thrown) {
      failure = asPanic(thrown);
      step = { done: true, value: undefined };
    }
    if (step.done) {
      frames.pop();
      sites.pop();
      input = step.value;
    } else if (typeof step.value === 'object') {
      sites.push(state.site);
      state.site = 0;
      state.fuel -= CALL_COST;
      if (frames.push(step.value) > MAX_FRAMES) stackOverflow(callStack(goroutine));
    } else {
      goroutine.site = step.value ?? 0;
      if (goroutine.reason === null && goroutine !== favourite) runnable.push(goroutine);
      return;
    }
  }
  if (failure && !failure.goexit) {
    tracing.observer?.crashed(failure);
    crash(failure);
  }
  tracing.observer?.exited(goroutine);
  goroutines.delete(goroutine);
}

/** Runs a timer's function. It belongs to no goroutine, so it orders nothing for the one that it interrupts. */
export function runTimer(fire: () => unknown): void {
  const { current } = state;
  const { lane, clock } = current;
  current.lane = TIMER_LANE;
  current.clock = [];
  tracing.observer?.timing(true);
  complete(fire());
  tracing.observer?.timing(false);
  current.lane = lane;
  current.clock = clock;
}

/** Runs a call to its end where nothing may block: in a timer, or while reporting a crash. */
export function complete(result: unknown): unknown {
  if (!isFrame(result)) return result;
  let step = result.next();
  while (!step.done) {
    if (typeof step.value !== 'object' && state.current.reason !== null) deadlock();
    step = result.next(complete(step.value));
  }
  return step.value;
}

/** Where the last time slice ran out. */
let busiestSite = 0;
let slices = 0;
/** How long the program has computed while a timer was pending; the clock's speed doubles at each whole number. */
let impatience = 0;

export function timeOut(): never {
  report('timeout', busiestSite, {});
  halt('timeout', 1, '');
}

/**
 * Ends a time slice. The longer a program computes, the faster the clock runs towards its timers, or a short timeout
 * could outlast the run. That comes sooner for a loop that `waits`, since it only polls for something to happen.
 */
function endSlice(site: number, waits: boolean): void {
  busiestSite = site;
  impatience = hasTimers() ? Math.min(impatience + (waits ? 1 / 128 : 1 / 2048), 20) : 0;
  refuel(SLICE * (2 ** Math.floor(impatience) - 1));
  if (++slices % 8 === 1) flush();
  if (Date.now() > process.setup.deadline) timeOut();
  fireDueTimers();
}

/** Fuel is out in code that can yield: should it? */
export function preempt(site: number, waits: boolean): boolean {
  endSlice(site, waits);
  state.floor = 0;
  overruns = 0;
  return favourite !== null || runnable.length > 0;
}

const PATIENCE = 100;
const MAX_NESTING = 16;
let nesting = 0;

/**
 * Fuel is out in code that cannot yield. Such code ends by itself, and its caller yields then; but if it takes long,
 * the other goroutines get their turn on top of its stack.
 */
export function tick(site: number, waits: boolean): void {
  endSlice(site, waits);
  if (!process.setup.concurrent) return;
  if (++overruns > PATIENCE && nesting < MAX_NESTING) {
    const { current } = state;
    nesting++;
    for (let turns = runnable.length + 8; turns > 0; turns--) {
      const next = takeRunnable();
      if (next) drive(next);
    }
    nesting--;
    state.current = current;
    overruns = PATIENCE - 10;
  }
  state.floor = SLICE + 1;
}
