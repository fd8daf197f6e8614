/** The run says on which line it stopped or waits. The tree says what stands on that line. */
import { variableOf } from '../compile/usage.ts';
import type { Fact } from '../run.ts';
import { unparen } from '../syntax/index.ts';
import { fileOf, lineOf } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import { hasPointerReceiver } from '../types/index.ts';
import type { Details } from './plan.ts';
import {
  calledBody,
  calledFunc,
  callName,
  callsOf,
  constant,
  conversionTo,
  functionName,
  initialValue,
  isText,
  libraryType,
  line,
  receiverOf,
  shape,
  text,
  typeOf,
  typeText,
} from './questions.ts';
import type { Survey } from './survey.ts';
import { type Access, accessesOf, baseOf, isStore } from './variables.ts';

type OnLine = <K extends tree.Node['kind']>(kind: K) => Extract<tree.Node, { kind: K }>[];

/** A name, where the line leaves no doubt which is meant. */
function sole(s: Survey, candidates: tree.Expr[]): Details {
  const names = [...new Set(candidates.map(text))];
  if (names.length !== 1) return names.length > 1 && names.length < 4 ? { candidates: names.join('\n') } : {};
  const [e] = candidates;
  const variable = variableOf(s.info, e);
  const details = { name: names[0], nameType: typeText(s, typeOf(s, e)), what: shape(s, e).kind };
  const source = (variable && initialValue(s, variable)) ?? unparen(e);
  if (source.kind === 'Index' && shape(s, source.x).kind === 'map') return { ...details, lookup: text(source) };
  const declaration = variable && s.declaration(variable);
  const isBare = declaration && s.parent(declaration)?.kind === 'VarDecl' && !initialValue(s, variable);
  return isBare ? { ...details, declaredLine: line(declaration) } : details;
}

function dereferenced(s: Survey, onLine: OnLine): tree.Expr[] {
  const selected = onLine('Selector').filter((e) => {
    const { object } = s.info.selections.get(e) ?? {};
    const { kind } = shape(s, e.x);
    // The learner's own pointer method is entered with nil, and fails on a line of its own.
    const acceptsNil = object?.kind === 'func' && !!object.decl && !object.pkg?.library && hasPointerReceiver(object);
    return !!object && (kind === 'interface' || (kind === 'pointer' && !acceptsNil));
  });
  const starred = onLine('Unary').filter((e) => e.op === '*' && s.info.types.get(e)?.mode !== 'type');
  const called = onLine('Call').filter(
    (e) => !calledFunc(s, e) && !callName(s, e) && !conversionTo(s, e) && e.fun.kind !== 'FuncLit',
  );
  return [...[...selected, ...starred].map(({ x }) => x), ...called.map(({ fun }) => fun)];
}

function aboutIndex(s: Survey, indexed: tree.Index[]): Details {
  const about = sole(
    s,
    indexed.map(({ x }) => x),
  );
  const grid = indexed.map(({ x }) => x.kind === 'Index' && variableOf(s.info, x.x)).find(Boolean);
  const outer = grid && initialValue(s, grid);
  if (outer && callName(s, outer) === 'make' && indexed.length === 2) {
    const setsRow = ({ use, whole, name }: Access) => use === 'write' && (whole === name || s.parent(name) === whole);
    if (shape(s, outer).kind === 'slice' && !accessesOf(s, grid).some(setsRow)) return { ...about, grid: text(outer) };
  }
  if (!about.name) return about;
  const variable = variableOf(s.info, indexed[0].x);
  const made = variable && initialValue(s, variable);
  const hasOnlyCapacity = made?.kind === 'Call' && callName(s, made) === 'make' && made.args.length === 3;
  const cond = s.around(indexed[0], 'For')?.cond;
  return {
    ...about,
    ...(hasOnlyCapacity && { made: text(made) }),
    ...(cond?.kind === 'Binary' && cond.op === '<=' && { loop: text(cond) }),
    ...(indexed[0].x.kind === 'Selector' && about.name === 'os.Args' && { what: 'arguments' }),
  };
}

function aboutPanic(s: Survey, message: string, onLine: OnLine): Details {
  const raised = onLine('Call').some((call) => callName(s, call) === 'panic');
  const inSequence = ({ x }: { x: tree.Expr }) =>
    ['slice', 'array', 'pointer'].includes(shape(s, x).kind) || isText(typeOf(s, x));
  const argumentsOf = (name: string) =>
    onLine('Call')
      .filter((call) => callName(s, call) === name)
      .map(({ args }) => args[0]);
  if (message.includes('nil map')) {
    const targets = [...onLine('Assign').flatMap(({ lhs }) => lhs), ...onLine('OpAssign').map(({ x }) => x)].map(
      unparen,
    );
    return sole(
      s,
      targets.flatMap((e) => (e.kind === 'Index' && shape(s, e.x).kind === 'map' ? [e.x] : [])),
    );
  }
  if (message.includes('index out of range')) return aboutIndex(s, onLine('Index').filter(inSequence));
  if (message.includes('slice bounds'))
    return sole(
      s,
      onLine('SliceExpr').map(({ x }) => x),
    );
  if (message.includes('nil pointer')) return sole(s, dereferenced(s, onLine));
  if (message.includes('interface conversion'))
    return sole(
      s,
      onLine('TypeAssert').map(({ x }) => x),
    );
  if (message.includes('send on closed'))
    return sole(
      s,
      onLine('Send').map(({ chan }) => chan),
    );
  if (message.includes('close of')) return sole(s, argumentsOf('close'));
  if (!message.includes('divide by zero')) return { raised };
  const divisions = [...onLine('Binary'), ...onLine('OpAssign')].filter(({ op }) => op === '/' || op === '%');
  return sole(
    s,
    divisions.flatMap(({ y }) => (y && !constant(s, y) ? [y] : [])),
  );
}

/** A parameter or a receiver that takes a copy of a `sync` value. */
function copiedParameter(s: Survey, wanted: string): Details {
  const copy = s
    .declared()
    .find((v) => v.kind === 'var' && v.role === 'param' && v.type.kind !== 'pointer' && libraryType(v.type) === wanted);
  return copy ? { copy: copy.name, copyLine: line(copy) } : {};
}

function aboutWait(s: Survey, reason: string, onLine: OnLine): Details {
  const receivers = (pattern: RegExp) =>
    onLine('Call').flatMap((call) => (pattern.test(callName(s, call)) ? (receiverOf(s, call) ?? []) : []));
  if (reason.startsWith('chan send'))
    return sole(
      s,
      onLine('Send').map(({ chan }) => chan),
    );
  if (reason.startsWith('chan receive')) {
    const ranged = onLine('Range').filter(({ x }) => shape(s, x).kind === 'chan');
    const received = onLine('Unary').filter(({ op }) => op === '<-');
    return {
      ...sole(
        s,
        [...ranged, ...received].map(({ x }) => x),
      ),
      ranges: ranged.length > 0 && received.length === 0,
    };
  }
  if (!reason.includes('WaitGroup')) return sole(s, receivers(/^sync\.\w+\.(?:R?Lock|Wait)$/));
  const hasDone = callsOf(s, /^sync\.WaitGroup\.(?:Done|Go)$/).length > 0;
  return { ...sole(s, receivers(/^sync\.WaitGroup\.Wait$/)), hasDone, ...copiedParameter(s, 'sync.WaitGroup') };
}

function aboutLoop(s: Survey, onLine: OnLine): Details {
  const [loop] = onLine('For');
  if (!loop) return {};
  if (!loop.cond) return { loop: 'endless' };
  const variables = s.all('Ident', loop.cond).flatMap((name) => baseOf(s, name) ?? []);
  const isFixed = variables.every(
    (v) =>
      !accessesOf(s, v).some(
        (access) => access.use === 'address' || (isStore(access) && !s.follows(loop, access.name)),
      ),
  );
  const isPlain = s.all('Call', loop.cond).every((call) => callName(s, call) === 'len');
  return {
    loop: 'conditional',
    condition: text(loop.cond),
    fixed: isFixed && isPlain && s.all('Selector', loop.cond).length === 0,
  };
}

/** A `String` or `Error` method that formats its own receiver calls itself. */
function aboutRecursion(s: Survey, onLine: OnLine): Details {
  const [call] = onLine('Call');
  const func = call && s.functionOf(call);
  const formats = onLine('Call').some((other) => callName(s, other).startsWith('fmt.'));
  const recurses = onLine('Call').some((other) => calledBody(s, other) === func);
  return { formatsItself: formats && !recurses && /^(?:String|Error)$/.test(functionName(func)) };
}

/** More details for a fact about where the run stopped; none for any other. */
export function aboutStop(s: Survey, fact: Fact, file: number): Details {
  const onLine: OnLine = (kind) =>
    s.all(kind).filter((node) => {
      const at: tree.Node = node;
      const pos = at.kind === 'Selector' ? at.name.pos : at.pos;
      return fileOf(pos) === file && lineOf(pos) === fact.line;
    });
  switch (fact.kind) {
    case 'panic':
      return aboutPanic(s, String(fact.details.message), onLine);
    case 'fatal-error':
      return aboutRecursion(s, onLine);
    case 'blocked':
    case 'unfinished':
      return aboutWait(s, String(fact.details.reason), onLine);
    case 'timeout':
      return aboutLoop(s, onLine);
    default:
      return {};
  }
}
