import { report } from './facts.ts';
import { isOrdering, moments, Shadows } from './ordering.ts';
import type { Pointer } from './pointers.ts';
import { process } from './process.ts';
import type { Slice } from './slices.ts';
import { state } from './state.ts';

/** A place in the learner's code that reads or writes memory which goroutines may share. */
export interface Watch {
  site: number;
  /** The memory, as written there. */
  name: string;
  writes: boolean;
  atomic: boolean;
}

interface Access {
  watch: number;
  goroutine: number;
  lane: number;
  moment: number;
}

/** The last write of a location, and since then the last other access from each lane. */
const histories = new Shadows<Access[]>(() => []);

/**
 * How many more accesses each watch checks before its goroutine is next resumed. A race shows in the first accesses
 * that a goroutine makes, so a hot loop is sampled. An access that is passed over can hide a race, but not invent one.
 */
export const sampling = { allowance: new Int32Array(0) };

const FULL_ALLOWANCE = 2048;
const THIN_ALLOWANCE = 8;
/** After this many checks a run is sampled thinly. */
const THOROUGH_CHECKS = 100_000;
const THIN_INTERVAL = 64;

let checks = 0;
let resumptions = 0;

export function resumeWatching(firstTime: boolean): void {
  if (!isOrdering()) return;
  if (sampling.allowance.length === 0) sampling.allowance = new Int32Array(process.setup.watches.length);
  if (checks < THOROUGH_CHECKS) sampling.allowance.fill(FULL_ALLOWANCE);
  else if (++resumptions % THIN_INTERVAL === 0 || (firstTime && checks < 2 * THOROUGH_CHECKS)) {
    sampling.allowance.fill(THIN_ALLOWANCE);
  }
}

function reportRace(earlier: Access, watch: number): void {
  const { watches, sites } = process.setup;
  const [first, second] = [watches[earlier.watch], watches[watch]];
  if (first.atomic && second.atomic) return;
  report('data-race', second.site, {
    name: second.name,
    writes: second.writes,
    goroutine: state.current.id,
    otherName: first.name,
    otherWrites: first.writes,
    otherGoroutine: earlier.goroutine,
    otherLine: sites[first.site].line,
  });
  sampling.allowance[watch] = 0;
}

/** Checks one access to `owner[key]`, and remembers it. */
export function access(watch: number, owner: object | null, key: unknown): void {
  if (owner === null) return;
  sampling.allowance[watch]--;
  checks++;
  const { watches } = process.setup;
  const { writes, atomic } = watches[watch];
  const { id, lane, clock } = state.current;
  const history = histories.at(owner, key);
  let kept = 0;
  for (const earlier of history) {
    const wrote = watches[earlier.watch].writes;
    const ordered = earlier.lane === lane || earlier.moment <= clock[earlier.lane];
    if (!ordered && (writes || wrote)) reportRace(earlier, watch);
    const superseded = (writes && !atomic) || (earlier.lane === lane && wrote === writes);
    if (!superseded) history[kept++] = earlier;
  }
  history.length = kept;
  history.push({ watch, goroutine: id, lane, moment: moments[lane] });
}

export function accessPointee(watch: number, pointer: Pointer | null): void {
  if (pointer) access(watch, pointer.owner ?? pointer, pointer.key ?? 'v');
}

const MAX_SPAN = 64;

/** An access to the elements of `slice` from `start` on; of many, to the first. */
export function accessElements(watch: number, slice: Slice, start: number, count: number): void {
  const end = Math.min(slice.l, start + Math.min(count, MAX_SPAN));
  for (let i = start; i >= 0 && i < end; i++) access(watch, slice.a, slice.o + i);
}
