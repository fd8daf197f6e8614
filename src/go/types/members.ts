import { spend } from './budget.ts';
import { identical, isExported } from './identity.ts';
import { declaredMethod, unalias, underlying } from './instances.ts';
import type { Func, Named, Package, Selection, Type, Var } from './model.ts';
import { isInterface, isTypeParam } from './predicates.ts';
import { constraintSet, typeSetOf } from './type-sets.ts';

export interface Member {
  object: Var | Func;
  path: number[];
  /** A pointer is followed on the way to it. */
  indirect: boolean;
}

/** A type whose fields and methods are promoted, and the way to it. */
interface Holder {
  type: Type;
  path: number[];
  indirect: boolean;
  /** It is embedded more than once at this depth. */
  repeated: boolean;
}

function stripPointer(t: Type): { type: Type; indirect: boolean } {
  const type = unalias(t);
  return type.kind === 'pointer' ? { type: unalias(type.elem), indirect: true } : { type, indirect: false };
}

function embeddedIn(level: Holder[], seen: Map<unknown, { type: Named; holder: Holder }[]>): Holder[] {
  const next: Holder[] = [];
  for (const outer of level) {
    const struct = underlying(outer.type);
    if (struct.kind !== 'struct') continue;
    struct.fields.forEach((field, i) => {
      if (!field.embedded) return;
      spend(1 + outer.path.length);
      const { type, indirect } = stripPointer(field.type);
      const holder = { type, path: [...outer.path, i], indirect: indirect || outer.indirect, repeated: outer.repeated };
      if (type.kind === 'named') {
        const instances = seen.get(type.object) ?? [];
        const earlier = instances.find((other) => identical(other.type, type));
        if (earlier) {
          earlier.holder.repeated ||= earlier.holder.path.length === holder.path.length;
          return;
        }
        seen.set(type.object, [...instances, { type, holder }]);
      }
      if (type.kind !== 'typeParam') next.push(holder);
    });
  }
  return next;
}

/** Calls `visit` with the type, then with those embedded at each depth, until it returns something. */
function searchLevels<T>(t: Type, visit: (level: Holder[]) => T | null): T | null {
  const { type, indirect } = stripPointer(underlying(t).kind === 'pointer' ? underlying(t) : t);
  if (indirect && (isInterface(type) || isTypeParam(type))) return null;
  let level: Holder[] = [{ type, path: [], indirect, repeated: false }];
  let seen: Map<unknown, { type: Named; holder: Holder }[]> | undefined;
  while (level.length > 0) {
    const result = visit(level);
    if (result) return result;
    seen ??= new Map(type.kind === 'named' ? [[type.object, [{ type, holder: level[0] }]]] : []);
    level = embeddedIn(level, seen);
  }
  return null;
}

/** The fields or interface methods of a type, without what they promote. */
function literalMembers(t: Type): (Var | Func)[] {
  const type = underlying(t);
  if (type.kind === 'struct') return type.fields;
  if (type.kind === 'interface') return typeSetOf(type).methods;
  return type.kind === 'typeParam' ? constraintSet(type).methods : [];
}

function memberOf({ type, path, indirect }: Holder, pkg: Package | null, name: string): Member | null {
  const matches = (member: Var | Func) => member.name === name && (member.pkg?.path === pkg?.path || isExported(name));
  const method = type.kind === 'named' ? declaredMethod(type, name) : undefined;
  if (method && matches(method)) return { object: method, path, indirect };
  const members = literalMembers(type);
  spend(members.length / 32);
  const index = members.findIndex(matches);
  if (index < 0) return null;
  const object = members[index];
  return { object, path: object.kind === 'var' ? [...path, index] : path, indirect };
}

/** The field or method at the shallowest depth, whether or not it needs an addressable operand. */
export function findMember(t: Type, pkg: Package | null, name: string): Member | 'ambiguous' | null {
  if (name === '_') return null;
  spend(8);
  const result = searchLevels(t, (level) => {
    let found: Member | null = null;
    for (const holder of level) {
      const member = memberOf(holder, pkg, name);
      if (member && (found || holder.repeated)) return 'ambiguous';
      found ??= member;
    }
    return found;
  });
  // A defined pointer type has the fields of its base type, but no methods.
  const isMethod = result && result !== 'ambiguous' && result.object.kind === 'func';
  return isMethod && unalias(t).kind === 'named' && underlying(t).kind === 'pointer' ? null : result;
}

/** Every field and method at any depth, shallowest first; some may be hidden or ambiguous. */
export function allMembers(t: Type): (Var | Func)[] {
  const members: (Var | Func)[][] = [];
  searchLevels(t, (level) => {
    for (const { type } of level) {
      if (type.kind === 'named') members.push([...(type.origin ?? type).methods.values()]);
      members.push(literalMembers(type));
    }
    return null;
  });
  return members.flat();
}

/** The type itself and all that it embeds. */
export function embeddedTypes(t: Type): Type[] {
  const levels: Holder[][] = [];
  searchLevels(t, (level) => {
    levels.push(level);
    return null;
  });
  return levels.flat().map((holder) => holder.type);
}

export function hasPointerReceiver({ type }: Func): boolean {
  return type.kind === 'signature' && type.receiver !== null && unalias(type.receiver.type).kind === 'pointer';
}

/** A method that is not in the method set, though an addressable operand can call it. */
export const needsAddress = ({ object, indirect }: Member): boolean =>
  object.kind === 'func' && !indirect && hasPointerReceiver(object);

export const selectionOf = ({ object, path }: Member): Selection => ({
  kind: object.kind === 'var' ? 'field' : 'methodValue',
  object,
  path,
});

/** The field or method that an addressable operand of type `t` selects. */
export function lookupMember(t: Type, pkg: Package | null, name: string): Selection | null {
  const member = findMember(t, pkg, name);
  return member && member !== 'ambiguous' ? selectionOf(member) : null;
}

/** Sorted by name, promoted methods included. */
export function methodSet(t: Type): Selection[] {
  const methods = new Map<string, Selection>();
  for (const { kind, name, pkg } of allMembers(t)) {
    const member = kind === 'func' ? findMember(t, pkg, name) : null;
    if (!member || member === 'ambiguous' || member.object.kind !== 'func' || needsAddress(member)) continue;
    methods.set(isExported(name) ? name : `${name} ${pkg?.path}`, selectionOf(member));
  }
  return [...methods].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, selection]) => selection);
}
