import { unparen } from '../../syntax/index.ts';
import type { Pos } from '../../syntax/position.ts';
import type { Call, Expr, File } from '../../syntax/tree.ts';
import { unalias } from '../instances.ts';
import type { Func, Info, Package, Type } from '../model.ts';
import { spell } from '../type-text.ts';
import { invalidType } from '../universe.ts';

/** The names that `go vet` gives these checks. */
export type VetCode =
  'printf' | 'copylocks' | 'lostcancel' | 'unreachable' | 'structtag' | 'unusedresult' | 'waitgroup';

export interface Inspection {
  pkg: Package;
  files: File[];
  info: Info;
  warn(pos: Pos, code: VetCode, message: string): void;
}

export const typeOf = ({ info }: Inspection, e: Expr): Type => info.types.get(e)?.type ?? invalidType;

/** Vet qualifies every name by its package's path. */
export const typeText = (t: Type): string => spell(t, { qualifier: (pkg) => pkg.path });

/** The declared function or method that a call names, if it names one. */
export function calleeOf({ info }: Inspection, call: Call): Func | null {
  let fun = unparen(call.fun);
  if (fun.kind === 'Index') fun = fun.x;
  const name = fun.kind === 'Selector' ? fun.name : fun;
  const entity = name.kind === 'Ident' ? info.uses.get(name) : undefined;
  return entity?.kind === 'func' ? (entity.origin ?? entity) : null;
}

export const receiverOf = ({ type }: Func): Type | null => (type.kind === 'signature' && type.receiver?.type) || null;

/** `fmt.Println`, or `(*log.Logger).Println`. An interface's method goes by the type that it was selected from. */
export function fullName(v: Inspection, call: Call, callee: Func): string {
  const fun = unparen(call.fun);
  const selected = !callee.decl && fun.kind === 'Selector' ? unalias(typeOf(v, fun.x)) : null;
  const receiver = receiverOf(callee) ?? selected;
  return receiver ? `(${typeText(receiver)}).${callee.name}` : `${callee.pkg?.path}.${callee.name}`;
}

export function calleeName(v: Inspection, e: Expr): string {
  const callee = e.kind === 'Call' && calleeOf(v, e);
  return callee ? fullName(v, e, callee) : '';
}
