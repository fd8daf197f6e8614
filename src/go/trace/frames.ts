import type { Body } from '../compile/body.ts';
import { variableOf } from '../compile/usage.ts';
import type { Point } from '../runtime/trace/plan.ts';
import { walk } from '../syntax/index.ts';
import { fileOf, lineOf, type Pos } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import type { StepKind } from '../trace-model.ts';
import type { Var } from '../types/index.ts';
import type { Planner } from './planner.ts';
import { isShown, type Readers } from './variables.ts';

/** The name of the shadow frame in instrumented code. */
export const FRAME = '$traced';

const MAX_MENTIONS = 6;

interface Visible {
  variable: Var;
  id: number;
  /** Where its scope ends. */
  until: Pos;
}

/** The lists of statements inside a statement, each of which is a scope. */
export function branchesOf(s: tree.Stmt): (tree.Block | tree.CaseClause | tree.CommClause)[] {
  if (s.kind === 'For' || s.kind === 'Range') return [s.body];
  if (s.kind === 'Switch' || s.kind === 'TypeSwitch' || s.kind === 'Select') return s.clauses;
  return s.kind === 'If' ? armsOf(s).map((arm) => (arm.kind === 'If' ? arm.body : arm)) : [];
}

export function armsOf(first: tree.If): (tree.If | tree.Block)[] {
  const arms: (tree.If | tree.Block)[] = [];
  for (let arm: tree.If | tree.Block | null = first; arm; arm = arm.kind === 'If' ? arm.otherwise : null)
    arms.push(arm);
  return arms;
}

/** Keeps track of what is in scope while one function is emitted. */
export class FrameWriter {
  /** Whether its return is a step. */
  showsReturn = false;
  private readonly planner: Planner;
  private readonly readers: Readers;
  private readonly visible: Visible[] = [];
  private readonly ids = new Map<Var, number>();
  /** For each compound statement that is being emitted, its scopes that have not been passed yet, last first. */
  private readonly open: { pos: Pos; end: Pos }[][] = [];

  constructor(planner: Planner, readers: Readers) {
    this.planner = planner;
    this.readers = readers;
  }

  get variableCount(): number {
    return this.visible.length;
  }

  point(body: Body, kind: StepKind, pos: Pos, node?: tree.Node): number {
    const mentions = node ? this.mentionsOf(body, node) : [];
    const point: Point = {
      kind,
      file: fileOf(pos),
      line: lineOf(pos),
      visible: this.visible.at(-1)?.id ?? -1,
      mentions,
    };
    return this.planner.plan.points.push(point) - 1;
  }

  /** Says where the function is, without a step. */
  reach(body: Body, pos: Pos, node?: tree.Node): void {
    body.emit(`${body.call('reachPoint', FRAME, this.point(body, 'reach', pos, node))};`);
  }

  pass(body: Body, kind: StepKind, pos: Pos, node?: tree.Node): void {
    body.emit(`${body.call('passPoint', FRAME, this.point(body, kind, pos, node))};`);
  }

  add(body: Body, variable: Var, captured: 'link' | 'copy' | null = null): void {
    if (!isShown(variable)) return;
    this.moveTo(body.pos);
    const scope = this.open.at(-1)?.at(-1);
    const until = scope && scope.pos <= body.pos ? scope.end : Number.POSITIVE_INFINITY;
    const id = this.readers.plan(body, variable, captured, this.visible.at(-1)?.id ?? -1);
    this.visible.push({ variable, id, until });
    this.ids.set(variable, id);
    if (!captured) this.readers.nameIfShared(body, variable);
    this.refresh(body, variable);
  }

  /** Puts the variable's reader in the frame. A loop's variable that is new in each iteration needs that each time. */
  refresh(body: Body, variable: Var): void {
    const id = this.ids.get(variable);
    if (id === undefined) return;
    body.emit(`${FRAME}.slots[${this.planner.plan.variables[id].slot}]=${this.readers.code(body, variable)};`);
  }

  /** Forgets the variables of the scopes that end before `pos`. */
  moveTo(pos: Pos): void {
    while ((this.visible.at(-1)?.until ?? Number.POSITIVE_INFINITY) <= pos) this.visible.pop();
    const scopes = this.open.at(-1) ?? [];
    while ((scopes.at(-1)?.end ?? Number.POSITIVE_INFINITY) <= pos) scopes.pop();
  }

  within(s: tree.Stmt, write: () => void): void {
    const { length } = this.visible;
    this.open.push(branchesOf(s).toReversed());
    write();
    this.open.pop();
    this.visible.length = length;
  }

  private mentionsOf(body: Body, root: tree.Node): number[] {
    const found = new Set<number>();
    walk(root, (node) => {
      const variable = node.kind === 'Ident' && variableOf(body.info, node);
      const id = variable ? (this.ids.get(variable) ?? this.readers.globals.get(variable)) : undefined;
      if (id !== undefined && found.size < MAX_MENTIONS) found.add(id);
      return node.kind !== 'FuncLit' && found.size < MAX_MENTIONS;
    });
    return [...found];
  }
}
