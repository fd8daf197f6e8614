import { Kind } from '../runtime/types.ts';
import type * as tree from '../syntax/tree.ts';
import type { Func, Named, Selection, Type } from '../types/index.ts';
import { lookupMember, unalias } from '../types/index.ts';
import type { Callee } from './blocking.ts';
import { Body, type Operand } from './body.ts';
import { functionSymbol, syntheticScope } from './functions.ts';
import { kindOf } from './kinds.ts';
import {
  hasPointerReceiver,
  mangle,
  methodLookup,
  qualifierOf,
  receiverBase,
  signatureOf,
  textLiteral,
  traceName,
} from './names.ts';
import { address, fieldPlace, load, type Place, placeOf, pointee, read, valuePlace } from './places.ts';
import type { Unit } from './unit.ts';
import { owned } from './values.ts';

/** A method found for a receiver: the function, which takes the receiver first, and that receiver. */
export interface BoundMethod {
  func: string;
  receiver: Operand;
  callee: Callee;
}

/** In generic code the method depends on the type arguments, so it is looked up again. */
export function selectionOf(body: Body, e: tree.Selector): Selection {
  const selection = body.info.selections.get(e) as Selection;
  if (!body.scope.typeArgs) return selection;
  return lookupMember(body.typeOf(e.x), selection.object.pkg, selection.object.name) as Selection;
}

function declaredMethod(unit: Unit, method: Func, holder: Type): string {
  const type = unalias(holder);
  const base = unalias(type.kind === 'pointer' ? type.elem : type) as Named;
  return functionSymbol(unit, method.origin ?? method, base.typeArgs);
}

const indirection = (x: tree.Expr): tree.Expr => ({ kind: 'Unary', op: '*', x, pos: x.pos, end: x.end });

export function bindMethod(body: Body, base: Place, selection: Selection, callsNow = false): BoundMethod {
  const method = selection.object as Func;
  const place = fieldPlace(body, base, selection.path);
  if (kindOf(place.type) === 'interface') {
    const boxed = body.hoist(load(body, place).code);
    // Where Go's compiler knows the type inside, it calls the method directly, and a nil pointer panics in other words.
    if (callsNow && place.kind === 'variable' && place.variable && body.scope.usage.concrete.get(place.variable)) {
      body.emit(
        `if(${boxed}.v===null&&${boxed}.t.shape.elem?.m${methodLookup(method)}&&${boxed}.t.kind===${Kind.Pointer})${body.call('nilDereference')};`,
      );
    }
    return {
      func: `${boxed}.t.m${methodLookup(method)}`,
      receiver: { code: `${boxed}.v`, type: place.type },
      callee: { kind: 'interface', name: method.name },
    };
  }
  const isPointer = kindOf(place.type) === 'pointer';
  let receiver: Operand;
  if (hasPointerReceiver(method)) receiver = isPointer ? load(body, place) : address(body, place);
  else
    receiver = read(
      body,
      isPointer ? { ...pointee(load(body, place)), source: base.source && indirection(base.source) } : place,
    );
  const callee: Callee = { kind: 'declared', func: method.origin ?? method };
  return { func: declaredMethod(body.unit, method, place.type), receiver, callee };
}

export function methodValue(body: Body, e: tree.Selector): string {
  const { func, receiver } = bindMethod(body, placeOf(body, e.x), selectionOf(body, e));
  return body.call('bind', func, owned(body.unit, receiver));
}

/** The method as a function whose first parameter has the type `holder`. */
export function methodFunction(unit: Unit, holder: Type, selection: Selection): string {
  const method = selection.object as Func;
  const direct = selection.path.length === 0 && kindOf(holder) !== 'interface';
  if (direct && hasPointerReceiver(method) === (kindOf(holder) === 'pointer'))
    return declaredMethod(unit, method, holder);

  const symbol = `$method${unit.typeIds.of(holder)}$${mangle(`${method.name} ${qualifierOf(method)}`)}`;
  return unit.define(symbol, () => {
    const body = new Body(syntheticScope(unit), '', false);
    const params = signatureOf(method).params.map((_, i) => `a${i}`);
    if (direct) {
      const names = [traceName(method.origin ?? method), receiverBase(method)?.object.name ?? ''].map(textLiteral);
      body.emit(`if(r===null)${body.call('nilReceiver', ...names)};`);
    }
    const { func, receiver, callee } = bindMethod(body, valuePlace({ code: 'r', type: holder }), selection);
    body.emit(`return ${func}(${[receiver.code, ...params]});`);
    // Which method an interface will call is not known here, so such a wrapper always passes a panic on.
    unit.atLoad(
      callee.kind === 'declared' ? `${unit.rt('forwarding')}(${func},${symbol});` : `${symbol}.recovers=true;`,
    );
    return body.finish(symbol, ['r', ...params]);
  });
}
