import type { Fact } from '../../run.ts';
import { record } from '../facts.ts';
import type { Deferred } from '../panics.ts';
import type { Type } from '../types.ts';
import { cloneValue } from '../values.ts';
import { show } from './show.ts';

// A suspect is a place in the learner's code where something worth a note may happen; the compiler numbers them.
// A check that returns true has made its report, and is not called again.

const sighted = new Set<number>();

const heldBack = new Set<number>();

/** Sightings that count only if `releaseHeld` follows. */
export const held = new Map<number, Fact['details']>();

/** It did happen there, with these values. */
export function sight(suspect: number, details: Fact['details'] = {}): boolean {
  if (sighted.has(suspect)) return true;
  if (heldBack.has(suspect)) {
    held.set(suspect, details);
    return false;
  }
  record('sighting', 0, { ...details, suspect });
  sighted.add(suspect);
  return true;
}

/** Drops what was held for the suspect, and holds what comes. */
export function holdBack(suspect: number): void {
  heldBack.add(suspect);
  held.delete(suspect);
}

export function releaseHeld(suspect: number): void {
  const details = held.get(suspect);
  if (!details) return;
  held.delete(suspect);
  heldBack.delete(suspect);
  sight(suspect, details);
}

export const isSighted = (suspect: number): boolean => sighted.has(suspect);

/** How many visits to pass over, this many checks into a long loop. A billion visits get about 900 checks. */
export const pauseAfter = (checks: number): number => (checks <= 0 ? 0 : Math.min(1.02 ** checks, 2 ** 29) | 0);

export const changed = (suspect: number, first: string, second: string): boolean =>
  first !== second && sight(suspect, { first, second });

const remembered = new Map<number, string>();

export function remember(suspect: number, text: string): boolean {
  remembered.set(suspect, text);
  return sighted.has(suspect);
}

export function forget(suspect: number): boolean {
  remembered.delete(suspect);
  return sighted.has(suspect);
}

/** A sighting if something else has been remembered. */
export function contrast(suspect: number, second: string): boolean {
  const first = remembered.get(suspect);
  return first !== undefined && changed(suspect, first, second);
}

export const recall = (suspect: number, value: string): boolean =>
  remembered.get(suspect) === value && sight(suspect, { value });

/** A sighting once two visits since `forget` have differed. */
export const sightChange = (suspect: number, text: string): boolean =>
  contrast(suspect, text) || remember(suspect, text);

/** Reading through a pointer fails once the program has made it nil. */
function showIfThere(type: Type, read: () => unknown): string {
  try {
    return show(type, read());
  } catch (thrown) {
    if (thrown instanceof RangeError) throw thrown;
    return '';
  }
}

/** Saves a value as `defer` does, and gives a deferred call that sees whether its variable has moved on. */
export function watchSaved(suspect: number, type: Type, read: () => unknown, next: Deferred): Deferred {
  let saved: unknown;
  const known = showIfThere(type, () => (saved = cloneValue(type, read()))) !== '';
  const func = () => {
    const [first, second] = known ? [show(type, saved), showIfThere(type, read)] : [];
    if (first && second && first !== second) sight(suspect, { first, second });
  };
  return { func, args: null, next };
}
