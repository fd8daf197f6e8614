import type { Int } from '../integers.ts';
import { layoutOf } from '../layout.ts';
import { Location, nilIfZero, nowhere } from './locations.ts';

// Conversions between `unsafe.Pointer` and `uintptr`.

/** The variables whose addresses have become numbers, by address. As in Go, a number keeps nothing alive. */
const exposed: { start: number; end: number; variable: WeakRef<Location> }[] = [];
const starts = new WeakMap<object, Location>();
const pinned = new Set<object>();

/** The number of exposed variables that start at or before `address`. */
function rank(address: Int): number {
  let [low, high] = [0, exposed.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (exposed[middle].start <= address) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function toUintptr(at: Location | null, pins = false): Int {
  if (at === null) return 0;
  if (pins) pinned.add(at.owner);
  if (at.type && !starts.has(at.owner)) {
    const variable = new Location(at.owner, at.type, 0);
    const start = Number(variable.address());
    starts.set(at.owner, variable);
    exposed.splice(rank(start), 0, { start, end: start + layoutOf(at.type).size, variable: new WeakRef(variable) });
  }
  return at.address();
}

export function fromUintptr(address: Int): Location | null {
  const nearest = exposed[rank(address) - 1];
  const variable = nearest && address <= nearest.end ? nearest.variable.deref() : undefined;
  return variable ? variable.plus(Number(address) - nearest.start) : nilIfZero(nowhere(address));
}
