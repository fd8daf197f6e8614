import { assign } from './assignability.ts';
import { type BuiltinCall, badArgument } from './builtins.ts';
import { asReal, compare, imaginaryPart, isNumber, realPart } from './constants.ts';
import { report } from './context.ts';
import { identical } from './identity.ts';
import { msg } from './message.ts';
import type { BasicKind, Type } from './model.ts';
import { constantOperand, type Operand, valueOperand } from './operand.ts';
import { matchOperands } from './operators.ts';
import { isBasic, isOrdered, isTypeParam, isUntyped } from './predicates.ts';
import { basicType } from './universe.ts';
import { requireType, settle } from './untyped.ts';

const PARTS: [part: BasicKind, whole: BasicKind][] = [
  ['float32', 'complex64'],
  ['float64', 'complex128'],
  ['untyped float', 'untyped complex'],
];

function refuseTypeParam({ c, name }: BuiltinCall, x: Operand): null {
  const message = msg`${x} not supported as argument to built-in ${name} for go1.18 (see go.dev/issue/50937)`;
  return report(c, x, 'invalid-argument', message);
}

export function checkComplex(call: BuiltinCall): Operand | null {
  const { c, e, args } = call;
  const [first, second] = args;
  const allConstant = args.every((x) => x.value && isUntyped(x.type));
  const partType = args.find((x) => !isUntyped(x.type))?.type ?? basicType('float64');
  const adopt = (x: Operand): Operand | null => {
    if (!allConstant) return requireType(c, x, partType);
    return x.value && asReal(x.value) ? { ...x, type: basicType('untyped float') } : x;
  };
  const [re, im] = [adopt(first), adopt(second)];
  if (!re || !im) return null;
  if (!identical(re.type, im.type)) {
    return report(c, re, 'mismatched-types', msg`invalid operation: ${e} (mismatched types ${re.type} and ${im.type})`);
  }
  if (isTypeParam(re.type)) return refuseTypeParam(call, re);
  const kinds = PARTS.find(([part]) => isBasic(re.type, part));
  if (!kinds) return badArgument(c, re, msg`arguments have type ${re.type}, expected floating-point`);
  const type = basicType(kinds[1]);
  if (!re.value || !im.value) return valueOperand(e, type);
  return constantOperand(e, type, { kind: 'complex', re: realPart(re.value), im: realPart(im.value) });
}

export function checkComplexPart(call: BuiltinCall): Operand | null {
  const { c, e, name, args } = call;
  let x: Operand | null = args[0];
  if (isTypeParam(x.type)) return refuseTypeParam(call, x);
  if (isUntyped(x.type) && !x.value) x = requireType(c, x, basicType('complex128'));
  else if (isUntyped(x.type) && x.value && isNumber(x.value)) x = { ...x, type: basicType('untyped complex') };
  if (!x) return null;
  const { type, value } = x;
  const kinds = PARTS.find(([, whole]) => isBasic(type, whole));
  if (!kinds) return badArgument(c, x, msg`argument has type ${type}, expected complex type`);
  if (!value) return valueOperand(e, basicType(kinds[0]));
  return constantOperand(e, basicType(kinds[0]), {
    kind: 'float',
    value: (name === 'real' ? realPart : imaginaryPart)(value),
  });
}

/** `min` and `max`. */
export function checkExtreme({ c, e, name, args }: BuiltinCall): Operand | null {
  let best = args[0];
  for (const next of args) {
    if (!isOrdered(next.type)) return badArgument(c, next, msg`${next} cannot be ordered`);
    const matched = matchOperands(c, best, next);
    if (!matched) return null;
    const [x, y] = matched;
    if (!identical(x.type, y.type))
      return badArgument(c, y, msg`mismatched types ${x.type} (previous argument) and ${y.type} (type of ${y.expr})`);
    if (x.value && y.value) best = compare(y.value, name === 'min' ? '<' : '>', x.value) ? y : x;
    else best = valueOperand(x.expr, x.type);
  }
  const type: Type | undefined = best.value ? best.type : assign(c, best, null, `argument to built-in ${name}`)?.type;
  if (!type) return null;
  for (const x of args) if (isUntyped(x.type)) settle(c, x.expr, type, null);
  return best.value ? constantOperand(e, type, best.value) : valueOperand(e, type);
}
