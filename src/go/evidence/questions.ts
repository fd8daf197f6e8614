/** What the analyses ask about single expressions and calls. */
import { builtinOf, variableOf } from '../compile/usage.ts';
import { exprString, unparen } from '../syntax/index.ts';
import { lineOf } from '../syntax/position.ts';
import type * as tree from '../syntax/tree.ts';
import type { Constant, Func, Signature, Type, Var } from '../types/index.ts';
import { anyType, errorType, implementsInterface, typeString, unalias, underlying } from '../types/index.ts';
import type { FunctionNode, Survey } from './survey.ts';

export const text = (e: tree.Expr): string => exprString(unparen(e));
export const line = (node: { pos: number }): number => lineOf(node.pos);

export const typeOf = (s: Survey, e: tree.Expr): Type =>
  s.info.types.get(e)?.type ?? variableOf(s.info, e)?.type ?? anyType;

export const shape = (s: Survey, e: tree.Expr): Type => underlying(typeOf(s, e));
export const typeText = (s: Survey, type: Type): string => typeString(type, s.pkg);
export const constant = (s: Survey, e: tree.Expr): Constant | null => s.info.types.get(e)?.value ?? null;
export const isNil = (s: Survey, e: tree.Expr): boolean => s.info.types.get(e)?.mode === 'nil';
export const isBlank = (e: tree.Expr): boolean => e.kind === 'Ident' && e.name === '_';
export const signature = (func: Func): Signature => func.type as Signature;

export function integerConstant(s: Survey, e: tree.Expr): bigint | null {
  const value = constant(s, e);
  return value?.kind === 'int' ? value.value : null;
}

export function stringConstant(s: Survey, e: tree.Expr): string | null {
  const value = constant(s, e);
  return value?.kind === 'string' ? value.value : null;
}

export function isBasic(type: Type, pattern: RegExp): boolean {
  const basic = underlying(type);
  return basic.kind === 'basic' && pattern.test(basic.basic);
}

export const isText = (type: Type): boolean => isBasic(type, /string$/);
export const isWhole = (type: Type): boolean => isBasic(type, /^(?:u?int|untyped (?:int|rune))/);
export const isFractional = (type: Type): boolean => isBasic(type, /float/);
export const isError = (type: Type): boolean =>
  underlying(type).kind !== 'basic' && implementsInterface(type, errorType);

export function pointedTo(type: Type): Type {
  const plain = unalias(type);
  return plain.kind === 'pointer' ? unalias(plain.elem) : plain;
}

/** `sync.Mutex`, for that type or a pointer to it; empty unless the library declares it. */
export function libraryType(type: Type): string {
  const named = pointedTo(type);
  return named.kind === 'named' && named.object.pkg?.library ? `${named.object.pkg.name}.${named.object.name}` : '';
}

export function calledFunc(s: Survey, call: tree.Call): Func | null {
  let fun = unparen(call.fun);
  if (fun.kind === 'Index') fun = fun.x;
  const name = fun.kind === 'Selector' ? fun.name : fun;
  const entity = name.kind === 'Ident' ? s.info.uses.get(name) : undefined;
  return entity?.kind === 'func' ? (entity.origin ?? entity) : null;
}

/** `append`, `fmt.Println` or `sync.Mutex.Lock`; empty for anything but a call of a built-in or of the library. */
export function callName(s: Survey, node: tree.Node | null | undefined): string {
  const call = node?.kind === 'Paren' ? unparen(node) : node;
  if (call?.kind !== 'Call') return '';
  const known = callNames.get(call) ?? nameOfCall(s, call);
  callNames.set(call, known);
  return known;
}

const callNames = new WeakMap<tree.Call, string>();

function nameOfCall(s: Survey, call: tree.Call): string {
  const func = calledFunc(s, call);
  if (!func?.pkg?.library) return builtinOf(s.info, call) ?? '';
  const { receiver } = signature(func);
  return `${(receiver && libraryType(receiver.type)) || func.pkg.name}.${func.name}`;
}

export const callsOf = (s: Survey, pattern: RegExp, root?: tree.Node): tree.Call[] =>
  s.all('Call', root).filter((call) => pattern.test(callName(s, call)));

export const PRINTING = /^(?:print(?:ln)?|fmt\.F?[pP]rint(?:f|ln)?|log\.(?:Logger\.)?(?:Print|Fatal)(?:f|ln)?)$/;
export const FORMATTING = /^(?:print(?:ln)?|fmt\.[FS]?[pP]rint(?:f|ln)?|log\.(?:Logger\.)?(?:Print|Fatal)(?:f|ln)?)$/;

/** The type that a call converts to, if it is a conversion. */
export const conversionTo = (s: Survey, node: tree.Node | null): Type | null =>
  node?.kind === 'Call' && s.info.types.get(node.fun)?.mode === 'type' ? typeOf(s, node.fun) : null;

/** `x` in `x.f(...)`, where that calls a method. */
export function receiverOf(s: Survey, call: tree.Call): tree.Expr | null {
  const fun = unparen(call.fun);
  return fun.kind === 'Selector' && s.info.selections.get(fun)?.kind === 'methodValue' ? fun.x : null;
}

/** Each target of an assignment or a declaration with its own value, if it has one. */
export function pairsOf(node: tree.Node | null | undefined): [tree.Expr, tree.Expr | undefined][] {
  if (node?.kind !== 'Assign' && node?.kind !== 'VarDecl') return [];
  const [targets, values] = node.kind === 'Assign' ? [node.lhs, node.rhs] : [node.names, node.values];
  return targets.map((target, i) => [
    unparen(target),
    values.length === targets.length ? unparen(values[i]) : undefined,
  ]);
}

/** What the value of `e` is directly assigned to. */
export const targetOf = (s: Survey, e: tree.Expr): tree.Expr | undefined =>
  pairsOf(s.parent(e)).find(([, value]) => value === e)?.[0];

/** The variable or the field that `e` names. */
export function holderOf(s: Survey, e: tree.Expr | undefined): Var | null {
  const x = e && unparen(e);
  return x ? variableOf(s.info, x.kind === 'Selector' ? x.name : x) : null;
}

/** Each use of a variable or a field: `x`, or all of `a.x`. */
export const mentionsOf = (s: Survey, holder: Var): tree.Expr[] =>
  s.mentions(holder).map((name) => {
    const parent = s.parent(name);
    return parent?.kind === 'Selector' && parent.name === name ? parent : name;
  });

export function initialValue(s: Survey, variable: Var): tree.Expr | undefined {
  const name = s.declaration(variable);
  return name && pairsOf(s.parent(name)).find(([target]) => target === name)?.[1];
}

/** The learner's function that a call runs: a declared one, a literal, or a variable that holds one literal. */
export function calledBody(s: Survey, call: tree.Call): FunctionNode | null {
  const fun = unparen(call.fun);
  if (fun.kind === 'FuncLit') return fun;
  const func = calledFunc(s, call);
  if (func) return func.pkg === s.pkg ? func.decl : null;
  const variable = variableOf(s.info, fun);
  if (!variable) return null;
  const assigned = s.mentions(variable).flatMap((name) => pairsOf(s.parent(name)).filter(([to]) => to === name));
  const value = initialValue(s, variable) ?? assigned[0]?.[1];
  return value?.kind === 'FuncLit' ? value : null;
}

/** `root`, and the learner's functions that it calls, directly or not. */
export function reachedFrom(s: Survey, root: tree.Node): tree.Node[] {
  const reached = new Set([root]);
  for (const node of reached) {
    for (const call of s.all('Call', node)) {
      const body = calledBody(s, call);
      if (body) reached.add(body);
    }
  }
  return [...reached];
}

export const functionName = (func: FunctionNode | undefined): string =>
  func?.kind === 'FuncDecl' ? func.name.name : '';

const STATEMENTS = [
  ...['ExprStmt', 'Send', 'Assign', 'OpAssign', 'DeclStmt', 'CallStmt', 'Return'],
  ...['If', 'For', 'Range', 'Switch', 'TypeSwitch'],
] as tree.Stmt['kind'][];

export const statementOf = (s: Survey, node: tree.Node): tree.Stmt | undefined => s.around(node, ...STATEMENTS);
export const loopOf = (s: Survey, node: tree.Node) => s.around(node, 'For', 'Range');

/** The value of `e` goes straight into printed text, through conversions and the like at most. */
export function isPrinted(s: Survey, e: tree.Node): boolean {
  const parent = s.parent(e);
  if (parent?.kind !== 'Call') return false;
  const name = callName(s, parent);
  return (
    PRINTING.test(name) ||
    ((FORMATTING.test(name) || /^(?:len|cap)$/.test(name) || !!conversionTo(s, parent)) && isPrinted(s, parent))
  );
}

/** Where the value of `e` is used: there, or wherever the variable or the function result that takes it is. */
export function usesOfValue(s: Survey, e: tree.Expr, depth = 3): tree.Expr[] {
  const target = depth > 0 ? targetOf(s, e) : undefined;
  const variable = target && variableOf(s.info, target);
  if (variable) return s.mentions(variable).flatMap((name) => (name === target ? [] : usesOfValue(s, name, depth - 1)));
  const func = depth > 0 && s.parent(e)?.kind === 'Return' ? s.functionOf(e) : undefined;
  if (func?.kind !== 'FuncDecl' || func.type.results.length !== 1) return [e];
  return callsTo(s, func).flatMap((call) => usesOfValue(s, call, depth - 1));
}

/** The value of `e` ends up in printed text, perhaps as a part of a longer text or of a struct. */
export function reachesOutput(s: Survey, e: tree.Expr, depth = 4): boolean {
  const func = s.parent(e)?.kind === 'Return' ? s.functionOf(e) : undefined;
  if (/^(?:String|Error)$/.test(functionName(func))) return true;
  return usesOfValue(s, e).some((use) => {
    const parent = s.parent(use);
    if (!parent || callName(s, parent) === 'len') return false;
    if (isPrinted(s, use)) return true;
    const carries =
      (parent.kind === 'Binary' && parent.op === '+') ||
      parent.kind === 'KeyValue' ||
      parent.kind === 'CompositeLit' ||
      /^(?:strings\.(?:To\w+|Join|Trim\w*)|fmt\.Sprint\w*)$/.test(callName(s, parent));
    return carries && depth > 0 && reachesOutput(s, parent as tree.Expr, depth - 1);
  });
}

export function callsTo(s: Survey, func: FunctionNode): tree.Call[] {
  const target = func.kind === 'FuncLit' ? targetOf(s, func) : undefined;
  const entity = func.kind === 'FuncDecl' ? s.info.defs.get(func.name) : target && variableOf(s.info, target);
  return (entity ? s.mentions(entity) : [func as tree.FuncLit]).flatMap((name) => {
    const call = s.around(name, 'Call');
    return call && s.contains(call.fun, name) && calledBody(s, call) === func ? [call] : [];
  });
}

/** The verb that formats the argument `e`, such as `c` or `w`. */
export function verbFor(s: Survey, e: tree.Expr): string | undefined {
  const call = s.parent(e);
  if (call?.kind !== 'Call' || !/^(?:fmt|log)\..*f$/.test(callName(s, call))) return undefined;
  const at = call.args.findIndex((arg) => stringConstant(s, arg) !== null);
  const format = at < 0 ? '' : (stringConstant(s, call.args[at]) as string);
  const verbs = [...format.replaceAll('%%', '').matchAll(/\*|%[^a-zA-Z*]*(?=\*)|%[^a-zA-Z*]*([a-zA-Z])/g)];
  return verbs[call.args.findIndex((arg) => unparen(arg) === e) - at - 1]?.[1];
}
