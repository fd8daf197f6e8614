import type { Int } from './integers.ts';
import { Panic } from './panics.ts';
import {
  basicType,
  type Field,
  field,
  funcOf,
  Kind,
  type Method,
  method,
  namedType,
  plainDeclaration,
  pointerTo,
  structOf,
  withMethods,
} from './types.ts';

// The panics that the runtime raises. Their values satisfy runtime.Error and have Go's type names.

function errorMethods(text: (value: never) => string): Method[] {
  return [
    method('Error', '', funcOf([], [basicType(Kind.String)], false), text),
    method('RuntimeError', '', funcOf([], [], false), () => {}),
  ];
}

function stringError(name: string, prefix: string, text: string): Panic {
  const type = namedType(Kind.String, plainDeclaration('runtime', name), () => basicType(Kind.String));
  withMethods(
    type,
    () => errorMethods((value: string) => prefix + value),
    () => errorMethods((pointer: { v: string }) => prefix + pointer.v),
  );
  return new Panic({ t: type, v: text });
}

/** Package runtime declares these types too; where it is loaded, they are the same types. */
function structError(name: string, fields: Field[], value: object, text: (value: never) => string): Panic {
  const type = namedType(Kind.Struct, plainDeclaration('runtime', name), () => structOf(fields));
  withMethods(
    type,
    () => [],
    () => errorMethods(text),
  );
  return new Panic({ t: pointerTo(type), v: value });
}

export const runtimeError = (text: string): Panic => stringError('errorString', 'runtime error: ', text);
export const boundsError = (text: string): Panic => stringError('boundsError', 'runtime error: ', text);
export const plainError = (text: string): Panic => stringError('plainError', '', text);

export function assertionError(text: string): Panic {
  const fields = [field('text', '$text', 'runtime', basicType(Kind.String), '', false)];
  const value = { $text: `interface conversion: ${text}` };
  return structError('TypeAssertionError', fields, value, (error: typeof value) => error.$text);
}

export const nilPanicError = (): Panic => structError('PanicNilError', [], {}, () => 'panic called with nil argument');

export function segmentationFault(): Panic {
  const panic = runtimeError('invalid memory address or nil pointer dereference');
  panic.signal = true;
  return panic;
}

export function nilDereference(): never {
  throw segmentationFault();
}

export function nilReceiver(method: string, type: string): never {
  throw plainError(`value method ${method} called using nil *${type} pointer`);
}

export function divideByZero(): never {
  throw runtimeError('integer divide by zero');
}

export function outOfRange(index: Int, length: number): never {
  throw boundsError(`index out of range [${index}]${index < 0 ? '' : ` with length ${length}`}`);
}

/** Reports the rightmost bound that is wrong, as Go does. */
export function sliceBounds(low: Int, high: Int, max: Int | null, limit: number, limitName: string): never {
  const bounds = max === null ? [low, high] : [low, high, max];
  const last = bounds.length - 1;
  const at = bounds.findLastIndex((bound, i) => bound < 0 || bound > (i === last ? limit : bounds[i + 1]));
  const negative = bounds[at] < 0;
  const shown = bounds.map((bound, i) => (i === at || (i === at + 1 && !negative) ? bound : ''));
  const suffix = at === last && !negative ? ` with ${limitName} ${limit}` : '';
  throw boundsError(`slice bounds out of range [${shown.join(':')}]${suffix}`);
}

/** Where the loop of a `range` over a function stands. */
export const RangeState = { Ready: 0, InBody: 1, Stopped: 2, Exited: 3 } as const;

export function rangeMisuse(rangeState: number, iteratorReturned: boolean): never {
  if (iteratorReturned) throw runtimeError('range function recovered a loop body panic and did not resume panicking');
  const after = ['', 'loop body panic', 'function for loop body returned false', 'whole loop exit'][rangeState];
  throw runtimeError(`range function continued iteration after ${after}`);
}
