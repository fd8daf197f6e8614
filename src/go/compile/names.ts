import { fromText } from '../runtime/strings.ts';
import { methodKey } from '../runtime/types.ts';
import type { Entity, Func, Named, Package, Signature, Var } from '../types/index.ts';
import { unalias } from '../types/index.ts';

// Every name and literal of the learner's reaches JavaScript through this file, so none can become code.
// Generated names start with `$`, package-level symbols with `_`, and locals end in a serial number.

export const mangle = (name: string): string => name.replace(/\W/gu, (c) => `$${c.codePointAt(0)}_`);

/** A JavaScript literal for a Go string, given as bytes. */
export function stringLiteral(bytes: string): string {
  return `"${bytes.replace(/[^ !#-[\]-~]/g, (c) => `\\x${(c.charCodeAt(0) & 0xff).toString(16).padStart(2, '0')}`)}"`;
}

/** A JavaScript literal for the Go string that spells `text`. */
export const textLiteral = (text: string): string => stringLiteral(fromText(text));

export const isExported = (name: string): boolean => /^\p{Lu}/u.test(name);

/** The package that qualifies a field's or a method's name; empty when it is exported. */
export const qualifierOf = (member: Var | Func): string => (isExported(member.name) ? '' : (member.pkg?.path ?? ''));

export const fieldKey = (field: Var, index: number): string => `$${field.name === '_' ? index : mangle(field.name)}`;

export const methodLookup = (method: Func): string => `[${textLiteral(methodKey(method.name, qualifierOf(method)))}]`;

export const signatureOf = (func: Func): Signature => func.type as Signature;

/** With the receiver first. */
export const parametersOf = ({ receiver, params }: Signature): Var[] => (receiver ? [receiver, ...params] : params);

/** The type that a method is declared on; null for a function or an interface's method. */
export function receiverBase(func: Func): Named | null {
  const receiver = func.decl && signatureOf(func).receiver;
  if (!receiver) return null;
  const type = unalias(receiver.type);
  return (type.kind === 'pointer' ? unalias(type.elem) : type) as Named;
}

export function hasPointerReceiver(func: Func): boolean {
  const receiver = func.decl && signatureOf(func).receiver;
  return !!receiver && unalias(receiver.type).kind === 'pointer';
}

export const packagePrefix = (pkg: Package): string => `_${mangle(pkg.path)}`;

/** The name of a package-level function, method, variable or type, the same in every unit. */
export function symbolOf(entity: Entity): string {
  const base = entity.kind === 'func' ? receiverBase(entity) : null;
  const owner = base ? `$${mangle(base.object.name)}` : '';
  // A package may have many functions of these two names.
  const repeatable = entity.name === '_' || (entity.name === 'init' && !base);
  return `${packagePrefix(entity.pkg as Package)}${owner}$${mangle(entity.name)}${repeatable ? `$${entity.pos}` : ''}`;
}

/** A function's name as traces show it. */
export function traceName(func: Func): string {
  const base = receiverBase(func);
  const pkg = func.pkg?.name === 'main' ? 'main' : func.pkg?.path;
  if (!base) return `${pkg}.${func.name}${signatureOf(func).typeParams.length > 0 ? '[...]' : ''}`;
  const type = base.object.name + (base.typeArgs.length + base.typeParams.length > 0 ? '[...]' : '');
  return `${pkg}.${hasPointerReceiver(func) ? `(*${type})` : type}.${func.name}`;
}
