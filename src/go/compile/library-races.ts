import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Func } from '../types/index.ts';
import { methodSet } from '../types/index.ts';
import type { Body, Operand } from './body.ts';
import { elemOf, isAggregate, kindOf } from './kinds.ts';
import { receiverBase } from './names.ts';
import { elementsCheck, isWatching, watch, watchedMap } from './races.ts';

// The race detector does not see inside the library. These stand in for the accesses that learners race on there.

const UNGUARDED =
  /^(strings\.Builder|bytes\.Buffer|container\/list\.List|math\/rand(\/v2)?\.Rand|bufio\.(Writer|Reader|Scanner))$/;
const CHANGING_METHOD = /^(Write|Read|Reset|Truncate|Push|Insert|Remove|Move|Scan|Flush|Int|Uint|Float|Perm|Shuffle)/;
const READING_METHOD = /^(Len|String|Bytes|Front|Back|Text)$/;
const READS_ELEMENTS =
  /^(fmt\.[SF]?[pP]rint(f|ln)?|sort\.(Ints|Strings|Float64s)|slices\.(Sort|Clone|Max|Min)|strings\.Join)$/;

/** Makes a call of the library, and checks what it does to its receiver or its first argument. */
export function watchLibraryCall(
  body: Body,
  func: Func,
  call: tree.Call,
  args: Operand[],
  makeCall: () => string,
): string {
  if (!isWatching(body)) return makeCall();
  const base = receiverBase(func);
  const isAtomic = func.pkg?.path === 'sync/atomic' && !base;
  const isUnguarded = base !== null && UNGUARDED.test(`${func.pkg?.path}.${base.object.name}`);
  const changes = isAtomic ? !func.name.startsWith('Load') : CHANGING_METHOD.test(func.name);
  if (!isAtomic && !(isUnguarded && (changes || READING_METHOD.test(func.name)))) return makeCall();

  const pointer = body.hoist(args[0].code);
  args[0] = { ...args[0], code: pointer };
  const written = unparen(isAtomic ? call.args[0] : (unparen(call.fun) as tree.Selector).x);
  const source = written.kind === 'Unary' && written.op === '&' ? written.x : written;
  const check = `${watch(body, source, changes, (id) => body.call('accessPointee', id, pointer), isAtomic)};`;
  // An atomic load counts only after it has synchronised.
  if (changes) body.emit(check);
  const result = makeCall();
  if (!changes) body.emit(check);
  return result;
}

/** A slice or a map that is handed to a function which surely reads all of it. */
export function watchedArgument(body: Body, func: Func, call: tree.Call, value: Operand): Operand {
  const { source, type } = value;
  if (!isWatching(body) || !source || !READS_ELEMENTS.test(`${func.pkg?.path}.${func.name}`)) return value;
  if ((kindOf(type) !== 'map' && kindOf(type) !== 'slice') || methodSet(type).length > 0) return value;
  if (func.name.endsWith('f')) {
    const format = body.info.types.get(call.args[func.name.startsWith('F') ? 1 : 0])?.value;
    if (format?.kind !== 'string' || /%[^a-zA-Z]*[pT]/.test(format.value)) return value;
  }
  if (kindOf(type) === 'map') return { ...value, code: watchedMap(body, source, value.code, false) };
  if (isAggregate(elemOf(type))) return value;
  return {
    ...value,
    code: body.reusing([value.code], (s) => `${elementsCheck(body, source, s, '0', `${s}.l`, false)},${s}`),
  };
}
