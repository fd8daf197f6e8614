import { nilSlice, type Slice } from '../slices.ts';
import { typeString } from '../type-names.ts';
import { type Boxed, Kind, type StructValue, type Type } from '../types.ts';
import { errorText, show } from './show.ts';
import { sight } from './sightings.ts';

const nilOrigins = new WeakMap<Boxed, number>();

/** A nil value has gone into an interface at `origin`. */
export function boxedNil(origin: number, x: Boxed): false {
  nilOrigins.set(x, origin);
  return false;
}

/** `x` is being compared with nil. */
export function comparedWithNil(suspect: number, x: Boxed | null): boolean {
  const cause = x !== null && (x.v === null || x.v === nilSlice) ? nilOrigins.get(x) : undefined;
  return cause !== undefined && sight(suspect, { cause });
}

/** What an error with an `Unwrap` method holds. Calling the method would run the program's code, so this reads fields. */
function wrappedIn({ t, v }: Boxed): Boxed[] {
  const struct = t.kind === Kind.Pointer ? t.shape.elem : t;
  if (v === null || struct.kind !== Kind.Struct || !t.methods.some(({ name }) => name === 'Unwrap')) return [];
  const inside = struct.shape.fields.flatMap(({ type, key }) => {
    const value = (v as StructValue)[key];
    if (type.kind === Kind.Interface) return [value];
    if (type.kind !== Kind.Slice || type.shape.elem.kind !== Kind.Interface) return [];
    const { a, o, l } = value as Slice;
    return Array.from(a.slice(o, o + l) as ArrayLike<unknown>);
  });
  return inside.filter((error) => error !== null) as Boxed[];
}

const MAX_CHAIN = 32;

/** Errors whose text `fmt.Errorf` took without wrapping them, by the error that it made. */
const flattened = new WeakMap<object, { origin: number; errors: Boxed[] }>();

function chainOf(error: Boxed): Boxed[] {
  const chain = [error];
  for (let i = 0; i < chain.length && i < MAX_CHAIN; i++) chain.push(...wrappedIn(chain[i]));
  return chain;
}

const isSame = (a: Boxed, b: Boxed): boolean => a.t === b.t && a.v === b.v;

function describe(error: Boxed): string {
  const text = errorText(error);
  return text === null ? typeString(error.t) : JSON.stringify(text);
}

/** `error == target` was false. */
export function missedWrapped(suspect: number, error: Boxed | null, target: Boxed | null): boolean {
  if (!error || !target || !chainOf(error).some((inner) => isSame(inner, target))) return false;
  return sight(suspect, { error: describe(error) });
}

/** The texts of the general errors, by the numbers that `syscall.Errno.Is` matches with them. */
const GENERAL_ERRORS: Record<number, string> = {
  1: 'permission denied',
  2: 'file does not exist',
  13: 'permission denied',
  17: 'file already exists',
};

/** `error == target` was false, where the target is such as `os.ErrNotExist`. */
export function missedGeneral(suspect: number, error: Boxed | null, target: Boxed | null): boolean {
  const code = error && chainOf(error).find(({ t }) => typeString(t) === 'syscall.Errno');
  if (!error || !code || !target || GENERAL_ERRORS[Number(code.v)] !== errorText(target)) return false;
  return sight(suspect, { type: typeString(error.t) });
}

/** `error` is asserted to be a `wanted`. */
export function missedWrappedType(suspect: number, error: Boxed | null, wanted: Type): boolean {
  if (!error || error.t === wanted || !chainOf(error).some(({ t }) => t === wanted)) return false;
  return sight(suspect, { error: describe(error) });
}

/** Two errors were found to differ. */
export function matchedTextOnly(suspect: number, a: Boxed | null, b: Boxed | null): boolean {
  return !!a && !!b && errorText(a) !== null && errorText(a) === errorText(b) && sight(suspect, { error: describe(a) });
}

export function flattenedErrors(origin: number, made: Boxed, { a, o, l }: Slice): false {
  const errors = Array.from(a.slice(o, o + l) as ArrayLike<Boxed | null>).filter((x) => x !== null);
  flattened.set(made.v as object, { origin, errors });
  return false;
}

/** `errors.Is(error, target)` was false. */
export function missedFlattened(suspect: number, error: Boxed | null, target: Boxed | null): boolean {
  if (!error || !target) return false;
  for (const { v } of chainOf(error)) {
    const { origin, errors } = flattened.get(v as object) ?? {};
    if (origin !== undefined && errors?.flatMap(chainOf).some((inner) => isSame(inner, target))) {
      return sight(suspect, { cause: origin });
    }
  }
  return false;
}

/** An integer is looked for in `x`. */
export const heldFloat = (suspect: number, x: Boxed | null): boolean =>
  x?.t.kind === Kind.Float64 && sight(suspect, { value: show(x.t, x.v) });

/** A slice or a map of some concrete type is looked for in `x`. */
export const heldAnys = (suspect: number, x: Boxed | null, isMap: boolean): boolean =>
  x?.t.kind === (isMap ? Kind.Map : Kind.Slice) && x.t.shape.elem.kind === Kind.Interface && sight(suspect);
