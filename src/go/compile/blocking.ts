import { forEachChild, unparen, walk } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { CheckedPackage, Func, Info } from '../types/index.ts';
import { symbolOf } from './names.ts';
import type { CompiledPackage } from './unit.ts';
import { coreKind, type Usage, variableOf } from './usage.ts';

/** Whether calling something gives a generator that must be run. */
export type CallKind = 'never' | 'maybe' | 'always';

/** What becomes a JavaScript function: a range over a function has one for its body. */
export type FunctionNode = tree.FuncDecl | tree.FuncLit | tree.Range;

export type Callee =
  | { kind: 'declared'; func: Func }
  | { kind: 'literal'; node: tree.FuncLit }
  | { kind: 'interface'; name: string }
  | { kind: 'value' };

/** The identifier in `f`, `pkg.f` or `f[T]`. */
export function functionName(info: Info, e: tree.Expr): tree.Ident | null {
  const x = unparen(e);
  if (x.kind === 'Index') return functionName(info, x.x);
  const name = x.kind === 'Selector' && !info.selections.has(x) ? x.name : x;
  return name.kind === 'Ident' && info.uses.get(name)?.kind === 'func' ? name : null;
}

/** Null for a conversion or a built-in. */
export function calleeOf(info: Info, call: tree.Call): Callee | null {
  const fun = unparen(call.fun);
  const mode = info.types.get(call.fun)?.mode;
  if (mode === 'type' || mode === 'builtin') return null;
  if (fun.kind === 'FuncLit') return { kind: 'literal', node: fun };
  const name = functionName(info, fun);
  if (name) return { kind: 'declared', func: info.uses.get(name) as Func };
  const selection = fun.kind === 'Selector' ? info.selections.get(fun) : undefined;
  if (selection?.kind !== 'methodValue' || selection.object.kind !== 'func') return { kind: 'value' };
  const func = selection.object.origin ?? selection.object;
  return func.decl ? { kind: 'declared', func } : { kind: 'interface', name: func.name };
}

const BLOCKS_DIRECTIVE = '//gocoach:blocks';

function isMarkedBlocking(file: tree.File, decl: tree.FuncDecl): boolean {
  const above = file.comments.findLast((comment) => comment.end <= decl.pos);
  return above?.text === BLOCKS_DIRECTIVE && !file.decls.some((other) => other.pos > above.pos && other.pos < decl.pos);
}

/** A loop that may be waiting for another goroutine or the clock: it counts nothing, and tests more than its own variables. */
export function mayWait(info: Info, usage: Usage, { cond, post }: tree.For): boolean {
  if (!cond || post) return !cond;
  const isOwn = (e: tree.Expr): boolean => {
    const x = unparen(e);
    const { value, mode } = info.types.get(x) ?? {};
    if (value || mode === 'nil') return true;
    if (x.kind === 'Call') return calleeOf(info, x) === null && x.args.every(isOwn);
    const variable = variableOf(info, x);
    return !!variable && variable.role !== 'package' && !usage.captured.has(variable) && !usage.addressed.has(variable);
  };
  const varies = (e: tree.Expr): boolean => {
    const x = unparen(e);
    if (x.kind === 'Binary') return varies(x.x) || varies(x.y);
    return x.kind === 'Unary' && x.op === '!'
      ? varies(x.x)
      : isOwn(x) && !info.types.get(x)?.value && info.types.get(x)?.mode !== 'nil';
  };
  return !varies(cond);
}

/** Finds the functions that must be generators in a program with goroutines: those that can block or must be preempted. */
export class Blocking {
  private readonly imported: Map<string, CompiledPackage>;
  private readonly generators = new Set<FunctionNode>();
  /** Plain functions that may return a generator: natives marked so, and those that block only in their last call. */
  private readonly forwarders = new Set<FunctionNode>();
  private readonly analysed = new Set<tree.Node>();
  /** Who becomes a generator if this function, or any method of this name, does. */
  private readonly callers = new Map<FunctionNode | string, Cause[]>();
  private readonly methodNames = new Set<string>();
  private readonly looping = new Set<FunctionNode>();
  private readonly entryPoints = new Set<FunctionNode>();

  constructor(packages: CheckedPackage[], imported: Map<string, CompiledPackage>, learner: Usage | null) {
    this.imported = imported;
    for (const { summary } of imported.values()) for (const name of summary.blockingMethods) this.methodNames.add(name);
    for (const { files, info } of packages) {
      for (const file of files) {
        for (const decl of file.decls) {
          if (decl.kind === 'FuncDecl' && !decl.body && isMarkedBlocking(file, decl)) this.mark(decl, true);
          this.analyse(info, decl, learner);
        }
      }
    }
    // These run once for each goroutine, so it costs little to let even their counted loops yield.
    for (const entry of this.entryPoints) if (this.looping.has(entry)) this.mark(entry);
  }

  isGenerator(node: FunctionNode): boolean {
    return this.generators.has(node);
  }

  /** The learner's program is whole, so there a method blocks only if one of its name does. */
  callKind(callee: Callee, learner: boolean): CallKind {
    if (callee.kind === 'value') return 'maybe';
    if (callee.kind === 'interface') return !learner || this.methodNames.has(callee.name) ? 'maybe' : 'never';
    if (callee.kind === 'literal') return this.generators.has(callee.node) ? 'always' : 'never';
    const compiled = this.imported.get(callee.func.pkg?.path ?? '');
    if (compiled) return compiled.summary.blocking[symbolOf(callee.func)] ?? 'never';
    const decl = callee.func.decl as tree.FuncDecl;
    return this.generators.has(decl) ? 'always' : this.forwarders.has(decl) ? 'maybe' : 'never';
  }

  /** `learner` is how the code uses its variables, if it is the learner's. Generic library functions are analysed as they are instantiated. */
  analyse(info: Info, decl: tree.Decl, learner: Usage | null): void {
    if (this.analysed.has(decl)) return;
    this.analysed.add(decl);
    if (decl.kind === 'FuncDecl' && decl.name.name === 'main' && !decl.receiver) this.entryPoints.add(decl);

    const visitCall = (call: tree.Call, caller: FunctionNode) => {
      const callee = calleeOf(info, call);
      if (!callee) return;
      const last = !learner && isLastCall(caller, call);
      if (this.callKind(callee, learner !== null) !== 'never') this.mark(caller, last);
      const key = callee.kind === 'interface' ? callee.name : bodyOf(callee);
      if (!key) return;
      if (!this.callers.has(key)) this.callers.set(key, []);
      this.callers.get(key)?.push([caller, last]);
    };

    const visit = (node: tree.Node, func: FunctionNode | null): void => {
      const children = (parent: tree.Node, owner = func) => forEachChild(parent, (child) => visit(child, owner));
      if (node.kind === 'FuncDecl' || node.kind === 'FuncLit') children(node, node);
      else if (!func) children(node);
      else if (node.kind === 'CallStmt' && node.keyword === 'go') {
        const callee = calleeOf(info, node.call as tree.Call);
        const entry = callee && bodyOf(callee);
        if (entry) this.entryPoints.add(entry);
        children(node.call);
      } else if (node.kind === 'Range' && coreKind(info, node.x) === 'signature') {
        this.mark(func);
        visit(node.x, func);
        for (const part of [...node.lhs, node.body]) visit(part, node);
      } else if (node.kind === 'Select' && node.clauses.some((clause) => !clause.comm)) {
        for (const { comm, body } of node.clauses) {
          for (const part of [...(comm ? operandsOf(comm) : []), ...body]) visit(part, func);
        }
      } else {
        if (node.kind === 'Call') visitCall(node, func);
        if (learner && (node.kind === 'For' || node.kind === 'Range')) this.looping.add(func);
        if (blocks(info, node) || (learner && maySpin(info, learner, node))) this.mark(func);
        children(node);
      }
    };
    visit(decl, null);
  }

  private mark(first: FunctionNode, onlyLast = false): void {
    const queue: Cause[] = [[first, onlyLast]];
    for (const [node, last] of queue) {
      const known = this.generators.has(node) || this.forwarders.has(node);
      (last ? this.forwarders : this.generators).add(node);
      if (known) continue;
      const keys: (FunctionNode | string)[] = [node];
      if (node.kind === 'FuncDecl' && node.receiver && !this.methodNames.has(node.name.name)) {
        this.methodNames.add(node.name.name);
        keys.push(node.name.name);
      }
      for (const key of keys) for (const caller of this.callers.get(key) ?? []) queue.push(caller);
    }
  }
}

/** A function that can block, and whether for this reason only in its last call. */
type Cause = [FunctionNode, boolean];

/** A function without results or deferred calls can hand the generator of its last call to its own caller. */
function isLastCall(func: FunctionNode, call: tree.Call): boolean {
  if (func.kind !== 'FuncDecl' || func.type.results.length > 0) return false;
  const last = func.body?.body.at(-1);
  if (last?.kind !== 'ExprStmt' || last.x !== call) return false;
  let defers = false;
  walk(func, (node) => {
    defers ||= node.kind === 'CallStmt';
    return !defers;
  });
  return !defers;
}

function bodyOf(callee: Callee): FunctionNode | null {
  return callee.kind === 'literal' ? callee.node : callee.kind === 'declared' ? callee.func.decl : null;
}

function blocks(info: Info, node: tree.Node): boolean {
  if (node.kind === 'Range') return coreKind(info, node.x) === 'chan';
  return node.kind === 'Send' || node.kind === 'Select' || (node.kind === 'Unary' && node.op === '<-');
}

const maySpin = (info: Info, usage: Usage, node: tree.Node): boolean =>
  (node.kind === 'For' && mayWait(info, usage, node)) || (node.kind === 'Branch' && node.keyword === 'goto');

/** The receive operation of a `select` case. */
export function receiveOf(comm: tree.Stmt): tree.Unary {
  return unparen(comm.kind === 'Assign' ? comm.rhs[0] : (comm as tree.ExprStmt).x) as tree.Unary;
}

function operandsOf(comm: tree.Stmt): tree.Expr[] {
  if (comm.kind === 'Send') return [comm.chan, comm.value];
  return [receiveOf(comm).x, ...(comm.kind === 'Assign' ? comm.lhs : [])];
}
