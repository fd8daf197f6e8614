import { NO_POS, type Pos } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import type { Info, Type, TypeParam, Var } from '../types/index.ts';
import { defaultType, substitute } from '../types/index.ts';
import type { Halves } from './halves.ts';
import { clearingDeadVariables } from './liveness.ts';
import type { Convention } from './mixing.ts';
import type { Place } from './places.ts';
import { type RuntimeName, siteMarker, type Unit } from './unit.ts';
import type { Usage } from './usage.ts';

/** The least and greatest value of an integer that is surely a JavaScript number. */
export type Range = readonly [number, number];

/**
 * A value. Calls and receives have been emitted already, in Go's order; `code` is the rest: a primary expression
 * that changes nothing, to be evaluated once.
 */
export interface Operand {
  code: string;
  type: Type;
  /** Nothing else refers to this struct or array, so it need not be copied. */
  fresh?: boolean;
  range?: Range;
  halves?: Halves;
  /** The expression that it is the value of. */
  source?: tree.Expr;
  /** The field or element that this struct or array was loaded from. */
  place?: Place;
  /** For a string whose origin is followed: where that is, once `code` has been evaluated. */
  origin?: string;
  /** All that need be evaluated if the value is thrown away. */
  effects?: string;
}

/** What a top-level function shares with the function literals inside it. */
export interface Scope {
  unit: Unit;
  info: Info;
  usage: Usage;
  typeArgs: Map<TypeParam, Type> | null;
  /** The learner wrote it: it has sites, and can be preempted. */
  learner: boolean;
  locals: Map<Var, string>;
}

/** Somewhere to go: the JavaScript that gets there from inside `body`. */
export interface Target {
  body: Body;
  code: string;
}

export interface Labelled {
  break?: Target;
  continue?: Target;
  goto?: Target;
}

/** What a Go function shares with the bodies of its range-over-function loops. */
export interface Activation {
  resultTypes: Type[];
  /** Where results are kept, if `return` cannot simply return them; `exit` then ends the function. */
  results: Place[] | null;
  exit: Target | null;
  labels: Map<string, Labelled>;
  gotoTargets: Set<string>;
  deferredCanBlock: boolean;
  /** What it takes and gives in halves. */
  convention: Convention | null;
  /** How many of each it has had so far: traces number them. */
  literals: number;
  rangeBodies: number;
}

/** Matching would flatten a long expression, once for each of its operators. */
export const matchShort = (pattern: RegExp, code: string) => (code.length < 200 ? pattern.exec(code) : null);

export const isAtom = (code: string): boolean => matchShort(/^[\w$]+$/, code) !== null;

/** One JavaScript function being written. */
export class Body {
  readonly scope: Scope;
  readonly unit: Unit;
  readonly info: Info;
  /** As traces show it. */
  readonly name: string;
  readonly generator: boolean;
  readonly activation: Activation;
  /** Where `break` and `continue` go. */
  innermost: Labelled = {};
  /** In the body of a range over a function: the JavaScript that leaves the loop for a target outside. */
  leave: ((target: Target) => string) | null = null;
  /** The position of what is being emitted. */
  pos: Pos = NO_POS;
  /** The statement has calls, so whatever Go evaluates in order with calls must not wait. */
  ordered = false;
  /** Declared at the top of the function: a name, or `name=value`. */
  readonly variables = new Set<string>();
  private lines: string[] = [];
  private temps = 0;
  private maxTemps = 0;

  constructor(scope: Scope, name: string, generator: boolean, activation?: Activation) {
    this.scope = scope;
    this.unit = scope.unit;
    this.info = scope.info;
    this.name = name;
    this.generator = generator;
    this.activation = activation ?? {
      resultTypes: [],
      results: null,
      exit: null,
      labels: new Map(),
      gotoTargets: new Set(),
      deferredCanBlock: false,
      convention: null,
      literals: 0,
      rangeBodies: 0,
    };
  }

  private get clearsDead(): boolean {
    return this.generator && this.scope.learner && !!this.unit.options.heap;
  }

  rt(name: RuntimeName): string {
    return this.unit.rt(name);
  }

  /** A call of the runtime. */
  call(name: RuntimeName, ...args: (string | number | boolean)[]): string {
    return `${this.rt(name)}(${args})`;
  }

  concrete(type: Type): Type {
    return this.scope.typeArgs ? substitute(type, this.scope.typeArgs) : type;
  }

  typeOf(e: tree.Expr): Type {
    const recorded = this.info.types.get(e);
    if (!recorded) throw new Error(`no type for a ${e.kind}`);
    return recorded.mode === 'nil' ? recorded.type : this.concrete(defaultType(recorded.type));
  }

  site(pos = this.pos): number {
    return this.scope.learner ? this.unit.site(pos, this.name) : 0;
  }

  marker(pos = this.pos): string {
    return this.scope.learner ? siteMarker(this.site(pos)) : '';
  }

  emit(code: string): void {
    this.lines.push(this.marker() + code);
  }

  /** A variable that is free again at the end of the statement. */
  temp(): string {
    this.maxTemps = Math.max(this.maxTemps, ++this.temps);
    return `$${this.temps}`;
  }

  /** Evaluates `code` now. */
  hoist(code: string): string {
    if (matchShort(/^\$?\d+$/, code)) return code;
    const temp = this.temp();
    this.emit(`${temp}=${code};`);
    return temp;
  }

  /** Evaluates `code` now if the statement has calls that might otherwise overtake it. */
  inOrder(code: string): string {
    return this.ordered ? this.hoist(code) : code;
  }

  /** Builds an expression that uses each of `codes` any number of times, and evaluates each once. */
  reusing(codes: string[], build: (...names: string[]) => string): string {
    let setup = '';
    const names = codes.map((code) => {
      if (isAtom(code)) return code;
      const temp = this.temp();
      setup += `${temp}=${code},`;
      return temp;
    });
    return `(${setup}${build(...names)})`;
  }

  /** Runs `write` as one statement at `pos`. */
  statement(pos: Pos, write: () => void): void {
    const { temps, pos: outer, ordered } = this;
    this.pos = pos;
    write();
    if (!this.clearsDead) this.temps = temps;
    this.pos = outer;
    this.ordered = ordered;
  }

  /** Runs `write`, and returns what it emitted instead of keeping it. */
  capture<T>(write: () => T): [string, T] {
    const outer = this.lines;
    this.lines = [];
    const result = write();
    const code = this.lines.join('');
    this.lines = outer;
    return [code, result];
  }

  jump(target: Target): string {
    return target.body === this || !this.leave ? target.code : this.leave(target);
  }

  /** Emits an operation of the runtime that returns false when the goroutine must wait. */
  blockOn(operation: string): void {
    this.emit(this.generator ? `if(!${operation})yield ${this.site()};` : `${operation};`);
  }

  finish(name: string, params: string[]): string {
    const temps = [...Array.from({ length: this.maxTemps }, (_, i) => `$${i + 1}`), ...this.variables];
    const head = `function${this.generator ? '*' : ''} ${name}(${params}){${temps.length > 0 ? `var ${temps};` : ''}`;
    const code = this.lines.join('');
    return `${head}${this.clearsDead ? clearingDeadVariables(code, params, temps.slice(0, this.maxTemps)) : code}}`;
  }
}
