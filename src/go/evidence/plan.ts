import type { Body, Operand } from '../compile/body.ts';
import { descriptor } from '../compile/descriptors.ts';
import { fromHalves, halvesOf, knownHalves } from '../compile/halves.ts';
import { kindOf } from '../compile/kinds.ts';
import { fieldPlace, load, pointee, valuePlace, variablePlace } from '../compile/places.ts';
import type { Probe } from '../compile/probes.ts';
import { variableOf } from '../compile/usage.ts';
import type { Fact } from '../run.ts';
import { unparen } from '../syntax/index.ts';
import { fileOf, lineOf, type Pos } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import type { Info, Var } from '../types/index.ts';
import { addTo } from './survey.ts';

export type Details = Fact['details'];

/** Gives a JavaScript expression that looks at the run and changes nothing in it. */
type Tap<Args extends unknown[] = []> = (body: Body, ...args: Args) => string;

/** The operands, and then the result. Each has a code that can be evaluated again. */
type OperationTap = Tap<[Operand, Operand, string]>;

/** What is known without running, and the few places where the run must be watched. */
export class Plan {
  readonly facts: Fact[] = [];
  /** Facts that hold only if the run sights them, which adds its values. */
  readonly suspects: Fact[] = [];
  private readonly fileNames: string[];
  private readonly statements = new Map<tree.Node, ((body: Body, next: () => void) => void)[]>();
  private readonly values = new Map<tree.Node, Tap<[Operand]>[]>();
  private readonly calls = new Map<tree.Node, { when: 'before' | 'after'; tap: Tap<[Operand[], Operand[]]> }[]>();
  private readonly operations = new Map<tree.Node, OperationTap[]>();
  private readonly comparisons = new Map<tree.Node, OperationTap[]>();
  private boxing: Tap<[Operand, string]> | null = null;

  constructor(fileNames: string[]) {
    this.fileNames = fileNames;
  }

  private factAt(kind: string, pos: Pos, details: Details): Fact {
    return { kind, line: lineOf(pos), details: { ...details, file: this.fileNames[fileOf(pos)] ?? '' } };
  }

  state(kind: string, at: { pos: Pos }, details: Details = {}): void {
    if (lineOf(at.pos) > 0) this.facts.push(this.factAt(kind, at.pos, details));
  }

  suspect(kind: string, at: { pos: Pos }, details: Details = {}): number {
    return this.suspects.push(this.factAt(kind, at.pos, details)) - 1;
  }

  surround(statement: tree.Node, write: (body: Body, next: () => void) => void): void {
    addTo(this.statements, statement, write);
  }

  before(statement: tree.Node, tap: Tap): void {
    this.surround(statement, (body, next) => {
      body.emit(`${tap(body)};`);
      next();
    });
  }

  after(statement: tree.Node, tap: Tap): void {
    this.surround(statement, (body, next) => {
      next();
      body.emit(`${tap(body)};`);
    });
  }

  /** A sighting of the suspect, in the loop's body, counts only once another round begins. */
  ifLoopGoesOn(loop: tree.For | tree.Range, suspect: number): void {
    let [first] = loop.body.body;
    while (first.kind === 'Labeled') first = first.stmt;
    this.before(loop, (body) => body.call('holdBack', suspect));
    this.before(first, (body) => `${body.rt('held')}.size>0&&${body.call('releaseHeld', suspect)}`);
  }

  /** The suspect is sighted if the run comes to this statement. */
  whenReached(statement: tree.Node, suspect: number): void {
    this.before(statement, (body) => limited(body, body.call('sight', suspect), 1));
  }

  /** The suspect is sighted, with both values, if the statement changes what `read` gives. */
  whenChanged(statement: tree.Node, suspect: number, read: (body: Body) => Operand): void {
    this.surround(statement, (body, next) => {
      const { type, code } = read(body);
      const contrast = (first: string) => body.call('changed', suspect, first, shown(body, read(body)));
      if (kindOf(type) === 'basic' && !knownHalves(read(body))) {
        // Comparing these costs so little that no round need be left out.
        const before = body.hoist(code);
        next();
        body.emit(`${before}!==${read(body).code}&&${sampled(body, contrast(shown(body, { type, code: before })))};`);
        return;
      }
      const { isDue, stop } = schedule(body, 200);
      const before = body.hoist(`${isDue}&&${shown(body, read(body))}`);
      next();
      body.emit(`if(${before}&&${contrast(before)})${stop};`);
    });
  }

  /** Not for a constant, which is never evaluated. */
  onValue(e: tree.Expr, tap: Tap<[Operand]>): void {
    addTo(this.values, unparen(e), tap);
  }

  /** The tap gets the arguments, with a method's receiver first, and afterwards also the results. */
  onCall(call: tree.Call, when: 'before' | 'after', tap: Tap<[Operand[], Operand[]]>): void {
    addTo(this.calls, call, { when, tap });
  }

  onArithmetic(left: tree.Expr, tap: OperationTap): void {
    addTo(this.operations, unparen(left), tap);
  }

  /** `right` may also be the expression of a `case`. The result says whether the two are equal. */
  onEquality(right: tree.Expr, tap: OperationTap): void {
    addTo(this.comparisons, unparen(right), tap);
  }

  /** The tap gets what goes into an interface, and that interface value. */
  onBoxing(tap: Tap<[Operand, string]>): void {
    this.boxing = tap;
  }

  probe(): Probe {
    return {
      statement: (body, next, statement) => {
        const layers = this.statements.get(statement) ?? [];
        const enter = (i: number): void => (i < layers.length ? layers[i](body, () => enter(i + 1)) : next(statement));
        enter(0);
      },
      expression: (body, next, e) => {
        const x = next(e);
        const taps = this.values.get(e);
        if (!taps) return x;
        return {
          ...x,
          code: body.reusing([x.code], (code) => `${taps.map((tap) => tap(body, { ...x, code }))},${code}`),
        };
      },
      call: (body, next, call, evaluated) => {
        const taps = this.calls.get(call);
        if (!taps) return next(call, evaluated);
        const args = evaluated.map((x) => ({ ...x, code: body.hoist(x.code) }));
        for (const { when, tap } of taps) if (when === 'before') body.emit(`${tap(body, args, [])};`);
        const results = next(call, args);
        for (const { when, tap } of taps) if (when === 'after') body.emit(`${tap(body, args, results)};`);
        return results;
      },
      arithmetic: (body, next, op, x, y) => {
        const taps = x.source && this.operations.get(unparen(x.source));
        if (taps && knownHalves(x)?.isCost) return observeHalves(body, taps, x, y, (a, b) => next(op, a, b));
        // Other halves are a hash's, which overflows on purpose and must stay fast.
        if (!taps || knownHalves(x) || knownHalves(y)) return next(op, x, y);
        return observe(body, taps, x, y, (a, b) => next(op, a, b));
      },
      equality: (body, next, x, y) => {
        const taps = y.source && this.comparisons.get(unparen(y.source));
        return taps ? observe(body, taps, x, y, (a, b) => ({ code: next(a, b), type: x.type })).code : next(x, y);
      },
      box: (body, next, x, type) => {
        const boxed = next(x, type);
        if (!this.boxing || !canBeNil(x)) return boxed;
        const tap = this.boxing;
        return { ...boxed, code: body.reusing([boxed.code], (name) => `${tap(body, x, name)},${name}`) };
      },
    };
  }
}

function canBeNil({ type, source }: Operand): boolean {
  const made =
    source?.kind === 'CompositeLit' || source?.kind === 'FuncLit' || (source?.kind === 'Unary' && source.op === '&');
  return !made && ['pointer', 'slice', 'map', 'signature', 'chan'].includes(kindOf(type));
}

function observe(
  body: Body,
  taps: OperationTap[],
  x: Operand,
  y: Operand,
  operate: (x: Operand, y: Operand) => Operand,
): Operand {
  let result = x;
  const code = body.reusing([x.code, y.code], (a, b) => {
    const [left, right] = [
      { ...x, code: a },
      { ...y, code: b },
    ];
    result = operate(left, right);
    return body.reusing([result.code], (name) => `${taps.map((tap) => tap(body, left, right, name))},${name}`);
  });
  return { ...result, code };
}

/** Only a tap that uses a value's code pays for joining it. */
function observeHalves(
  body: Body,
  taps: OperationTap[],
  x: Operand,
  y: Operand,
  operate: (x: Operand, y: Operand) => Operand,
): Operand {
  let setup = '';
  const evaluated = (z: Operand): Operand => {
    const parts = halvesOf(body, z);
    setup += parts.setup;
    return { ...z, ...fromHalves(body, z.type, { ...parts, setup: '' }) };
  };
  const [left, right] = [evaluated(x), evaluated(y)];
  const result = evaluated(operate(left, right));
  setup += `${taps.map((tap) => tap(body, left, right, result.code))},`;
  return fromHalves(body, result.type, { ...halvesOf(body, result), setup });
}

function counter(body: Body, start: number): string {
  const name = `$${body.unit.uniqueName('left')}`;
  return body.unit.define(name, () => `var ${name}=${start};`);
}

/** Runs `check` until it is true, and only so many times: after that the place costs one comparison. */
export function limited(body: Body, check: string, checks: number): string {
  const left = counter(body, checks);
  return `(${left}>0&&(${left}=(${check})?0:${left}-1))`;
}

/** More visits than a run has time for, and still a small integer to the engine. */
const NEVER = 2 ** 30 - 1;

/** A test that holds at each of the first `dense` visits and then ever more rarely, and the code that ends that. */
export function schedule(body: Body, dense: number): { isDue: string; stop: string } {
  const [wait, checks] = [counter(body, 0), counter(body, -dense)];
  return { isDue: `--${wait}<0&&(${wait}=${body.call('pauseAfter', `++${checks}`)},true)`, stop: `${wait}=${NEVER}` };
}

/** Runs `check` until it is true: always at first, and in a long loop now and then. */
export function sampled(body: Body, check: string): string {
  const { isDue, stop } = schedule(body, 200);
  return `(${isDue}&&(${check})&&(${stop}))`;
}

/** The variable's value, read unseen by the race detector. The function being written must mention the variable. */
export const peekVariable = (body: Body, variable: Var): Operand => load(body, variablePlace(body, variable));

/** A variable, or what fields and `*` lead to from one. */
export function isPath(info: Info, e: tree.Expr): boolean {
  const x = unparen(e);
  if (x.kind === 'Selector') return info.selections.get(x)?.kind === 'field' && isPath(info, x.x);
  return x.kind === 'Unary' ? x.op === '*' && isPath(info, x.x) : (variableOf(info, x)?.role ?? 'field') !== 'field';
}

/** `peekVariable` for a path. It fails where the path does: at a nil pointer. */
export function peek(body: Body, path: tree.Expr): Operand {
  const x = unparen(path);
  if (x.kind === 'Unary') return load(body, pointee(peek(body, x.x)));
  if (x.kind !== 'Selector') return peekVariable(body, variableOf(body.info, x) as Var);
  return load(body, fieldPlace(body, valuePlace(peek(body, x.x)), body.info.selections.get(x)?.path ?? []));
}

/** The two arguments by which the runtime takes a value of any type. */
export const typed = (body: Body, x: Operand): string => `${descriptor(body.unit, x.type)},${x.code}`;

export const shown = (body: Body, x: Operand): string => body.call('show', typed(body, x));
