import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { declaredMethods, hasPointerReceiver, underlying } from '../../types/index.ts';
import {
  callName,
  callsOf,
  constant,
  conversionTo,
  isBasic,
  isFractional,
  isNil,
  isText,
  loopOf,
  pointedTo,
  shape,
  signature,
  text,
  typeOf,
  typeText,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf, baseOf, isStore } from '../variables.ts';
import { type Finders, type Found, first, firstCall, ownFunctions, ownTypes } from './finder.ts';

const variables = (s: Survey) =>
  s.declared().flatMap((entity) => (entity.kind === 'var' && entity.name && entity.name !== '_' ? [entity] : []));

const variableOfKind = (s: Survey, kind: string): Found =>
  first(
    variables(s),
    (v) =>
      underlying(v.type).kind === kind && v.role !== 'receiver' && [v, { name: v.name, type: typeText(s, v.type) }],
  );

const named = (e: tree.Expr): Found => [e, { name: text(e) }];

function isDeletion(call: tree.Call): boolean {
  const [head, tail] = call.args.map(unparen);
  return (
    call.spread &&
    head.kind === 'SliceExpr' &&
    tail.kind === 'SliceExpr' &&
    !head.low &&
    !!tail.low &&
    !tail.high &&
    text(head.x) === text(tail.x) &&
    text(tail.low) !== text(head.high ?? head)
  );
}

/** A parameter of this kind that the function stores through. */
const changedParameter = (s: Survey, kind: string): Found =>
  first(variables(s), (v) => {
    const store =
      v.role === 'param' &&
      underlying(v.type).kind === kind &&
      accessesOf(s, v).find((access) => isStore(access) && access.indirect);
    return store && [store.whole, { name: v.name, target: text(store.whole) }];
  });

export const DATA: Finders = {
  array: (s) => variableOfKind(s, 'array'),
  slice: (s) => variableOfKind(s, 'slice'),
  'slice-parameter-store': (s) => changedParameter(s, 'slice'),
  capacity: (s) => first(callsOf(s, /^cap$/), (call) => shape(s, call.args[0]).kind === 'slice' && named(call)),
  'reserved-capacity': (s) => first(callsOf(s, /^make$/), (call) => call.args.length === 3 && named(call)),
  'watched-growth': (s) =>
    first(callsOf(s, /^append$/), (call) => {
      const loop = loopOf(s, call);
      const compares = callsOf(s, /^cap$/).length > 1 && callsOf(s, /^make$/).length === 0;
      return (compares || (loop && callsOf(s, /^cap$/, loop).length > 0)) && [call, { name: text(call.args[0]) }];
    }),
  append: (s) => first(callsOf(s, /^append$/), (call) => [call, { name: text(call.args[0]) }]),
  'slice-expression': (s) =>
    first(
      s.all('SliceExpr'),
      (e) =>
        !isText(typeOf(s, e.x)) && [
          e,
          {
            name: text(e),
            base: text(e.x),
            several: s.all('SliceExpr').length > 1 && callsOf(s, /^(?:append|make)$/).length === 0,
          },
        ],
    ),
  deletion: (s) =>
    first(callsOf(s, /^append$/), (call) => isDeletion(call) && named(call)) ||
    first(callsOf(s, /^slices\.Delete/), named),
  'slice-copy': (s) => first(callsOf(s, /^(?:copy|slices\.Clone)$/), named),
  grid: (s) =>
    first(variables(s), (v) => {
      const outer = underlying(v.type);
      return (
        outer.kind === 'slice' &&
        outer.elem.kind === 'slice' &&
        !isBasic(outer.elem.elem, /^uint8$/) && [v, { name: v.name, type: typeText(s, v.type) }]
      );
    }),
  runes: (s) =>
    first(s.all('Call'), (call) => {
      const to = conversionTo(s, call);
      return (
        ((to?.kind === 'slice' && isBasic(to.elem, /^int32$/)) || /^utf8\./.test(callName(s, call))) && named(call)
      );
    }),
  'string-range': (s) => first(s.all('Range'), (loop) => isText(typeOf(s, loop.x)) && [loop, { name: text(loop.x) }]),
  'string-index': (s) => first(s.all('Index'), (e) => isText(typeOf(s, e.x)) && named(e)),
  sorting: (s) => firstCall(s, /^(?:sort\.(?:Slice|SliceStable|Ints|Strings|Float64s)|slices\.Sort\w*)$/),
  'sorted-keys': (s) =>
    first(s.all('Range'), (loop) => {
      const [collects] =
        shape(s, loop.x).kind === 'map' && loop.lhs.length === 1 ? callsOf(s, /^append$/, loop.body) : [];
      const keys = collects && baseOf(s, collects.args[0]);
      return (
        keys &&
        callsOf(s, /^(?:sort\.Strings|sort\.Ints|slices\.Sort)$/).some(({ args }) => baseOf(s, args[0]) === keys) && [
          loop,
          { name: text(loop.x) },
        ]
      );
    }) ||
    first(
      callsOf(s, /^maps\.Keys$/),
      (call) => callName(s, s.parent(call)) === 'slices.Sorted' && [call, { name: text(call.args[0]) }],
    ),
  map: (s) => variableOfKind(s, 'map'),
  'map-lookup': (s) =>
    first(
      s.all('Assign'),
      ({ lhs, rhs: [value] }) =>
        lhs.length === 2 &&
        value.kind === 'Index' &&
        shape(s, value.x).kind === 'map' && [value, { name: text(value), ok: text(lhs[1]) }],
    ),
  'pointer-parameter-store': (s) => changedParameter(s, 'pointer'),
  address: (s) =>
    first(
      s.all('Unary'),
      (e) =>
        e.op === '&' && variableOf(s.info, e.x) && !callName(s, s.parent(e)).includes('.') && [e, { name: text(e.x) }],
    ),
  pointer: (s) => variableOfKind(s, 'pointer'),
  'changed-parameter': (s) =>
    first(
      variables(s),
      (v) =>
        v.role === 'param' &&
        ['struct', 'array'].includes(underlying(v.type).kind) &&
        accessesOf(s, v).some((access) => isStore(access) && !access.indirect) && [v, { name: v.name }],
    ),
  'returned-address': (s) =>
    first(s.all('Return'), ({ results }) =>
      first(
        results,
        (e) =>
          e.kind === 'Unary' && e.op === '&' && variableOf(s.info, e.x)?.role === 'local' && [e, { name: text(e.x) }],
      ),
    ),
  struct: (s) =>
    first(ownTypes(s), (type) => underlying(type).kind === 'struct' && [type.object, { name: type.object.name }]),
  'named-basic': (s) =>
    first(
      ownTypes(s),
      (type) =>
        underlying(type).kind === 'basic' && [
          type.object,
          {
            name: type.object.name,
            type: typeText(s, underlying(type)),
            alone: ownTypes(s).every((other) => underlying(other).kind === 'basic'),
          },
        ],
    ),
  method: (s) =>
    first(ownTypes(s), (type) =>
      first(declaredMethods(type), (method) => [method, { name: method.name, type: type.object.name }]),
    ),
  'pointer-receiver': (s) =>
    first(ownFunctions(s), (func) => {
      const { receiver } = signature(func);
      const store = receiver && hasPointerReceiver(func) && accessesOf(s, receiver).find(isStore);
      return store && [func, { name: func.name, target: text(store.whole) }];
    }),
  'constructor-function': (s) =>
    first(ownFunctions(s), (func) => {
      const [result] = signature(func).results;
      const made = result && pointedTo(result.type);
      const isOwn = made?.kind === 'named' && made.object.pkg === s.pkg && underlying(made).kind !== 'interface';
      return (
        isOwn &&
        /^[nN]ew/.test(func.name) && [
          func,
          { name: func.name, type: typeText(s, result.type), validates: signature(func).results.length > 1 },
        ]
      );
    }),
  'float-arithmetic': (s) => first(s.all('Binary'), (e) => isFractional(typeOf(s, e)) && !constant(s, e) && named(e)),
  'float-tolerance': (s) =>
    first(callsOf(s, /^math\.Abs$/), (call) => {
      const test = s.parent(call);
      return test?.kind === 'Binary' && /^[<>]/.test(test.op) && named(test);
    }),
  'capped-slice': (s) => first(s.all('SliceExpr'), (e) => e.full && named(e)),
  'unmade-map': (s) =>
    first(
      s.all('VarDecl'),
      ({ names: [name], values }) =>
        values.length === 0 && shape(s, name).kind === 'map' && callsOf(s, /^json\./).length === 0 && named(name),
    ),
  'linked-struct': (s) =>
    first(ownTypes(s), (type) => {
      const struct = underlying(type);
      const link =
        struct.kind === 'struct' &&
        struct.fields.find((field) => field.type.kind === 'pointer' && field.type.elem === type);
      return link && [link, { name: link.name, type: type.object.name }];
    }),
  'slice-check': (s) => first(s.all('Binary'), (e) => isNil(s, e.y) && shape(s, e.x).kind === 'slice' && named(e)),
  'pointer-check': (s) =>
    first(
      s.all('Binary'),
      (e) => isNil(s, e.y) && shape(s, e.x).kind === 'pointer' && [e, { name: text(e), pointer: text(e.x) }],
    ),
  'bounds-check': (s) =>
    first(s.all('If'), (statement) =>
      first(s.all('Binary', statement.cond), (test) => {
        const guards = (test.op === '<' || test.op === '>=') && callName(s, test.y) === 'len';
        const isIndex = ({ indices }: tree.Index) => text(indices[0]) === text(test.x);
        return guards && s.all('Index', s.functionOf(statement)).some(isIndex) && named(test);
      }),
    ),
  'integer-limit': (s) =>
    first(s.all('Selector'), (e) => /^math\.(?:Max|Min)(?:Int|Uint)\d+$/.test(text(e)) && named(e)),
};
