import { forEachChild, unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { CheckedPackage, Info, Var } from '../types/index.ts';
import { coreType } from '../types/index.ts';
import { calleeOf } from './blocking.ts';
import { signatureOf } from './names.ts';
import { builtinOf, coreKind, rootVariable, type Usage, variableOf } from './usage.ts';

// Go starts a slice that stays in its function in a buffer on the stack, and `cap` shows it: appending one int to a nil
// slice gives a capacity of 4 there, and of 1 elsewhere. This follows the compiler's choice as it is without inlining.

export const STACK_BUFFER_BYTES = 32;

/**
 * - `whole`: the first append to an empty slice, once in each call, takes all of the buffer.
 * - `stepped`: the slice leaves the function at one place; until it outgrows the buffer it grows by size classes.
 */
export type StackBuffer = 'whole' | 'stepped';

/** Library functions that keep no slice, though they may return it. */
const HARMLESS = /^(slices|strings|bytes|unicode\/utf8|unicode\/utf16)\.|^sort\.(Ints|Strings|Float64s|Search)/;

/** What can happen to a slice's array. */
interface Fate {
  escapes: boolean;
  changes: boolean;
}

export class StackBuffers {
  private readonly info: Info;
  private readonly usage: Usage;
  private readonly parents = new Map<tree.Node, tree.Node>();
  private readonly mentions = new Map<Var, tree.Ident[]>();
  private readonly fates = new Map<Var, Fate>();
  private readonly steppers = new Map<Var, boolean>();

  constructor({ files, info }: CheckedPackage, usage: Usage) {
    this.info = info;
    this.usage = usage;
    const visit = (node: tree.Node): void => {
      const variable = node.kind === 'Ident' && variableOf(info, node);
      if (variable && !this.mentions.get(variable)?.push(node)) this.mentions.set(variable, [node]);
      forEachChild(node, (child) => {
        this.parents.set(child, node);
        visit(child);
      });
    };
    files.forEach(visit);
  }

  ofAppend(call: tree.Call): StackBuffer | null {
    if (call.spread) return null;
    const variable = variableOf(this.info, call.args[0]);
    if (variable && this.growsInSteps(variable)) return 'stepped';
    const appends = variable && this.mentions.get(variable)?.map((name) => this.parentOf(name));
    const first = appends?.find((node) => this.isAppendTo(node, variable) && !(node as tree.Call).spread) ?? call;
    return first === call && !this.fateOf(call).escapes ? 'whole' : null;
  }

  /** For `[]byte(s)` and `[]rune(s)`. */
  fateOf(e: tree.Expr): Fate {
    const fate = { escapes: false, changes: false };
    this.follow(e, fate, new Set());
    return fate;
  }

  private parentOf(node: tree.Node): tree.Node {
    const parent = this.parents.get(node) as tree.Node;
    return parent.kind === 'Paren' ? this.parentOf(parent) : parent;
  }

  private isAppendTo(node: tree.Node, variable: Var | null): boolean {
    return (
      node.kind === 'Call' &&
      builtinOf(this.info, node) === 'append' &&
      variableOf(this.info, node.args[0]) === variable
    );
  }

  /** Where the value of `e` is assigned, if it is one side of a plain assignment or declaration. */
  private partner(e: tree.Expr): { side: 'left' | 'right'; other: tree.Expr | undefined } | null {
    const parent = this.parentOf(e);
    if (parent.kind !== 'Assign' && parent.kind !== 'VarDecl') return null;
    const [lhs, rhs]: tree.Expr[][] =
      parent.kind === 'Assign' ? [parent.lhs, parent.rhs] : [parent.names, parent.values];
    const at = (list: tree.Expr[]) => list.findIndex((item) => unparen(item) === e);
    const paired = lhs.length === rhs.length;
    return at(lhs) >= 0
      ? { side: 'left', other: paired ? rhs[at(lhs)] : undefined }
      : { side: 'right', other: paired ? lhs[at(rhs)] : undefined };
  }

  private followVariable(variable: Var | null, fate: Fate, seen: Set<Var>): void {
    if (!variable || variable.role === 'package' || variable.role === 'result' || this.usage.addressed.has(variable)) {
      fate.escapes = true;
      return;
    }
    const known = this.fates.get(variable);
    if (known) {
      fate.escapes ||= known.escapes;
      fate.changes ||= known.changes;
    } else if (!seen.has(variable)) {
      const outermost = seen.size === 0;
      seen.add(variable);
      for (const name of this.mentions.get(variable) ?? []) if (!fate.escapes) this.follow(name, fate, seen);
      if (outermost) this.fates.set(variable, { ...fate });
    }
  }

  /** Adds to `fate` what becomes of the value of `e`: a slice, or a struct that holds it. */
  private follow(e: tree.Expr, fate: Fate, seen: Set<Var>): void {
    const parent = this.parentOf(e);
    const assigned = this.partner(e);
    if (assigned) {
      const { side, other } = assigned;
      if (side === 'left' || (other?.kind === 'Ident' && other.name === '_')) return;
      const holds = other && coreKind(this.info, other) !== 'interface' && this.kindOfTarget(other) !== 'interface';
      this.followVariable(holds ? rootVariable(this.info, other) : null, fate, seen);
    } else if (parent.kind === 'SliceExpr') this.follow(parent, fate, seen);
    else if (parent.kind === 'Selector' && this.info.selections.get(parent)?.kind === 'field') {
      if (['slice', 'struct'].includes(coreKind(this.info, parent) ?? '')) this.follow(parent, fate, seen);
    } else if (parent.kind === 'Index') {
      const user = this.parentOf(parent);
      fate.escapes ||= user.kind === 'Unary' && user.op === '&';
      fate.changes ||= user.kind === 'OpAssign' || this.partner(parent)?.side === 'left';
    } else if (parent.kind === 'Call') this.followArgument(e, parent, fate, seen);
    else fate.escapes ||= !['Range', 'Binary', 'Field'].includes(parent.kind);
  }

  private kindOfTarget(target: tree.Expr): string | undefined {
    const type = variableOf(this.info, target)?.type;
    return type && coreType(type)?.kind;
  }

  private followArgument(e: tree.Expr, call: tree.Call, fate: Fate, seen: Set<Var>): void {
    const index = call.args.findIndex((arg) => unparen(arg) === e);
    const builtin = builtinOf(this.info, call);
    const callee = calleeOf(this.info, call);
    if (builtin) {
      fate.changes ||= index === 0 && ['append', 'copy', 'clear'].includes(builtin);
      if (builtin === 'append' && index === 0) this.follow(call, fate, seen);
      else fate.escapes ||= builtin === 'panic' || (builtin === 'append' && !call.spread);
    } else if (!callee) {
      if (coreKind(this.info, call) !== 'basic') this.follow(call, fate, seen);
      fate.escapes ||= coreKind(this.info, call) === 'interface';
    } else if (callee.kind !== 'declared' || this.parentOf(call).kind === 'CallStmt') fate.escapes = true;
    else if (HARMLESS.test(`${callee.func.pkg?.path}.${callee.func.name}`)) {
      fate.changes ||= /Sort|Reverse|Ints|Strings|Float64s|Encode/.test(callee.func.name);
      if (coreKind(this.info, call) === 'slice' && this.parentOf(call).kind !== 'ExprStmt')
        this.follow(call, fate, seen);
    } else {
      const { params, variadic } = signatureOf(callee.func);
      const param = variadic && !call.spread && index >= params.length - 1 ? undefined : params[index];
      const traceable = param && this.mentions.has(param) && coreType(param.type)?.kind !== 'interface';
      this.followVariable(traceable ? param : null, fate, seen);
    }
  }

  private growsInSteps(variable: Var): boolean {
    if (!this.steppers.has(variable)) this.steppers.set(variable, this.leavesOnce(variable));
    return this.steppers.get(variable) as boolean;
  }

  /** It starts nil or as a literal, is appended to more than once, shows its capacity, and is handed on at one place. */
  private leavesOnce(variable: Var): boolean {
    if (variable.role !== 'local' || this.usage.addressed.has(variable) || this.usage.captured.has(variable))
      return false;
    const names = this.mentions.get(variable) ?? [];
    const tally = { exits: 0, appends: 0, capacityMatters: false };
    for (const name of names) {
      const parent = this.parentOf(name);
      const assigned = this.partner(name);
      const deeper = this.loopDepth(name) > this.loopDepth(names[0]);
      if (assigned?.side === 'left') {
        const value = assigned.other && unparen(assigned.other);
        const reslices = value?.kind === 'SliceExpr' && variableOf(this.info, value.x) === variable;
        if (value && this.isAppendTo(value, variable)) tally.appends += deeper ? 2 : 1;
        else if (value?.kind === 'CompositeLit' || reslices) tally.capacityMatters = true;
        else if (value ? this.info.types.get(value)?.mode !== 'nil' : parent.kind !== 'VarDecl') return false;
      } else if (assigned || parent.kind === 'Return') {
        if (deeper || (assigned?.other && this.kindOfTarget(assigned.other) === 'interface')) return false;
        tally.exits++;
      } else if (this.isAppendTo(parent, variable) || parent.kind === 'SliceExpr') {
        const target = this.partner(parent as tree.Expr)?.other;
        if (!target || variableOf(this.info, target) !== variable) return false;
      } else if (this.fateOf(name).escapes) return false;
      else if (parent.kind === 'Call') tally.capacityMatters ||= builtinOf(this.info, parent) !== 'len';
    }
    return tally.exits === 1 && tally.appends > 1 && tally.capacityMatters;
  }

  private loopDepth(node: tree.Node): number {
    let depth = 0;
    for (let at = this.parents.get(node); at; at = this.parents.get(at))
      if (at.kind === 'For' || at.kind === 'Range') depth++;
    return depth;
  }
}
