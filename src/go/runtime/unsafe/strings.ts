import { Shadows } from '../ordering.ts';
import { PartPointer, type Pointer } from '../pointers.ts';
import { process, unsupported } from '../process.ts';
import type { Slice } from '../slices.ts';
import { bytesToString, stringToBytes } from '../strings.ts';
import { basicType, Kind } from '../types.ts';
import { type Location, locateSlice, onObserved, useRawMemory } from './locations.ts';
import { sliceAt } from './views.ts';

// A JavaScript string has no address. So in a program that asks for one, compiled code carries an origin beside each
// string: see compile/string-origins.ts.

/** The bytes of a string as it was first made. They get a location when one is asked for. */
interface Storage {
  text: string;
  at: Location | null;
  /** The string came from where origins are not followed, so in Go it may share the bytes of another. */
  guessed: boolean;
}

export interface Origin {
  text: string;
  storage: Storage;
  offset: number;
}

export const newOrigin = (text: string, guessed: boolean): Origin => ({
  text,
  storage: { text, at: null, guessed },
  offset: 0,
});

/** `origin` if it is that of `text`: code that knows nothing of origins may have changed the string. */
export const originOf = (text: string, origin?: Origin): Origin =>
  origin?.text === text ? origin : newOrigin(text, true);

const literals = new Map<string, Origin>();

/** Go's linker keeps one copy of equal constants. */
export function literalOrigin(text: string): Origin {
  if (!literals.has(text)) literals.set(text, newOrigin(text, false));
  return literals.get(text) as Origin;
}

/** An empty substring stays at the start, so as not to point past the end. */
export function substringOrigin(text: string, whole: Origin | undefined, low: number): Origin {
  return whole ? { text, storage: whole.storage, offset: whole.offset + (text === '' ? 0 : low) } : originOf(text);
}

interface Holder {
  origin?: Origin;
}

const parts = new Shadows<Holder>(() => ({}));

const holderOf = (variable: Pointer): Holder =>
  variable instanceof PartPointer ? parts.at(variable.owner, variable.key) : (variable as Holder);

export function setOrigin(variable: Pointer, origin: Origin | undefined): void {
  holderOf(variable).origin = origin;
}

export function originAt(variable: Pointer, text: string): Origin {
  const holder = holderOf(variable);
  holder.origin = originOf(text, holder.origin);
  return holder.origin;
}

/** The origins of the arguments of the call being made, and of the last result. */
export const passing: { args: (Origin | undefined)[]; result: Origin | undefined } = { args: [], result: undefined };

/** The latest strings whose bytes the program can reach. The string is a copy, and would miss a change to them. */
const shared: { bytes: Slice; storage: Storage }[] = [];
const MAX_SHARED = 256;

function refuseChangedStrings(): void {
  if (shared.some(({ bytes, storage }) => bytesToString(bytes) !== storage.text)) {
    unsupported('changing bytes that a string shares through package unsafe');
  }
}

function share(bytes: Slice, storage: Storage): void {
  if (shared.push({ bytes, storage }) > MAX_SHARED) shared.shift();
  process.beforeOutput = refuseChangedStrings;
}

/** Those that lie where the program knows. */
const observed = new Set<Storage>();

function observe(storage: Storage): void {
  if (observed.has(storage)) return;
  const borrowed = shared.flatMap((entry) => (onObserved.has(entry.bytes.a) ? [] : entry.storage));
  const mayOverlap = (other: Storage) =>
    (other.guessed || storage.guessed) && (other.text.includes(storage.text) || storage.text.includes(other.text));
  if ([...observed, ...borrowed].some(mayOverlap)) unsupported('telling whether these strings share their bytes');
  observed.add(storage);
}

export function bytesOf({ storage, offset }: Origin): Location | null {
  if (!storage.at && storage.text !== '') {
    const bytes = stringToBytes(storage.text, storage.text.length);
    useRawMemory();
    storage.at = locateSlice(basicType(Kind.Uint8), bytes);
    onObserved.set(bytes.a, () => observe(storage));
    share(bytes, storage);
  }
  return storage.at?.plus(offset) ?? null;
}

/** The string whose bytes are at `at`. */
export function sharedString(at: Location | null, length: number): Origin {
  const bytes = at && sliceAt(basicType(Kind.Uint8), at, length, length);
  const origin = newOrigin(bytes ? bytesToString(bytes) : '', false);
  origin.storage.at = at;
  if (bytes && length > 0) share(bytes, origin.storage);
  return origin;
}
