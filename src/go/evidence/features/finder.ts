import type * as tree from '../../syntax/tree.ts';
import { declaredMethods, type Func, type Named, type Type, underlying } from '../../types/index.ts';
import type { Details } from '../plan.ts';
import { callsOf, text } from '../questions.ts';
import type { Survey } from '../survey.ts';

/** Where the program first has a feature, and the names involved. */
export type Found = [at: { pos: number }, details?: Details] | undefined | false | null;

/** By kind of fact. */
export type Finders = Record<string, (s: Survey) => Found>;

export function first<T>(items: readonly T[], find: (item: T) => Found): Found {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

export const firstCall = (s: Survey, pattern: RegExp): Found =>
  first(callsOf(s, pattern), (call) => [call, { name: text(call.fun) }]);

export const ownTypes = (s: Survey): Named[] =>
  s.declared().flatMap((entity) => (entity.kind === 'typeName' && entity.type.kind === 'named' ? [entity.type] : []));

export const ownFunctions = (s: Survey): (Func & { decl: tree.FuncDecl })[] =>
  s
    .declared()
    .filter((entity): entity is Func & { decl: tree.FuncDecl } => entity.kind === 'func' && !!entity.decl?.body);

export const methodNamed = (type: Named, name: string): Func | undefined =>
  declaredMethods(type).find((method) => method.name === name);

export function isEmptyInterface(type: Type): boolean {
  const shape = underlying(type);
  return shape.kind === 'interface' && shape.methods.length + shape.embedded.length === 0;
}

export const isRealInterface = (type: Type): boolean =>
  underlying(type).kind === 'interface' && !isEmptyInterface(type);
