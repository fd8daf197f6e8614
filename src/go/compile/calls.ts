import { unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Func, Signature } from '../types/index.ts';
import { inlineBits } from './bits.ts';
import { type Callee, type CallKind, calleeOf } from './blocking.ts';
import { Body, isAtom, type Operand } from './body.ts';
import { builtinArguments, builtinCall } from './builtins.ts';
import { assignable, conversion } from './conversions.ts';
import { operand, operands } from './expressions.ts';
import { halvedSymbol } from './functions.ts';
import { halvedArguments, takeResult } from './halves.ts';
import { elemOf, shapeOf } from './kinds.ts';
import { watchedArgument, watchLibraryCall } from './library-races.ts';
import { sliceLiteral } from './literals.ts';
import { bindMethod, selectionOf } from './methods.ts';
import { conventionOf } from './mixing.ts';
import { parametersOf, signatureOf } from './names.ts';
import { placeOf } from './places.ts';
import { step } from './probes.ts';
import { builtinOf } from './usage.ts';
import { arrayLiteral, owned } from './values.ts';

interface PreparedCall {
  func: string;
  /** The callee copies structs and arrays, so these are not copies. */
  args: Operand[];
  callee: Callee;
}

function prepare(body: Body, call: tree.Call, callsNow: boolean): PreparedCall {
  const fun = unparen(call.fun);
  const signature = shapeOf(body.typeOf(call.fun), 'signature');
  if (fun.kind === 'Selector' && body.info.selections.get(fun)?.kind === 'methodValue') {
    const { func, receiver, callee } = bindMethod(body, placeOf(body, fun.x), selectionOf(body, fun), callsNow);
    return { func, args: [receiver, ...callArguments(body, call, signature)], callee };
  }
  const func = operand(body, fun).code;
  return { func, args: callArguments(body, call, signature), callee: calleeOf(body.info, call) as Callee };
}

function callArguments(body: Body, call: tree.Call, { params, variadic }: Signature): Operand[] {
  const packed = variadic && !call.spread ? params.length - 1 : Infinity;
  const callee = calleeOf(body.info, call);
  const convert = (value: Operand, i: number) => {
    const watched = callee?.kind === 'declared' ? watchedArgument(body, callee.func, call, value) : value;
    return assignable(body, watched, i < packed ? params[i].type : elemOf(params[packed].type));
  };
  const values =
    call.args.length === 1
      ? operands(body, call.args).map(convert)
      : call.args.map((arg, i) => convert(operand(body, arg), i));
  return params.map(({ type }, i) => {
    if (i < packed) return values[i];
    const rest = values.slice(i).map((value) => owned(body.unit, value));
    return {
      code:
        rest.length > 0 ? sliceLiteral(arrayLiteral(body.unit, elemOf(type), rest), rest.length) : body.rt('nilSlice'),
      type,
    };
  });
}

function kindOfCall(body: Body, callee: Callee): CallKind {
  return body.unit.options.blocking?.callKind(callee, body.scope.learner) ?? 'never';
}

/** Emits a call, running it to its end if it is a generator, or as a plain function's last call returning that. Returns the variable that holds its result. */
export function invoke(body: Body, func: string, args: string[], callee: Callee): string {
  const result = body.temp();
  const code = `${callee.kind === 'value' ? `(${func}??${body.rt('nilFunc')})` : func}(${args})`;
  const kind = body.generator || !body.scope.learner ? kindOfCall(body, callee) : 'never';
  if (!body.generator && kind !== 'never') {
    body.emit(`return ${code};`);
    return result;
  }
  const run = `${body.scope.learner ? `${body.rt('state')}.site=${body.site()};` : ''}${result}=yield ${result};`;
  const after = {
    never: '',
    always: run,
    maybe: kind === 'maybe' ? `if(${result} instanceof ${body.rt('AnyFrame')}){${run}}` : '',
  };
  body.emit(`${result}=${code};${after[kind]}`);
  return result;
}

/** Emits a call, a conversion or a built-in, and gives its results. */
export function callResults(body: Body, call: tree.Call): Operand[] {
  if (body.info.types.get(call.fun)?.mode === 'type') return [conversion(body, call)];
  const outer = body.pos;
  body.pos = call.lparen;
  const results = builtinOf(body.info, call)
    ? step(body, 'call', (_, args) => builtinCall(body, call, args))(call, builtinArguments(body, call))
    : (inlineBits(body, call) ?? functionCall(body, call));
  body.pos = outer;
  return results;
}

function functionCall(body: Body, call: tree.Call): Operand[] {
  const { func, args: evaluated, callee } = prepare(body, call, true);
  const { results } = shapeOf(body.typeOf(call.fun), 'signature');
  const declared = callee.kind === 'declared' ? callee.func : null;
  const convention = declared && isAtom(func) ? conventionOf(body.unit, declared) : null;
  const params = convention ? parametersOf(signatureOf(declared as Func)) : [];
  return step(body, 'call', (_, args) => {
    const pass = (arg: Operand, i: number) =>
      convention?.params.has(params[i]) ? halvedArguments(body, arg) : arg.code;
    const make = () => invoke(body, convention ? halvedSymbol(func) : func, args.map(pass), callee);
    const result = declared ? watchLibraryCall(body, declared, call, args, make) : make();
    if (convention?.result) return [takeResult(body, results[0].type, result)];
    return results.map(({ type }, i) => ({
      code: results.length === 1 ? result : `${result}[${i}]`,
      type,
      fresh: true,
    }));
  })(call, evaluated);
}

/** `go` and `defer` evaluate the function and its arguments now, and call it later. */
export function postponedCall(body: Body, statement: tree.CallStmt): void {
  const call = statement.call as tree.Call;
  const {
    func,
    args: evaluated,
    callee,
  } = builtinOf(body.info, call) ? wrapBuiltin(body, call) : prepare(body, call, false);
  step(body, 'postpone', (_, args) => {
    const saved = args.length > 0 ? `[${args.map((arg) => owned(body.unit, arg))}]` : 'null';
    const record = `{func:${func},args:${saved},next:${statement.keyword === 'go' ? 'null' : '$deferred'}}`;
    if (statement.keyword === 'go') {
      body.unit.markSpawner();
      body.emit(`${body.call('spawn', record, body.site())};`);
    } else {
      body.activation.deferredCanBlock ||= callee !== null && kindOfCall(body, callee) !== 'never';
      body.emit(`$deferred=${record};`);
    }
  })(statement, evaluated);
}

function wrapBuiltin(body: Body, call: tree.Call): Omit<PreparedCall, 'callee'> & { callee: null } {
  const args = builtinArguments(body, call);
  const params = args.map(({ type }, i) => ({ code: `a${i}`, type }));
  const wrapper = new Body(body.scope, body.name, false);
  wrapper.pos = call.pos;
  // A deferred `recover` acts for the function that deferred it, unless a panic is what calls it.
  const recovers = builtinOf(body.info, call) === 'recover';
  if (recovers) wrapper.emit(`if(${body.call('claimPanic')})return;`);
  for (const result of builtinCall(wrapper, call, params)) wrapper.emit(`${result.code};`);
  const func = wrapper.finish(
    '',
    params.map((param) => param.code),
  );
  return { func: recovers ? body.call('recovering', func) : func, args, callee: null };
}
