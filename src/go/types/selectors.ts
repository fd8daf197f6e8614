import type { Pos } from '../syntax/position.ts';
import type { Ident, Selector } from '../syntax/tree.ts';
import { type Context, lookUp, report } from './context.ts';
import { requireFinishedType } from './cycles.ts';
import { entityOperand, noteReference, valueOrType } from './expressions.ts';
import { isExported } from './identity.ts';
import { isPointerToInterface, pointerToInterfaceHint } from './implements.ts';
import { underlying } from './instances.ts';
import { allMembers, embeddedTypes, findMember, needsAddress, selectionOf } from './members.ts';
import { type Message, msg } from './message.ts';
import type { Func, PackageName, Signature, Type, Var } from './model.ts';
import { type Operand, operand, valueOperand } from './operand.ts';
import { isInvalid } from './predicates.ts';
import { exportsHiddenName } from './real-library.ts';
import { newVar } from './universe.ts';

const equalFold = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function checkQualifiedName(c: Context, e: Selector, qualifier: Ident, packageName: PackageName): Operand | null {
  c.info.uses.set(qualifier, packageName);
  c.check.used.add(packageName);
  if (c.check.broken.has(packageName)) return null;
  const { imported } = packageName;
  const { name } = e.name;
  const entity = isExported(name) ? imported.members.get(name) : undefined;
  if (entity) {
    c.info.uses.set(e.name, entity);
    return entityOperand(c, e, entity);
  }
  if (c.check.options.missingMember?.(imported, name)) {
    return report(c, e.name, 'unsupported', `${imported.path}.${name} is not supported`);
  }
  if (imported.library && exportsHiddenName(imported.path, name))
    return report(c, e.name, 'wrong-case', `name ${name} not exported by package ${imported.name}`);
  const similar = [...imported.members.keys()].sort().find((other) => isExported(other) && equalFold(other, name));
  if (similar) return report(c, e.name, 'wrong-case', msg`undefined: ${e} (but have ${similar})`);
  const hidden = !imported.library && imported.members.has(name);
  return report(c, e.name, hidden ? 'unexported' : 'undefined-in-package', msg`undefined: ${e}`);
}

/** Reports a field or method that the real library has and ours lacks. */
export function reportUnsupportedMember(c: Context, pos: Pos, t: Type, name: string): boolean {
  for (const type of embeddedTypes(t)) {
    if (type.kind !== 'named' || !type.object.pkg?.library) continue;
    if (!c.check.options.missingMember?.(type.object.pkg, name, type.object.name)) continue;
    report(c, pos, 'unsupported', `${type.object.pkg.path}.${type.object.name}.${name} is not supported`);
    return true;
  }
  return false;
}

export interface NearMiss {
  member: Var | Func;
  /** `hidden` has the very name; `unexported` differs in its first letter, and is hidden too. */
  relation: 'misspelt' | 'unexported' | 'hidden';
}

/** The member that a name which selects nothing probably means. */
export function nearMiss(c: Context, members: (Var | Func)[], name: string): NearMiss | null {
  // What our library keeps private is not what the real one does, so it must not show in a message.
  const visible = members.filter((m) => isExported(m.name) || !m.pkg?.library || m.pkg === c.check.pkg);
  const member = visible.find((m) => m.name !== '_' && equalFold(m.name, name));
  if (!member) return null;
  const sameTail = member.name.slice(1) === name.slice(1);
  if (member.pkg === c.check.pkg) return member.name === name ? null : { member, relation: 'misspelt' };
  if (isExported(member.name)) {
    return member.name !== name && (isExported(name) || sameTail) ? { member, relation: 'misspelt' } : null;
  }
  if (member.name === name) return { member, relation: 'hidden' };
  return isExported(name) && sameTail ? { member, relation: 'unexported' } : null;
}

function reportMissingMember(c: Context, e: Selector, { type: t, mode }: Operand): null {
  const { name } = e.name;
  if (isInvalid(t) || reportUnsupportedMember(c, e.name.pos, t, name)) return null;
  const undefinedSince = (
    code: 'no-field-or-method' | 'wrong-case' | 'unexported' | 'pointer-to-interface',
    why: Message,
  ) => report(c, e.name, code, msg`${e} undefined (${why})`);
  if (isPointerToInterface(t)) return undefinedSince('pointer-to-interface', pointerToInterfaceHint(t));
  const missing = msg`type ${t} has no field or method ${name}`;
  const near = nearMiss(c, allMembers(t), name);
  const meant = near && findMember(t, near.member.pkg, near.member.name);
  if (!near || !meant || meant === 'ambiguous' || (needsAddress(meant) && mode !== 'variable'))
    return undefinedSince('no-field-or-method', missing);
  const what = `${near.member.kind === 'var' ? 'field' : 'method'} ${near.member.name}`;
  if (near.relation === 'hidden') return undefinedSince('unexported', msg`cannot refer to unexported ${what}`);
  if (near.relation === 'misspelt') return undefinedSince('wrong-case', msg`${missing}, but does have ${what}`);
  return undefinedSince('unexported', msg`${missing}, but does have unexported ${what}`);
}

/** The type of `T.m`, whose first parameter is the receiver. */
function methodExpressionType(c: Context, signature: Signature, receiverType: Type): Signature {
  const named = signature.params.length > 0 && signature.params[0].name !== '';
  const name = named ? signature.receiver?.name || '_' : '';
  const receiver = newVar('param', name, signature.receiver?.pos ?? 0, c.check.pkg, receiverType);
  return { ...signature, receiver: null, receiverTypeParams: [], params: [receiver, ...signature.params] };
}

function selectMember(c: Context, e: Selector, x: Operand): Operand | null {
  const { name } = e.name;
  const base = underlying(x.type);
  if (!requireFinishedType(c, base.kind === 'pointer' ? base.elem : x.type)) return null;
  const member = findMember(x.type, c.check.pkg, name);
  if (!member) return reportMissingMember(c, e, x);
  if (member === 'ambiguous') return report(c, e.name, 'ambiguous-selector', msg`ambiguous selector ${e}`);
  if (needsAddress(member) && x.mode !== 'variable') {
    const message =
      x.mode === 'type'
        ? msg`invalid method expression ${x.type}.${name} (needs pointer receiver (*${x.type}).${name})`
        : msg`cannot call pointer method ${name} on ${x.type}`;
    return report(c, e.name, 'pointer-method', message);
  }
  const { object } = member;
  c.info.uses.set(e.name, object);
  if (object.kind === 'var') {
    if (x.mode === 'type')
      return report(c, e.name, 'type-as-value', msg`${e} undefined (type ${x.type} has no method ${name})`);
    c.info.selections.set(e, selectionOf(member));
    return operand(x.mode === 'variable' || member.indirect ? 'variable' : 'value', e, object.type);
  }
  noteReference(c, object.origin ?? object);
  if (object.type.kind !== 'signature') return null;
  if (x.mode === 'type') {
    c.info.selections.set(e, { ...selectionOf(member), kind: 'methodExpr' });
    return valueOperand(e, methodExpressionType(c, object.type, x.type));
  }
  c.info.selections.set(e, selectionOf(member));
  return valueOperand(e, { ...object.type, receiver: null, receiverTypeParams: [] });
}

export function checkSelector(c: Context, e: Selector, wantType = false): Operand | null {
  if (e.x.kind === 'Ident') {
    const entity = lookUp(c.scope, e.x.name);
    if (entity?.kind === 'packageName') return checkQualifiedName(c, e, e.x, entity);
  }
  const x = valueOrType(c, e.x);
  if (x?.mode === 'builtin')
    return report(c, e.x.end, 'uncalled-builtin', msg`invalid use of ${x} in selector expression`);
  if (x && wantType)
    return requireFinishedType(c, x.type) ? report(c, e.name, 'not-a-type', msg`${e} is not a type`) : null;
  return x && selectMember(c, e, x);
}
