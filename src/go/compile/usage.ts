import { forEachChild, unparen } from '../syntax/index.ts';
import type * as tree from '../syntax/tree.ts';
import type { Info, Type, Var } from '../types/index.ts';
import { coreType, isInterface } from '../types/index.ts';
import { integerKind } from './kinds.ts';
import { type Mixing, noteAssignment, noteCosts, noteOperation } from './mixing.ts';
import { hasPointerReceiver } from './names.ts';

/** How a piece of code uses its variables. */
export interface Usage {
  /** A pointer to it, or into it, is taken. */
  addressed: Set<Var>;
  /** A function literal other than its own mentions it. */
  captured: Set<Var>;
  /** The identifier that declares each variable. */
  declarations: Map<Var, tree.Ident>;
  /** It, or a field or an array element of it, is assigned to after its declaration. */
  changed: Set<Var>;
  /** For a local interface variable: whether every value that it is given has a type that is no interface. */
  concrete: Map<Var, boolean>;
  /** Integers that start small and move in small steps, so that no run lasts long enough for them to leave `COUNTER_LIMIT`. */
  counters: Set<Var>;
  /** It is declared in the head of a three-clause loop. */
  perIteration: Set<Var>;
  mixing: Mixing;
}

export const COUNTER_LIMIT = 2 ** 50;
const COUNTER_START = 2n ** 40n;
const COUNTER_STEP = 256n;

export function variableOf(info: Info, e: tree.Expr): Var | null {
  const x = unparen(e);
  const entity = x.kind === 'Ident' ? (info.uses.get(x) ?? info.defs.get(x)) : null;
  return entity?.kind === 'var' ? entity : null;
}

export function builtinOf(info: Info, call: tree.Call): string | null {
  const fun = unparen(call.fun);
  const name = fun.kind === 'Selector' ? fun.name : fun;
  const entity = name.kind === 'Ident' ? info.uses.get(name) : null;
  return entity?.kind === 'builtin' ? entity.name : null;
}

/** The kind of an expression's type, seen through a type parameter where all its types agree. */
export function coreKind(info: Info, e: tree.Expr): Type['kind'] | undefined {
  const type = info.types.get(e)?.type;
  return type && coreType(type)?.kind;
}

/** The variable that `e` is, or is a field or an array element of. */
export function rootVariable(info: Info, e: tree.Expr): Var | null {
  const x = unparen(e);
  if (x.kind === 'Selector' && !info.selections.has(x)) return variableOf(info, x.name);
  if (x.kind !== 'Selector' && x.kind !== 'Index') return variableOf(info, x);
  const kind = coreKind(info, x.x);
  return kind === 'pointer' || kind === 'slice' || kind === 'map' ? null : rootVariable(info, x.x);
}

export function analyseUsage(roots: { info: Info; node: tree.Node }[]): Usage {
  const usage: Usage = {
    addressed: new Set(),
    captured: new Set(),
    declarations: new Map(),
    changed: new Set(),
    concrete: new Map(),
    counters: new Set(),
    perIteration: new Set(),
    mixing: { mixers: new Set(), hashes: false, products: new Set(), hasInfinity: false, compared: new Set() },
  };
  /** For each variable, the counters that it takes its values from; null once it takes any other value. */
  const sources = new Map<Var, Var[] | null>();
  for (const { info, node } of roots) scan(info, node, usage, sources);

  for (const [variable, from] of sources) {
    const { role, type } = variable;
    const eligible = role === 'local' && type.kind === 'basic' && integerKind(type)?.signed;
    if (from && eligible && !usage.addressed.has(variable)) usage.counters.add(variable);
  }
  const dependents = new Map<Var, Var[]>();
  for (const [variable, from] of sources) {
    for (const source of from ?? []) {
      if (!dependents.has(source)) dependents.set(source, []);
      dependents.get(source)?.push(variable);
    }
  }
  const rejected = [...dependents.keys()].filter((source) => !usage.counters.has(source));
  for (const source of rejected) {
    for (const variable of dependents.get(source) ?? []) if (usage.counters.delete(variable)) rejected.push(variable);
  }
  return usage;
}

/** `return` changes a named result without naming it. */
export const sharedAndChanged = ({ changed, captured }: Usage): Var[] => [
  ...[...changed].filter((variable) => variable.role === 'package' || captured.has(variable)),
  ...[...captured].filter((variable) => variable.role === 'result'),
];

function scan(info: Info, root: tree.Node, usage: Usage, sources: Map<Var, Var[] | null>): void {
  const owners = new Map<Var, tree.Node>();

  const address = (e: tree.Expr) => {
    const variable = rootVariable(info, e);
    if (variable) usage.addressed.add(variable);
  };

  const isWithin = (e: tree.Expr, limit: bigint) => {
    const value = info.types.get(e)?.value;
    return value?.kind === 'int' && value.value <= limit && value.value >= -limit;
  };

  const smallFrom = (e: tree.Expr): Var[] | null => {
    const x = unparen(e);
    if (isWithin(x, COUNTER_START)) return [];
    if (x.kind === 'Call') return ['len', 'cap', 'copy'].includes(builtinOf(info, x) ?? '') ? [] : null;
    if (x.kind === 'Binary') {
      const shrinks = x.op === '/' || x.op === '>>';
      return shrinks || ((x.op === '+' || x.op === '-') && isWithin(x.y, COUNTER_STEP)) ? smallFrom(x.x) : null;
    }
    const variable = variableOf(info, x);
    return variable && [variable];
  };

  const assign = (target: tree.Expr, from: Var[] | null) => {
    const root = target.kind === 'Ident' && info.defs.has(target) ? null : rootVariable(info, target);
    if (root) usage.changed.add(root);
    const variable = variableOf(info, target);
    const known = variable && sources.get(variable);
    if (known && from) known.push(...from);
    else if (variable && known !== null) sources.set(variable, from);
  };

  const assignAll = (targets: tree.Expr[], values: tree.Expr[]) => {
    for (const [i, target] of targets.entries()) {
      const value = values.length === targets.length ? values[i] : null;
      if (value) noteAssignment(usage.mixing, info, target, value);
      const variable = variableOf(info, target);
      if (variable?.role === 'local' && values.length > 0 && isInterface(variable.type)) {
        const known = value !== null && coreKind(info, value) !== 'interface';
        usage.concrete.set(variable, known && usage.concrete.get(variable) !== false);
      }
      assign(target, values.length === 0 ? [] : values.length === targets.length ? smallFrom(values[i]) : null);
    }
  };

  const visit = (node: tree.Node, func: tree.Node): void => {
    noteCosts(usage.mixing, info, node);
    switch (node.kind) {
      case 'Ident': {
        const variable = variableOf(info, node);
        if (variable && info.defs.has(node)) usage.declarations.set(variable, node);
        if (variable && !owners.has(variable)) owners.set(variable, func);
        else if (variable && owners.get(variable) !== func) usage.captured.add(variable);
        return;
      }
      case 'Unary':
        if (node.op === '&') address(node.x);
        break;
      case 'Binary':
        noteOperation(usage.mixing, info, node);
        break;
      case 'For':
        for (const name of node.init?.kind === 'Assign' && node.init.define ? node.init.lhs : []) {
          const variable = variableOf(info, name);
          if (variable) usage.perIteration.add(variable);
        }
        break;
      case 'SliceExpr':
        if (coreKind(info, node.x) === 'array') address(node.x);
        break;
      case 'Selector': {
        const selection = info.selections.get(node);
        const method = selection?.kind === 'methodValue' && selection.object.kind === 'func' && selection.object;
        if (method && hasPointerReceiver(method) && coreKind(info, node.x) !== 'pointer') address(node.x);
        break;
      }
      case 'Assign':
        // In `p, p.x = q, 1` the part must be of the same object as the whole, so that cannot be replaced.
        for (const part of node.lhs.length > 1 ? node.lhs : []) {
          const root = variableOf(info, part) ? null : rootVariable(info, part);
          if (root && node.lhs.some((whole) => variableOf(info, whole) === root)) address(part);
        }
        assignAll(node.lhs, node.rhs);
        break;
      case 'VarDecl':
        assignAll(node.names, node.values);
        break;
      case 'OpAssign': {
        if (node.y) {
          const operation: tree.Binary = { ...node, kind: 'Binary', y: node.y };
          noteAssignment(usage.mixing, info, node.x, operation);
          noteOperation(usage.mixing, info, operation);
        }
        const steps = (node.op === '+' || node.op === '-') && (!node.y || isWithin(node.y, COUNTER_STEP));
        assign(node.x, steps || node.op === '/' || node.op === '>>' ? [] : null);
        break;
      }
      case 'Range': {
        const indexed = ['basic', 'slice', 'array', 'pointer'].includes(coreKind(info, node.x) ?? '');
        for (const [i, target] of node.lhs.entries()) assign(target, i === 0 && indexed ? [] : null);
        break;
      }
      case 'CaseClause': {
        const bound = info.clauseVars.get(node);
        if (bound) sources.set(bound, null);
        break;
      }
    }
    forEachChild(node, (child) => visit(child, node.kind === 'FuncLit' ? node : func));
  };
  visit(root, root);
}
