import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import { calleeOf } from './blocking.ts';
import type { Body, Operand } from './body.ts';
import { isString } from './kinds.ts';
import { address, type Place, pin, variablePlace } from './places.ts';
import type { Probe } from './probes.ts';
import { builtinOf, type Usage, variableOf } from './usage.ts';

// In a program that asks where a string's bytes are, strings carry their origin through variables, slicing, and the
// arguments and result of the program's own functions. The runtime treats any other string as of unknown origin.

/** An origin is kept in its variable's cell. */
export function keepStringsInCells(usage: Usage): void {
  for (const variable of usage.declarations.keys()) if (isString(variable.type)) usage.addressed.add(variable);
}

/** `x`, with the origin that `find` gives for its value. */
function tracked(body: Body, x: Operand, find: (text: string) => string): Operand {
  const [text, origin] = [body.temp(), body.temp()];
  return { ...x, code: `(${text}=${x.code},${origin}=${find(text)},${text})`, origin };
}

/** `x`, with the origin in the cell of `e` if that is a variable. */
function ofVariable(body: Body, e: tree.Expr, x: Operand): Operand {
  const variable = variableOf(body.info, e);
  const place = variable && variablePlace(body, variable);
  return place?.shared ? tracked(body, x, (text) => body.call('originAt', place.name, text)) : x;
}

function originOf(body: Body, x: Operand): string {
  const isConstant = x.source && body.info.types.get(x.source)?.value;
  return isConstant ? body.call('literalOrigin', x.code) : (x.origin ?? 'undefined');
}

/** `x`, which puts its origin into `target` when it is evaluated. */
const handing = (body: Body, x: Operand, target: string): Operand => ({
  ...x,
  code: body.reusing([x.code], (text) => `${target}=${originOf(body, x)},${text}`),
});

const hasAddress = (place: Place): boolean =>
  place.kind === 'variable' ? place.shared : ['field', 'element', 'pointee'].includes(place.kind);

export function stringOrigins(): Probe {
  /** The operands of the expressions being emitted: where each one's value and origin will be. */
  const saved = new Map<tree.Expr, Operand | null>();

  function savedOperand(body: Body, e: tree.Expr): Operand {
    const value = body.info.types.get(e)?.value;
    if (value?.kind === 'int') return { code: String(value.value), type: body.typeOf(e) };
    return saved.get(unparen(e)) ?? { code: '0', type: body.typeOf(e) };
  }

  function withOrigin(body: Body, e: tree.Expr, evaluate: () => Operand): Operand {
    const isConversion = e.kind === 'Call' && body.info.types.get(e.fun)?.mode === 'type';
    const parts = e.kind === 'SliceExpr' ? [e.x, e.low] : e.kind === 'Unary' ? [e.x] : isConversion ? e.args : [];
    for (const part of parts) if (part) saved.set(unparen(part), null);
    const x = evaluate();
    const [first, low] = parts.map((part) => part && savedOperand(body, part));
    if (!first) return ofVariable(body, e, x);
    if (e.kind === 'Unary')
      return e.op === '*' ? tracked(body, x, (text) => body.call('originAt', first.code, text)) : x;
    if (e.kind === 'SliceExpr') {
      return tracked(body, x, (text) =>
        body.call('substringOrigin', text, first.origin ?? 'undefined', low?.code ?? 0),
      );
    }
    // Go has a table of the strings of one byte.
    if (!isString(first.type)) return tracked(body, x, (text) => body.call('newOrigin', text, `${text}.length<2`));
    return { ...x, origin: first.origin };
  }

  return {
    expression(body, next, e) {
      const x = isString(body.typeOf(e)) ? withOrigin(body, e, () => next(e)) : next(e);
      if (!saved.has(e)) return x;
      const temp = body.temp();
      saved.set(e, { ...x, code: temp });
      return { ...x, code: `(${temp}=${x.code})` };
    },
    arithmetic(body, next, op, x, y) {
      if (!isString(x.type)) return next(op, x, y);
      const [a, b] = [body.temp(), body.temp()];
      // The left of `+=` has not been through `expression`.
      const left = x.origin || !x.source ? x : ofVariable(body, x.source, x);
      const sum = next(op, { ...left, code: `(${a}=${left.code})` }, { ...y, code: `(${b}=${y.code})` });
      // Adding nothing makes no new string.
      const either = `${a}===""?${originOf(body, y)}:${b}===""?${originOf(body, left)}`;
      return tracked(body, sum, (text) => `${either}:${body.call('newOrigin', text, false)}`);
    },
    declare(body, next, variable, value) {
      next(variable, value);
      const { type, shared, name } = variablePlace(body, variable);
      if (value && shared && isString(type)) body.emit(`${body.call('setOrigin', name, originOf(body, value))};`);
    },
    store(body, next, place, value) {
      if (!hasAddress(place) || !isString(place.type)) return next(place, value);
      const target = pin(body, place);
      next(target, value);
      body.emit(`${body.call('setOrigin', address(body, target).code, originOf(body, value))};`);
    },
    call(body, next, call, args) {
      const callee = calleeOf(body.info, call);
      const func = callee?.kind === 'declared' ? callee.func : null;
      const own = !!func && !!body.unit.ownPackage(func.pkg);
      const passing = body.rt('passing');
      const hand = (x: Operand, i: number): Operand => {
        if (!isString(x.type)) return x;
        return own ? handing(body, x, `${passing}.args[${i}]`) : { ...x, origin: originOf(body, x) };
      };
      const results = next(call, args.map(hand));
      const [result] = results;
      if (results.length !== 1 || !isString(result.type)) return results;
      if (func?.name === 'Clone' && func.pkg?.path === 'strings') {
        return [tracked(body, result, (text) => body.call('newOrigin', text, false))];
      }
      if (!own && builtinOf(body.info, call) !== 'String') return results;
      const fetched = tracked(body, result, () => `${passing}.result`);
      // Another call may come before the result is used.
      return [{ ...fetched, code: body.inOrder(fetched.code) }];
    },
    functionBody(body, next, signature, block) {
      const params = [...(signature.receiver ? [signature.receiver] : []), ...signature.params];
      const passed = `${body.rt('passing')}.args`;
      for (const [i, param] of params.entries()) {
        const { type, shared, name } = variablePlace(body, param);
        if (!isString(type)) continue;
        if (shared && !['', '_'].includes(param.name)) body.emit(`${body.call('setOrigin', name, `${passed}[${i}]`)};`);
        body.emit(`${passed}[${i}]=undefined;`);
      }
      next(signature, block);
    },
    leave(body, next, results) {
      const [result] = results;
      const handed = results.length === 1 && isString(result.type);
      next(handed ? [handing(body, result, `${body.rt('passing')}.result`)] : results);
    },
  };
}
