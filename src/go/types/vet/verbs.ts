import { isExported } from '../identity.ts';
import { implementsInterface } from '../implements.ts';
import { unalias, underlying } from '../instances.ts';
import { findMember, needsAddress } from '../members.ts';
import type { Func, Type } from '../model.ts';
import { isBasic, isBoolean, isComplex, isFloat, isInteger, isInterface, isString } from '../predicates.ts';
import { constraintSet } from '../type-sets.ts';
import { errorType, untypedNil } from '../universe.ts';

/** The verbs that suit each kind of value; `v` and `T` suit all. */
const VERBS = {
  bool: 't',
  integer: 'bcdoOxXU',
  /** Beyond those of an integer. */
  character: 'q',
  float: 'beEfFgGxX',
  string: 'sqxX',
  pointer: 'pbdoOxX',
};

export const isKnownVerb = (verb: string): boolean => `%vTw${Object.values(VERBS).join('')}`.includes(verb);

const POINTLESS_FLAGS: Record<string, string> = {
  c: ' +#',
  d: '#',
  p: ' +',
  s: '#',
  t: ' +#',
  T: ' +#',
  U: ' +',
  '%': ' +#-',
};

export const pointlessFlag = (verb: string, flags: string): string | undefined =>
  [...flags].find((flag) => POINTLESS_FLAGS[verb]?.includes(flag));

export const usesStringMethod = (verb: string, flags: string): boolean =>
  verb === 'v' ? !flags.includes('#') : VERBS.string.includes(verb);

function methodOf(t: Type, name: string, params: number): Func | null {
  const member = findMember(t, null, name);
  if (!member || member === 'ambiguous' || member.object.kind !== 'func' || needsAddress(member)) return null;
  return member.object.type.kind === 'signature' && member.object.type.params.length === params ? member.object : null;
}

const printsItself = (t: Type): boolean => methodOf(t, 'Error', 0) !== null || methodOf(t, 'String', 0) !== null;

/** An interface may hold a value that has its own `Format`, for which any verb is fine. */
export const mayFormatItself = (t: Type): boolean => isInterface(t) || methodOf(t, 'Format', 2) !== null;

function suitsBasic(verb: string, t: Type): boolean {
  if (isBoolean(t)) return VERBS.bool.includes(verb);
  if (isInteger(t))
    return VERBS.integer.includes(verb) || (verb === VERBS.character && (isBasic(t, 'int32') || isBasic(t, 'uint8')));
  if (isFloat(t) || isComplex(t)) return VERBS.float.includes(verb);
  return isString(t) ? VERBS.string.includes(verb) : t !== untypedNil && VERBS.pointer.includes(verb);
}

function suitsContents(verb: string, t: Type, top: boolean, seen: Set<Type>): boolean {
  const asString = VERBS.string.includes(verb);
  if (mayFormatItself(t) || (asString && printsItself(t))) return true;
  const type = underlying(t);
  if (seen.has(type)) return true;
  if (type.kind !== 'basic') seen.add(type);
  const inner = (part: Type) => suitsContents(verb, part, false, seen);
  switch (type.kind) {
    case 'array':
    case 'slice':
      if (verb === 'p' && type.kind === 'slice') return true;
      return (asString && isBasic(type.elem, 'uint8')) || inner(type.elem);
    case 'map':
      return verb === 'p' || (inner(type.key) && inner(type.elem));
    case 'pointer': {
      if (verb === 'p') return true;
      const { kind } = underlying(type.elem);
      // fmt follows a pointer to a composite value, but only at the top.
      return ['struct', 'array', 'slice', 'map'].includes(kind)
        ? top && inner(type.elem)
        : VERBS.pointer.includes(verb);
    }
    case 'struct': {
      const named = unalias(t);
      // Our library's private fields are not the real one's.
      if (named.kind === 'named' && named.object.pkg?.library) return true;
      return type.fields.every((f) => inner(f.type) && !(asString && !isExported(f.name) && printsItself(f.type)));
    }
    case 'typeParam':
      return constraintSet(type).terms?.every((term) => suitsContents(verb, term.type, top, seen)) ?? false;
    case 'signature':
      return verb === 'p';
    case 'chan':
      return VERBS.pointer.includes(verb);
    default:
      return suitsBasic(verb, type);
  }
}

/** Whether `fmt` prints a value of this type with this verb, and not a complaint such as `%!d(string=a)`. */
export function suitsVerb(verb: string, t: Type): boolean {
  if (verb === 'w') return t === untypedNil || implementsInterface(t, errorType);
  return verb === 'v' || verb === 'T' || suitsContents(verb, t, true, new Set());
}
