import { assertionError, nilDereference } from './errors.ts';
import { typeString } from './type-names.ts';
import { type Boxed, type Func, Kind, type Method, type Type } from './types.ts';

const verdicts: (Method | null)[][] = [];

/** The first method of the interface `wanted` that `type` lacks, or null. */
export function missingMethod(type: Type, wanted: Type): Method | null {
  verdicts[wanted.id] ??= [];
  const known = verdicts[wanted.id];
  if (known[type.id] === undefined) {
    const has = (need: Method) =>
      type.methods.some((m) => m.name === need.name && m.pkgPath === need.pkgPath && m.type === need.type);
    known[type.id] = wanted.methods.find((need) => !has(need)) ?? null;
  }
  return known[type.id];
}

export const satisfies = (x: Boxed | null, wanted: Type): boolean => x !== null && missingMethod(x.t, wanted) === null;

/** `x.(wanted)` has failed; `from` is the static type of `x`. */
export function failedAssertion(x: Boxed | null, wanted: Type, from: Type): never {
  const want = typeString(wanted);
  if (wanted.kind === Kind.Interface) {
    if (x === null) throw assertionError(`interface is nil, not ${want}`);
    throw assertionError(`${typeString(x.t)} is not ${want}: missing method ${missingMethod(x.t, wanted)?.name}`);
  }
  const have = x === null ? 'nil' : typeString(x.t);
  const samePackage = x?.t.declaration?.pkgPath === wanted.declaration?.pkgPath;
  const hint = have === want ? ` (types from different ${samePackage ? 'scopes' : 'packages'})` : '';
  throw assertionError(`${typeString(from)} is ${have}, not ${want}${hint}`);
}

/** A method value. */
export function bind(func: Func, receiver: unknown): Func {
  return forwarding(func, (...args: never[]) => func(receiver as never, ...args));
}

/** A wrapper is invisible to `recover`: deferring it defers its target. */
export function forwarding(target: Func, wrapper: Func): Func {
  if (target.recovers) wrapper.recovers = true;
  return wrapper;
}

/** What a call of a nil function calls. */
export const nilFunc: Func = () => nilDereference();

export const notNil = <T>(pointer: T | null): T => pointer ?? nilDereference();
