import type { TypeErrorCode } from './codes.ts';
import { type Context, report } from './context.ts';
import { identical } from './identity.ts';
import { isPointerToInterface, whyNotImplemented } from './implements.ts';
import { unalias, underlying } from './instances.ts';
import { because, isBlank, type Message, msg, type Part } from './message.ts';
import type { Type } from './model.ts';
import type { Operand } from './operand.ts';
import { defaultType, hasName, isInterface, isInvalid, isTypeParam, isUntyped } from './predicates.ts';
import { specificTypes } from './type-sets.ts';
import { adoptType, fitUntyped } from './untyped.ts';

/** The first reason that `whyNot` gives for one of a type parameter's types. One without specific types always fails. */
export function whyNotForAll(t: Type, whyNot: (specific: Type) => Message | null): Message | null {
  const types = specificTypes(t);
  for (const type of types) {
    const reason = whyNot(type);
    if (reason) return reason;
  }
  return types.length > 0 ? null : msg``;
}

/** Null if a value of type `from` is assignable to `to`; else the reason, which may be blank. */
function whyTypeNotAssignable(from: Type, to: Type): Message | null {
  if (identical(from, to) || isInvalid(to) || isInvalid(from)) return null;
  const source = underlying(from);
  const target = underlying(to);
  const oneIsLiteral = !hasName(from) || !hasName(to);
  if (oneIsLiteral && identical(source, target)) return null;
  if (target.kind === 'interface' || isPointerToInterface(target)) {
    const reason = whyNotImplemented(unalias(from), unalias(to));
    if (!reason || source.kind !== 'typeParam') return reason;
  }
  if (source.kind === 'interface' && !whyNotImplemented(to, from)) return msg`need type assertion`;
  if (
    source.kind === 'chan' &&
    target.kind === 'chan' &&
    source.dir === 'both' &&
    identical(source.elem, target.elem)
  ) {
    return oneIsLiteral ? null : msg``;
  }
  if (target.kind === 'typeParam' && !hasName(from)) {
    return whyNotForAll(to, (type) =>
      explain(whyTypeNotAssignable(from, type), msg`cannot assign ${from} to ${type} (in ${to})`),
    );
  }
  if (source.kind === 'typeParam' && !hasName(to)) {
    return whyNotForAll(from, (type) =>
      explain(whyTypeNotAssignable(type, to), msg`cannot assign ${type} (in ${from}) to ${to}`),
    );
  }
  return target.kind === 'interface' ? whyNotImplemented(from, to) : msg``;
}

/** Puts a heading above a reason, if there is one. */
export function explain(reason: Message | null, heading: Message): Message | null {
  if (!reason) return null;
  return isBlank(reason) ? heading : msg`${heading}\n\t${reason}`;
}

export function whyNotAssignable(x: Operand, to: Type): Message | null {
  if (!isUntyped(x.type)) return whyTypeNotAssignable(x.type, to);
  return typeof fitUntyped(x, to) === 'string' ? msg`` : null;
}

const MISFIT_CODES = {
  mismatch: 'incompatible-type',
  truncated: 'constant-truncated',
  overflows: 'constant-overflow',
} as const;

function codeFor(x: Operand, to: Type): TypeErrorCode {
  if (isInterface(to)) return 'does-not-implement';
  return isInterface(x.type) && !isTypeParam(to) && !whyNotImplemented(to, x.type)
    ? 'needs-assertion'
    : 'incompatible-type';
}

/**
 * Checks that `x` may be stored in a place of type `to`, and returns it with the type that it then has. With no type, as
 * for `_`, it takes its default type. `use` names the place for the error message.
 */
export function assign(c: Context, x: Operand | null, to: Type | null, use: Part): Operand | null {
  if (!x) return null;
  let typed = x;
  if (isUntyped(x.type)) {
    if (x.mode === 'nil' && !to) return report(c, x, 'untyped-nil', msg`use of untyped nil in ${use}`);
    const target = to && (x.mode === 'nil' || !isInterface(to)) ? to : defaultType(x.type);
    const fitted = adoptType(c, x, target);
    if (typeof fitted === 'string') {
      const detail = fitted === 'mismatch' ? '' : ` (${fitted})`;
      const code = x.mode === 'nil' ? 'nil-not-allowed' : MISFIT_CODES[fitted];
      return report(c, x, code, msg`cannot use ${x} as ${target} value in ${use}${detail}`);
    }
    if (x.mode === 'nil') return x;
    typed = fitted;
  }
  const reason = to && whyTypeNotAssignable(typed.type, to);
  if (!to || !reason) return typed;
  return report(c, x, codeFor(typed, to), because(msg`cannot use ${typed} as ${to} value in ${use}`, reason));
}
