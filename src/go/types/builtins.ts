import type { Call } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { argumentValues, checkArguments } from './calls.ts';
import { intConstant } from './constants.ts';
import { type Context, report } from './context.ts';
import { requireFinishedType } from './cycles.ts';
import { requireValues, singleValue, skim, valueOrType } from './expressions.ts';
import { identical } from './identity.ts';
import { requireIndex } from './indexing.ts';
import { underlying } from './instances.ts';
import { type Message, msg } from './message.ts';
import type { Type } from './model.ts';
import { checkComplex, checkComplexPart, checkExtreme } from './numeric-builtins.ts';
import { constantOperand, type Operand, operand, valueOperand } from './operand.ts';
import { isInvalid, isSliceOf, isString, throughArrayPointer } from './predicates.ts';
import { calledBuiltin } from './termination.ts';
import { requireVariableType, variableType } from './type-expressions.ts';
import { holdsForAll, sharedUnderlying, specificTypes } from './type-sets.ts';
import {
  byteType,
  emptyInterface,
  intType,
  invalidType,
  newSignature,
  newVar,
  pointerTo,
  sliceOf,
  stringType,
} from './universe.ts';
import { checkAdd, checkData, checkLayout, checkOffsetof, checkView } from './unsafe.ts';
import { adoptType } from './untyped.ts';

export interface BuiltinCall {
  c: Context;
  e: Call;
  name: string;
  callee: Operand;
  /** Empty for a built-in that looks at its arguments itself. */
  args: Operand[];
  /** No argument has a call or a receive in it. */
  pure: boolean;
}

interface Rule {
  count: number;
  variadic?: true;
  /** Its arguments are not all values. */
  syntactic?: true;
  check(call: BuiltinCall): Operand | null;
}

const nothing = (e: Call): Operand => operand('void', e, { kind: 'tuple', types: [] });

export const badArgument = (c: Context, x: Operand, message: Message): null =>
  report(c, x, 'invalid-argument', msg`invalid argument: ${message}`);

/** The element type that all of an operand's types share. With `strings`, a string counts as bytes. */
function sliceElement(c: Context, x: Operand, name: string, strings = false): Type | null {
  const refuse = (why: Message) => report(c, x, 'invalid-argument', msg`invalid ${name}: ${why}`);
  const types = specificTypes(x.type).map((type) => (strings && isString(type) ? sliceOf(byteType) : type));
  let elem: Type | null = null;
  for (const type of types) {
    const slice = underlying(type);
    if (slice.kind !== 'slice') {
      if (x.mode === 'nil') return refuse(msg`argument must be a slice; have untyped nil`);
      return refuse(msg`argument must be a slice; have ${x}`);
    }
    if (elem && !identical(elem, slice.elem))
      return refuse(msg`mismatched slice element types ${elem} and ${slice.elem} in ${x}`);
    elem ??= slice.elem;
  }
  return elem ?? refuse(msg`argument must be a slice; have ${x}`);
}

const isBytesOrString = (t: Type): boolean => holdsForAll(t, (u) => isString(u) || isSliceOf(u, 'uint8'));

function checkAppend({ c, e, callee, args }: BuiltinCall): Operand | null {
  const [slice, rest] = args;
  const elem = sliceElement(c, slice, 'append');
  if (!elem) return null;
  if (e.spread && args.length === 2 && identical(elem, byteType) && isBytesOrString(rest.type))
    adoptType(c, rest, stringType);
  else {
    const params = [slice.type, sliceOf(elem)].map((type) => newVar('param', '', e.pos, null, type));
    checkArguments(c, e, callee, newSignature(params, [], true), args);
  }
  return valueOperand(e, slice.type);
}

function checkLength({ c, e, name, args: [x], pure }: BuiltinCall): Operand | null {
  const direct = underlying(x.type);
  if (direct.kind === 'pointer' && !requireFinishedType(c, direct.elem)) return null;
  const measurable = holdsForAll(x.type, (u) => {
    const { kind } = throughArrayPointer(u);
    return (
      kind === 'array' || kind === 'slice' || kind === 'chan' || (name === 'len' && (kind === 'map' || isString(u)))
    );
  });
  if (!measurable)
    return direct.kind === 'pointer' && isInvalid(direct.elem)
      ? null
      : badArgument(c, x, msg`${x} for built-in ${name}`);
  if (x.value?.kind === 'string') return constantOperand(e, intType, intConstant(x.value.value.length));
  const array = throughArrayPointer(direct);
  return array.kind === 'array' && pure
    ? constantOperand(e, intType, intConstant(array.length))
    : valueOperand(e, intType);
}

function checkClear({ c, e, args: [x] }: BuiltinCall): Operand | null {
  if (holdsForAll(x.type, (u) => u.kind === 'map' || u.kind === 'slice')) return nothing(e);
  return badArgument(c, x, msg`cannot clear ${x}: argument must be (or constrained by) map or slice`);
}

function checkClose({ c, e, args: [x] }: BuiltinCall): Operand | null {
  if (!holdsForAll(x.type, (u) => u.kind === 'chan')) {
    return report(c, x, 'not-a-channel', msg`invalid operation: cannot close non-channel ${x}`);
  }
  if (holdsForAll(x.type, (u) => u.kind === 'chan' && u.dir !== 'receive')) return nothing(e);
  return report(c, x, 'channel-direction', msg`invalid operation: cannot close receive-only channel ${x}`);
}

function checkCopy({ c, e, args: [to, from] }: BuiltinCall): Operand | null {
  const target = sliceElement(c, to, 'copy');
  const source = target && sliceElement(c, from, 'copy', true);
  if (!target || !source) return null;
  if (!identical(target, source)) {
    const message = msg`invalid copy: arguments ${to} and ${from} have different element types ${target} and ${source}`;
    return report(c, to, 'invalid-argument', message);
  }
  adoptType(c, from, stringType);
  return valueOperand(e, intType);
}

function checkDelete({ c, e, args: [map, key] }: BuiltinCall): Operand | null {
  if (!holdsForAll(map.type, (u) => u.kind === 'map')) return badArgument(c, map, msg`${map} is not a map`);
  const keys = specificTypes(map.type)
    .map(underlying)
    .flatMap((u) => (u.kind === 'map' ? [u.key] : []));
  if (!keys.every((type) => identical(type, keys[0])))
    return badArgument(c, map, msg`maps of ${map} must have identical key types`);
  return assign(c, key, keys[0], 'argument to delete') && nothing(e);
}

function checkMake({ c, e }: BuiltinCall): Operand | null {
  const [typeExpr, ...sizeExprs] = e.args;
  const type = variableType(c, typeExpr);
  if (isInvalid(type)) return null;
  const types = specificTypes(type);
  const makeable = types.every((t) => ['slice', 'map', 'chan'].includes(underlying(t).kind));
  const core = makeable ? sharedUnderlying(types) : msg`type must be slice, map, or channel`;
  if (core.kind === 'message') {
    return report(c, typeExpr, 'invalid-argument', msg`invalid argument: cannot make ${typeExpr}: ${core}`);
  }
  const least = core.kind === 'slice' ? 2 : 1;
  if (e.args.length < least || e.args.length > least + 1) {
    const message = msg`invalid operation: ${e} expects ${least} or ${least + 1} arguments; found ${e.args.length}`;
    return report(c, e, 'builtin-argument-count', message);
  }
  const [length, capacity] = sizeExprs.map((size) => requireIndex(c, singleValue(c, size))?.value);
  if (length?.kind === 'int' && capacity?.kind === 'int' && length.value > capacity.value) {
    report(c, sizeExprs[0], 'invalid-argument', 'invalid argument: length and capacity swapped');
  }
  return valueOperand(e, type);
}

function checkNew({ c, e }: BuiltinCall): Operand | null {
  const written = valueOrType(c, e.args[0]);
  const x = written?.mode === 'builtin' ? requireValues(c, written) : written;
  const type =
    x?.mode === 'type' ? requireVariableType(c, x.expr, x.type) : assign(c, x, null, 'argument to new')?.type;
  return type ? valueOperand(e, pointerTo(type)) : null;
}

function checkPrint({ c, e, name, args }: BuiltinCall): Operand | null {
  c.check.prints.push(e);
  return args.every((x) => assign(c, x, null, `argument to built-in ${name}`)) ? nothing(e) : null;
}

function ruleFor(name: string): Rule {
  switch (name) {
    case 'append':
      return { count: 1, variadic: true, check: checkAppend };
    case 'len':
    case 'cap':
      return { count: 1, check: checkLength };
    case 'clear':
      return { count: 1, check: checkClear };
    case 'close':
      return { count: 1, check: checkClose };
    case 'complex':
      return { count: 2, check: checkComplex };
    case 'real':
    case 'imag':
      return { count: 1, check: checkComplexPart };
    case 'copy':
      return { count: 2, check: checkCopy };
    case 'delete':
      return { count: 2, check: checkDelete };
    case 'make':
      return { count: 1, variadic: true, syntactic: true, check: checkMake };
    case 'min':
    case 'max':
      return { count: 1, variadic: true, check: checkExtreme };
    case 'new':
      return { count: 1, syntactic: true, check: checkNew };
    case 'panic':
      return {
        count: 1,
        check: ({ c, e, args }) => assign(c, args[0], emptyInterface, 'argument to panic') && nothing(e),
      };
    case 'print':
    case 'println':
      return { count: 0, variadic: true, check: checkPrint };
    case 'recover':
      return { count: 0, check: ({ e }) => valueOperand(e, emptyInterface) };
    case 'Add':
      return { count: 2, check: checkAdd };
    case 'Offsetof':
      return { count: 1, syntactic: true, check: checkOffsetof };
    case 'Slice':
    case 'String':
      return { count: 2, check: checkView };
    case 'SliceData':
    case 'StringData':
      return { count: 1, check: checkData };
    default:
      return { count: 1, check: checkLayout };
  }
}

export function checkBuiltinCall(c: Context, e: Call, callee: Operand): Operand | null {
  const name = calledBuiltin(c.info, e) ?? '';
  const rule = ruleFor(name);
  if (e.spread && name !== 'append') {
    report(c, e, 'misplaced-dots', `invalid operation: invalid use of ... with built-in ${name}`);
    skim(c, e.args);
    return null;
  }
  const effectsBefore = c.check.effects;
  const args = rule.syntactic ? [] : argumentValues(c, e.args, false);
  if (args.some((x) => x.type === invalidType)) return null;
  const found = rule.syntactic ? e.args.length : args.length;
  if (found < rule.count || (found > rule.count && !rule.variadic)) {
    const problem = found < rule.count ? 'not enough' : 'too many';
    const message = msg`invalid operation: ${problem} arguments for ${e} (expected ${rule.count}, found ${found})`;
    return report(c, e, 'builtin-argument-count', message);
  }
  const result = rule.check({ c, e, name, callee, args, pure: c.check.effects === effectsBefore });
  c.check.effects = result?.value ? effectsBefore : c.check.effects + 1;
  return result;
}
