import type { Range } from '../syntax/tree.ts';
import { assign } from './assignability.ts';
import { type Destination, declareLocal, destinationOf, store, variableDestination } from './assignments.ts';
import { type Context, inNewScope, report } from './context.ts';
import { singleValue } from './expressions.ts';
import { identical } from './identity.ts';
import { underlying } from './instances.ts';
import { because, type Message, msg } from './message.ts';
import type { Signature, Type } from './model.ts';
import { type Operand, valueOperand } from './operand.ts';
import { isBoolean, isInteger, isString, isUntyped, throughArrayPointer } from './predicates.ts';
import { checkStatements } from './statements.ts';
import { sharedUnderlying, specificTypes } from './type-sets.ts';
import { boolType, intType, invalidType, newVar, runeType } from './universe.ts';

function yieldedTypes({ params, results }: Signature): Type[] | Message {
  const wrong = (reason: string | Message) => msg`func must be func(yield func(...) bool): ${reason}`;
  if (params.length !== 1) return wrong('wrong argument count');
  if (results.length !== 0) return wrong('unexpected results');
  const callback = sharedUnderlying(specificTypes(params[0].type));
  if (callback.kind === 'message') return wrong(msg`in yield type, ${callback}`);
  if (callback.kind !== 'signature') return wrong('argument is not func');
  if (callback.params.length > 2) return wrong('yield func has too many parameters');
  const result = callback.results.length === 1 ? callback.results[0].type : invalidType;
  if (identical(result, boolType)) return callback.params.map((param) => param.type);
  return wrong(
    isBoolean(result) ? 'yield func returns user-defined boolean, not bool' : 'yield func does not return bool',
  );
}

/** The types of the iteration values, or why there are none. */
function iterationTypes(t: Type): Type[] | Message {
  const types = specificTypes(t);
  const sendOnly = types.find((type) => {
    const chan = underlying(type);
    return chan.kind === 'chan' && chan.dir === 'send';
  });
  if (sendOnly) return msg`receive from send-only channel ${sendOnly}`;
  const shared = sharedUnderlying(types);
  if (shared.kind === 'message') return shared;
  const core = throughArrayPointer(shared);
  switch (core.kind) {
    case 'array':
    case 'slice':
      return [intType, core.elem];
    case 'map':
      return [core.key, core.elem];
    case 'chan':
      return [core.elem];
    case 'signature':
      return yieldedTypes(core);
    default:
      return isString(core) ? [intType, runeType] : isInteger(core) ? [t] : msg``;
  }
}

function checkRangedValue(c: Context, s: Range, x: Operand): Type[] {
  const types = iterationTypes(x.type);
  if (!Array.isArray(types)) return report(c, x, 'not-rangeable', because(msg`cannot range over ${x}`, types)) ?? [];
  if (s.lhs.length > types.length) {
    const limit = ['no iteration variables', 'only one iteration variable'][types.length];
    const message = limit
      ? msg`range over ${x} permits ${limit}`
      : 'range clause permits at most two iteration variables';
    report(c, s.lhs[types.length], 'range-variable-count', message);
  }
  return types;
}

/** An untyped count takes the type of the variable that it is assigned to. */
function storeCount(c: Context, s: Range, x: Operand, destination: Destination): void {
  const count = destination.type === invalidType ? null : assign(c, x, destination.type, 'range clause');
  destination.receive?.(count);
  if (count && !isInteger(destination.type ?? count.type)) {
    report(
      c,
      s.lhs[0],
      'incompatible-type',
      msg`cannot use iteration variable of type ${destination.type ?? count.type}`,
    );
  }
}

export function checkRange(c: Context, s: Range): void {
  const x = singleValue(c, s.x);
  const types = x ? checkRangedValue(c, s, x) : [];
  const lhs = s.lhs.slice(0, 2);
  const vars = lhs.map((e) => newVar('local', e.kind === 'Ident' ? e.name : '_', e.pos, c.check.pkg, invalidType));
  const counting = x !== null && isInteger(x.type) && types.length > 0;
  for (const [i, e] of lhs.entries()) {
    if (s.define && e.kind !== 'Ident')
      report(c, e, 'non-name-in-define', msg`invalid syntax tree: cannot declare ${e}`);
    const destination = s.define ? variableDestination(vars[i], null, 'range clause') : destinationOf(c, e);
    if (i >= types.length) c.check.used.add(vars[i]);
    if (counting && i === 0) storeCount(c, s, x, destination);
    else store(c, destination, i < types.length ? valueOperand(e, types[i]) : null);
  }
  if (x && types.length > 0 && isUntyped(x.type) && !(counting && lhs.length > 0)) assign(c, x, null, 'range clause');
  if (s.define) for (const [i, e] of lhs.entries()) declareLocal(c, e, vars[i]);
  if (s.define && vars.every((v) => v.name === '_')) {
    report(c, s, 'no-new-variables', 'no new variables on left side of :=');
  }
  checkStatements(inNewScope(c), s.body.body);
}
