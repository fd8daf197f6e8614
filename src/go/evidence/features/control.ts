import { variableOf } from '../../compile/usage.ts';
import { unparen } from '../../syntax/index.ts';
import type * as tree from '../../syntax/tree.ts';
import { underlying } from '../../types/index.ts';
import {
  callName,
  callsOf,
  constant,
  functionName,
  integerConstant,
  isError,
  isNil,
  loopOf,
  pairsOf,
  receiverOf,
  shape,
  text,
  typeOf,
  verbFor,
} from '../questions.ts';
import type { Survey } from '../survey.ts';
import { accessesOf, baseOf, isStore } from '../variables.ts';
import { type Finders, type Found, first, firstCall } from './finder.ts';
import { withMethod } from './interfaces.ts';

const statements = (s: Survey, keyword: 'go' | 'defer') =>
  s.all('CallStmt').filter((statement) => statement.keyword === keyword);
const channelsMade = (s: Survey) => callsOf(s, /^make$/).filter((call) => shape(s, call).kind === 'chan');

const methodCall = (s: Survey, pattern: RegExp): Found =>
  first(callsOf(s, pattern), (call) => [call, { name: text(receiverOf(s, call) ?? call.fun) }]);

function carriesNothing(s: Survey, channel: tree.Expr): boolean {
  const type = shape(s, channel);
  const elem = type.kind === 'chan' ? underlying(type.elem) : null;
  return elem?.kind === 'struct' && elem.fields.length === 0;
}

const isCleanup = (s: Survey, { call }: tree.CallStmt): boolean => /^(?:sync\.|close$)/.test(callName(s, call));

/** Errors, deferred calls and concurrency. */
export const CONTROL: Finders = {
  'error-check': (s) =>
    first(
      s.all('Binary'),
      (e) => isNil(s, e.y) && shape(s, e.x).kind === 'interface' && isError(typeOf(s, e.x)) && [e, { name: text(e) }],
    ),
  'error-made': (s) => firstCall(s, /^(?:errors\.New|fmt\.Errorf)$/),
  sentinel: (s) =>
    first(
      s.all('VarDecl'),
      ({ names: [name], values: [value] }) =>
        variableOf(s.info, name)?.role === 'package' &&
        /^(?:errors\.New|fmt\.Errorf)$/.test(callName(s, value)) && [name, { name: name.name }],
    ),
  'error-type': (s) => withMethod(s, 'Error'),
  wrapping: (s) =>
    first(callsOf(s, /^fmt\.Errorf$/), (call) =>
      first(call.args, (arg) => verbFor(s, unparen(arg)) === 'w' && [call, { name: text(arg) }]),
    ),
  unwrapping: (s) => firstCall(s, /^errors\.(?:Join|Unwrap)$/) || withMethod(s, 'Unwrap'),
  defer: (s) =>
    first(
      statements(s, 'defer'),
      (statement) =>
        !isCleanup(s, statement) && [
          statement,
          {
            func: functionName(s.functionOf(statement)),
            inLoop: !!loopOf(s, statement),
            routine: /\.(?:Close|Stop|Flush|Remove\w*)$/.test(callName(s, statement.call)),
          },
        ],
    ),
  'deferred-argument': (s) =>
    first(statements(s, 'defer'), ({ call }) => {
      const isStoredLater = (arg: tree.Expr) => {
        const base = arg.kind === 'Index' ? baseOf(s, arg) : null;
        return (
          !!base &&
          !loopOf(s, call) &&
          accessesOf(s, base).some((access) => isStore(access) && s.follows(access.name, call))
        );
      };
      return (
        call.kind === 'Call' &&
        first(
          call.args,
          (arg) =>
            !constant(s, arg) && (call.fun.kind === 'FuncLit' || isStoredLater(arg)) && [call, { name: text(arg) }],
        )
      );
    }),
  'captured-loop-variable': (s) =>
    first(s.all('FuncLit'), (literal) => {
      const loop = loopOf(s, literal);
      const declared = loop?.kind === 'Range' ? loop.lhs : loop?.init?.kind === 'Assign' ? loop.init.lhs : [];
      const parent = s.parent(literal);
      const isKept =
        callName(s, parent) === 'append' ||
        pairsOf(parent)[0]?.[0].kind === 'Index' ||
        (parent && s.parent(parent)?.kind === 'CallStmt');
      return (
        isKept &&
        first(declared, (name) => {
          const variable = name.kind === 'Ident' && s.info.defs.get(name);
          return (
            variable &&
            s.mentions(variable).some((use) => s.contains(literal, use)) && [literal, { name: variable.name }]
          );
        })
      );
    }),
  'panic-call': (s) => firstCall(s, /^panic$/),
  recover: (s) => {
    const calls = callsOf(s, /^recover$/);
    const guardsMain = (call: tree.Call) => {
      const func = s.functionOf(call);
      return func?.kind === 'FuncLit' && functionName(s.functionOf(func)) === 'main';
    };
    return calls.length > 0 && [calls[0], { inMain: calls.every(guardsMain) }];
  },
  goroutine: (s) => first(statements(s, 'go'), (statement) => [statement]),
  'wait-group': (s) => methodCall(s, /^sync\.WaitGroup\.Wait$/),
  channel: (s) =>
    first(
      channelsMade(s),
      (call) => (call.args.length === 1 || integerConstant(s, call.args[1]) === 0n) && [call, { name: text(call) }],
    ),
  'buffered-channel': (s) =>
    first(
      channelsMade(s),
      (call) =>
        call.args.length > 1 &&
        integerConstant(s, call.args[1]) !== 0n && [
          call,
          { name: text(call), size: text(call.args[1]), tokens: carriesNothing(s, call) },
        ],
    ),
  'channel-close': (s) =>
    first(callsOf(s, /^close$/), (call) => !carriesNothing(s, call.args[0]) && [call, { name: text(call.args[0]) }]),
  'checked-receive': (s) =>
    first(
      s.all('Assign'),
      ({ lhs, rhs: [value] }) =>
        lhs.length === 2 &&
        value.kind === 'Unary' &&
        value.op === '<-' && [value, { name: text(value.x), ok: text(lhs[1]) }],
    ),
  'signal-close': (s) =>
    first(callsOf(s, /^close$/), (call) => carriesNothing(s, call.args[0]) && [call, { name: text(call.args[0]) }]),
  'channel-set-nil': (s) =>
    first(s.all('Assign'), (assignment) =>
      first(
        pairsOf(assignment),
        ([target, value]) =>
          value && isNil(s, value) && shape(s, target).kind === 'chan' && [target, { name: text(target) }],
      ),
    ),
  select: (s) =>
    first(s.all('Select'), (statement) => [
      statement,
      {
        cases: statement.clauses.filter(({ comm }) => comm).length,
        hasDefault: statement.clauses.some(({ comm }) => !comm),
      },
    ]),
  mutex: (s) => methodCall(s, /^sync\.(?:RW)?Mutex\.Lock$/),
  'read-lock': (s) => methodCall(s, /^sync\.RWMutex\.RLock$/),
  atomic: (s) => firstCall(s, /^atomic\./),
  context: (s) => firstCall(s, /^context\.With/),
};
