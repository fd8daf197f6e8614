import { SLICE, state } from './state.ts';

export interface Timer {
  when: number;
  /** Breaks ties in the order of starting. */
  serial: number;
  fire: () => void;
  /** Its place in the heap; -1 once it has fired or been stopped. */
  index: number;
  /** Whether firing could wake anyone. */
  awaited: (() => boolean) | null;
}

/** Virtual nanoseconds at the start of this time slice. */
let base = 0;
let serial = 0;
const heap: Timer[] = [];

export const now = (): number => base + (SLICE - state.fuel);

/** Starts a new time slice, `extra` nanoseconds on. */
export function refuel(extra: number): void {
  base = now() + extra;
  state.fuel = SLICE;
}

const before = (a: Timer, b: Timer): boolean => a.when < b.when || (a.when === b.when && a.serial < b.serial);

function settle(timer: Timer, start: number): void {
  let i = start;
  const take = (from: number) => {
    heap[i] = heap[from];
    heap[i].index = i;
    i = from;
  };
  while (i > 0 && before(timer, heap[(i - 1) >> 1])) take((i - 1) >> 1);
  for (let child = 2 * i + 1; child < heap.length; child = 2 * i + 1) {
    if (child + 1 < heap.length && before(heap[child + 1], heap[child])) child++;
    if (!before(heap[child], timer)) break;
    take(child);
  }
  heap[i] = timer;
  timer.index = i;
}

export function startTimer(when: number, fire: () => void): Timer {
  const timer: Timer = { when, serial: serial++, fire, index: heap.length, awaited: null };
  heap.push(timer);
  settle(timer, timer.index);
  return timer;
}

export function stopTimer(timer: Timer): boolean {
  if (timer.index < 0) return false;
  const last = heap.pop() as Timer;
  if (last !== timer) settle(last, timer.index);
  timer.index = -1;
  return true;
}

export const hasTimers = (): boolean => heap.length > 0;

export function fireDueTimers(): void {
  while (heap.length > 0 && heap[0].when <= now()) {
    const timer = heap[0];
    stopTimer(timer);
    timer.fire();
  }
}

/** The time of the first timer at or below `index` in the heap that could wake anyone. */
function firstAwaited(index: number): number {
  if (index >= heap.length) return Infinity;
  const timer = heap[index];
  return (timer.awaited?.() ?? true) ? timer.when : Math.min(firstAwaited(2 * index + 1), firstAwaited(2 * index + 2));
}

/** With everyone asleep: moves the clock to the next timer that could wake anyone. False if there is none. */
export function jumpToNextTimer(): boolean {
  const when = firstAwaited(0);
  if (when === Infinity) return false;
  base = Math.max(now(), when);
  state.fuel = SLICE;
  fireDueTimers();
  return true;
}
