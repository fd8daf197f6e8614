import type { Pointer } from './pointers.ts';
import { type Goroutine, state } from './state.ts';

// The happens-before order of Go's memory model, as vector clocks.

/** For each lane, the latest of its moments that is known to have happened before. */
export type Clock = number[];

/**
 * Goroutines share this many lanes, so that a clock stays small however many there are. Two in one lane count as
 * ordered: that can hide a race, but never invent one.
 */
const LANES = 32;

/** Lane 0 is main's, and this one that of timers. */
export const TIMER_LANE = 1;

/** Each lane's present moment. A release ends the moment. */
export const moments = new Int32Array(LANES).fill(1);

let started = 0;

/** Until a second goroutine starts, everything is in order. A program that shares no memory never needs to know. */
export const isOrdering = (): boolean => started > 0;

function merge(into: Clock, from: Clock): void {
  while (into.length < from.length) into.push(0);
  for (let i = 0; i < from.length; i++) if (from[i] > into[i]) into[i] = from[i];
}

export function release(goroutine: Goroutine, into: Clock): void {
  if (started === 0) return;
  merge(into, goroutine.clock);
  while (into.length <= goroutine.lane) into.push(0);
  into[goroutine.lane] = moments[goroutine.lane]++;
}

export function acquire(goroutine: Goroutine, from: Clock): void {
  merge(goroutine.clock, from);
}

/** What `goroutine` does from now on follows all that has passed through `clock`, and precedes all that will. */
export function exchange(goroutine: Goroutine, clock: Clock): void {
  acquire(goroutine, clock);
  release(goroutine, clock);
}

/** What the running goroutine does from now on follows all that has happened. */
export function acquireAll(): void {
  if (started === 0) return;
  merge(state.current.clock, [...moments]);
  for (let lane = 0; lane < LANES; lane++) moments[lane]++;
}

export function orderStart(parent: Goroutine, child: Goroutine): void {
  child.lane = 2 + (started++ % (LANES - 2));
  release(parent, child.clock);
}

/** State kept beside the program's own, for a variable, a field or an element. */
export class Shadows<T> {
  private readonly owners = new WeakMap<object, Map<unknown, T>>();
  private readonly create: () => T;

  constructor(create: () => T) {
    this.create = create;
  }

  at(owner: object, key: unknown): T {
    let parts = this.owners.get(owner);
    if (!parts) {
      parts = new Map();
      this.owners.set(owner, parts);
    }
    let shadow = parts.get(key);
    if (!shadow) {
      shadow = this.create();
      parts.set(key, shadow);
    }
    return shadow;
  }
}

const clocks = new Shadows<Clock>(() => []);
let lastPointer: Pointer | null = null;
let lastClock: Clock = [];

/** The clock of a mutex or the like. A lock and its unlock ask for the same one in turn. */
function clockOf(pointer: Pointer): Clock {
  if (pointer !== lastPointer) {
    lastClock = clocks.at(pointer.owner ?? pointer, pointer.key);
    lastPointer = pointer;
  }
  return lastClock;
}

/** So that it can be collected. */
export function forgetLastLock(): void {
  lastPointer = null;
}

export function releaseAt(pointer: Pointer | null): void {
  if (started > 0 && pointer) release(state.current, clockOf(pointer));
}

export function acquireAt(pointer: Pointer | null): void {
  if (started > 0 && pointer) acquire(state.current, clockOf(pointer));
}
