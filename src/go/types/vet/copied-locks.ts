import { unparen } from '../../syntax/index.ts';
import type { Call, Expr, Field, Node, Range } from '../../syntax/tree.ts';
import { unalias, underlying } from '../instances.ts';
import { findMember, needsAddress } from '../members.ts';
import type { Type } from '../model.ts';
import { calledBuiltin } from '../termination.ts';
import { specificTypes } from '../type-sets.ts';
import { type Inspection, typeOf, typeText } from './inspection.ts';
import { sourceText } from './source-text.ts';

/** What the real library's types hold that must not be copied. Ours are built differently. */
const LIBRARY_LOCKS: [RegExp, string][] = [
  [/^sync\.(?:WaitGroup|Once|Map|Cond|Pool)$/, 'sync.noCopy'],
  [/^sync\/atomic\.(?:Bool|Int\d+|Uint\w+|Pointer)$/, 'sync/atomic.noCopy'],
  [/^log\.Logger$/, 'sync.Mutex'],
  [/^testing\.[TBF]$/, 'testing.common contains sync.RWMutex'],
];

/** It can be locked through a pointer, but not as a value. */
function isLock(t: Type): boolean {
  const methods = ['Lock', 'Unlock'].map((name) => findMember(t, null, name));
  const found = methods.flatMap((member) =>
    member && member !== 'ambiguous' && member.object.kind === 'func' ? member : [],
  );
  return found.length === 2 && found.some(needsAddress);
}

/** For example `T contains sync.Mutex`; null where a value holds no lock. */
function lockPath(t: Type, seen = new Set<Type>()): string | null {
  const type = underlying(t);
  if (type.kind === 'array') return lockPath(type.elem, seen);
  if ((type.kind !== 'struct' && type.kind !== 'typeParam') || seen.has(unalias(t))) return null;
  seen.add(unalias(t));
  if (type.kind === 'struct' && isLock(t)) return typeText(t);
  const named = unalias(t);
  let inner: string | null | undefined;
  if (named.kind === 'named' && named.object.pkg?.library) {
    const name = `${named.object.pkg.path}.${named.object.name}`;
    inner = LIBRARY_LOCKS.find(([pattern]) => pattern.test(name))?.[1];
  } else {
    const parts = type.kind === 'struct' ? type.fields.map((field) => field.type) : specificTypes(type);
    for (const part of parts) inner ??= lockPath(part, seen);
  }
  return inner ? `${typeText(t)} contains ${inner}` : null;
}

/** A literal or a result is a new value, which nobody can have locked yet. */
function copiedLock(v: Inspection, expr: Expr): string | null {
  const e = unparen(expr);
  const source = e.kind === 'Unary' && e.op === '*' ? unparen(e.x) : e;
  if (e.kind === 'CompositeLit' || source.kind === 'Call' || v.info.types.get(e)?.mode === 'type') return null;
  return lockPath(typeOf(v, e));
}

function checkCopies(v: Inspection, values: Expr[], describe: (value: Expr, index: number) => string): void {
  for (const [i, value] of values.entries()) {
    const path = copiedLock(v, value);
    if (path) v.warn(value.pos, 'copylocks', `${describe(value, i)}: ${path}`);
  }
}

function checkParameters(v: Inspection, name: string, fields: Field[]): void {
  for (const type of new Set(fields.map((field) => field.type))) {
    const path = lockPath(typeOf(v, type));
    if (path) v.warn(type.pos, 'copylocks', `${name} passes lock by value: ${path}`);
  }
}

function checkRangeVariables(v: Inspection, s: Range): void {
  for (const e of s.lhs) {
    const declared = e.kind === 'Ident' ? v.info.defs.get(e) : undefined;
    const path = declared?.name !== '_' && lockPath(declared?.type ?? typeOf(v, e));
    if (path) v.warn(e.pos, 'copylocks', `range var ${sourceText(e)} copies lock: ${path}`);
  }
}

const MEASURES = new Set(['len', 'cap', 'Sizeof', 'Alignof', 'Offsetof']);

function checkArguments(v: Inspection, call: Call): void {
  if (MEASURES.has(calledBuiltin(v.info, call) ?? '')) return;
  checkCopies(v, call.args, () => `call of ${sourceText(call.fun)} copies lock value`);
}

export function checkCopiedLocks(v: Inspection, node: Node): void {
  if (node.kind === 'Assign')
    checkCopies(v, node.rhs, (_, i) => `assignment copies lock value to ${sourceText(node.lhs[i])}`);
  else if (node.kind === 'VarDecl') {
    checkCopies(v, node.values, (_, i) => `variable declaration copies lock value to ${node.names[i].name}`);
  } else if (node.kind === 'CompositeLit') {
    const values = node.elements.map((element) => (element.kind === 'KeyValue' ? element.value : element));
    checkCopies(v, values, (value) => `literal copies lock value from ${sourceText(value)}`);
  } else if (node.kind === 'Return') checkCopies(v, node.results, () => 'return copies lock value');
  else if (node.kind === 'Call') checkArguments(v, node);
  else if (node.kind === 'Range') checkRangeVariables(v, node);
  else if (node.kind === 'FuncLit') checkParameters(v, 'func', node.type.params);
  else if (node.kind === 'FuncDecl') {
    checkParameters(v, node.name.name, node.receiver ? [node.receiver, ...node.type.params] : node.type.params);
  }
}
